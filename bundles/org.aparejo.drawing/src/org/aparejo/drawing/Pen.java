package org.aparejo.drawing;

/** What a shape stands for. Each painter chooses the colours and line types. */
public enum Pen {
  WALL,
  /** A wall that is not structural. */
  PARTITION,
  NEW_WORK,
  DEMOLITION,
  OPENING,
  COLUMN,
  BEAM,
  SLAB,
  LIGHT_ROOF,
  VOID,
  PARAPET,
  STOREY_BELOW,
  AXIS,
  DIMENSION
}
