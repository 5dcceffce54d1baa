package org.aparejo.drawing.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.PlanBeam;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanScheme;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;

/**
 * One piece of a scheme's work on a storey, with the detail that it is built by.
 *
 * @param element the id of the wall that it is on, or else its own
 * @param extent in plan; empty for a column or a roof
 * @param where in words, from the start of its wall
 */
record NewWork(String element, Point at, Optional<Segment> extent, Detail detail, Text where) {
  static List<NewWork> of(PlanStorey storey, PlanScheme.Touched touched) {
    List<NewWork> works = new ArrayList<>();
    boolean onGround = storey.index() == 0;
    storey.members().walls().forEach(wall -> addWall(wall, onGround, touched, works));
    for (PlanColumn column : storey.members().columns()) {
      if (column.added()) {
        works.add(
            new NewWork(
                column.id(),
                column.at(),
                Optional.empty(),
                TieDetails.column(column.section(), onGround),
                Texts.of("where.point", column.id(), Schedules.place(column.at()))));
      }
    }
    for (PlanBeam beam : storey.members().beams()) {
      if (beam.added()) {
        works.add(
            new NewWork(
                beam.id(),
                beam.line().middle(),
                Optional.of(beam.line()),
                TieDetails.beam(beam.section()),
                Texts.of(
                    "where.line",
                    beam.id(),
                    Schedules.place(beam.line().from()),
                    Schedules.place(beam.line().to()))));
      }
    }
    for (PlanSlab slab : storey.members().slabs()) {
      if (touched.roofed().contains(slab.id())) {
        works.add(
            new NewWork(
                slab.id(),
                slab.outline().box().centre(),
                Optional.empty(),
                TieDetails.roof(),
                Text.verbatim(slab.id())));
      }
    }
    return works;
  }

  /** Whether it shows in the wall's elevation. */
  boolean touches(PlanWall wall) {
    return element.equals(wall.id())
        || extent.isEmpty() && Tolerance.atMost(wall.line().distance(at), Pier.TIE_REACH_M);
  }

  private static void addWall(
      PlanWall wall, boolean onGround, PlanScheme.Touched touched, List<NewWork> works) {
    if (wall.added()) {
      works.add(on(wall, wall.line(), WallDetails.wall(wall, onGround), Text.EMPTY));
    }
    if (touched.repaired().contains(wall.id())) {
      works.add(on(wall, wall.line(), WallDetails.repair(), Text.EMPTY));
    }
    wall.jackets()
        .forEach(
            jacket ->
                works.add(
                    on(
                        wall,
                        jacket.line(),
                        WallDetails.jacket(wall, jacket),
                        Texts.of("face." + jacket.face()))));
    wall.leaves()
        .forEach(
            leaf ->
                works.add(
                    on(
                        wall,
                        leaf.line(),
                        WallDetails.leaf(wall, leaf),
                        Texts.of("face." + leaf.face()))));
    if (touched.tied().contains(wall.id()) || wall.added() && wall.tieBeam()) {
      works.add(on(wall, wall.line(), TieDetails.beam(wall.tieBeamSection()), Text.EMPTY));
    }
    for (PlanOpening opening : wall.openings()) {
      if (opening.filled()) {
        works.add(on(wall, opening.line(), WallDetails.infill(wall, opening), Text.EMPTY));
      }
      if (touched.lintelled().contains(opening.id())) {
        works.add(on(wall, opening.line(), TieDetails.lintel(opening), Text.EMPTY));
      }
    }
  }

  private static NewWork on(PlanWall wall, Segment part, Detail detail, Text face) {
    Span span = wall.line().shadow(part);
    return new NewWork(
        wall.id(),
        wall.line().middle(),
        Optional.of(part),
        detail,
        Texts.of(
            "where.span",
            wall.id(),
            Numbers.fixed(span.start(), 2),
            Numbers.fixed(span.end(), 2),
            face));
  }
}
