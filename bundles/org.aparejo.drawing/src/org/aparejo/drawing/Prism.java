package org.aparejo.drawing;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Span;

/**
 * An upright piece of the house, whose top may slope.
 *
 * @param element the id of what a click on it selects
 * @param rings its footprint, and the holes in that
 * @param topM its level at a point of the plan
 */
public record Prism(
    String element, Pen pen, List<Outline> rings, double bottomM, ToDoubleFunction<Point> topM) {

  static Prism of(String element, Pen pen, List<Outline> rings, Span levelsM) {
    return new Prism(element, pen, rings, levelsM.start(), any -> levelsM.end());
  }

  /** What is demolished or only pointed out is drawn by its edges, and hides nothing. */
  public boolean isGhost() {
    return pen == Pen.DEMOLITION || pen == Pen.EDGE;
  }
}
