package org.aparejo.core.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.SpatialIndex;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.Hole;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Members;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.PlanBeam;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Run;

/** Derives one storey's runs, and splits it into the levels that hang together. */
public final class StoreyGeometry {
  private final Members members;
  private final Optional<PlanStorey> below;
  private final SpatialIndex<Chain> chains;
  private final SpatialIndex<PlanColumn> columns;
  private final SpatialIndex<PlanBeam> beams;
  private final SpatialIndex<PlanSlab> slabs;

  /** Numbers the chains first, then the slabs. */
  private final Groups groups;

  private StoreyGeometry(Members members, Optional<PlanStorey> below) {
    this.members = members;
    this.below = below;
    chains =
        new SpatialIndex<>(
            Chain.of(members.walls().stream().filter(PlanWall::structural).toList()), Chain::box);
    columns = new SpatialIndex<>(members.columns(), PlanColumn::box);
    beams =
        new SpatialIndex<>(
            members.beams().stream().filter(beam -> beam.section().canBeTieBeam()).toList(),
            beam -> beam.line().box());
    slabs = new SpatialIndex<>(members.slabs(), slab -> slab.outline().box());
    groups = new Groups(chains.items().size() + members.slabs().size());
  }

  public static PlanStorey derive(
      String id, OptionalDouble heightM, Members members, Optional<PlanStorey> below) {
    StoreyGeometry geometry = new StoreyGeometry(members, below);
    int index = below.map(storey -> storey.index() + 1).orElse(0);
    List<Run> runs =
        IntStream.range(0, geometry.chains.items().size()).mapToObj(geometry::run).toList();
    geometry.linkSlabs();
    List<Level> levels =
        Levels.of(new Level(id, index, heightM, members, runs), geometry.groups.all());
    SpatialIndex<Run> indexed =
        new SpatialIndex<>(runs, run -> run.line().box().grown(run.thicknessM()));
    return new PlanStorey(id, index, heightM, members, indexed, geometry.columns, levels);
  }

  private Run run(int number) {
    Chain chain = chains.items().get(number);
    Box box = chain.box();
    List<Span> underBeam = underBeams(chain, box);
    List<Span> underConcrete = new ArrayList<>(underBeam);
    List<Span> underSlab = new ArrayList<>();
    double reachM = chain.walls().stream().mapToDouble(Chain::reachM).min().orElse(0);
    for (int i : slabs.indicesNear(box)) {
      PlanSlab slab = members.slabs().get(i);
      List<Span> spans = slab.region().spansOf(chain.line(), reachM);
      underSlab.addAll(spans);
      if (slab.concrete()) {
        underConcrete.addAll(spans);
      }
      if (Spans.of(spans).lengthWithin(chain.line().span()) > Tolerance.SNAP_M) {
        groups.link(number, chains.items().size() + i);
      }
    }
    return new Run(
        chain.line(),
        chain.walls(),
        new Run.Setting(
            junctions(number, box),
            columns.near(box.grown(Pier.TIE_REACH_M)).stream()
                .filter(column -> column.section().canBeTieColumn())
                .toList(),
            Spans.of(underBeam),
            Spans.of(underConcrete),
            Spans.of(underSlab),
            overGround(chain, box)));
  }

  private List<Double> junctions(int number, Box box) {
    Chain chain = chains.items().get(number);
    List<Double> junctions = new ArrayList<>();
    for (int other : chains.indicesNear(box)) {
      OptionalDouble junction =
          other == number ? OptionalDouble.empty() : chain.junctionWith(chains.items().get(other));
      if (junction.isPresent()) {
        junctions.add(junction.getAsDouble());
        groups.link(number, other);
      }
    }
    return List.copyOf(junctions);
  }

  private List<Span> underBeams(Chain chain, Box box) {
    Segment line = chain.line();
    List<Span> spans = new ArrayList<>();
    for (PlanWall wall : chain.walls()) {
      if (wall.tieBeam() && wall.tieBeamSection().canBeTieBeam()) {
        spans.add(line.shadow(wall.line()));
      }
    }
    for (PlanBeam beam : beams.near(box)) {
      if (line.isNearlyParallel(beam.line())) {
        spans.add(line.alongside(beam.line(), chain.reachM(line.along(beam.line().middle()))));
      }
    }
    return spans;
  }

  private Spans overGround(Chain chain, Box box) {
    if (below.isEmpty()) {
      return Spans.of(List.of(chain.line().span()));
    }
    double thicknessM = chain.walls().stream().mapToDouble(PlanWall::thicknessM).min().orElse(0);
    List<Span> spans = new ArrayList<>();
    for (Run lower : below.get().runs().near(box)) {
      if (lower.line().isNearlyParallel(chain.line())) {
        // The wall below carries across its doors and windows.
        Stream.concat(
                lower.piers().stream().map(Pier::span), lower.holes().stream().map(Hole::span))
            .filter(lower.setting().overGround()::coversHalfOf)
            .forEach(part -> spans.add(Run.inLine(chain.line(), thicknessM, lower, part)));
      }
    }
    return Spans.of(spans);
  }

  private void linkSlabs() {
    int first = chains.items().size();
    for (int i = 0; i < members.slabs().size(); i++) {
      Region region = members.slabs().get(i).region();
      for (int j : slabs.indicesNear(region.box().grown(Tolerance.SNAP_M))) {
        if (j > i && region.distance(members.slabs().get(j).region()) <= Tolerance.SNAP_M) {
          groups.link(first + i, first + j);
        }
      }
    }
  }
}
