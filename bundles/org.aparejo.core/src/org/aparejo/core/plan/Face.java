package org.aparejo.core.plan;

/** Where a layer lies on its wall, seen from above when going from the wall's start to its end. */
public enum Face {
  LEFT,
  RIGHT,
  BOTH,
  /** One face, but the house does not say which. */
  EITHER
}
