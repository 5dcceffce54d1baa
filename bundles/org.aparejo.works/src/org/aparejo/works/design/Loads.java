package org.aparejo.works.design;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanBeam;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.Run;
import org.aparejo.works.design.Masses.Mass;

/**
 * A quick gravity takedown. Storey by storey, each piece of slab and wall goes to the nearest wall
 * under it. New columns and beams relieve no wall, so a wall's load depends on the layout alone.
 */
public final class Loads {
  /** Over the shares of simple spans, for a column under a beam that is continuous. */
  public static final double CONTINUITY = 1.25;

  /** The length over which a wall and its footing even out their load. */
  private static final double SPREAD_M = 4;

  /** The optimiser asks for many footings of one plan in a row. */
  private static final ThreadLocal<WeakReference<Loads>> LAST = new ThreadLocal<>();

  private final Plan plan;
  private final List<Mass> masses = new ArrayList<>();
  private final List<List<Arrival>> arrivals = new ArrayList<>();
  private final Bearers ground;

  /** A piece on top of a storey, and how far it is from the wall that takes it. */
  private record Arrival(Mass mass, double reachM) {}

  private Loads(Plan plan) {
    this.plan = plan;
    double topM = plan.storeys().stream().mapToDouble(Masses::heightM).sum();
    List<Mass> above = List.of();
    Bearers bearers;
    int index = plan.storeys().size();
    do {
      PlanStorey storey = plan.storeys().get(--index);
      List<Mass> onTop = Masses.onTop(storey, topM, index + 1 == plan.storeys().size());
      topM -= Masses.heightM(storey);
      List<Mass> walls = Masses.ofWalls(storey, topM);
      masses.addAll(onTop);
      masses.addAll(walls);
      onTop.addAll(above);
      bearers = new Bearers(storey);
      above = descend(bearers, onTop, walls, index == 0);
    } while (index > 0);
    ground = bearers;
  }

  /** Of a plan that has a storey. */
  public static Loads of(Plan plan) {
    WeakReference<Loads> last = LAST.get();
    Loads known = last == null ? null : last.get();
    if (known != null && known.plan == plan) {
      return known;
    }
    Loads loads = new Loads(plan);
    LAST.set(new WeakReference<>(loads));
    return loads;
  }

  /** Whether a point stands clear of the storey's structural walls. */
  public static boolean isFree(PlanStorey storey, Point at) {
    return storey.runs().near(Box.around(at, at).grown(Pier.TIE_REACH_M)).stream()
        .noneMatch(run -> Tolerance.atMost(run.line().distance(at), Pier.TIE_REACH_M));
  }

  /** The new beams that stand on new columns and on no wall. */
  public static List<PlanBeam> propBeams(PlanStorey storey) {
    return storey.members().beams().stream()
        .filter(beam -> beam.added() && isFree(storey, beam.line().middle()))
        .filter(
            beam -> columnsUnder(storey, beam.line()).stream().anyMatch(at -> isFree(storey, at)))
        .toList();
  }

  public static List<Point> columnsUnder(PlanStorey storey, Segment line) {
    return storey.members().columns().stream()
        .map(PlanColumn::at)
        .filter(at -> Tolerance.atMost(line.distance(at), Pier.TIE_REACH_M))
        .toList();
  }

  /** Every piece of the house, where it is. */
  public List<Mass> masses() {
    return Collections.unmodifiableList(masses);
  }

  /** The same weight, where it reaches the ground. */
  public List<Mass> onGround() {
    return ground.carried();
  }

  /** For each metre under a part of a ground wall, where that is greatest over a room's length. */
  public Weight under(Segment line) {
    Weight most = Weight.NONE;
    List<Run> runs = plan.storeys().get(0).runs().items();
    for (int i = 0; i < runs.size(); i++) {
      Segment run = runs.get(i).line();
      Span part =
          run.isNearlyParallel(line) ? run.alongside(line, Pier.TIE_REACH_M / 2) : Span.EMPTY;
      double widthM = Math.min(SPREAD_M, run.length());
      for (int j = 0;
          part.length() > Tolerance.SNAP_M && j * Masses.PIECE_M <= part.length();
          j++) {
        double startM =
            new Span(0, run.length() - widthM)
                .clamp(part.start() + j * Masses.PIECE_M - widthM / 2);
        Weight mean = ground.on(i, new Span(startM, startM + widthM)).times(1 / widthM);
        most = mean.service() > most.service() ? mean : most;
      }
    }
    return most;
  }

  /** For each metre under a ground run, on average over a span of it. */
  public Weight mean(Run run, Span span) {
    return ground
        .on(plan.storeys().get(0).runs().items().indexOf(run), span)
        .times(1 / span.length());
  }

  /** On a span of a beam at the top of a storey: all that is as near to it as to a wall. */
  public Weight onBeam(PlanStorey storey, Segment line, Span span) {
    return sum(
        storey,
        each ->
            Tolerance.atMost(line.distance(each.mass.at()), each.reachM)
                && span.contains(line.span().clamp(line.along(each.mass.at()))));
  }

  /** On top of a free column, with the floors over it for as long as it could go on up. */
  public Weight onColumn(PlanStorey storey, Point at) {
    Weight sum = Weight.NONE;
    for (int i = storey.index();
        i < plan.storeys().size() && isFree(plan.storeys().get(i), at);
        i++) {
      sum = sum.plus(share(plan.storeys().get(i), at));
    }
    return sum;
  }

  private Weight share(PlanStorey storey, Point at) {
    List<Segment> beams =
        propBeams(storey).stream()
            .map(PlanBeam::line)
            .filter(line -> Tolerance.atMost(line.distance(at), Pier.TIE_REACH_M))
            .toList();
    if (beams.isEmpty()) {
      return sum(storey, each -> Tolerance.atMost(at.distance(each.mass.at()), each.reachM));
    }
    Weight sum = Weight.NONE;
    for (Segment line : beams) {
      double ownM = line.along(at);
      double fromM = 0;
      double toM = line.length();
      for (Point other : columnsUnder(storey, line)) {
        double halfwayM = (ownM + line.along(other)) / 2;
        fromM = Tolerance.atLeast(halfwayM, ownM) ? fromM : Math.max(fromM, halfwayM);
        toM = Tolerance.atMost(halfwayM, ownM) ? toM : Math.min(toM, halfwayM);
      }
      sum = sum.plus(onBeam(storey, line, new Span(fromM, toM)).times(CONTINUITY));
    }
    return sum;
  }

  private Weight sum(PlanStorey storey, Predicate<Arrival> taken) {
    return arrivals.get(storey.index()).stream()
        .filter(taken)
        .map(each -> each.mass.weight())
        .reduce(Weight.NONE, Weight::plus);
  }

  /** A partition stands on the floor under it, and so may what finds no wall on its own storey. */
  private List<Mass> descend(Bearers bearers, List<Mass> onTop, List<Mass> walls, boolean lowest) {
    List<Arrival> arrived = new ArrayList<>();
    List<Mass> down = new ArrayList<>();
    for (Mass mass : onTop) {
      Arrival arrival = new Arrival(mass, bearers.take(mass));
      arrived.add(arrival);
      if (Double.isInfinite(arrival.reachM)) {
        down.add(mass);
      }
    }
    arrivals.add(0, arrived);
    if (lowest) {
      walls.forEach(bearers::take);
      return List.of();
    }
    down.addAll(bearers.carried());
    down.addAll(walls);
    return down;
  }
}
