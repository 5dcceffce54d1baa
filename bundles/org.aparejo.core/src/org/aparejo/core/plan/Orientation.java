package org.aparejo.core.plan;

import java.util.List;
import java.util.OptionalDouble;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Tolerance;

/** Tells a plan that was drawn askew, whose X and Y are not the directions of its walls. */
public final class Orientation {
  /** Walls this near to an axis are taken to follow it. */
  private static final double ROUGH_DEGREES = 2;

  /** Walls this near to an axis were drawn on it. */
  private static final double EXACT_DEGREES = 0.05;

  /** In a plan that follows no exact grid, a smaller turn than this is the surveyor's noise. */
  private static final double LEAST_ROUGH_TURN_DEGREES = 1;

  private Orientation() {}

  /**
   * The anticlockwise turn, in degrees, that puts the most wall on the axes, however slight it is.
   * Empty if the runs lie so already.
   */
  public static OptionalDouble turnToAlign(List<Run> runs) {
    double halfM = runs.stream().mapToDouble(run -> run.line().length()).sum() / 2;
    if (lengthOnAxesM(runs, 0, EXACT_DEGREES) > halfM) {
      return OptionalDouble.empty();
    }
    double best = 0;
    double mostM = alignment(runs, 0);
    for (Run run : runs) {
      double turn = -offAxisDegrees(run, 0);
      double alignedM = alignment(runs, turn);
      if (alignedM > mostM + Tolerance.SNAP_M) {
        best = turn;
        mostM = alignedM;
      }
    }
    boolean onGrid = lengthOnAxesM(runs, best, EXACT_DEGREES) > halfM;
    return Math.abs(best) > (onGrid ? EXACT_DEGREES : LEAST_ROUGH_TURN_DEGREES)
        ? OptionalDouble.of(best)
        : OptionalDouble.empty();
  }

  /** Being exactly on an axis only settles a near tie. */
  private static double alignment(List<Run> runs, double turnDegrees) {
    return lengthOnAxesM(runs, turnDegrees, ROUGH_DEGREES)
        + lengthOnAxesM(runs, turnDegrees, EXACT_DEGREES) / 10;
  }

  private static double lengthOnAxesM(List<Run> runs, double turnDegrees, double withinDegrees) {
    return runs.stream()
        .filter(run -> Math.abs(offAxisDegrees(run, turnDegrees)) <= withinDegrees)
        .mapToDouble(run -> run.line().length())
        .sum();
  }

  /** From the nearest axis once it is turned, between -45 and 45. */
  private static double offAxisDegrees(Run run, double turnDegrees) {
    Point along = run.line().direction();
    return Math.IEEEremainder(Math.toDegrees(Math.atan2(along.y(), along.x())) + turnDegrees, 90);
  }

  /** The anticlockwise turn, in degrees, that squares up runs which are mostly askew. */
  public static OptionalDouble turnToSquare(List<Run> runs) {
    if (!isMostlyAskew(runs, 0)) {
      return OptionalDouble.empty();
    }
    // Four times the angle is the same for all the walls of a rectangular grid.
    double sine = 0;
    double cosine = 0;
    for (Run run : runs) {
      double angle = 4 * Math.atan2(run.line().direction().y(), run.line().direction().x());
      sine += run.line().length() * Math.sin(angle);
      cosine += run.line().length() * Math.cos(angle);
    }
    double turn = -Math.toDegrees(Math.atan2(sine, cosine)) / 4;
    return isMostlyAskew(runs, turn) ? OptionalDouble.empty() : OptionalDouble.of(turn);
  }

  private static boolean isMostlyAskew(List<Run> runs, double turnDegrees) {
    double balanceM = 0;
    for (Run run : runs) {
      Segment turned = new Segment(new Point(0, 0), run.line().direction().turned(turnDegrees));
      balanceM += Direction.isAskew(turned) ? run.line().length() : -run.line().length();
    }
    return balanceM > Tolerance.ROUNDING;
  }
}
