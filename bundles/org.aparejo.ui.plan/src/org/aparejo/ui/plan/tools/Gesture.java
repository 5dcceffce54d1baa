package org.aparejo.ui.plan.tools;

import java.util.Optional;
import org.aparejo.base.geometry.Point;

/** A drag or a placing, which proposes an edit for each position of the pointer. */
public interface Gesture {
  /** Empty where it would do nothing. */
  Optional<Proposal> at(Pointer pointer);

  /**
   * With figures typed, which unless it knows better are the coordinates to point at.
   *
   * @throws Refusal if it cannot read them
   */
  default Optional<Proposal> typed(String text, Pointer pointer, Lengths lengths) {
    Point point = lengths.point(text);
    return at(new Pointer(point, 0, pointer.square()))
        .or(() -> at(new Pointer(point, pointer.reachM(), pointer.square())));
  }
}
