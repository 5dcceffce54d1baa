package org.aparejo.fem;

import java.util.List;
import org.aparejo.base.geometry.Point;

/**
 * A wall loaded axially, and then pushed by the mean movement of its top.
 *
 * @param states those that were in equilibrium, from the axial load alone
 */
public record Push(Mesh mesh, List<State> states, End end) {
  /** Of an element: the worst of its points. */
  public enum Damage {
    SOUND,
    CRACKED,
    YIELDED,
    CRUSHED
  }

  /** Why there are no more states. */
  public enum End {
    REACHED,
    /** It lost half of its strength. */
    FAILED,
    /** The next step found no equilibrium, and is not among the states. */
    DIVERGED,
    CANCELLED
  }

  /** With the damage of each element. */
  public record State(double displacementM, double shearKn, List<Damage> damage) {}

  public double peakKn() {
    return states.stream().mapToDouble(State::shearKn).max().orElse(0);
  }

  /** In mm and kN. */
  public List<Point> curve() {
    return states.stream()
        .map(state -> new Point(1000 * state.displacementM(), state.shearKn()))
        .toList();
  }
}
