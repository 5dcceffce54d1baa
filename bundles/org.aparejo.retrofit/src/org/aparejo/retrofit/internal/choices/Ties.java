package org.aparejo.retrofit.internal.choices;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Run;
import org.aparejo.editing.NewColumns;
import org.aparejo.retrofit.MeasureKind;
import org.aparejo.retrofit.cost.StoreyWorks;
import org.aparejo.retrofit.internal.mip.Row;
import org.aparejo.retrofit.internal.mip.Sum;

/** The columns and beams that confinement may need. Every new column goes down to the ground. */
public final class Ties {
  /** A column at a jamb stands this far inside the pier, so as not to narrow the opening. */
  private static final double INSET_M = 0.10;

  /** Columns nearer than this would run into each other, or stand one on the other. */
  private static final double SAME_PLACE_M = 0.10;

  private static final int CARRYING_BARS = 4;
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
  private final List<Point> places = new ArrayList<>();
  private final Map<Place, Sum> standing = new HashMap<>();
  private final List<NewColumn> columns = new ArrayList<>();
  private final Map<String, Integer> beams = new LinkedHashMap<>();
  private final Map<Candidate, List<Sum>> needs = new HashMap<>();
  private final List<Row> rows = new ArrayList<>();
  private final Set<Text> blocked = new LinkedHashSet<>();

  public Ties(Site site, Piers piers) {
    this.site = site;
    this.piers = piers;
    site.block()
        .levels()
        .forEach(
            level ->
                level.members().columns().stream()
                    .filter(column -> column.bars() >= CARRYING_BARS)
                    .forEach(column -> addPlace(column.at())));
    List<Candidate> counted =
        piers.candidates().stream().filter(candidate -> candidate.rated.counted()).toList();
    counted.forEach(
        candidate ->
            untied(candidate).forEach(point -> addPlace(inset(candidate.pier(), point.at()))));
    counted.forEach(candidate -> needs.put(candidate, needsOf(candidate)));
  }

  public List<NewColumn> columns() {
    return columns;
  }

  /** The variables of new tie beams, by the id of their wall. */
  public Map<String, Integer> beams() {
    return beams;
  }

  /** Each of these must be at least one for a counted candidate to be confined. */
  public List<Sum> needs(Candidate candidate) {
    return needs.getOrDefault(candidate, List.of());
  }

  /** Columns stand on columns, and not in openings. */
  public List<Row> rows() {
    return rows;
  }

  /** Why some columns cannot be built. */
  public List<Text> blocked() {
    return List.copyOf(blocked);
  }

  private List<Pier.TiePoint> untied(Candidate candidate) {
    return candidate.pier().tiePoints().stream()
        .filter(point -> !site.terms().isTied(point))
        .toList();
  }

  private static Point inset(Pier pier, Point at) {
    Run run = pier.run();
    double along = run.line().along(at);
    boolean jamb =
        run.holes().stream()
            .anyMatch(hole -> hole.span().grown(Tolerance.ROUNDING).contains(along));
    return jamb ? run.line().at(pier.span().grown(-INSET_M).clamp(along)) : at;
  }

  private void addPlace(Point at) {
    if (places.stream().noneMatch(place -> place.distance(at) <= Tolerance.SNAP_M)) {
      places.add(at.rounded());
    }
  }

  private List<Sum> needsOf(Candidate candidate) {
    Pier pier = candidate.pier();
    List<Sum> all = new ArrayList<>();
    for (Pier.TiePoint point : untied(candidate)) {
      Sum any = new Sum();
      places.stream()
          .filter(place -> Tolerance.atMost(place.distance(point.at()), Pier.TIE_REACH_M))
          .forEach(place -> any.add(built(new Place(place, candidate.level.index())), 1));
      all.add(any);
    }
    List<Span> bare =
        pier.run()
            .setting()
            .underConcrete()
            .gapsWithin(pier.span().grown(-pier.run().thicknessM() / 2));
    for (PlanWall wall : pier.run().walls()) {
      if (bare.stream()
          .anyMatch(
              gap ->
                  gap.intersection(pier.run().line().shadow(wall.line())).length()
                      > Tolerance.ROUNDING)) {
        all.add(beam(candidate.level, wall));
      }
    }
    return all;
  }

