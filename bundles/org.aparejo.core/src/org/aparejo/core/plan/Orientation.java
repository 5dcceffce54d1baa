package org.aparejo.core.plan;

import java.util.List;
import java.util.OptionalDouble;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Tolerance;

/** Tells a plan that was drawn askew, whose X and Y are not the directions of its walls. */
public final class Orientation {
  private Orientation() {}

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
