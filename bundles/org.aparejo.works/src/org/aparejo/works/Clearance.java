package org.aparejo.works;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanBeam;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.works.concrete.Cage;
import org.aparejo.works.concrete.Overhead;

/** New members leave the house's doors, windows and stairs in use. */
public final class Clearance {
  public static final Rule RULE =
      new Rule(
          "clearance", Texts.of("clearance.title"), Text.EMPTY, Texts.of("clearance.weakness"));

  /** A column this near a wall's centre line stands in that wall. */
  private static final double IN_WALL_M = 0.10;

  /** A wall nearer than this to a void's edge only narrows the stair. */
  private static final double EDGE_M = 0.25;

  /** The top of an opening that gives no height. */
  private static final double USUAL_HEAD_M = 2.1;

  private Clearance() {}

  /** The top of an opening, above its floor. */
  public static double headM(PlanOpening opening) {
    return opening.heightM().isPresent()
        ? opening.sillM() + opening.heightM().getAsDouble()
        : Math.max(USUAL_HEAD_M, opening.sillM());
  }

  /**
   * Tells of the storey's openings that new beams and lintels come down into.
   *
   * @param lintelsM the underside of each new lintel, by its opening's id
   */
  public static Optional<Finding> ofHeads(Takeoff on, Map<String, Double> lintelsM) {
    if (on.storey().heightM().isEmpty()) {
      return Optional.empty();
    }
    Map<String, Text> lowered = new LinkedHashMap<>();
    for (PlanWall wall : on.storey().members().walls()) {
      for (PlanOpening opening : wall.openings()) {
        double topM =
            Math.min(
                underBeamsM(on, wall, opening),
                lintelsM.getOrDefault(opening.id(), Double.POSITIVE_INFINITY));
        if (!opening.filled() && !Tolerance.atMost(headM(opening) - topM, Tolerance.SNAP_M)) {
          lowered.put(
              opening.id(),
              Texts.of(
                  "clearance.height",
                  opening.id(),
                  Unit.METRE.of(Math.max(0, topM - opening.sillM()))));
        }
      }
    }
    return lowered.isEmpty()
        ? Optional.empty()
        : Optional.of(
            RULE.finding(
                    Verdict.PASS,
                    Texts.of(
                        "clearance.lowers",
                        on.storey().id(),
                        Text.join("; ", List.copyOf(lowered.values()))))
                .storey(on.storey().id())
                .elements(List.copyOf(lowered.keySet()))
                .build());
  }

  /** Infinite where no new beam runs over the opening. */
  private static double underBeamsM(Takeoff on, PlanWall wall, PlanOpening opening) {
    Overhead over = Overhead.of(on);
    double underM =
        over.getsBeam(wall)
            ? underM(on, wall.line(), wall.tieBeamSection())
            : Double.POSITIVE_INFINITY;
    for (PlanBeam beam : on.storey().members().beams()) {
      if (beam.added() && beam.line().distance(opening.line().middle()) <= IN_WALL_M) {
        underM = Math.min(underM, underM(on, beam.line(), beam.section()));
      }
    }
    return underM;
  }

  private static double underM(Takeoff on, Segment beam, ConcreteSection section) {
    return Overhead.of(on).soffitM(beam.middle()) - Cage.of(on.plan(), section).section().depthM();
  }

  /** A column that stands in an opening fails. One that only narrows it is told of. */
  public static List<Finding> ofColumns(Plan plan) {
    List<Finding> findings = new ArrayList<>();
    for (PlanStorey storey : plan.storeys()) {
      List<PlanOpening> openings =
          storey.members().walls().stream()
              .flatMap(wall -> wall.openings().stream())
              .filter(opening -> !opening.filled())
              .toList();
      storey.members().columns().stream()
          .filter(PlanColumn::added)
          .forEach(
              column ->
                  openings.forEach(
                      opening ->
                          of(column, opening)
                              .ifPresent(
                                  finding ->
                                      findings.add(
                                          finding
                                              .storey(storey.id())
                                              .subject(column.id() + " " + opening.id())
                                              .elements(List.of(column.id(), opening.id()))
                                              .build()))));
    }
    return findings;
  }

  /** A wall that crosses a void in its floor or ceiling fails. */
  public static List<Finding> ofWalls(Plan plan) {
    return plan.storeys().stream()
        .flatMap(
            storey ->
                storey.members().walls().stream()
                    .filter(
                        wall ->
                            wall.added()
                                && Rooms.stairs(plan, storey).stream()
                                    .anyMatch(hole -> crosses(wall.line(), hole)))
                    .map(
                        wall ->
                            RULE.finding(Verdict.FAIL, Texts.of("clearance.stair", wall.id()))
                                .storey(storey.id())
                                .subject(wall.id())
                                .elements(List.of(wall.id()))
                                .build()))
        .toList();
  }

  private static Optional<Finding.Builder> of(PlanColumn column, PlanOpening opening) {
    Segment line = opening.line();
    if (Math.abs(line.across(column.at())) > IN_WALL_M) {
      return Optional.empty();
    }
    double at = line.along(column.at());
    if (line.span().grown(-Tolerance.SNAP_M).contains(at)) {
      return Optional.of(
          RULE.finding(Verdict.FAIL, Texts.of("clearance.opening", column.id(), opening.id())));
    }
    Point ownX = new Point(1, 0).turned(column.angleDegrees());
    double halfM =
        (Math.abs(ownX.dot(line.direction())) * column.widthM()
                + Math.abs(ownX.cross(line.direction())) * column.depthM())
            / 2;
    double takenM = new Span(at - halfM, at + halfM).intersection(line.span()).length();
    Text narrows = Texts.of("clearance.narrows", column.id(), opening.id(), Unit.METRE.of(takenM));
    return Optional.of(RULE.finding(Verdict.PASS, narrows))
        .filter(any -> !Tolerance.atMost(takenM, Tolerance.SNAP_M));
  }

  private static boolean crosses(Segment wall, Outline hole) {
    return Region.of(hole).spansOf(wall, 0).stream()
        .map(span -> wall.at(span.middle()))
        .anyMatch(point -> hole.sides().stream().allMatch(side -> side.distance(point) > EDGE_M));
  }
}
