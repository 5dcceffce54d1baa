package org.aparejo.drawing.set.details;

import org.aparejo.core.works.Ink;
import org.aparejo.drawing.Pen;

/** The pen that draws each of the works' inks. */
public final class InkPens {
  private InkPens() {}

  public static Pen of(Ink ink) {
    return switch (ink) {
      case EXISTING -> Pen.PARTITION;
      case SLAB -> Pen.SLAB;
      case OPENING -> Pen.OPENING;
      case OUTLINE -> Pen.EDGE;
      case NEW -> Pen.NEW_WORK;
      case PLASTER -> Pen.NEW_PLASTER;
      case MESH -> Pen.NEW_MESH;
      case CONCRETE -> Pen.NEW_CONCRETE;
      case STEEL -> Pen.STEEL;
      case SOIL -> Pen.GROUND;
      case DEMOLISHED -> Pen.DEMOLITION;
    };
  }
}
