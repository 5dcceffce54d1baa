package org.aparejo.core.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;

/** Cuts a wall into stretches. */
final class Stretches {
  private Stretches() {}

  /** The wall's masonry within the span, with positions along the given line. */
  static List<Stretch> of(PlanWall wall, List<PlanOpening> holes, Segment line, Span span) {
    List<Span> parts = new ArrayList<>();
    holes.forEach(opening -> parts.add(line.shadow(opening.line())));
    wall.jackets().forEach(jacket -> parts.add(line.shadow(jacket.line())));
    wall.leaves().forEach(leaf -> parts.add(line.shadow(leaf.line())));
    double[] cuts = new double[2 * parts.size() + 2];
    cuts[0] = span.start();
    cuts[1] = span.end();
    for (int i = 0; i < parts.size(); i++) {
      cuts[2 * i + 2] = span.clamp(parts.get(i).start());
      cuts[2 * i + 3] = span.clamp(parts.get(i).end());
    }
    Arrays.sort(cuts);

    List<Stretch> stretches = new ArrayList<>();
    for (int i = 1; i < cuts.length; i++) {
      Span piece = new Span(cuts[i - 1], cuts[i]);
      if (piece.length() > Tolerance.ROUNDING) {
        List<PlanOpening> openings = covering(holes, PlanOpening::line, line, piece);
        if (openings.stream().allMatch(PlanOpening::filled)) {
          stretches.add(
              new Stretch(
                  wall,
                  piece,
                  !openings.isEmpty(),
                  covering(wall.jackets(), PlanJacket::line, line, piece),
                  covering(wall.leaves(), PlanLeaf::line, line, piece)));
        }
      }
    }
    return List.copyOf(stretches);
  }

  private static <T> List<T> covering(
      List<T> parts, Function<T, Segment> extent, Segment line, Span piece) {
    if (parts.isEmpty()) {
      return parts;
    }
    List<T> found = new ArrayList<>();
    for (T part : parts) {
      Span span = line.shadow(extent.apply(part));
      if (span.start() < piece.middle() && piece.middle() < span.end()) {
        found.add(part);
      }
    }
    return List.copyOf(found);
  }
}
