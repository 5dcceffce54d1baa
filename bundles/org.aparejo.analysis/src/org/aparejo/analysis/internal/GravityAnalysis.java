package org.aparejo.analysis.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aparejo.analysis.AxialLoad;
import org.aparejo.analysis.Diaphragms;
import org.aparejo.analysis.GravityLoads;
import org.aparejo.analysis.StackedPier;
import org.aparejo.analysis.Stacks;
import org.aparejo.analysis.TributaryAreas;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.extension.Analysis;
import org.aparejo.core.extension.Context;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanParapet;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Run;
import org.aparejo.core.plan.Stretch;

/** Takes the loads down from the roof, pier by pier. */
public final class GravityAnalysis implements Analysis<GravityLoads> {
  @Override
  public GravityLoads compute(Context context) throws MissingDataException, BadInputException {
    Stacks stacks = context.get(Stacks.class);
    TributaryAreas areas = context.get(TributaryAreas.class);
    Map<StackedPier, AxialLoad> loads = new HashMap<>();
    List<PlanStorey> storeys = context.plan().storeys();
    for (int index = storeys.size() - 1; index >= 0; index--) {
      PlanStorey storey = storeys.get(index);
      Takedown takedown =
          new Takedown(
              storey.levels().stream().flatMap(level -> stacks.on(level).stream()).toList(), loads);
      List<Level> above = index + 1 < storeys.size() ? storeys.get(index + 1).levels() : List.of();
      for (Level level : storey.levels()) {
        addSlabs(level, hasProps(storey, level), above, areas, takedown);
        addOwnWeight(storey, level, stacks, takedown);
      }
      for (Level upper : above) {
        addUpper(storeys.get(index + 1), upper, takedown);
        stacks
            .on(upper)
            .forEach(pier -> handDown(pier, loads.getOrDefault(pier, AxialLoad.NONE), takedown));
      }
    }
    return new GravityLoads(Map.copyOf(loads));
  }

  /** Free columns take slab load off the walls, by an amount that is not worked out. */
  private static boolean hasProps(PlanStorey storey, Level level) {
    return !level.members().columns().stream().allMatch(storey::isTieColumn);
  }

  private static void addSlabs(
      Level level, boolean propped, List<Level> above, TributaryAreas areas, Takedown takedown)
      throws MissingDataException {
    Map<String, AxialLoad> perM2 = new HashMap<>();
    AxialLoad heaviest = AxialLoad.NONE;
    for (PlanSlab slab : level.members().slabs()) {
      AxialLoad load = onSquareMetre(slab, propped, above);
      perM2.put(slab.id(), load);
      heaviest = load.deadKn() > heaviest.deadKn() ? load : heaviest;
    }
    for (Run run : level.runs()) {
      for (PlanWall wall : run.walls()) {
        TributaryAreas.Share share = areas.byWall().get(wall.id());
        double drawnM2 = share.parts().stream().mapToDouble(TributaryAreas.Part::areaM2).sum();
        for (TributaryAreas.Part part : share.parts()) {
          takedown.addOnRun(
              run,
              part.loaded(),
              AxialLoad.NONE.plus(
                  perM2.get(part.slab().id()), part.areaM2() * share.areaM2() / drawnM2));
        }
        if (share.parts().isEmpty()) {
          takedown.addOnRun(run, wall.line(), AxialLoad.NONE.plus(heaviest, share.areaM2()));
        }
      }
    }
  }

  private static AxialLoad onSquareMetre(PlanSlab slab, boolean propped, List<Level> above)
      throws MissingDataException {
    double deadKpa = SelfWeights.deadKpa(slab);
    if (slab.liveLoadKpa() == 0) {
      throw SelfWeights.missing("missing.liveLoad", slab.id());
    }
    // A terrace beside the upper storey counts as floor, whose live load is the more factored.
    boolean isFloor =
        above.stream().anyMatch(upper -> slab.concrete() || Diaphragms.isUnder(slab, upper));
    return new AxialLoad(
        deadKpa,
        propped ? 0 : deadKpa,
        isFloor ? slab.liveLoadKpa() : 0,
        isFloor ? 0 : slab.liveLoadKpa());
  }

  /** Of all that stands in or on the walls, only a pier's own masonry surely weighs on it. */
  private static void addOwnWeight(PlanStorey storey, Level level, Stacks stacks, Takedown takedown)
      throws MissingDataException {
    double heightM = level.knownHeightM();
    for (Run run : level.runs()) {
      for (PlanWall wall : run.walls()) {
        SelfWeights.of(wall, heightM)
            .forEach(load -> takedown.addOnRun(run, load.line(), unsure(load)));
      }
    }
    for (StackedPier pier : stacks.on(level)) {
      for (Stretch stretch : pier.pier().stretches()) {
        takedown.add(
            pier,
            new AxialLoad(0, SelfWeights.kpa(stretch) * stretch.lengthM() * heightM, 0, 0),
            1);
      }
    }
    for (PlanColumn column : level.members().columns()) {
      if (storey.isTieColumn(column)) {
        addUnsure(SelfWeights.of(column, heightM), takedown);
      }
    }
    for (PlanParapet parapet : level.members().parapets()) {
      addUnsure(SelfWeights.of(parapet), takedown);
    }
  }

  /** What stands on the slab and is no pier. */
  private static void addUpper(PlanStorey storey, Level upper, Takedown takedown)
      throws MissingDataException {
    double heightM = upper.knownHeightM();
    for (PlanWall wall : upper.members().walls()) {
      if (!wall.structural()) {
        SelfWeights.of(wall, heightM).forEach(load -> addUnsure(load, takedown));
      }
    }
    for (PlanColumn column : upper.members().columns()) {
      if (!storey.isTieColumn(column)) {
        addUnsure(SelfWeights.of(column, heightM), takedown);
      }
    }
  }

  private static void handDown(StackedPier pier, AxialLoad load, Takedown takedown) {
    double bearingM = pier.below().stream().mapToDouble(StackedPier.Bearing::lengthM).sum();
    if (bearingM > 0 && pier.pier().isGrounded()) {
      pier.below()
          .forEach(bearing -> takedown.add(bearing.pier(), load, bearing.lengthM() / bearingM));
    } else {
      takedown.addToNearest(
          pier.line(), new AxialLoad(load.deadKn(), 0, load.liveKn(), load.roofLiveKn()));
    }
  }

  private static void addUnsure(LineLoad load, Takedown takedown) {
    takedown.addToNearest(load.line(), unsure(load));
  }

  private static AxialLoad unsure(LineLoad load) {
    return new AxialLoad(load.kilonewtons(), 0, 0, 0);
  }
}
