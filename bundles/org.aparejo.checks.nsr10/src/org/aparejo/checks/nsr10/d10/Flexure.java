package org.aparejo.checks.nsr10.d10;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.nsr10.common.Clauses;
import org.aparejo.checks.nsr10.common.Texts;
import org.aparejo.checks.nsr10.ties.Tie;
import org.aparejo.checks.nsr10.ties.TieColumn;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Plot;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.mechanics.FibreSection;
import org.aparejo.mechanics.StressLaw;

/** A wall's moment in its plane, by both procedures of D.10.7.6. Either suffices. */
final class Flexure {
  private static final int DIAGRAM_POINTS = 80;

  private final ConfinedWall wall;
  private final FibreSection fibres;
  private final double axialLimitKn;
  private final double centreMm;
  private final double inertiaMm4;

  Flexure(ConfinedWall wall) {
    this.wall = wall;
    fibres = fibres(wall);
    axialLimitKn = Phi.COMPRESSION * wall.axialStrength().value();
    double moment = 0;
    for (TieColumn column : wall.columns()) {
      moment += column.tie().section().areaMm2() * 1000 * column.positionM();
    }
    centreMm = moment / wall.columnsMm2();
    double inertia = 0;
    for (TieColumn column : wall.columns()) {
      inertia += column.tie().section().areaMm2() * armMm(column) * armMm(column);
    }
    inertiaMm4 = inertia;
  }

  /** The greater of the two design strengths. */
  double strengthKnM(double axialKn) {
    return Math.max(byColumnsKnM(axialKn), byDiagramKnM(axialKn));
  }

  /** The steps of both procedures, with the greater design strength last. */
  List<Step> steps(double axialKn, double momentKnM) {
    TieColumn weakest =
        Collections.min(
            wall.columns(), Comparator.comparingDouble(column -> byColumnKnM(column, axialKn)));
    ConcreteSection section = weakest.tie().section();
    double byColumns = byColumnsKnM(axialKn);
    double byDiagram = byDiagramKnM(axialKn);
    Step compression = TieStrength.compression(section);
    Step tension = TieStrength.tension(section);
    return List.of(
        Clauses.step("Ict", Formula.NONE, new Unit("mm⁴").of(inertiaMm4), "D.10.7-10"),
        columnForce(weakest, axialKn, momentKnM, 1),
        compression,
        Phi.times(Phi.COMPRESSION, compression),
        columnForce(weakest, axialKn, momentKnM, -1),
        tension,
        Phi.times(Phi.TENSION, tension),
        Clauses.step("φM1", Formula.NONE, Unit.KILONEWTON_METRE.of(byColumns), "D.10.7.6.1"),
        Clauses.step("φM2", Formula.NONE, Unit.KILONEWTON_METRE.of(byDiagram), "D.10.7.6.2"),
        Clauses.step(
            "φMn",
            Formula.of("max({φM1}; {φM2})", byColumns, byDiagram),
            Unit.KILONEWTON_METRE.of(Math.max(byColumns, byDiagram)),
            "D.10.7.6"));
  }

  /** Puc for a sense of 1, and Put, which is never positive, for −1. */
  Step columnForce(TieColumn column, double axialKn, double momentKnM, int sense) {
    double areaMm2 = column.tie().section().areaMm2();
    double kilonewtons =
        axialKn * areaMm2 / wall.columnsMm2()
            + sense * 1000 * momentKnM * areaMm2 * armMm(column) / inertiaMm4;
    String pattern =
        sense > 0
            ? "{Pu}·{Aci}/{Act} + 1000·{Mu}·{Aci}·{|xi − xc|}/{Ict}"
            : "min({Pu}·{Aci}/{Act} − 1000·{Mu}·{Aci}·{|xi − xc|}/{Ict}; 0)";
    return new Step(
        sense > 0 ? "Puc" : "Put",
        Texts.of(sense > 0 ? "step.Puc" : "step.columnTension", column.tie().element()),
        Formula.of(
            pattern,
            axialKn,
            areaMm2,
            wall.columnsMm2(),
            momentKnM,
            areaMm2,
            armMm(column),
            inertiaMm4),
        Unit.KILONEWTON.of(sense > 0 ? kilonewtons : Math.min(0, kilonewtons)),
        Clauses.of(sense > 0 ? "D.10.7-5" : "D.10.7-6"));
  }

