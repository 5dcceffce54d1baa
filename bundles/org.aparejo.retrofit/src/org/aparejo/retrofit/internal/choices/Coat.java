package org.aparejo.retrofit.internal.choices;

import org.aparejo.model.casa.JacketKind;
import org.aparejo.retrofit.MeasureKind;

/** What one face gets, from the weakest. */
public enum Coat {
  NONE,
  PLASTER,
  MESH,
  CONCRETE;

  /** Of a coat other than {@link #NONE}. */
  public JacketKind jacketKind() {
    return JacketKind.valueOf(name());
  }

  /** Of a coat other than {@link #NONE}. */
  public MeasureKind measure() {
    return MeasureKind.valueOf(name());
  }

  /** Whether it can stand under the other. */
  boolean carries(Coat other) {
    return compareTo(other) >= 0;
  }

  Coat weaker(Coat other) {
    return carries(other) ? other : this;
  }
}
