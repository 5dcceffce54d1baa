package org.aparejo.checks.building;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.aparejo.analysis.Diaphragms;
import org.aparejo.analysis.TributaryAreas;
import org.aparejo.analysis.Weights;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Unit;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanScheme;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;

/** Typed loads, weights and areas agree with what is drawn. */
final class LoadRules {
  private static final double CONCRETE_KN_M3 = 24;

  /** A slab's weight may have been rounded, or worked out for a lighter concrete. */
  private static final double OWN_WEIGHT_SLACK = 0.05;

  /** The lightest ribbed slab: its topping, and the share of the rest that its ribs fill. */
  private static final double TOPPING_M = 0.05;

  private static final double RIBS_SHARE = 0.15;

  /** Of 80 mm of concrete, the thinnest slab of NSR-10 Table E.5.1-2. */
  private static final double LIGHTEST_SLAB_KPA = 1.9;

  /** About that of 0.15 m, the deepest slab that the 2015 manual expects in a house. */
  private static final double USUAL_SLAB_KPA = 3.4;

  private static final Span LIGHT_ROOF_KPA = new Span(0.1, 1.5);

  /** A little under the 1.8 kPa of NSR-10 Table B.4.2.1-1. */
  private static final double LEAST_FLOOR_LIVE_KPA = 1.65;

  /** Past these it bears a tank, a store or a crowd, and not a dwelling. */
  private static final double MOST_LIVE_KPA = 5;

  private static final double MOST_LIGHT_LIVE_KPA = 2;

  /** More than the finishes and partitions of any house. */
  private static final double MOST_LAID_ON_KPA = 6;

  private static final double USUAL_SLAB_M = 0.15;

  /** A hand calculation may differ from ours by this share. */
  private static final double SLACK = 0.1;

  private LoadRules() {}

  static void judgeSlabs(Plan plan, PlanStorey storey, List<Flaw> found) {
    for (PlanSlab slab : storey.members().slabs()) {
      slab.deadLoadKpa()
          .ifPresent(
              deadKpa ->
                  (slab.concrete() ? concrete(storey, slab, deadKpa) : light(storey, slab, deadKpa))
                      .ifPresent(found::add));
      if (slab.liveLoadKpa() > 0
          && slab.liveLoadKpa() < LEAST_FLOOR_LIVE_KPA
          && isFloor(plan, storey, slab)) {
        found.add(
            flaw(storey, slab, Verdict.OPEN, "lowLiveLoad")
                .typed("Lv", Unit.KILOPASCAL.of(slab.liveLoadKpa())));
      }
      judgeBurden(storey, slab, found);
    }
  }

  /** No method takes a live load into the seismic weight, and Title E takes no load at all. */
  private static void judgeBurden(PlanStorey storey, PlanSlab slab, List<Flaw> found) {
    double mostLiveKpa = slab.concrete() ? MOST_LIVE_KPA : MOST_LIGHT_LIVE_KPA;
    if (!Tolerance.atMost(slab.liveLoadKpa(), mostLiveKpa)) {
      found.add(
          flaw(storey, slab, Verdict.OPEN, "highLiveLoad")
              .typed("Lv", Unit.KILOPASCAL.of(slab.liveLoadKpa()))
              .limit(Unit.KILOPASCAL.of(mostLiveKpa)));
    }
    double deadKpa = slab.deadLoadKpa().orElse(0);
    double mostDeadKpa = CONCRETE_KN_M3 * slab.thicknessM().orElse(USUAL_SLAB_M) + MOST_LAID_ON_KPA;
    if (slab.concrete() && !Tolerance.atMost(deadKpa, mostDeadKpa)) {
      found.add(
          Flaw.of(
                  BuildingRule.HEAVY_SLAB,
                  Verdict.OPEN,
                  storey.id(),
                  List.of(slab.id()),
                  "highDeadLoad")
              .typed("D", Unit.KILOPASCAL.of(deadKpa))
              .limit(Unit.KILOPASCAL.of(mostDeadKpa)));
    }
  }

  private static boolean isFloor(Plan plan, PlanStorey storey, PlanSlab slab) {
    return plan.levels().stream()
        .anyMatch(upper -> upper.index() == storey.index() + 1 && Diaphragms.isUnder(slab, upper));
  }

  private static Optional<Flaw> concrete(PlanStorey storey, PlanSlab slab, double deadKpa) {
    boolean possible = Tolerance.atLeast(deadKpa, LIGHTEST_SLAB_KPA);
    if (slab.thicknessM().isEmpty() || slab.ribbed() && !possible) {
      return Tolerance.atLeast(deadKpa, USUAL_SLAB_KPA)
          ? Optional.empty()
          : Optional.of(
              flaw(storey, slab, Verdict.OPEN, possible ? "depthUnknown" : "lightSlab")
                  .typed("D", Unit.KILOPASCAL.of(deadKpa))
                  .limit(Unit.KILOPASCAL.of(possible ? USUAL_SLAB_KPA : LIGHTEST_SLAB_KPA))
                  .settledBy(possible ? Flaw.Settling.SIGHT : Flaw.Settling.WORD));
    }
    double depthM = slab.thicknessM().getAsDouble();
    double ownKpa = ownKpa(slab, depthM);
    if (Tolerance.atLeast(deadKpa, (1 - OWN_WEIGHT_SLACK) * ownKpa)) {
      return Optional.empty();
    }
    Formula formula =
        slab.ribbed()
            ? Formula.of(
                "{γc}·({ts} + {r}·({t} − {ts}))",
                CONCRETE_KN_M3,
                TOPPING_M,
                RIBS_SHARE,
                depthM,
                TOPPING_M)
            : Formula.of("{γc}·{t}", CONCRETE_KN_M3, depthM);
    return Optional.of(
        flaw(storey, slab, Verdict.FAIL, "underOwnWeight")
            .typed("D", Unit.KILOPASCAL.of(deadKpa))
            .worked("Do", formula, Unit.KILOPASCAL.of(ownKpa)));
  }

