package org.aparejo.optimiser.internal.choices;

import org.aparejo.core.plan.PlanJacket;
import org.aparejo.editing.Measures;
import org.aparejo.model.casa.JacketKind;

/** What one face gets, from the weakest. */
public enum Coat {
  NONE,
  PLASTER,
  /** Two coats of plain plaster, for a wall that only one face can thicken. */
  THICK_PLASTER,
  MESH,
  CONCRETE;

  /** Of a coat other than {@link #NONE}. */
  public PlanJacket.Kind kind() {
    return this == THICK_PLASTER ? PlanJacket.Kind.PLASTER : PlanJacket.Kind.valueOf(name());
  }

  double thicknessM() {
    return (this == THICK_PLASTER ? 2 : 1)
        * Measures.usualThicknessM(JacketKind.valueOf(kind().name()));
  }

  boolean isReinforced() {
    return compareTo(MESH) >= 0;
  }

  /** Whether it can stand under the other. */
  boolean carries(Coat other) {
    return compareTo(other == THICK_PLASTER ? PLASTER : other) >= 0;
  }

  Coat weaker(Coat other) {
    return compareTo(other) >= 0 ? other : this;
  }
}
