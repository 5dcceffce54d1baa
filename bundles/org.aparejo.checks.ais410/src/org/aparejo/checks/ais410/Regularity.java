package org.aparejo.checks.ais410;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.analysis.lateral.Irregularity;
import org.aparejo.analysis.lateral.PlanShapes;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.manual.area.Ground;
import org.aparejo.checks.manual.checklist.Inspection;
import org.aparejo.checks.manual.checklist.Measurement;
import org.aparejo.checks.manual.checklist.Tally;
import org.aparejo.checks.manual.checklist.Twists;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.hazard.Zone;

/**
 * Item 2.2: the shapes of the slabs, the joints between them, and torsion. Offset walls have their
 * own item.
 */
final class Regularity {
  /** Of both sides of the plan, by NSR-10 Table A.3-6. */
  private static final double DEEPEST_CORNER = 0.15;

  private static final double JOINT_PER_STOREY_M = 0.030;

  private Regularity() {}

  static void judge(Inspection house, Tally tally) throws MissingDataException, BadInputException {
    house.plan().storeys().forEach(storey -> judgeJoints(house.plan(), storey, tally));
    PlanShapes shapes = house.context().get(PlanShapes.class);
    for (Level level : house.plan().levels()) {
      tally.applies();
      for (Irregularity found : shapes.of(level)) {
        if (found.kind() == Irregularity.Kind.REENTRANT) {
          judgeCorners(house.appraisal().ground(), level, found, tally);
        } else if (found.kind().isInPlan()) {
          tally.fail(level.storey(), level.names(), describe(found));
        }
      }
    }
    Twists.judge(house, tally);
  }

  private static void judgeCorners(Ground ground, Level level, Irregularity found, Tally tally) {
    try {
      if (ground.seismicity().zone() != Zone.HIGH) {
        tally.relyOn(Readings.REENTRANT_WAIVER);
        tally.note(level.storey(), describe(found));
        return;
      }
    } catch (MissingDataException e) {
      tally.lack("", List.of(), e.what());
      return;
    }
    tally.fail(level.storey(), level.names(), describe(found));
    Box box = level.slabBox().orElseThrow();
    PlanShapes.notches(level).stream()
        .filter(
            notch ->
                !Tolerance.atMost(
                    Math.min(notch.width() / box.width(), notch.height() / box.height()),
                    DEEPEST_CORNER))
        .forEach(
            notch ->
                tally.blame(
                    Defect.of(Defect.REENTRANT, level.storey(), level.names())
                        .at(diagonal(notch, box.centre()))));
  }

  /** From the corner that lies deepest in the house. */
  private static Segment diagonal(Box notch, Point centre) {
    Point inner =
        Collections.min(notch.outline().corners(), Comparator.comparingDouble(centre::distance));
    return new Segment(inner, notch.centre().times(2).minus(inner));
  }

  /** By 7.3.1, with the storeys of the taller block. */
  private static void judgeJoints(Plan plan, PlanStorey storey, Tally tally) {
    List<Level> levels = storey.levels().stream().filter(level -> level.areaM2() > 0).toList();
    for (int i = 0; i < levels.size(); i++) {
      for (Level other : levels.subList(0, i)) {
        Level one = levels.get(i);
        int storeys = Math.max(storeys(plan, one), storeys(plan, other));
        Step gap =
            ItemsCheck.measured(
                "s", "joint", Formula.NONE, Unit.METRE.of(slabs(one).distance(slabs(other))));
        Step limit =
            tally.limit(
                "s min",
                Formula.of("0.03·{N}", storeys),
                Unit.METRE.of(JOINT_PER_STOREY_M * storeys));
        tally.measure(
            storey.id(),
            Stream.concat(other.names().stream(), one.names().stream()).toList(),
            new Measurement(List.of(), gap, Comparison.Bound.AT_LEAST, limit));
      }
    }
  }

  private static int storeys(Plan plan, Level level) {
    return plan.blocks().stream()
        .filter(block -> block.levels().contains(level))
        .findFirst()
        .orElseThrow()
        .storeys();
  }

  private static Region slabs(Level level) {
    return Region.union(level.members().slabs().stream().map(PlanSlab::region).toList());
  }

  private static Text describe(Irregularity found) {
    return Ais410.TEXTS.text(
        "2.2.found", found.kind().code(), found.kind().label(), found.measure().equation());
  }
}
