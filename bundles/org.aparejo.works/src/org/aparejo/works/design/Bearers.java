package org.aparejo.works.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.PlanStorey;

/** The structural walls and old free columns of one storey, with the load on each short length. */
final class Bearers {
  private final List<Segment> lines = new ArrayList<>();
  private final List<Weight[]> loads = new ArrayList<>();
  private final double[] distancesM;

  Bearers(PlanStorey storey) {
    storey.runs().items().forEach(run -> lines.add(run.line()));
    storey.members().columns().stream()
        .filter(column -> !column.added() && Loads.isFree(storey, column.at()))
        .forEach(column -> lines.add(new Segment(column.at(), column.at())));
    for (Segment line : lines) {
      Weight[] along = new Weight[Masses.pieces(line.length(), Masses.PIECE_M)];
      Arrays.fill(along, Weight.NONE);
      loads.add(along);
    }
    distancesM = new double[lines.size()];
  }

  /**
   * Puts a piece on the nearest bearer, or in equal parts on those that are equally near.
   *
   * @return how far that is; infinite where the storey has none
   */
  double take(Masses.Mass mass) {
    double leastM =
        mass.span().isPresent() ? measure(mass.at(), mass.span().get()) : Double.POSITIVE_INFINITY;
    if (Double.isInfinite(leastM)) {
      for (int i = 0; i < lines.size(); i++) {
        distancesM[i] = lines.get(i).distance(mass.at());
        leastM = Math.min(leastM, distancesM[i]);
      }
    }
    int nearest = 0;
    for (double distanceM : distancesM) {
      nearest += Tolerance.atMost(distanceM, leastM) ? 1 : 0;
    }
    for (int i = 0; i < lines.size(); i++) {
      if (Tolerance.atMost(distancesM[i], leastM)) {
        put(i, mass.at(), mass.weight().times(1.0 / nearest));
      }
    }
    return leastM;
  }

  /** What they pass down. */
  List<Masses.Mass> carried() {
    List<Masses.Mass> carried = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Weight[] along = loads.get(i);
      for (int j = 0; j < along.length; j++) {
        Point at = lines.get(i).at((j + 0.5) * lines.get(i).length() / along.length);
        carried.add(new Masses.Mass(at, 0, along[j], Optional.empty()));
      }
    }
    return carried;
  }

  /** On a span of the run that has this place among the storey's runs. */
  Weight on(int run, Span span) {
    Weight[] along = loads.get(run);
    double pieceM = lines.get(run).length() / along.length;
    Weight sum = Weight.NONE;
    for (int j = 0; j < along.length; j++) {
      double share = new Span(j * pieceM, (j + 1) * pieceM).intersection(span).length() / pieceM;
      sum = share > 0 ? sum.plus(along[j].times(share)) : sum;
    }
    return sum;
  }

  private void put(int bearer, Point at, Weight weight) {
    Segment line = lines.get(bearer);
    Weight[] along = loads.get(bearer);
    int piece = along.length == 1 ? 0 : (int) (line.along(at) / line.length() * along.length);
    int within = Math.max(0, Math.min(along.length - 1, piece));
    along[within] = along[within].plus(weight);
  }

  /** Along the span of a one-way slab, to the walls that cross it. */
  private double measure(Point at, Point way) {
    Segment ray = new Segment(at, at.plus(way));
    double leastM = Double.POSITIVE_INFINITY;
    for (int i = 0; i < lines.size(); i++) {
      Segment line = lines.get(i);
      distancesM[i] = Double.POSITIVE_INFINITY;
      if (line.length() > 0 && ray.sine(line) > 0.5) {
        double reachM = ray.crossing(line).orElseThrow();
        if (line.span().contains(line.along(ray.at(reachM)))) {
          distancesM[i] = Math.abs(reachM);
        }
      }
      leastM = Math.min(leastM, distancesM[i]);
    }
    return leastM;
  }
}
