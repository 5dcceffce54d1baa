package org.aparejo.works.slab;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.works.Bars;
import org.aparejo.core.works.Callout;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Detail;
import org.aparejo.core.works.Heading;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.Material;
import org.aparejo.core.works.Place;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.works.Takeoff;
import org.aparejo.works.Tally;
import org.aparejo.works.concrete.Cover;
import org.aparejo.works.concrete.Overhead;
import org.aparejo.works.concrete.Rebar;
import org.aparejo.works.demolition.Demolitions;
import org.aparejo.works.design.Bending;
import org.aparejo.works.design.Masses;
import org.aparejo.works.design.Weight;

/**
 * New slab in a part of a void. It has one mat at mid-depth, lapped with dowels in the old slab.
 *
 * @param dowelled its sides against the old slab
 * @param spanM between the nearest two opposite sides that are held; empty if there are none
 */
record Patch(
    Takeoff on,
    PlanSlab slab,
    Outline outline,
    double areaM2,
    List<Segment> dowelled,
    OptionalDouble spanM) {
  static final Rebar BAR = Rebar.of(3, TypicalWork.TIE.concreteMpa());
  static final double EMBEDDED_M = 0.15;

  private static final Catalog TEXTS = SlabChanges.TEXTS;
  private static final Heading HEADING = new Heading(TEXTS, "patch", 850);
  private static final List<Double> SPACINGS_M = List.of(0.2, 0.15, 0.1);

  static Stream<Patch> all(Plan found, Takeoff on) {
    List<Patch> patches = new ArrayList<>();
    for (PlanSlab slab : on.storey().members().slabs()) {
      for (PlanSlab old : found.storeys().get(on.storey().index()).members().slabs()) {
        if (old.id().equals(slab.id()) && !old.voids().equals(slab.voids())) {
          slab.region().minus(old.region()).parts().stream()
              .filter(Region::isMoreThanSliver)
              .forEach(part -> patches.add(of(on, slab, old, part)));
        }
      }
    }
    return patches.stream();
  }

  double thicknessM() {
    return Overhead.thicknessM(slab);
  }

  /** For each m². */
  Weight load() {
    double deadKpa =
        Math.max(slab.deadLoadKpa().orElse(0), Masses.CONCRETE_KN_M3 * thicknessM() + 1);
    return new Weight(deadKpa, Masses.liveKpa(slab, false), deadKpa);
  }

  /** Of the mat each way, and of the dowels. */
  double spacingM() {
    return SPACINGS_M.stream()
        .filter(
            spacingM ->
                bending(spacingM).strengthKnM() >= momentKnM()
                    && BAR.areaMm2() / spacingM >= 1800 * thicknessM())
        .findFirst()
        .orElse(Collections.min(SPACINGS_M));
  }

  /** Of one metre. */
  Bending bending(double spacingM) {
    return new Bending(
        1, thicknessM() / 2, BAR.areaMm2() / spacingM, BAR.concreteMpa(), BAR.yieldMpa());
  }

  double momentKnM() {
    return load().factored() * Math.pow(spanM.orElse(0), 2) / 8;
  }

  PlanWork work() {
    List<Bars> bars = new ArrayList<>();
    Segment first = outline.sides().get(0);
    Segment square = new Segment(first.from(), first.at(0, 1));
    bars.addAll(mat(extentM(first), extentM(square)));
    bars.addAll(mat(extentM(square), extentM(first)));
    int dowels = 0;
    for (Segment side : dowelled) {
      int count = Rebar.count(side.length() / spacingM());
      dowels += count;
      bars.addAll(
          BAR.cut(
              TEXTS.text("role.dowels"), count, 0, Rebar.roundedUpM(EMBEDDED_M + lapM(side)), 0));
    }
    double edgesM = outline.sides().stream().mapToDouble(Segment::length).sum();
    Tally each =
        new Tally()
            .add(PriceItem.CONCRETE, thicknessM())
            .add(Material.CONCRETE, thicknessM())
            .add(PriceItem.FORMWORK, 1)
            .add(PriceItem.MAKE_GOOD_FLOOR, 1);
    return on.work(HEADING, slab.id(), Takeoff.area(Formula.NONE, areaM2), each.recipe())
        .specified(
            TEXTS.text(
                "specified.patch",
                Captions.mm(thicknessM()),
                BAR.number(),
                Captions.mm(spacingM())))
        .marked(List.of(outline))
        .at(Place.over(Ink.CONCRETE, outline, Demolitions.levels(on, slab)))
        .taking(
            new Tally()
                .add(PriceItem.ANCHOR, dowels)
                .add(PriceItem.ROUGHEN, edgesM * thicknessM())
                .add(PriceItem.PROP, Math.max(2, Math.ceil(areaM2)))
                .recipe())
        .reinforced(Bars.merged(bars));
  }

  Callout callout() {
    double t = thicknessM();
    double end = BAR.lapM() + 0.1;
    Detail detail =
        new Detail(TEXTS.text("detail.patch", Captions.mm(t), Captions.mm(spacingM())))
            .box(Ink.SLAB, -0.3, -t, 0, 0)
            .box(Ink.CONCRETE, 0, -t, end, 0)
            .box(Ink.OUTLINE, 0.3, -t - 0.3, 0.35, -t)
            .line(Ink.STEEL, -EMBEDDED_M, -t / 2 + 0.006, BAR.lapM(), -t / 2 + 0.006)
            .line(Ink.STEEL, 0.025, -t / 2 - 0.008, end, -t / 2 - 0.008)
            .dimension(-EMBEDDED_M, 0.08, 0, 0.08)
            .dimension(0, 0.08, BAR.lapM(), 0.08)
            .key(
                -0.1,
                -t / 2,
                -0.38,
                TEXTS.text(
                    "key.dowels", BAR.number(), Captions.mm(spacingM()), Captions.mm(EMBEDDED_M)))
            .key(
                end - 0.03,
                -t / 2,
                end + 0.08,
                TEXTS.text(
                    "key.mat",
                    BAR.number(),
                    Captions.mm(spacingM()),
                    Unit.MEGAPASCAL.of(BAR.concreteMpa())))
            .key(0.35, -t - 0.2, end + 0.08, TEXTS.text("key.deck"));
    for (double x = 0.08; x < end; x += spacingM()) {
      detail.bar(x, -t / 2 + 0.018, BAR.diameterM());
    }
    return Callout.over(slab.id(), outline, detail).of(HEADING);
  }

  private static Patch of(Takeoff on, PlanSlab slab, PlanSlab old, Region part) {
    Outline outline = part.rings().get(0);
    List<Segment> sides = outline.sides();
    List<Segment> dowelled =
        sides.stream()
            .filter(
                side ->
                    Stream.of(1, -1)
                        .map(
                            way ->
                                side.at(
                                    side.length() / 2, way * (EMBEDDED_M + Cover.SLAB.metres())))
                        .anyMatch(
                            tip ->
                                old.region().distance(tip) == 0
                                    && old.region().distance(side.middle()) <= Tolerance.SNAP_M))
            .toList();
    List<Segment> held =
        sides.stream()
            .filter(side -> dowelled.contains(side) || isOnWall(on, side, part.centroid()))
            .toList();
    OptionalDouble spanM =
        held.stream()
            .flatMapToDouble(
                side ->
                    held.stream()
                        .filter(
                            other ->
                                side.isNearlyParallel(other)
                                    && Spans.of(List.of(side.shadow(other)))
                                        .coversHalfOf(side.span()))
                        .mapToDouble(other -> Math.abs(side.across(other.middle()))))
            .filter(apartM -> apartM > Tolerance.SNAP_M)
            .min();
    return new Patch(on, slab, outline, part.area(), dowelled, spanM);
  }

  /**
   * An old edge that is too narrow for dowels is broken out, so that the patch bears on its wall.
   */
  private static boolean isOnWall(Takeoff on, Segment side, Point inside) {
    double inwards = Math.signum(side.across(inside));
    return Spans.of(
            on.storey().runs().items().stream()
                .filter(
                    run ->
                        inwards * side.across(run.line().nearest(side.middle()))
                            <= Tolerance.SNAP_M)
                .map(run -> side.alongside(run.line(), run.thicknessM() / 2 + EMBEDDED_M))
                .toList())
        .coversHalfOf(side.span());
  }

  /** A dowel of a narrow patch goes right across it. */
  private double lapM(Segment side) {
    return Math.min(
        BAR.lapM(), extentM(new Segment(side.from(), side.at(0, 1))) - Cover.SLAB.metres());
  }

  private List<Bars> mat(double lengthM, double acrossM) {
    return BAR.cut(
        TEXTS.text("role.mat"),
        Rebar.count(acrossM / spacingM()) + 1,
        0,
        Rebar.roundedUpM(lengthM - 2 * Cover.SLAB.metres()),
        0);
  }

  private double extentM(Segment axis) {
    DoubleSummaryStatistics along =
        outline.corners().stream().mapToDouble(axis::along).summaryStatistics();
    return along.getMax() - along.getMin();
  }
}
