package org.aparejo.core.plan;

import org.aparejo.base.geometry.Segment;

/**
 * A coat that a scheme lays on a wall.
 *
 * @param line the part of the wall's centre line that it covers
 * @param thicknessM on each face
 */
public record PlanJacket(Kind kind, Segment line, Face face, double thicknessM) {
  /** What a jacket is made of. */
  public enum Kind {
    PLASTER,
    MESH,
    CONCRETE
  }

  public int faces() {
    return face == Face.BOTH ? 2 : 1;
  }
}
