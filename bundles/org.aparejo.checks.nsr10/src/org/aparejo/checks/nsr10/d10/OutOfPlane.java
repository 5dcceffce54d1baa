package org.aparejo.checks.nsr10.d10;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aparejo.analysis.Combination;
import org.aparejo.analysis.lateral.BlockResponse;
import org.aparejo.analysis.lateral.FloorResponse;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.nsr10.common.Clauses;
import org.aparejo.checks.nsr10.common.Texts;
import org.aparejo.checks.nsr10.common.Trial;
import org.aparejo.checks.nsr10.ties.FramedPier;
import org.aparejo.checks.nsr10.ties.Tie;
import org.aparejo.checks.nsr10.ties.TieColumn;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Hole;
import org.aparejo.core.plan.Pier;

/** The walls of one storey under their own inertia, across their planes, by D.10.7.5. */
final class OutOfPlane {
  private static final double LEAST_ACCELERATION = 0.1;

  /** A wall this square to another, as a sine, braces the column that they share. */
  private static final double BRACING_SINE = 0.7;

  /** Past this the magnifier has no meaning, and any section fails. */
  private static final double GREATEST_MAGNIFIER = 100;

  private final Step acceleration;
  private final double reduction;
  private final Map<String, List<Segment>> wallsByColumn = new HashMap<>();

  OutOfPlane(double sa, BlockResponse block, FloorResponse floor, List<FramedPier> piers) {
    double equivalentM =
        0.75 * block.floors().stream().mapToDouble(FloorResponse::elevationM).max().orElseThrow();
    double groundG = sa / 2.5;
    double heightM = floor.elevationM();
    acceleration =
        heightM <= equivalentM
            ? acceleration(
                Formula.of(
                    "max({As} + ({Sa} − {As})·{hi}/{heq}; 0.1)",
                    groundG,
                    sa,
                    groundG,
                    heightM,
                    equivalentM),
                groundG + (sa - groundG) * heightM / equivalentM)
            : acceleration(
                Formula.of("max({Sa}·{hi}/{heq}; 0.1)", sa, heightM, equivalentM),
                sa * heightM / equivalentM);
    reduction =
        Math.min(block.reduction().along(Direction.X), block.reduction().along(Direction.Y));
    piers.forEach(
        each ->
            each.columns()
                .forEach(
                    column ->
                        wallsByColumn
                            .computeIfAbsent(column.tie().element(), key -> new ArrayList<>())
                            .add(each.pier().line())));
  }

  private static Step acceleration(Formula formula, double gravities) {
    return Clauses.step(
        "ai",
        formula,
        Unit.GRAVITY.of(Math.max(LEAST_ACCELERATION, gravities)),
        "A.3.6-3, A.3.6.10");
  }

  /** The acceleration, and last the design pressure. */
  List<Step> pressure(LoadedPier pier) throws MissingDataException {
    double weightKpa = pier.framed().pier().weightKpa();
    return List.of(
        acceleration,
        Clauses.step(
            "wu",
            Formula.of("{ai}·{w}/{R}", acceleration.value(), weightKpa, reduction),
            Unit.KILOPASCAL.of(acceleration.value() * weightKpa / reduction),
            "D.5.3.1.1"));
  }

  static Trial shear(LoadedPier pier, double pressureKpa) {
    double widthM = tributary(pier).length();
    double heightM = pier.wall().heightMm() / 1000;
    Step nominal = pier.wall().transverseShearStrength();
    return Trial.atLeast(
        pier.place(pier.framed().name()),
        pier.framed().walls(),
        Phi.times(Phi.SHEAR, nominal),
        Clauses.step(
            "Vu",
            "VuAcross",
            Formula.of("{wu}·{L}·{h}/2", pressureKpa, widthM, heightM),
            Unit.KILONEWTON.of(pressureKpa * widthM * heightM / 2),
            "D.10.7.5.2"),
        pier.wall().shearArea(),
        nominal);
  }

  /** Of the columns that no cross wall braces. Each spans from floor to floor. */
  List<TieDemand> flexure(LoadedPier pier, double pressureKpa) throws MissingDataException {
    List<TieColumn> columns = pier.wall().columns();
    Span whole = tributary(pier);
    double axialKn = Combination.SEISMIC.axialKn(pier.load());
    double areaMm2 = pier.wall().effectiveArea().value();
    List<TieDemand> demands = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      TieColumn column = columns.get(i);
      double from =
          i == 0 ? whole.start() : (columns.get(i - 1).positionM() + column.positionM()) / 2;
      double to =
          i + 1 == columns.size()
              ? whole.end()
              : (column.positionM() + columns.get(i + 1).positionM()) / 2;
      if (wallsByColumn.get(column.tie().element()).stream()
          .noneMatch(other -> other.sine(pier.framed().pier().line()) >= BRACING_SINE)) {
        demands.add(
            new TieDemand(
                column.tie().requireBars(),
                tie -> bend(pier, tie, axialKn, areaMm2, pressureKpa, to - from)));
      }
    }
    return demands;
  }

  private static Trial bend(
      LoadedPier pier,
      Tie column,
      double wallKn,
      double wallMm2,
      double pressureKpa,
      double widthM) {
    double heightM = pier.wall().heightMm() / 1000;
    double columnMm2 = column.section().areaMm2();
    Step axial =
        Clauses.step(
            "Puc",
            "PucAcross",
            Formula.of("2·{Pu}·{Aci}/{Ae}", wallKn, columnMm2, wallMm2),
            Unit.KILONEWTON.of(2 * wallKn * columnMm2 / wallMm2),
            "D.10.7.5.1");
    Step buckling = TieStrength.bucklingLoad(column, pier.wall().heightMm());
    double magnifier =
        1 / Math.max(1 / GREATEST_MAGNIFIER, 1 - axial.value() / (0.75 * buckling.value()));
    Step nominal =
        magnifier < GREATEST_MAGNIFIER
            ? TieStrength.transverseMoment(column, axial.value())
            : Clauses.step(
                "Mn", "MnBuckled", Formula.NONE, Unit.KILONEWTON_METRE.of(0), "C.10.10.6");
    Step moment =
        Clauses.step(
            "Mu",
            "MuAcross",
            Formula.of("{δ}·{wu}·{bt}·{h}²/8", magnifier, pressureKpa, widthM, heightM),
            Unit.KILONEWTON_METRE.of(magnifier * pressureKpa * widthM * heightM * heightM / 8),
            "D.10.7.5.1");
    return Trial.atLeast(
        Texts.of(
            "place.under",
            Texts.of("place.column", pier.framed().name(), column.element()),
            Combination.SEISMIC.label()),
        List.of(column.element()),
        Phi.times(Phi.COMPRESSION, nominal),
        moment,
        axial,
        buckling,
        Clauses.step(
            "δ",
            Formula.of("1/max(1 − {Puc}/(0.75·{Pc}); 0.01)", axial.value(), buckling.value()),
            Unit.NONE.of(magnifier),
            "C.10.10.6"),
        nominal);
  }

  /** Along the pier: itself, and half of an opening at each side, as if that were solid. */
  private static Span tributary(LoadedPier loaded) {
    Pier pier = loaded.framed().pier().pier();
    double before = 0;
    double after = 0;
    for (Hole hole : pier.run().holes()) {
      before = hole.span().contains(pier.span().start()) ? hole.span().length() / 2 : before;
      after = hole.span().contains(pier.span().end()) ? hole.span().length() / 2 : after;
    }
    return new Span(-before, pier.span().length() + after);
  }
}
