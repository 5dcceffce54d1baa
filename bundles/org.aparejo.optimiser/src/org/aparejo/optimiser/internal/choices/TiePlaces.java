package org.aparejo.optimiser.internal.choices;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Run;
import org.aparejo.solver.Sum;
import org.aparejo.works.Takeoff;
import org.aparejo.works.demolition.Demolitions;
import org.aparejo.works.footing.Footings;
import org.aparejo.works.tiecolumn.Columns;
import org.aparejo.works.tiecolumn.TieColumns;

/**
 * Where new columns may stand. None stands in an opening, and each goes down to the ground, but for
 * one that only frames an opening of a converted house.
 */
public final class TiePlaces {
  private static final double[] POST_SIDE_M = {0.20, 0.20, 0.30};

  /**
   * A column that may be built.
   *
   * @param displaced the ids of the columns there that are not known to be reinforced
   */
  public record NewColumn(
      int variable, PlanStorey storey, PlanColumn column, List<String> displaced) {}

  private record Place(Point at, int storey) {}

  private final Site site;
  private final Piers piers;
  private final boolean converts;

  /** A conversion puts a beam under every wall, and a column on one needs no pad. */
  private final Plan priced;

  private final List<Point> points = new ArrayList<>();
  private final Map<Place, Sum> standing = new HashMap<>();
  private final List<NewColumn> columns = new ArrayList<>();
  private final Set<Text> blocked = new LinkedHashSet<>();

  TiePlaces(Site site, Piers piers, boolean converts) {
    this.site = site;
    this.piers = piers;
    this.converts = converts;
    priced = converts ? Footings.underEveryWall(site.plan()) : site.plan();
    site.block()
        .levels()
        .forEach(
            level ->
                level.members().columns().stream()
                    .filter(TiePlaces::isSound)
                    .forEach(column -> addPoint(column.at())));
    piers.candidates().stream()
        .filter(candidate -> converts || candidate.rated.counted())
        .forEach(
            candidate ->
                untied(candidate)
                    .forEach(point -> addPoint(Columns.placeFor(candidate.pier(), point.at()))));
  }

  public List<NewColumn> columns() {
    return columns;
  }

  /** Why some columns cannot be built. */
  public List<Text> blocked() {
    return List.copyOf(blocked);
  }

  /** For each of its tie points that has no column, those that would serve it. */
  List<Sum> columnsFor(Candidate candidate) {
    return untied(candidate).stream()
        .map(point -> near(point.at(), candidate.level.index(), Columns.TOUCH_M))
        .toList();
  }

  private List<Pier.TiePoint> untied(Candidate candidate) {
    return candidate.pier().tiePoints().stream()
        .filter(point -> !site.terms().isTied(point))
        .toList();
  }

  private void addPoint(Point at) {
    if (points.stream().noneMatch(point -> point.distance(at) <= Tolerance.SNAP_M)) {
      points.add(at.rounded());
    }
  }

  private Sum near(Point at, int storey, double reachM) {
    Sum any = new Sum();
    for (Point point : points) {
      if (Tolerance.atMost(point.distance(at), reachM)) {
        Place place = new Place(point, storey);
        if (!standing.containsKey(place)) {
          standing.put(
              place,
              site.kinds().contains(Site.CONFINE) && site.worksite().isInLot(point)
                  ? offer(place)
                  : new Sum());
        }
        any.add(standing.get(place), 1);
      }
    }
    return any;
  }

  private Sum offer(Place place) {
    PlanStorey storey = site.plan().storeys().get(place.storey());
    List<Run> runs = storey.runs().near(Box.around(place.at(), place.at()).grown(Pier.TIE_REACH_M));
    List<PlanWall> walls =
        runs.stream()
            .flatMap(run -> run.walls().stream())
            .filter(wall -> wall.line().distance(place.at()) <= Columns.SAME_PLACE_M)
            .toList();
    Optional<PlanWall> host = walls.stream().filter(site::mayTouch).findFirst();
    if (host.isEmpty() && !walls.isEmpty()) {
      blocked.add(Texts.of("blocked.wall", walls.get(0).id()));
      return new Sum();
    }
    PlanColumn column =
        host.map(wall -> Columns.tie(storey, place.at(), wall.line(), wall.thicknessM()))
            .orElseGet(
                () ->
                    Columns.post(
                        place.at(),
                        POST_SIDE_M[
                            Math.min(
                                    POST_SIDE_M.length,
                                    site.plan().storeys().size() - place.storey())
                                - 1]));
    List<PlanColumn> displaced = columnsAt(place.at(), place.storey(), Columns.SAME_PLACE_M);
    Takeoff on = new Takeoff(priced, storey);
    OptionalDouble cost =
        site.cost(
            Stream.concat(
                    TieColumns.works(on, column).stream(),
                    displaced.stream().map(old -> Demolitions.column(on, old)))
                .toList());
    if (cost.isEmpty() || displaced.stream().anyMatch(TiePlaces::isSound)) {
      return new Sum();
    }
    int variable = site.program().choice(cost.getAsDouble());
    columns.add(
        new NewColumn(variable, storey, column, displaced.stream().map(PlanColumn::id).toList()));
    walls.forEach(wall -> keepOutOfOpenings(variable, place, wall));
    if (place.storey() > 0 && !(converts && isOnlyJamb(place.at(), runs))) {
      standOnAnother(variable, place);
    }
    return Sum.of(variable);
  }

  private void standOnAnother(int variable, Place place) {
    if (columnsAt(place.at(), place.storey() - 1, converts ? Columns.TOUCH_M : Columns.SAME_PLACE_M)
        .stream()
        .noneMatch(TiePlaces::isSound)) {
      site.program()
          .require(
              near(place.at(), place.storey() - 1, converts ? Columns.TOUCH_M : 0)
                  .add(variable, -1)
                  .atLeast(0));
    }
  }

  /**
   * AIS 410-23 anchors such a column above and below (7.4.7), and every other in the foundation
   * (7.4.6).
   */
  private static boolean isOnlyJamb(Point at, List<Run> runs) {
    return !runs.isEmpty()
        && runs.stream()
            .flatMap(
                run ->
                    Stream.concat(
                            Stream.of(0.0, run.line().length()), run.setting().junctions().stream())
                        .map(run.line()::at))
            .noneMatch(joint -> Tolerance.atMost(joint.distance(at), Pier.TIE_REACH_M));
  }

  private void keepOutOfOpenings(int variable, Place place, PlanWall wall) {
    for (PlanOpening opening : wall.openings()) {
      if (!opening.filled()
          && opening
              .line()
              .span()
              .grown(-Tolerance.SNAP_M)
              .contains(opening.line().along(place.at()))) {
        site.program().require(piers.filled(opening).add(variable, -1).atLeast(0));
        if (!site.mayFill(wall, opening)) {
          blocked.add(Texts.of("blocked.opening", opening.id()));
        }
      }
    }
  }

  private List<PlanColumn> columnsAt(Point at, int storey, double reachM) {
    return site
        .plan()
        .storeys()
        .get(storey)
        .columns()
        .near(Box.around(at, at).grown(reachM))
        .stream()
        .filter(column -> Tolerance.atMost(column.at().distance(at), reachM))
        .toList();
  }

  private static boolean isSound(PlanColumn column) {
    return column.bars() >= Columns.SOUND_BARS;
  }
}
