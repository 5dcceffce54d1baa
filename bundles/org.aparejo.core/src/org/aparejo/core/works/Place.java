package org.aparejo.core.works;

import java.util.Optional;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;

/**
 * The upright prism that a work fills, by which the plans, sections and facades draw it and set it
 * out.
 *
 * @param line the centre line of a long work. For a coat or a leaf it is that of its wall
 * @param levelsM above its storey's floor; under zero for a foundation
 */
public record Place(Ink ink, Outline footprint, Optional<Segment> line, Span levelsM) {
  /** A wall, beam or footing, centred on its line. */
  public static Place along(Ink ink, Segment line, double widthM, Span levelsM) {
    return new Place(ink, line.band(widthM / 2), Optional.of(line), levelsM);
  }

  /** A column, pad or roof. */
  public static Place over(Ink ink, Outline footprint, Span levelsM) {
    return new Place(ink, footprint, Optional.empty(), levelsM);
  }

  public Point centre() {
    return footprint.box().centre();
  }

  /** Whether it lies wholly under its storey's floor. */
  public boolean isSunk() {
    return levelsM.end() <= 0;
  }
}
