package org.aparejo.works.concrete;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.core.plan.Face;
import org.aparejo.core.plan.PlanWall;

/**
 * The other walls at a place on a line.
 *
 * @param left whether one leaves it to the left
 * @param onward whether one goes on in the same line, past the line's nearer end
 */
public record Meeting(List<PlanWall> walls, boolean left, boolean right, boolean onward) {
  /** A wall that stands out by less is only the end of one that stops here. */
  private static final double STUB_M = 0.15;

  public static Meeting at(List<PlanWall> walls, Segment line, double position) {
    Point point = line.at(position);
    double outward = position < line.length() / 2 ? -1 : 1;
    List<PlanWall> met = new ArrayList<>();
    boolean left = false;
    boolean right = false;
    boolean onward = false;
    for (PlanWall wall : walls) {
      Segment other = wall.line();
      if (other.distance(point) > Overhead.REACH_M) {
        continue;
      }
      if (!line.isNearlyParallel(other)) {
        met.add(wall);
        Span across = Span.between(line.across(other.from()), line.across(other.to()));
        left |= across.end() > STUB_M;
        right |= across.start() < -STUB_M;
      } else if (line.shadow(other).contains(position + outward * STUB_M)
          && !line.span().contains(position + outward * STUB_M)) {
        met.add(wall);
        onward = true;
      }
    }
    return new Meeting(met, left, right, onward);
  }

  /** The places where other walls meet a part of a line, clear of that part's ends. */
  public static List<Double> within(List<PlanWall> walls, Segment line, Span part) {
    List<Double> found = new ArrayList<>();
    for (PlanWall wall : walls) {
      line.crossing(wall.line())
          .ifPresent(
              at -> {
                if (at > part.start() + STUB_M
                    && at < part.end() - STUB_M
                    && !line.isNearlyParallel(wall.line())
                    && wall.line().distance(line.at(at)) <= Overhead.REACH_M
                    && found.stream().noneMatch(other -> Math.abs(other - at) < STUB_M)) {
                  found.add(at);
                }
              });
    }
    return found;
  }

  /** Whether a wall leaves it on that face. One that names no face is drawn on the left. */
  public boolean isOn(Face face) {
    return face == Face.RIGHT ? right : left;
  }
}
