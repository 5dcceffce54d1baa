package org.aparejo.analysis.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.aparejo.analysis.AxialLoad;
import org.aparejo.analysis.StackedPier;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.SpatialIndex;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.Run;

/** Gathers the loads of one storey on its piers. */
final class Takedown {
  /** A load that stands on the slab is handed on in pieces no longer than this. */
  private static final double PIECE_M = 0.5;

  private static final int MOST_PIECES = 40;
  private static final double FIRST_SEARCH_M = 2;

  private final Map<StackedPier, AxialLoad> loads;
  private final Map<Run, List<StackedPier>> byRun;
  private final SpatialIndex<StackedPier> piers;

  Takedown(List<StackedPier> piers, Map<StackedPier, AxialLoad> loads) {
    this.loads = loads;
    this.piers = new SpatialIndex<>(piers, pier -> pier.line().box());
    byRun = piers.stream().collect(Collectors.groupingBy(pier -> pier.pier().run()));
  }

  void add(StackedPier pier, AxialLoad load, double share) {
    loads.put(pier, loads.getOrDefault(pier, AxialLoad.NONE).plus(load, share));
  }

  /** A load on a length of a run. What lies over an opening goes half to each side. */
  void addOnRun(Run run, Segment loaded, AxialLoad load) {
    List<StackedPier> own = byRun.getOrDefault(run, List.of());
    Span span = run.line().shadow(loaded);
    if (own.isEmpty() || span.length() <= Tolerance.ROUNDING) {
      addToNearest(loaded, load);
      return;
    }
    double start = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < own.size() && start < span.end(); i++) {
      double end =
          i + 1 == own.size()
              ? Double.POSITIVE_INFINITY
              : (own.get(i).pier().span().end() + own.get(i + 1).pier().span().start()) / 2;
      double lengthM = span.intersection(new Span(start, end)).length();
      if (lengthM > 0) {
        add(own.get(i), load, lengthM / span.length());
      }
      start = end;
    }
  }

  /** A load that the slab carries to the walls. */
  void addToNearest(Segment loaded, AxialLoad load) {
    int pieces =
        (int)
            Math.max(
                1,
                Math.min(MOST_PIECES, Math.ceil(loaded.length() / PIECE_M - Tolerance.ROUNDING)));
    for (int i = 0; i < pieces && !piers.items().isEmpty(); i++) {
      List<StackedPier> nearest = nearest(loaded.at(loaded.length() * (i + 0.5) / pieces));
      for (StackedPier pier : nearest) {
        add(pier, load, 1.0 / pieces / nearest.size());
      }
    }
  }

  /** Those that are equally near share, or the result would depend on the order of drawing. */
  private List<StackedPier> nearest(Point point) {
    for (double reachM = FIRST_SEARCH_M; ; reachM *= 2) {
      List<StackedPier> near = piers.near(Box.around(point, point).grown(reachM));
      double leastM = Double.POSITIVE_INFINITY;
      for (StackedPier pier : near) {
        leastM = Math.min(leastM, pier.line().distance(point));
      }
      if (leastM + Tolerance.SNAP_M <= reachM) {
        double limitM = leastM + Tolerance.SNAP_M;
        near.removeIf(pier -> pier.line().distance(point) > limitM);
        return near;
      }
    }
  }
}
