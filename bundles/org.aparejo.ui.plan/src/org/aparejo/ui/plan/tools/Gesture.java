package org.aparejo.ui.plan.tools;

import java.util.Optional;

/** A drag or a placing, which proposes an edit for each position of the pointer. */
public interface Gesture {
  /** Empty where it would do nothing. */
  Optional<Proposal> at(Pointer pointer);
}
