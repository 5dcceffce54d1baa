package org.aparejo.works.tiecolumn;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.drafts.Draft;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.Run;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.editing.Measures;
import org.aparejo.editing.Sections;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.Column;
import org.aparejo.model.casa.Storey;

/** Puts a scheme's columns in place. */
public record Columns(Measures measures) {
  /** Columns nearer than this would run into each other, or stand one on the other. */
  public static final double SAME_PLACE_M = 0.10;

  /**
   * A tie column this near still touches a wall that meets its own, or stands on another tie
   * column.
   */
  public static final double TOUCH_M = 0.16;

  /** A column with fewer bars, or with none known, confines nothing. */
  public static final int SOUND_BARS = 4;

  /** A column at a jamb stands this far inside the pier, so as not to narrow the opening. */
  private static final double INSET_M = 0.10;

  /** The furthest that one column stands from both a jamb and a crossing that it serves. */
  private static final double SHARED_M = 0.15;

  private static final int POST_BAR = 4;

  /** One that stands free. */
  public static PlanColumn post(Point at, double sideM) {
    return new PlanColumn(
        "", at, 0, TypicalWork.TIE.withSize(sideM, sideM).withBars(SOUND_BARS, POST_BAR), true);
  }

  /** One that is cut into a wall, and as thick as that. */
  public static PlanColumn tie(Point at, Segment wall, double thicknessM) {
    double degrees = Math.toDegrees(Math.atan2(wall.direction().y(), wall.direction().x()));
    return new PlanColumn(
        "",
        at,
        Tolerance.rounded(degrees + 360) % 180,
        TypicalWork.TIE.withSize(
            TypicalWork.TIE.depthM(), Math.max(TypicalWork.TIE.widthM(), thicknessM)),
        true);
  }

  /**
   * The same, but kept behind the face of an outer wall that its own wall ends at. It lies along
   * that wall if that runs on, and is moved in at a corner.
   */
  public static PlanColumn tie(PlanStorey storey, Point at, Segment wall, double thicknessM) {
    double halfM = TypicalWork.TIE.depthM() / 2;
    for (Run outer : storey.runs().near(Box.around(at, at).grown(SAME_PLACE_M))) {
      if (!outer.line().isNearlyParallel(wall)
          && Tolerance.atMost(outer.line().distance(at), Tolerance.SNAP_M)
          && !wall.span().grown(-halfM).contains(wall.along(at))
          && outer.walls().stream()
              .anyMatch(
                  each ->
                      each.line().distance(at) <= Tolerance.SNAP_M
                          && storey.outerFace(each).isPresent())) {
        return outer.line().span().grown(-halfM).contains(outer.line().along(at))
            ? tie(at, outer.line(), outer.thicknessM())
            : tie(
                wall.at(
                        wall.span()
                            .grown(TypicalWork.TIE.widthM() / 2 - halfM)
                            .clamp(wall.along(at)))
                    .rounded(),
                wall,
                thicknessM);
      }
    }
    return tie(at, wall, thicknessM);
  }

  /** In plan, with the typical size if it gives none. */
  public static Outline footprint(PlanColumn column) {
    ConcreteSection section = TypicalWork.completed(column.section());
    Point half = new Point(section.widthM() / 2, 0).turned(column.angleDegrees());
    return new Segment(column.at().minus(half), column.at().plus(half)).band(section.depthM() / 2);
  }

  /** Where the column for one of a pier's tie points goes. */
  public static Point placeFor(Pier pier, Point tiePoint) {
    Run run = pier.run();
    double along = run.line().along(tiePoint);
    boolean jamb =
        run.holes().stream()
            .anyMatch(hole -> hole.span().grown(Tolerance.ROUNDING).contains(along));
    if (!jamb) {
      return tiePoint;
    }
    double inset = pier.span().grown(-Math.min(INSET_M, pier.span().length() / 2)).clamp(along);
    // A little further in, it may touch a wall that meets the pier, and serve that too.
    return run.line()
        .at(
            run.setting().junctions().stream()
                .filter(
                    junction ->
                        pier.span().grown(Tolerance.SNAP_M).contains(junction)
                            && Tolerance.atMost(Math.abs(junction - along), 2 * SHARED_M))
                .findFirst()
                .map(junction -> new Span(junction - SHARED_M, junction + SHARED_M).clamp(inset))
                .orElse(inset));
  }

  public void add(Storey storey, PlanColumn like) {
    Column column = measures.build(storey, CasaFactory.eINSTANCE.createColumn());
    column.setAt(like.at().rounded());
    column.setAngle(like.angleDegrees());
    column.setSection(Sections.matching(measures.house(), like.section()));
  }

  /**
   * At every tie point of the wanted piers that has no sound column. An unsound one in the way
   * goes.
   */
  public void tie(PlanStorey storey, Predicate<Pier> wanted) {
    Storey target = measures.get(storey.id(), Storey.class);
    List<Point> added = new ArrayList<>();
    Set<PlanColumn> displaced = new LinkedHashSet<>();
    // Jambs first, since a column at one may serve the crossing beside it too.
    for (boolean jambs : List.of(true, false)) {
      for (Pier pier :
          storey.runs().items().stream()
              .flatMap(run -> run.piers().stream())
              .filter(wanted)
              .toList()) {
        for (Pier.TiePoint point : pier.tiePoints()) {
          Point at = placeFor(pier, point.at());
          if (jambs != at.equals(point.at()) && isUntied(point, added)) {
            point.columns().stream()
                .filter(column -> Tolerance.atMost(column.at().distance(at), SAME_PLACE_M))
                .forEach(displaced::add);
            add(target, tie(storey, at, pier.run().line(), pier.run().thicknessM()));
            added.add(at);
          }
        }
      }
    }
    displaced.forEach(column -> measures.remove(measures.get(column.id(), Column.class)));
  }

  /**
   * Continues a storey's new columns down through the masonry below. One that comes to an opening,
   * or to no wall, ends there.
   */
  public void carryDown(int top) {
    for (int index = top; index > 0; index--) {
      List<PlanStorey> storeys =
          Draft.of(measures.house(), Optional.of(measures.scheme())).storeys();
      PlanStorey below = storeys.get(index - 1);
      storeys.get(index).members().columns().stream()
          .filter(
              column ->
                  column.added()
                      && below.members().columns().stream()
                          .noneMatch(
                              other ->
                                  Tolerance.atMost(other.at().distance(column.at()), SAME_PLACE_M)))
          .forEach(
              column ->
                  below.runs().items().stream()
                      .flatMap(run -> run.piers().stream())
                      .filter(pier -> pier.line().distance(column.at()) <= SAME_PLACE_M / 2)
                      .findFirst()
                      .ifPresent(
                          pier ->
                              add(
                                  measures.get(below.id(), Storey.class),
                                  tie(below, column.at(), pier.line(), pier.run().thicknessM()))));
    }
  }

  private static boolean isUntied(Pier.TiePoint point, List<Point> added) {
    return point.columns().stream().noneMatch(column -> column.bars() >= SOUND_BARS)
        && added.stream().noneMatch(other -> Tolerance.atMost(other.distance(point.at()), TOUCH_M));
  }
}
