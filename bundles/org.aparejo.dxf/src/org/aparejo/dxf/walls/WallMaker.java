package org.aparejo.dxf.walls;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.SpatialIndex;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.dxf.Stroke;
import org.aparejo.model.casa.OpeningKind;

/** Turns joined traces into walls with their openings, none of which overlaps another. */
final class WallMaker {
  private static final double SHORTEST_M = 0.05;

  /** A long opening between two specks is no wall. */
  private static final double LEAST_DRAWN_M = 0.21;

  private final SpatialIndex<Trace> traces;
  private final Symbols symbols;
  private final List<Recognised.Doubt> doubts;
  private final Predicate<Recognised.Doubt> accepted;

  WallMaker(
      List<Trace> traces,
      Symbols symbols,
      List<Recognised.Doubt> doubts,
      Predicate<Recognised.Doubt> accepted) {
    this.traces = new SpatialIndex<>(traces, trace -> trace.box().grown(Trace.WIDEST_OPENING_M));
    this.symbols = symbols;
    this.doubts = doubts;
    this.accepted = accepted;
  }

  /** Where two would take the same room, the one with more drawn keeps it. */
  List<Recognised.FoundWall> walls() {
    List<Recognised.FoundWall> walls = new ArrayList<>();
    Map<Trace, List<Piece>> placed = new HashMap<>();
    for (Trace trace :
        traces.items().stream()
            .sorted(Comparator.comparingDouble(each -> -each.drawn.lengthWithin(each.reach())))
            .toList()) {
      for (Span extent : trace.extents) {
        List<Span> taken =
            traces.near(trace.piece(extent).box()).stream()
                .flatMap(other -> placed.getOrDefault(other, List.of()).stream())
                .map(other -> clash(trace, extent, other))
                .toList();
        for (Span free : Spans.of(taken).gapsWithin(extent)) {
          if (free.length() >= SHORTEST_M
              && trace.drawn.lengthWithin(free) > Math.min(LEAST_DRAWN_M, free.length() / 4)) {
            placed.computeIfAbsent(trace, key -> new ArrayList<>()).add(trace.piece(free));
            walls.add(wall(trace, free));
          }
        }
      }
    }
    return walls;
  }

  /** Walls that cross at a sharp angle may lap for a little, as the model allows. */
  private static Span clash(Trace trace, Span extent, Piece other) {
    Segment line = trace.axis.part(extent);
    double reachM = (trace.thicknessM + other.thicknessM()) / 2 - Tolerance.SNAP_M / 2;
    Span lap = line.alongside(other.axis(), reachM);
    Span back = other.axis().alongside(line, reachM);
    if (Math.max(lap.length(), back.length())
        <= (line.isNearlyParallel(other.axis()) ? Tolerance.SNAP_M / 2 : 0.9)) {
      return Span.EMPTY;
    }
    Span both = lap.length() > 0 ? lap : line.shadow(other.axis().part(back));
    return new Span(extent.start() + both.start(), extent.start() + both.end())
        .grown(lap.length() > Tolerance.SNAP_M ? 0 : Tolerance.SNAP_M);
  }

  private Recognised.FoundWall wall(Trace trace, Span extent) {
    List<Recognised.FoundOpening> openings = new ArrayList<>();
    Spans.of(trace.solid)
        .gapsWithin(extent)
        .forEach(gap -> openings.add(new Recognised.FoundOpening(symbols.kindOf(trace, gap), gap)));
    openings.addAll(symbols.drawnOver(trace, extent, this::isInGap));
    Spans open =
        Spans.of(openings.stream().map(opening -> opening.span().intersection(extent)).toList());
    for (Span span : symbols.betweenJambs(trace, Spans.of(open.gapsWithin(extent)))) {
      Recognised.Doubt doubt =
          new Recognised.Doubt(
              Recognised.Doubt.Kind.JAMBS,
              List.of(trace.axis.at(span.start()), trace.axis.at(span.end())),
              trace.thicknessM);
      doubts.add(doubt);
      openings.addAll(
          accepted.test(doubt)
              ? List.of()
              : List.of(new Recognised.FoundOpening(OpeningKind.GAP, span)));
    }
    List<Recognised.FoundOpening> merged =
        Spans.of(openings.stream().map(opening -> opening.span().intersection(extent)).toList())
            .parts()
            .stream()
            .filter(span -> span.length() > Tolerance.SNAP_M)
            .map(
                span ->
                    new Recognised.FoundOpening(
                        kindOf(openings, span),
                        new Span(span.start() - extent.start(), span.end() - extent.start())))
            .toList();
    return new Recognised.FoundWall(
        trace.axis.part(extent), trace.thicknessM, trace.structural, merged);
  }

  /** A door outranks a window, and a window a gap. */
  private static OpeningKind kindOf(List<Recognised.FoundOpening> openings, Span span) {
    return openings.stream()
        .filter(opening -> opening.span().overlaps(span))
        .map(Recognised.FoundOpening::kind)
        .min(Comparator.naturalOrder())
        .orElse(OpeningKind.GAP);
  }

  /**
   * Whether a swing belongs to a gap, and so makes no doorway in the solid wall that it opens
   * against.
   */
  private boolean isInGap(Stroke swing) {
    return traces.near(swing.box()).stream()
        .anyMatch(
            trace ->
                Swings.doorway(swing, trace.axis, trace.thicknessM)
                    .filter(
                        span ->
                            !Spans.of(trace.solid).coversHalfOf(span)
                                && trace.isDrawnNear(span.middle(), span.length()))
                    .isPresent());
  }
}
