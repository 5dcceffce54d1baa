package org.aparejo.core.wall;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanWall;

/**
 * A length of wall with no openings, as a cantilever.
 *
 * @param wall gives its thickness and masonry
 * @param lengthM over all, with its end columns
 * @param heightM from its foot to the load
 * @param ties one at each end, or none
 * @param axialKn on its top, unfactored
 * @param weightKn its own
 */
public record WallPanel(
    PlanWall wall,
    double lengthM,
    double heightM,
    List<EndTie> ties,
    double axialKn,
    double weightKn) {
  /**
   * A column at one end.
   *
   * @param atM of its centre, from the panel's start
   */
  public record EndTie(
      String id, ConcreteSection section, double atM, double inPlaneM, double acrossM) {
    /** A column that is askew counts with its least side both ways. */
    public static EndTie of(PlanColumn column, Segment line) {
      Segment axis =
          new Segment(column.at(), column.at().plus(new Point(1, 0).turned(column.angleDegrees())));
      boolean along = line.isNearlyParallel(axis);
      boolean square = along || line.isNearlyParallel(new Segment(column.at(), axis.at(0, 1)));
      double inPlaneM = along ? column.widthM() : column.depthM();
      double acrossM = along ? column.depthM() : column.widthM();
      return new EndTie(
          column.id(),
          column.section(),
          line.along(column.at()),
          square ? inPlaneM : column.leastSideM(),
          square ? acrossM : column.leastSideM());
    }

    public Span span() {
      return new Span(atM, atM).grown(inPlaneM / 2);
    }
  }

  /** Along a line of the wall, with the nearest of these columns to each of its ends. */
  public static WallPanel of(
      PlanWall wall,
      Segment line,
      List<PlanColumn> columns,
      double heightM,
      double axialKn,
      double weightKn) {
    List<EndTie> ends =
        Stream.of(line.from(), line.to())
            .flatMap(
                end ->
                    columns.stream()
                        .filter(
                            column -> Tolerance.atMost(column.at().distance(end), Pier.TIE_REACH_M))
                        .min(
                            Comparator.comparingDouble(
                                    (PlanColumn column) ->
                                        Tolerance.rounded(column.at().distance(end)))
                                .thenComparingDouble(column -> column.section().steelMm2()))
                        .stream())
            .distinct()
            .map(column -> EndTie.of(column, line))
            .toList();
    if (ends.size() < 2) {
      return new WallPanel(wall, line.length(), heightM, List.of(), axialKn, weightKn);
    }
    // A column that stands clear of the masonry lengthens it by no more than its own side.
    double startM = Math.max(ends.get(0).span().start(), -ends.get(0).inPlaneM());
    double endM = Math.min(ends.get(1).span().end(), line.length() + ends.get(1).inPlaneM());
    return new WallPanel(
        wall,
        endM - startM,
        heightM,
        ends.stream()
            .map(
                tie ->
                    new EndTie(
                        tie.id(),
                        tie.section(),
                        new Span(tie.inPlaneM() / 2, endM - startM - tie.inPlaneM() / 2)
                            .clamp(tie.atM() - startM),
                        tie.inPlaneM(),
                        tie.acrossM()))
            .toList(),
        axialKn,
        weightKn);
  }

  /** Under its tie beam. */
  public double clearHeightM() {
    return heightM - (wall.tieBeam() ? Math.min(heightM / 2, wall.tieBeamSection().depthM()) : 0);
  }
}
