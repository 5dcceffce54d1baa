package org.aparejo.analysis.lateral;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Point;
import org.aparejo.core.plan.Direction;

/**
 * A rigid floor on springs, reduced to its centre of rigidity, where a force does not twist it.
 *
 * @param kxx its stiffnesses are in kN/m
 * @param torsionalKnM J, about the centre
 */
public record Diaphragm(Point centre, double kxx, double kxy, double kyy, double torsionalKnM) {
  /** Below this the stiffness across the walls is lost in rounding. */
  private static final double LEAST_SPREAD = 1e-9;

  /** A wall, which acts at its middle and along its line. */
  public record Spring(Point at, Point along, double stiffnessKnM) {
    public double force(Motion motion) {
      return stiffnessKnM * along.dot(motion.at(at));
    }
  }

  /** Empty if the springs are all parallel, or there are none. */
  public static Optional<Diaphragm> of(List<Spring> springs) {
    Point origin = springs.isEmpty() ? new Point(0, 0) : springs.get(0).at();
    double kxx = 0;
    double kxy = 0;
    double kyy = 0;
    Point coupling = new Point(0, 0);
    for (Spring spring : springs) {
      Point stiffness = spring.along().times(spring.stiffnessKnM());
      kxx += stiffness.x() * spring.along().x();
      kxy += stiffness.x() * spring.along().y();
      kyy += stiffness.y() * spring.along().y();
      coupling = coupling.plus(stiffness.times(spring.at().minus(origin).cross(spring.along())));
    }
    double determinant = kxx * kyy - kxy * kxy;
    if (determinant <= LEAST_SPREAD * (kxx + kyy) * (kxx + kyy)) {
      return Optional.empty();
    }
    Point centre =
        origin.plus(
            new Point(
                    kxx * coupling.y() - kxy * coupling.x(),
                    kxy * coupling.y() - kyy * coupling.x())
                .times(1 / determinant));
    double torsional = 0;
    for (Spring spring : springs) {
      double armM = spring.at().minus(centre).cross(spring.along());
      torsional += spring.stiffnessKnM() * armM * armM;
    }
    return Optional.of(new Diaphragm(centre, kxx, kxy, kyy, torsional));
  }

  /** The torque is about the centre, anticlockwise. */
  public Motion under(Point forceKn, double torqueKnM) {
    double determinant = kxx * kyy - kxy * kxy;
    Point shift =
        new Point(kyy * forceKn.x() - kxy * forceKn.y(), kxx * forceKn.y() - kxy * forceKn.x());
    return new Motion(centre, shift.times(1 / determinant), torqueKnM / torsionalKnM);
  }

  /** Force over movement that way, with the floor free to move sideways too. */
  public double stiffnessKnM(Direction direction) {
    return (kxx * kyy - kxy * kxy) / (direction == Direction.X ? kyy : kxx);
  }

  /** The stiffness of its softest direction over that of its stiffest, whichever those are. */
  public double stiffnessRatio() {
    double mean = (kxx + kyy) / 2;
    double radius = Math.hypot((kxx - kyy) / 2, kxy);
    return (mean - radius) / (mean + radius);
  }
}
