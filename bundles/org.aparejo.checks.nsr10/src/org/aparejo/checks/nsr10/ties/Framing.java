package org.aparejo.checks.nsr10.ties;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aparejo.analysis.StackedPier;
import org.aparejo.analysis.Stacks;
import org.aparejo.base.algorithms.Clusters;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.SpatialIndex;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.extension.Analysis;
import org.aparejo.core.extension.Context;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.PlanBeam;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Run;
import org.aparejo.core.plan.Stretch;

/** Finds the tie columns and beams of each confined pier. */
public final class Framing implements Analysis<FramedPiers> {
  /** Columns nearer than this are one drawn twice, and count once. */
  private static final double SAME_COLUMN_M = 0.1;

  @Override
  public FramedPiers compute(Context context) throws MissingDataException, BadInputException {
    Stacks stacks = context.get(Stacks.class);
    Map<Level, List<FramedPier>> byLevel = new HashMap<>();
    Map<StackedPier, FramedPier> byPier = new HashMap<>();
    FramedPiers soFar = new FramedPiers(byLevel, byPier);
    for (Level level : context.plan().levels()) {
      SpatialIndex<PlanBeam> beams =
          new SpatialIndex<>(level.members().beams(), beam -> beam.line().box());
      List<FramedPier> framed = new ArrayList<>();
      for (StackedPier pier : stacks.on(level)) {
        List<TieColumn> columns = pier.pier().isConfined() ? columns(pier) : List.of();
        if (columns.size() >= 2) {

          framed.add(
              new FramedPier(pier, columns, beams(pier, beams), pier.isCarriedBy(soFar::resists)));
        }
      }
      byLevel.put(level, List.copyOf(framed));
      framed.forEach(each -> byPier.put(each.pier(), each));
    }
    return new FramedPiers(Map.copyOf(byLevel), Map.copyOf(byPier));
  }

  private static List<TieColumn> columns(StackedPier pier) {
    Segment line = pier.line();
    List<TieColumn> near = new ArrayList<>();
    for (PlanColumn column : pier.pier().run().setting().columns()) {
      if (Tolerance.atMost(line.distance(column.at()), Pier.TIE_REACH_M)) {
        Tie tie = Tie.of(column, line);
        // A column that stands clear of the pier's end does not lengthen its masonry.
        near.add(
            new TieColumn(
                tie,
                line.span().grown(tie.inPlaneMm() / 2000).clamp(line.along(column.at())),
                column.at()));
      }
    }
    Comparator<TieColumn> nearestThenWeakest =
        Comparator.<TieColumn>comparingDouble(
                each -> Tolerance.rounded(Math.abs(line.across(each.at()))))
            .thenComparingDouble(each -> each.tie().section().steelMm2());
    return Clusters.of(near, TieColumn::positionM, SAME_COLUMN_M).stream()
        .map(same -> Collections.min(same, nearestThenWeakest))
        .toList();
  }

  /** Under a slab alone, the wall's section stands for the steel that the slab holds. */
  private static List<Tie> beams(StackedPier pier, SpatialIndex<PlanBeam> drawn) {
    Set<Tie> beams = new LinkedHashSet<>();
    Run run = pier.pier().run();
    for (Stretch stretch : pier.pier().stretches()) {
      PlanWall wall = stretch.wall();
      double reachM = wall.thicknessM() / 2 + Tolerance.SNAP_M;
      List<Span> covered = new ArrayList<>();
      for (PlanBeam beam :
          wall.tieBeam() ? List.<PlanBeam>of() : drawn.near(pier.line().box().grown(reachM))) {
        Span span = run.line().alongside(beam.line(), reachM);
        if (run.line().isNearlyParallel(beam.line()) && span.overlaps(stretch.span())) {
          beams.add(Tie.beam(beam.id(), beam.section()));
          covered.add(span);
        }
      }
      if (covered.isEmpty()
          || !Spans.of(covered).covers(stretch.span().grown(-wall.thicknessM() / 2))) {
        beams.add(Tie.beam(wall.id(), wall.tieBeamSection()));
      }
    }
    return List.copyOf(beams);
  }
}