  private Sum beam(Level level, PlanWall wall) {
    OptionalDouble cost = site.cost(List.of(new StoreyWorks(site.storey(level)).tieBeam(wall)));
    if (cost.isEmpty()
        || !site.kinds().containsAll(Set.of(MeasureKind.CONFINE, MeasureKind.TIE_BEAM))
        || !site.brief().mayTouch(wall.id())) {
      return new Sum();
    }
    return Sum.of(
        beams.computeIfAbsent(wall.id(), id -> site.costs().newVariable(cost.getAsDouble())));
  }

  /** One if a new column is built there; nothing where none can be. */
  private Sum built(Place place) {
    if (!standing.containsKey(place)) {
      standing.put(place, site.kinds().contains(MeasureKind.CONFINE) ? offer(place) : new Sum());
    }
    return standing.get(place);
  }

  private Sum offer(Place place) {
    PlanStorey storey = site.plan().storeys().get(place.storey());
    List<Run> runs =
        storey.runs().near(Box.around(place.at(), place.at()).grown(SAME_PLACE_M)).stream()
            .filter(run -> run.line().distance(place.at()) <= SAME_PLACE_M)
            .toList();
    List<PlanWall> walls =
        runs.stream()
            .flatMap(run -> run.walls().stream())
            .filter(wall -> wall.line().distance(place.at()) <= SAME_PLACE_M)
            .toList();
    Optional<PlanWall> host =
        walls.stream().filter(wall -> site.brief().mayTouch(wall.id())).findFirst();
    if (host.isEmpty() && !walls.isEmpty()) {
      blocked.add(Texts.of("blocked.wall", walls.get(0).id()));
      return new Sum();
    }
    PlanColumn column =
        host.map(wall -> NewColumns.tie(place.at(), wall.line(), wall.thicknessM()))
            .orElseGet(
                () ->
                    NewColumns.post(
                        place.at(),
                        POST_SIDE_M[
                            Math.min(
                                    POST_SIDE_M.length,
                                    site.plan().storeys().size() - place.storey())
                                - 1]));
    List<PlanColumn> displaced = columnsAt(place);
    StoreyWorks on = new StoreyWorks(storey);
    OptionalDouble cost =
        site.cost(
            Stream.concat(on.column(column).stream(), displaced.stream().map(on::demolish))
                .toList());
    if (cost.isEmpty() || displaced.stream().anyMatch(other -> other.bars() >= CARRYING_BARS)) {
      return new Sum();
    }
    int variable = site.costs().newVariable(cost.getAsDouble());
    columns.add(
        new NewColumn(variable, storey, column, displaced.stream().map(PlanColumn::id).toList()));
    walls.forEach(wall -> keepOutOfOpenings(variable, place, wall));
    Place below = new Place(place.at(), place.storey() - 1);
    if (below.storey() >= 0
        && columnsAt(below).stream().noneMatch(other -> other.bars() >= CARRYING_BARS)) {
      rows.add(Sum.of(variable).add(built(below), -1).atMost(0));
    }
    return Sum.of(variable);
  }

  private void keepOutOfOpenings(int variable, Place place, PlanWall wall) {
    for (PlanOpening opening : wall.openings()) {
      if (!opening.filled()
          && opening
              .line()
              .span()
              .grown(-Tolerance.SNAP_M)
              .contains(opening.line().along(place.at()))) {
        rows.add(Sum.of(variable).add(piers.filled(opening), -1).atMost(0));
        if (!site.mayFill(wall, opening)) {
          blocked.add(Texts.of("blocked.opening", opening.id()));
        }
      }
    }
  }

  private List<PlanColumn> columnsAt(Place place) {
    return site
        .plan()
        .storeys()
        .get(place.storey())
        .columns()
        .near(Box.around(place.at(), place.at()).grown(SAME_PLACE_M))
        .stream()
        .filter(column -> Tolerance.atMost(column.at().distance(place.at()), SAME_PLACE_M))
        .toList();
  }
}
