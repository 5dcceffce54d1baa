package org.aparejo.drawing.set.views;

import org.aparejo.drawing.Pen;

/**
 * How a part of the house is drawn.
 *
 * @param pen where it is cut
 * @param mark of a work; empty for what is there already
 */
record Look(Pen pen, Layer layer, String mark) {
  /** Where two parts are in one plane, the later of these is seen. */
  enum Layer {
    SOIL,
    /** A door or window whose height is not given. */
    UNSIZED_OPENING,
    OPENING,
    MASONRY,
    STAIR,
    NEW_MASONRY,
    PLASTER,
    MESH,
    CONCRETE,
    SLAB,
    NEW_CONCRETE,
    /** What is demolished or only pointed out. It hides nothing that stands. */
    GHOST
  }

  Look(Pen pen, Layer layer) {
    this(pen, layer, "");
  }

  boolean isGhost() {
    return layer == Layer.GHOST;
  }

  boolean isOpening() {
    return layer == Layer.OPENING || layer == Layer.UNSIZED_OPENING;
  }

  boolean isNew() {
    return !mark.isEmpty() || layer == Layer.NEW_MASONRY || layer == Layer.NEW_CONCRETE;
  }
}
