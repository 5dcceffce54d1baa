package org.aparejo.optimiser.internal.program;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.aparejo.analysis.lateral.Torsion;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.Stretch;
import org.aparejo.optimiser.internal.choices.Candidate;
import org.aparejo.optimiser.internal.choices.Option;
import org.aparejo.optimiser.internal.choices.Piers;
import org.aparejo.solver.Program;
import org.aparejo.solver.Sum;

/**
 * Keeps a rigid floor from twisting too much under a force in one direction.
 *
 * <p>About the middle of the floor, let K be the piers' stiffness, M its first moment, J its
 * second, and a the arm of the force. A floor of width B has a drift ratio of 1 + |K·a − M|·B/2 /
 * (J − M·a). A limit on that is linear in the stiffnesses, but for the share of J that the walls
 * across the force give. That is taken about their own centre of rigidity, where it is least. So
 * the limit must hold about any point, and each point tried gives a valid row.
 */
final class Balance {
  /**
   * The cross walls' centre of rigidity is first tried at these shares of the floor from its
   * middle.
   */
  private static final List<Double> FIRST_PIVOTS = List.of(-0.3, -0.15, -0.05, 0.05, 0.15, 0.3);

  final Level level;
  final Direction direction;
  private final Box box;
  private final List<Spring> springs = new ArrayList<>();

  /** A pier that an option gives. */
  private record Spring(int variable, Segment line, double stiffnessKnM) {}

  Balance(Torsion torsion, Piers piers, Level level, Direction direction)
      throws MissingDataException {
    this.level = level;
    this.direction = direction;
    box = level.slabBox().orElseThrow();
    for (Candidate candidate : piers.candidates()) {
      for (Option option :
          candidate.level() == level && candidate.pier().isGrounded()
              ? candidate.options()
              : List.<Option>of()) {
        // A method may take a pier across a small window, which parts it all the same.
        List<Stretch> stretches = option.pier().stretches();
        for (Span solid : Spans.of(stretches.stream().map(Stretch::span).toList()).parts()) {
          Pier pier =
              new Pier(
                  option.pier().run(),
                  solid,
                  stretches.stream()
                      .filter(stretch -> solid.contains(stretch.span().middle()))
                      .toList());
          springs.add(
              new Spring(option.variable(), pier.line(), torsion.stiffnessKnM(level, pier)));
        }
      }
    }
  }

  /** With the force on each of its two lines of action, the lower first. */
  void limit(Program<Defect> program, List<Double> lines, double ratio) {
    FIRST_PIVOTS.forEach(
        share -> limit(program, lines, ratio, share * direction.other().across(box).length()));
  }

  /** The same, about the cross walls' centre of rigidity with these choices. */
  void limit(Program<Defect> program, List<Double> lines, double ratio, BitSet taken) {
    double sum = 0;
    double moment = 0;
    for (Spring each : springs) {
      Segment pier = each.line();
      double across =
          taken.get(each.variable()) ? pier.direction().dot(direction.other().unit()) : 0;
      sum += each.stiffnessKnM() * across * across;
      moment +=
          each.stiffnessKnM()
              * across
              * pier.middle().minus(box.centre()).cross(pier.direction())
              / direction.unit().cross(direction.other().unit());
    }
    limit(program, lines, ratio, sum > 0 ? moment / sum : 0);
  }

  private void limit(Program<Defect> program, List<Double> lines, double ratio, double pivotM) {
    Point pivot = box.centre().plus(direction.unit().times(pivotM));
    double halfWidthM = direction.across(box).length() / 2;
    double sense = direction.other().unit().cross(direction.unit());
    for (int side = 0; side < 2; side++) {
      double armM = sense * (lines.get(side) - direction.across(pivot));
      Sum spare = new Sum();
      double inertia = 0;
      for (Spring each : springs) {
        Segment pier = each.line();
        double along = pier.direction().dot(direction.unit());
        double leverM = pier.middle().minus(pivot).cross(pier.direction());
        spare.add(
            each.variable(),
            each.stiffnessKnM()
                * ((ratio - 1) * (leverM - along * armM) * leverM
                    - sense * (2 * side - 1) * halfWidthM * along * (along * armM - leverM)));
        inertia = Math.max(inertia, each.stiffnessKnM() * leverM * leverM);
      }
      program.aim(
          Defect.of(Defect.TWISTED, level.storey(), List.of()).along(direction),
          spare.atLeast(0),
          Math.max(1, inertia));
    }
  }
}
