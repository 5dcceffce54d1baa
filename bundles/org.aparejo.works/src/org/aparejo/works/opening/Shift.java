package org.aparejo.works.opening;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.plan.Hole;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Run;
import org.aparejo.core.works.Sacrifice;

/**
 * An opening that gives way to the pier beside it.
 *
 * @param line where it comes to be
 * @param weight of what the owner gives up
 */
record Shift(PlanWall wall, PlanOpening opening, Segment line, int weight) {
  /** The least masonry beside an opening, which takes a tie column. */
  private static final double STUB_M = 0.25;

  private static final double DOOR_M = 0.9;
  private static final double WIDE_DOOR_M = 1.5;
  private static final double LEAST_WINDOW_M = 0.6;
  private static final double WORTH_MOVING_M = 0.2;

  /** A door does not come to open onto a stair that is this near. */
  private static final double LANDING_M = 1;

  /**
   * The ways in which a hole can draw back along its run, forwards or backwards, within its own
   * room.
   */
  static List<Shift> away(Run run, Hole hole, boolean forwards, List<Outline> stairs) {
    PlanOpening opening = hole.openings().get(0);
    PlanWall wall =
        run.walls().stream()
            .filter(each -> each.openings().contains(opening))
            .findFirst()
            .orElseThrow();
    if (hole.openings().size() > 1 || opening.kind() == PlanOpening.Kind.GAP) {
      return List.of();
    }
    Span span = hole.span();
    Span room = room(run, hole).intersection(run.line().shadow(wall.line()));
    double far = forwards ? Math.max(span.end(), room.end()) : Math.min(span.start(), room.start());
    List<Shift> shifts = new ArrayList<>();
    widths(opening)
        .forEach(
            (widthM, weight) -> {
              Span after = Span.between(far, far + (forwards ? -widthM : widthM));
              Segment line = run.line().part(after);
              if (Math.max(after.start() - span.start(), span.end() - after.end()) >= WORTH_MOVING_M
                  && !(opening.kind() == PlanOpening.Kind.DOOR && facesStair(line, stairs))) {
                shifts.add(new Shift(wall, opening, line, weight));
              }
            });
    return shifts;
  }

  Text told() {
    boolean narrowed = line.length() < opening.line().length() - Tolerance.SNAP_M;
    return OpeningChanges.TEXTS.text(
        "sacrifice." + opening.kind() + (narrowed ? ".narrow" : ".move"),
        opening.id(),
        Unit.METRE.of(line.middle().distance(opening.line().middle())),
        Unit.METRE.of(opening.line().length()),
        Unit.METRE.of(line.length()));
  }

  /** Its own, and the narrower ones that still serve, each with its weight. */
  private static Map<Double, Integer> widths(PlanOpening opening) {
    double widthM = opening.line().length();
    Map<Double, Integer> widths = new LinkedHashMap<>(Map.of(widthM, Sacrifice.MINOR));
    if (opening.kind() == PlanOpening.Kind.WINDOW) {
      widths.putIfAbsent(
          Math.min(widthM, Math.max(DOOR_M, Math.rint(7.5 * widthM) / 10)), 2 * Sacrifice.MINOR);
      widths.putIfAbsent(
          Math.min(widthM, Math.max(LEAST_WINDOW_M, Math.rint(5 * widthM) / 10)), Sacrifice.MAJOR);
    } else if (widthM > WIDE_DOOR_M) {
      widths.put(DOOR_M, Sacrifice.GRAVE);
    }
    return widths;
  }

  /** Between the nearest crossings, ends and other holes. */
  private static Span room(Run run, Hole hole) {
    List<Double> stops = new ArrayList<>(run.setting().junctions());
    run.holes().stream()
        .filter(other -> other != hole)
        .forEach(other -> stops.addAll(List.of(other.span().start(), other.span().end())));
    double middle = hole.span().middle();
    return new Span(
            stops.stream().filter(at -> at < middle).reduce(0.0, Math::max),
            stops.stream().filter(at -> at > middle).reduce(run.line().length(), Math::min))
        .grown(-STUB_M);
  }

  private static boolean facesStair(Segment door, List<Outline> stairs) {
    Region landing = Region.of(door.band(LANDING_M));
    return stairs.stream()
        .anyMatch(hole -> landing.intersection(Region.of(hole)).isMoreThanSliver());
  }
}