  private static double ownKpa(PlanSlab slab, double depthM) {
    return CONCRETE_KN_M3
        * (slab.ribbed() ? TOPPING_M + RIBS_SHARE * (depthM - TOPPING_M) : depthM);
  }

  private static Optional<Flaw> light(PlanStorey storey, PlanSlab slab, double deadKpa) {
    return LIGHT_ROOF_KPA.contains(deadKpa)
        ? Optional.empty()
        : Optional.of(
            flaw(
                    storey,
                    slab,
                    Verdict.OPEN,
                    deadKpa > LIGHT_ROOF_KPA.end() ? "heavyRoof" : "weightlessRoof")
                .typed("D", Unit.KILOPASCAL.of(deadKpa))
                .limit(Unit.KILOPASCAL.of(LIGHT_ROOF_KPA.clamp(deadKpa))));
  }

  private static Flaw flaw(PlanStorey storey, PlanSlab slab, Verdict verdict, String key) {
    return Flaw.of(BuildingRule.SLAB_LOAD, verdict, storey.id(), List.of(slab.id()), key);
  }

  /**
   * Too little hides a wall's load. Too much is unsafe too, since weight adds to shear strength.
   */
  static void judgeTributaryAreas(Context context, List<Flaw> found) throws BadInputException {
    for (PlanStorey storey : context.plan().storeys()) {
      for (PlanWall wall : storey.members().walls()) {
        if (wall.structural() && wall.tributaryAreaM2().isPresent()) {
          double typedM2 = wall.tributaryAreaM2().getAsDouble();
          double drawnM2 = drawnM2(context, wall);
          if (Math.abs(typedM2 - drawnM2) > SLACK * Math.max(1, drawnM2)) {
            boolean under = typedM2 < drawnM2;
            found.add(
                Flaw.of(
                        BuildingRule.TRIBUTARY_AREA,
                        under ? Verdict.FAIL : Verdict.OPEN,
                        storey.id(),
                        List.of(wall.id()),
                        under ? "smallTributary" : "largeTributary")
                    .typed("At", Unit.SQUARE_METRE.of(typedM2))
                    .drawn("Ad", Unit.SQUARE_METRE.of(drawnM2)));
          }
        }
      }
    }
  }

  private static double drawnM2(Context context, PlanWall wall) throws BadInputException {
    try {
      return Optional.ofNullable(context.get(TributaryAreas.class).byWall().get(wall.id())).stream()
          .flatMap(share -> share.parts().stream())
          .mapToDouble(TributaryAreas.Part::areaM2)
          .sum();
    } catch (MissingDataException needsOnlyTheDrawing) {
      throw new IllegalStateException(needsOnlyTheDrawing);
    }
  }

  /** Against the heaviest floor. Where the drawing says too little, the typed weight stands in. */
  static void judgeTypedWeight(Context context, List<Flaw> found) throws BadInputException {
    Plan plan = context.plan();
    OptionalDouble typed =
        plan.scheme().map(PlanScheme::seismicWeightKpa).orElse(plan.seismicWeightKpa());
    if (typed.isEmpty()) {
      return;
    }
    for (Level level : plan.levels()) {
      double weightKn = leastWeightKn(context, level);
      if (level.areaM2() > 0 && typed.getAsDouble() < (1 - SLACK) * weightKn / level.areaM2()) {
        found.add(
            Flaw.of(
                    BuildingRule.TYPED_WEIGHT,
                    Verdict.FAIL,
                    level.storey(),
                    level.names(),
                    "lowWeight")
                .typed("wt", Unit.KILOPASCAL.of(typed.getAsDouble()))
                .worked(
                    "w",
                    Formula.of("{W}/{Ac}", weightKn, level.areaM2()),
                    Unit.KILOPASCAL.of(weightKn / level.areaM2())));
      }
    }
  }

  /** With its walls where their weight is known, and else of its slabs alone. */
  private static double leastWeightKn(Context context, Level level) throws BadInputException {
    try {
      return context.get(Weights.class).of(level).total().value();
    } catch (MissingDataException e) {
      return level.members().slabs().stream()
          .mapToDouble(slab -> slab.region().area() * slab.deadLoadKpa().orElse(leastKpa(slab)))
          .sum();
    }
  }

  private static double leastKpa(PlanSlab slab) {
    if (!slab.concrete()) {
      return 0;
    }
    return slab.thicknessM().isPresent()
        ? ownKpa(slab, slab.thicknessM().getAsDouble())
        : LIGHTEST_SLAB_KPA;
  }
}
