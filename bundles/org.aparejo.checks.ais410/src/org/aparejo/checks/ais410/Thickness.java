package org.aparejo.checks.ais410;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.manual.checklist.Bay;
import org.aparejo.checks.manual.checklist.Inspection;
import org.aparejo.checks.manual.checklist.LayoutItems;
import org.aparejo.checks.manual.checklist.Measurement;
import org.aparejo.checks.manual.checklist.Tally;
import org.aparejo.checks.manual.checklist.ThinWalls;
import org.aparejo.checks.manual.checklist.WallItems;
import org.aparejo.checks.manual.piers.CountedPiers;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.plan.Plaster;
import org.aparejo.core.plan.Stretch;

/**
 * What item 3.3 asks of a wall's thickness: Table 6.3-1, and a thirty-fifth of the bays that it
 * crosses.
 */
final class Thickness {
  private static final double BAY_IN_THICKNESSES = 35;
  private static final double THINNEST_M = 0.110;
  private static final double THINNEST_UNREINFORCED_UPSTAIRS_M = 0.095;

  private Thickness() {}

  static void judge(Inspection house, Tally tally) {
    ThinWalls thin = new ThinWalls(ThinWalls.MOST_PLASTER_M, true);
    for (Level level : house.plan().levels()) {
      for (Direction direction : Direction.values()) {
        double leastM = leastM(level, house.piers().isConfined(level, direction));
        WallItems.stretches(level, direction)
            .forEach(stretch -> judgeNominal(level, stretch, leastM, thin, tally));
      }
      bays(house.piers(), level).forEach(bay -> judgeBay(bay, thin, tally));
    }
    thin.tell(tally);
  }

  static double leastM(Level level, boolean confined) {
    return level.index() > 0 && !confined ? THINNEST_UNREINFORCED_UPSTAIRS_M : THINNEST_M;
  }

  /**
   * The masonry with the scheme's plaster and mesh. Old plaster never counts, nor a coat thinner
   * than Table 4.3-1 allows.
   */
  static double nominalM(Stretch stretch) {
    double coatsM =
        stretch.jackets().stream()
            .filter(
                jacket ->
                    jacket.kind() != PlanJacket.Kind.CONCRETE
                        && Tolerance.atLeast(jacket.thicknessM(), Plaster.COAT_M))
            .mapToDouble(jacket -> jacket.faces() * jacket.thicknessM())
            .sum();
    return ThinWalls.masonryM(stretch) + Math.min(ThinWalls.MOST_PLASTER_M, coatsM);
  }

  /**
   * Those of both directions that are within 4 m. A wider one needs a wall, whatever the
   * thicknesses.
   */
  static List<Bay> bays(CountedPiers piers, Level level) {
    return Stream.of(Direction.values())
        .flatMap(direction -> Bay.of(piers, level, direction).stream())
        .filter(bay -> Tolerance.atMost(bay.widthM(), LayoutItems.WIDEST_SPACING_M))
        .toList();
  }

  static double widestBayM(double thicknessM) {
    return BAY_IN_THICKNESSES * thicknessM;
  }

  private static void judgeNominal(
      Level level, Stretch stretch, double leastM, ThinWalls thin, Tally tally) {
    Step thickness =
        ItemsCheck.measured("t", "thickness", Formula.NONE, Unit.METRE.of(nominalM(stretch)));
    if (!tally.meets(
        level.storey(),
        List.of(stretch.wall().id()),
        thickness,
        Comparison.Bound.AT_LEAST,
        leastM)) {
      thin.add(level, stretch, leastM);
    } else if (!Tolerance.atLeast(ThinWalls.masonryM(stretch), leastM)) {
      tally.relyOn(Readings.THIN_WALLS);
    }
  }

  private static void judgeBay(Bay bay, ThinWalls thin, Tally tally) {
    List<Stretch> failing = new ArrayList<>();
    for (Stretch stretch : WallItems.stretches(bay.level(), bay.direction().other())) {
      double thicknessM = ThinWalls.plasteredM(stretch);
      Step limit =
          tally.limit(
              "s max", Formula.of("35·{t}", thicknessM), Unit.METRE.of(widestBayM(thicknessM)));
      if (bay.isCrossedBy(stretch.wall())
          && !tally.meets(
              bay.level().storey(),
              List.of(stretch.wall().id()),
              new Measurement(List.of(), bay.step(), Comparison.Bound.AT_MOST, limit))) {
        failing.add(stretch);
      }
    }
    double coatedM =
        failing.stream()
            .mapToDouble(
                stretch -> widestBayM(ThinWalls.masonryM(stretch) + ThinWalls.MOST_PLASTER_M))
            .min()
            .orElse(bay.widthM());
    if (Tolerance.atMost(bay.widthM(), coatedM)) {
      failing.forEach(stretch -> thin.add(bay.level(), stretch, bay.widthM() / BAY_IN_THICKNESSES));
    } else {
      tally.blame(bay.tooWide(coatedM));
    }
  }
}
