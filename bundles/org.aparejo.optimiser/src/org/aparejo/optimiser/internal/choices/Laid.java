package org.aparejo.optimiser.internal.choices;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Stretch;

/** Coats on a span of a run, and the jackets that they make on its walls. */
record Laid(Treatment treatment, Span span) {
  /** By the id of their wall. */
  static Map<String, List<PlanJacket>> jackets(Pier pier, List<PlanWall> walls, List<Laid> coats) {
    Segment line = pier.run().line();
    Map<String, List<PlanJacket>> jackets = new LinkedHashMap<>();
    walls.forEach(
        wall ->
            jackets.put(
                wall.id(),
                coats.stream()
                    .filter(
                        laid ->
                            wall.line().shadow(line.part(laid.span())).overlaps(wall.line().span()))
                    .flatMap(
                        laid ->
                            laid
                                .treatment()
                                .seen(line, wall.line())
                                .jackets(part(wall, line.part(laid.span())))
                                .stream())
                    .toList()));
    return jackets;
  }

  /** Its stretches are cut wherever a new jacket ends. */
  static Pier treated(Pier pier, Map<String, List<PlanJacket>> jackets) {
    Segment line = pier.run().line();
    List<Stretch> stretches = new ArrayList<>();
    for (Stretch old : pier.stretches()) {
      List<PlanJacket> laid = jackets.get(old.wall().id());
      double[] cuts =
          DoubleStream.concat(
                  DoubleStream.of(old.span().start(), old.span().end()),
                  laid.stream()
                      .map(jacket -> line.shadow(jacket.line()))
                      .flatMapToDouble(span -> DoubleStream.of(span.start(), span.end()))
                      .filter(old.span().grown(-Tolerance.SNAP_M)::contains)
                      .map(Tolerance::rounded))
              .sorted()
              .distinct()
              .toArray();
      for (int i = 1; i < cuts.length; i++) {
        Span piece = new Span(cuts[i - 1], cuts[i]);
        stretches.add(
            new Stretch(
                old.wall(),
                piece,
                old.infill(),
                both(
                    old.jackets(),
                    laid.stream()
                        .filter(jacket -> line.shadow(jacket.line()).contains(piece.middle()))
                        .toList()),
                old.leaves()));
      }
    }
    return new Pier(pier.run(), pier.span(), stretches);
  }

  static Segment part(PlanWall wall, Segment pier) {
    return wall.line().part(wall.line().shadow(pier).intersection(wall.line().span()));
  }

  static <T> List<T> both(List<T> some, List<T> more) {
    return Stream.concat(some.stream(), more.stream()).toList();
  }
}
