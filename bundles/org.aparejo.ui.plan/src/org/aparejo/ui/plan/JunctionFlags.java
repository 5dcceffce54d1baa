package org.aparejo.ui.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.SpatialIndex;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.Sketch;
import org.aparejo.editing.Junctions;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.geometry.Extents;
import org.aparejo.ui.plan.tools.Texts;
import org.aparejo.ui.session.HouseSession;

/** Flags the openings that another wall runs into. */
final class JunctionFlags {
  private static final double RING_M = 0.2;
  private static final double WORDS_ASIDE_M = 1.0;

  private JunctionFlags() {}

  static List<Sketch> of(PlanStorey storey) {
    List<PlanWall> walls = storey.members().walls();
    List<Sketch> flags = new ArrayList<>();
    SpatialIndex<PlanWall> index =
        new SpatialIndex<>(walls, wall -> wall.line().box().grown(wall.thicknessM()));
    for (PlanWall wall : walls) {
      for (PlanOpening opening : wall.openings()) {
        Segment line = opening.line();
        Junctions.across(line, wall.thicknessM(), index.near(line.box().grown(wall.thicknessM())))
            .filter(other -> !opening.filled())
            .ifPresent(
                other ->
                    flags.add(
                        new Sketch(
                                "",
                                List.of(
                                    new Shape.Area(Pen.CONTRADICTION, line.band(RING_M).corners()),
                                    new Shape.Label(
                                        Pen.CONTRADICTION,
                                        line.at(
                                            line.length() / 2,
                                            Math.copySign(
                                                WORDS_ASIDE_M,
                                                -line.across(other.line().middle()))),
                                        Texts.text("junction", other.id()))))
                            .meaning(Texts.text("legend.junction"))));
      }
    }
    return flags;
  }

  /** What is wrong with an opening on this part of a wall. */
  static Optional<String> warning(HouseSession session, Wall wall, Span span) {
    return session
        .drawnStorey()
        .flatMap(
            storey ->
                Junctions.across(
                    Extents.line(wall).part(span), wall.getThickness(), storey.members().walls()))
        .map(other -> Texts.of("junction", other.id()));
  }
}
