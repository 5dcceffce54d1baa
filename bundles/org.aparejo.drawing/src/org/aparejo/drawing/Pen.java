package org.aparejo.drawing;

/** What a shape stands for. Each painter chooses the colours and line types. */
public enum Pen {
  WALL,
  /** A wall that is not structural. */
  PARTITION,
  /** Masonry that the method does not count. */
  UNCOUNTED,
  PASSING,
  FAILING,
  UNDECIDED,
  /** An element that contradicts the house. */
  CONTRADICTION,
  NEW_WORK,
  NEW_PLASTER,
  NEW_MESH,
  NEW_CONCRETE,
  /** A new tie beam or lintel, or other new work that lies above or below the plan's cut. */
  NEW_BEAM,
  DEMOLITION,
  OPENING,
  COLUMN,
  BEAM,
  SLAB,
  LIGHT_ROOF,
  VOID,
  PARAPET,
  STOREY_BELOW,
  /** Of an area that must not hide what is under it. */
  EDGE,
  AXIS,
  DIMENSION,
  /** The classes of a {@link Shading}, from the least. */
  SHADE_1,
  SHADE_2,
  SHADE_3,
  SHADE_4,
  SHADE_5,
  TRIBUTARY,
  MASS_CENTRE,
  RIGIDITY_CENTRE,
  /** Walls where an exaggerated movement takes them. */
  DISPLACED,
  /** Bars, mesh and anchors in a detail. */
  STEEL,
  /** The name of an element. */
  TAG,
  /** A reference to a detail or a key. */
  CALLOUT,
  /** Words that start at their point, on paper. */
  CAPTION,
  /** Words on the drawing. */
  NOTE,
  /** The soil, in a section or a detail. */
  GROUND,
  /** A new footing or foundation beam. */
  NEW_FOOTING,
  /** The lot, the street and the neighbours. */
  LOT,
  STAIR,
  /** What a section or a facade sees behind its plane. */
  BEYOND
}