  /** The moment at which the first column reaches its design strength. */
  double byColumnsKnM(double axialKn) {
    double least = Double.POSITIVE_INFINITY;
    for (TieColumn column : wall.columns()) {
      least = Math.min(least, byColumnKnM(column, axialKn));
    }
    return least;
  }

  /** φMn in the weaker sense, where φPn equals the axial load. */
  double byDiagramKnM(double axialKn) {
    double axialN = 1000 * axialKn / Phi.COMPRESSION;
    return axialKn > axialLimitKn
        ? 0
        : Phi.COMPRESSION
            * Math.min(
                fibres.ultimateMomentNmm(TieStrength.ULTIMATE_STRAIN, axialN),
                fibres.mirrored().ultimateMomentNmm(TieStrength.ULTIMATE_STRAIN, axialN))
            / 1e6;
  }

  /** The demands are moments and axial loads. */
  Plot plot(List<Point> demands) {
    double columnLimitKn =
        wall.columns().stream()
            .mapToDouble(
                column ->
                    Phi.COMPRESSION
                        * TieStrength.compressionKn(column.tie().section())
                        * wall.columnsMm2()
                        / column.tie().section().areaMm2())
            .min()
            .orElseThrow();
    return new Plot(
        Text.verbatim("M (kN·m)"),
        Text.verbatim("P (kN)"),
        List.of(
            new Plot.Series(
                Texts.of("plot.diagram"), Plot.Style.LINE, curve(this::byDiagramKnM, axialLimitKn)),
            new Plot.Series(
                Texts.of("plot.columns"),
                Plot.Style.DASHED,
                curve(this::byColumnsKnM, columnLimitKn)),
            new Plot.Series(Texts.of("plot.demands"), Plot.Style.MARKS, demands)));
  }

  private static List<Point> curve(DoubleUnaryOperator momentAt, double limitKn) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i <= DIAGRAM_POINTS; i++) {
      double axialKn = Math.min(limitKn, limitKn * i / DIAGRAM_POINTS);
      points.add(new Point(momentAt.applyAsDouble(axialKn), axialKn));
    }
    points.add(new Point(0, limitKn));
    return List.copyOf(points);
  }

  private double byColumnKnM(TieColumn column, double axialKn) {
    ConcreteSection section = column.tie().section();
    double shareKn = axialKn * section.areaMm2() / wall.columnsMm2();
    double spareKn =
        Math.min(
            Phi.COMPRESSION * TieStrength.compressionKn(section) - shareKn,
            Phi.TENSION * section.yieldMpa() * section.steelMm2() / 1000 + shareKn);
    return spareKn <= 0 ? 0 : spareKn * inertiaMm4 / (section.areaMm2() * armMm(column)) / 1000;
  }

  private double armMm(TieColumn column) {
    return Math.abs(1000 * column.positionM() - centreMm);
  }

  /** By D.10.7.3 the columns are as the masonry, and solid. They add no width beyond the wall's. */
  private static FibreSection fibres(ConfinedWall wall) {
    StressLaw masonry = StressLaw.block(0.8 * wall.masonryMpa(), 0.85, TieStrength.ULTIMATE_STRAIN);
    double edgeMm = 1000 * wall.first().positionM() - wall.first().tie().inPlaneMm() / 2;
    List<FibreSection.Patch> patches = new ArrayList<>();
    List<FibreSection.Bar> bars = new ArrayList<>();
    double reachedMm = 0;
    for (TieColumn column : wall.columns()) {
      Tie tie = column.tie();
      double atMm = 1000 * column.positionM() - edgeMm;
      double fromMm = Math.max(reachedMm, atMm - tie.inPlaneMm() / 2);
      if (fromMm > reachedMm) {
        patches.add(new FibreSection.Patch(reachedMm, fromMm, wall.webMm(), masonry));
      }
      reachedMm = Math.max(fromMm, atMm + tie.inPlaneMm() / 2);
      patches.add(
          new FibreSection.Patch(
              fromMm, reachedMm, Math.min(tie.acrossMm(), wall.thicknessMm()), masonry));
      bars.add(
          new FibreSection.Bar(
              atMm, tie.section().steelMm2(), StressLaw.steel(tie.section().yieldMpa())));
    }
    return new FibreSection(patches, bars, reachedMm / 2);
  }
}
