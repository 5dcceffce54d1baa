package org.aparejo.checks.manual.checklist;

import java.util.List;
import org.aparejo.analysis.lateral.Torsion;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.Run;

/** How much the rigid floors twist, by NSR-10 Table A.3-6. */
public final class Twists {
  /** The greatest ratio that a floor may have under a force in a direction. */
  private interface Limit {
    double of(Torsion torsion, Level level, Direction direction) throws MissingDataException;
  }

  private Twists() {}

  /** No floor may be irregular. */
  public static void judge(Inspection house, Tally tally) throws MissingDataException {
    judge(house.plan(), tally, (torsion, level, direction) -> Torsion.IRREGULAR);
  }

  /** A scheme may leave no irregularity that the house did not have. */
  static void judgeScheme(Inspection house, Tally tally) throws MissingDataException {
    if (house.plan().scheme().isPresent()) {
      judge(house.plan(), tally, Torsion::toleratedRatio);
    }
  }

  private static void judge(Plan plan, Tally tally, Limit limit) throws MissingDataException {
    List<Level> rigid = plan.levels().stream().filter(Level::hasConcreteSlab).toList();
    // A survey's piers have no place in plan.
    if (rigid.isEmpty()
        || rigid.stream().flatMap(level -> level.runs().stream()).anyMatch(Run::isStated)) {
      return;
    }
    Torsion torsion = Torsion.of(plan);
    for (Level level : rigid) {
      List<String> names =
          plan.storeys().get(level.index()).levels().size() > 1 ? level.names() : List.of();
      for (Direction direction : Direction.values()) {
        Torsion.Twist twist = torsion.of(level, direction).orElseThrow();
        Step most =
            tally.limit("ρ max", Formula.NONE, Unit.NONE.of(limit.of(torsion, level, direction)));
        if (!tally.meets(
            level.storey(),
            names,
            new Measurement(twist.basis(), twist.ratio(), Comparison.Bound.AT_MOST, most))) {
          tally.blame(Defect.of(Defect.TWISTED, level.storey(), names).along(direction));
        }
      }
    }
    if (torsion.restsOnAssumptions()) {
      tally.note("", Texts.of("note.twistAssumed"));
    }
  }
}
