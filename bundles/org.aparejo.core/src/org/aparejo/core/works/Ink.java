package org.aparejo.core.works;

/** What a stroke of a {@link Detail} stands for. Each painter chooses how it looks. */
public enum Ink {
  /** Masonry that is there already. */
  EXISTING,
  SLAB,
  OPENING,
  /** A plain line, such as a crack or a roof sheet. */
  OUTLINE,
  /** New masonry, or any other new part. */
  NEW,
  PLASTER,
  /** Plaster with mesh in it. */
  MESH,
  CONCRETE,
  /** Bars, mesh and anchors. */
  STEEL,
  SOIL,
  /** What is taken away. */
  DEMOLISHED
}
