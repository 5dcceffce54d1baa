package org.aparejo.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;

/**
 * The lettered axes, or the numbered ones.
 *
 * @param way the unit vector in which they follow one another: X for letters, and Y for numbers
 * @param axes in that order
 */
public record AxisRow(Point way, List<Axis> axes) {
  /** A point this near to an axis is told as on it. */
  private static final double ON_AXIS_M = 0.005;

  /**
   * One line of the grid.
   *
   * @param atM its X if it has a letter, and its Y if it has a number
   */
  public record Axis(String name, double atM) {}

  /** Of a row that is not empty. */
  public Axis nearest(Point point) {
    return Collections.min(
        axes, Comparator.comparingDouble(axis -> Math.abs(axis.atM() - way.dot(point))));
  }

  /** How far the point is past the nearest axis. */
  public double offM(Point point) {
    return way.dot(point) - nearest(point).atM();
  }

  /** Such as 2+0.45. */
  public Text place(Point point) {
    double offM = offM(point);
    Text name = Text.verbatim(nearest(point).name());
    return Math.abs(offM) < ON_AXIS_M
        ? name
        : Text.join(offM > 0 ? "+" : "−", List.of(name, Numbers.fixed(Math.abs(offM), 2)));
  }

  /** The first axis that is met on leaving the point in a direction. */
  public Optional<Axis> next(Point point, Point direction) {
    double sign = Math.signum(way.dot(direction));
    return axes.stream()
        .filter(axis -> sign * (axis.atM() - way.dot(point)) > ON_AXIS_M)
        .min(Comparator.comparingDouble(axis -> sign * axis.atM()));
  }

  /** Where each axis has its bubble: on it, or as near as leaves this much from one to the next. */
  public List<Double> bubblesM(double apartM) {
    List<Double> places = new ArrayList<>();
    for (int last = 0; last < axes.size(); last++) {
      places.add(axes.get(last).atM());
      // A crowd is centred on its axes, and takes in each earlier bubble that it then touches.
      for (int first = last - 1;
          first >= 0 && places.get(first + 1) - places.get(first) < apartM + 1e-9;
          first--) {
        double middleM =
            axes.subList(first, last + 1).stream().mapToDouble(Axis::atM).average().orElseThrow();
        for (int i = first; i <= last; i++) {
          places.set(i, middleM + (i - (first + last) / 2.0) * apartM);
        }
      }
    }
    return places;
  }
}
