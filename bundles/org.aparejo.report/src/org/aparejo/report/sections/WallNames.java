package org.aparejo.report.sections;

import java.util.Comparator;
import java.util.Optional;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.Face;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.drawing.Dimensions;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.Sketch;

/** The walls' names, on a plan in the report. */
final class WallNames {
  private static final double ASIDE_M = 0.3;

  private WallNames() {}

  static Sketch of(PlanStorey storey) {
    return new Sketch(
        "", storey.members().walls().stream().map(wall -> name(storey, wall)).toList());
  }

  /**
   * Indoors, beside its longest pier, and off the middle so as to miss a wall that meets it there.
   */
  private static Shape name(PlanStorey storey, PlanWall wall) {
    Segment line = wall.line();
    Span pier =
        wall.solids(line, opening -> true).stream()
            .max(Comparator.comparingDouble(Span::length))
            .orElse(line.span());
    int side = storey.outerFace(wall).equals(Optional.of(Face.RIGHT)) ? 1 : -1;
    return new Shape.Label(
        Pen.TAG,
        line.at(pier.start() + 0.6 * pier.length(), side * ASIDE_M),
        Text.verbatim(wall.id()),
        Dimensions.readingDegrees(line));
  }
}
