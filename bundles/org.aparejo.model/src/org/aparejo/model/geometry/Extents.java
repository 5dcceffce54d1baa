package org.aparejo.model.geometry;

import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.model.casa.Linear;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.WallLayer;

/** Where the parts of a house lie. Their points, and a layer's wall, must be given. */
public final class Extents {
  private Extents() {}

  public static Segment line(Linear element) {
    return new Segment(element.getFrom(), element.getTo());
  }

  /** Along its wall. */
  public static Span span(Opening opening) {
    return new Span(opening.getOffset(), opening.getOffset() + opening.getWidth());
  }

  /** Along its wall. With no length, it reaches the wall's end. */
  public static Span span(WallLayer layer) {
    Double length = layer.getLength();
    return new Span(
        layer.getOffset(),
        length == null ? line(layer.getWall()).length() : layer.getOffset() + length);
  }
}
