package org.aparejo.core.plan;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;

/**
 * A length of a run between its ends and its openings. A crossing wall does not shorten it.
 *
 * @param span along the run
 */
public record Pier(Run run, Span span, List<Stretch> stretches) {
  /** How near a column's centre must be to the place that it confines. */
  public static final double TIE_REACH_M = 0.20;

  /**
   * A place where confinement needs a column.
   *
   * @param besideWindow whether it is a window's jamb and nothing more
   * @param columns those that are near enough
   */
  public record TiePoint(Point at, boolean besideWindow, List<PlanColumn> columns) {}

  public Segment line() {
    return run.line().part(span);
  }

  /** Of its masonry, without the holes that it bridges. */
  public double lengthM() {
    double length = 0;
    for (Stretch stretch : stretches) {
      length += stretch.lengthM();
    }
    return length;
  }

  /** The ids of the walls that it is part of. */
  public List<String> wallIds() {
    // Every finding on the pier asks, and most piers are of one piece.
    return stretches.size() == 1
        ? List.of(stretches.get(0).wall().id())
        : stretches.stream().map(stretch -> stretch.wall().id()).distinct().toList();
  }

  /** Whether it is on the ground, or half of it is over grounded walls in the same line. */
  public boolean isGrounded() {
    return run.setting().overGround().coversHalfOf(span);
  }

  /** Whether a tie beam or a concrete slab lies all along it. */
  public boolean isTiedOnTop() {
    // A slab drawn to the axes stops short of a wall that is drawn to the outer face.
    return run.setting().underConcrete().covers(span.grown(-run.thicknessM() / 2));
  }

  /** Its two ends, and every point where another wall meets it. */
  public List<TiePoint> tiePoints() {
    List<TiePoint> points = new ArrayList<>();
    points.add(tiePoint(span.start(), isWindowJamb(span.start())));
    points.add(tiePoint(span.end(), isWindowJamb(span.end())));
    for (double junction : run.setting().junctions()) {
      if (span.grown(Tolerance.SNAP_M).contains(junction)) {
        points.add(tiePoint(junction, false));
      }
    }
    return points;
  }

  /** Tied on top, with a column at every tie point. Columns' sizes and spacing are not judged. */
  public boolean isConfined() {
    return isTiedOnTop() && tiePoints().stream().noneMatch(point -> point.columns().isEmpty());
  }

  private boolean isWindowJamb(double position) {
    return run.holes().stream().anyMatch(hole -> hole.span().contains(position) && hole.isWindow());
  }

  private TiePoint tiePoint(double position, boolean besideWindow) {
    Point at = run.line().at(position);
    List<PlanColumn> near = new ArrayList<>();
    for (PlanColumn column : run.setting().columns()) {
      if (Tolerance.atMost(column.at().distance(at), TIE_REACH_M)) {
        near.add(column);
      }
    }
    return new TiePoint(at, besideWindow, List.copyOf(near));
  }
}
