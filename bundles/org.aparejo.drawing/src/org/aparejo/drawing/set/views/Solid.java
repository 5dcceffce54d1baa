package org.aparejo.drawing.set.views;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.drawing.set.Ranges;

/**
 * An upright prism between two planes, which may slope.
 *
 * @param bottom its level at a point of the plan, and likewise its top
 * @param line the centre line of a long one
 * @param gaps the doors and windows that go through it
 */
record Solid(
    Look look,
    Region footprint,
    ToDoubleFunction<Point> bottom,
    ToDoubleFunction<Point> top,
    Optional<Segment> line,
    List<Gap> gaps) {

  /** An opening, on the centre line of its wall. */
  record Gap(Segment line, Span levelsM) {}

  static Solid over(Look look, Region footprint, Span levelsM) {
    return new Solid(
        look, footprint, any -> levelsM.start(), any -> levelsM.end(), Optional.empty(), List.of());
  }

  static Solid along(Look look, Segment line, double widthM, Span levelsM) {
    return over(look, Region.of(line.band(widthM / 2)), levelsM).on(Optional.of(line), List.of());
  }

  Solid on(Optional<Segment> centre, List<Gap> openings) {
    return new Solid(look, footprint, bottom, top, centre, openings);
  }

  Solid between(ToDoubleFunction<Point> lower, ToDoubleFunction<Point> upper) {
    return new Solid(look, footprint, lower, upper, line, gaps);
  }

  /** What of it lies in an area. */
  Solid within(Region area) {
    return new Solid(look, footprint.intersection(area), bottom, top, line, gaps);
  }

  List<Point> corners() {
    return footprint.rings().stream().flatMap(ring -> ring.corners().stream()).toList();
  }

  /** Of its corners, by some measure. */
  Span range(ToDoubleFunction<Point> measure) {
    return Ranges.of(corners(), measure);
  }
}
