package org.aparejo.checks.manual.checklist;

import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Quantity;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.manual.area.Scope;
import org.aparejo.core.finding.Comparison.Bound;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.PlanNeighbour;
import org.aparejo.core.plan.PlanSite;

/** The items on how the house sits on its lot. */
public final class SiteItems {
  private static final double GENTLE_SLOPE_PERCENT = 17;
  private static final double STEEPEST_SLOPE_PERCENT = 30;
  private static final double MOST_HEIGHT_OVER_WIDTH = 3;
  private static final double GAP_PER_STOREY_M = 0.03;

  private SiteItems() {}

  /** Item 1.2. */
  static void slope(Inspection house, Tally tally) {
    PlanSite site = house.plan().site();
    if (site.slopePercent().isEmpty()) {
      tally.unseen("", List.of(), Texts.of("1.2.unseen"));
      return;
    }
    Quantity slope = Unit.PERCENT.of(site.slopePercent().getAsDouble());
    if (site.slopeStudy() || slope.value() > STEEPEST_SLOPE_PERCENT) {
      tally.measure(
          "",
          List.of(),
          Measurement.of("i", "slope", slope),
          Bound.AT_MOST,
          STEEPEST_SLOPE_PERCENT);
    } else {
      tally.measure(
          "",
          List.of(),
          Measurement.of("i", "slopeUnstudied", slope),
          Bound.LESS_THAN,
          GENTLE_SLOPE_PERCENT);
    }
  }

  /** Item 2.3. A storey that is foreseen is taken to be as high as the top one. */
  public static void overturning(Inspection house, Tally tally) throws MissingDataException {
    for (Block block : house.plan().blocks()) {
      double heightM = 0;
      for (int index = 0; index < house.appraisal().scope(block).storeyCount(); index++) {
        heightM += block.levelsAt(Math.min(index, block.storeys() - 1)).get(0).knownHeightM();
      }
      for (Level ground : block.levelsAt(0)) {
        List<Point> ends =
            ground.runs().stream()
                .flatMap(run -> Stream.of(run.line().from(), run.line().to()))
                .toList();
        if (ends.isEmpty()) {
          tally.lack(ground.storey(), List.of(), Texts.of("missing.walls"));
        } else {
          Step width = Measurement.of("B", "leastWidth", Unit.METRE.of(Region.leastWidth(ends)));
          Step limit =
              tally.limit(
                  "H max",
                  Formula.of("3·{B}", width.value()),
                  Unit.METRE.of(MOST_HEIGHT_OVER_WIDTH * width.value()));
          if (!tally.meets(
              "",
              List.of(),
              new Measurement(
                  List.of(width),
                  Measurement.of("H", "height", Unit.METRE.of(heightM)),
                  Bound.LESS_THAN,
                  limit))) {
            tally.blame(Defect.of(Defect.TOO_TALL, "", List.of()));
          }
        }
      }
    }
  }

  /** Item 5.2. */
  static void gaps(Inspection house, Tally tally) {
    List<PlanNeighbour> neighbours = house.plan().site().neighbours();
    if (neighbours.isEmpty()) {
      tally.unseen("", List.of(), Texts.of("5.2.unseen"));
    }
    int storeys =
        house.plan().blocks().stream()
            .map(house.appraisal()::scope)
            .mapToInt(Scope::storeyCount)
            .max()
            .orElse(1);
    Step limit =
        tally.limit(
            "s min", Formula.of("0.03·{N}", storeys), Unit.METRE.of(GAP_PER_STOREY_M * storeys));
    for (PlanNeighbour neighbour : neighbours) {
      tally.applies();
      if (neighbour.slabsAligned().orElse(false)) {
        continue;
      }
      Step gap =
          Measurement.about(
              "s", "gap", neighbour.name(), Unit.METRE.of(neighbour.gapM().orElse(0)));
      Measurement measurement = new Measurement(List.of(), gap, Bound.MORE_THAN, limit);
      if (neighbour.gapM().isPresent()
          && (measurement.comparison().isMet() || neighbour.slabsAligned().isPresent())) {
        tally.measureNamed(neighbour.name(), measurement);
      } else {
        tally.unseen("", List.of(), Texts.of("5.2.unseenOne", neighbour.name()));
      }
    }
  }
}
