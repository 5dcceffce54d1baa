package org.aparejo.portfolio;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.SpatialIndex;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Face;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Members;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanDesign;
import org.aparejo.core.plan.PlanFoundation;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.plan.PlanScheme;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.PluginValues;
import org.aparejo.core.plan.Run;
import org.aparejo.core.plan.TypicalWork;

/**
 * The plan of a surveyed house, for the same checks as a drawn one: as found, or with the same work
 * on every pier.
 */
enum StatedPlan {
  AS_FOUND,
  JACKETED,
  CONFINED_AND_JACKETED;

  /** A survey gives none. Only the estimate of cost takes it. */
  static final double HEIGHT_M = 2.4;

  private static final double JACKET_M = 0.06;
  private static final OptionalDouble NONE = OptionalDouble.empty();
  private static final Point ORIGIN = new Point(0, 0);
  private static final PlanDesign DESIGN =
      new PlanDesign(NONE, NONE, NONE, NONE, NONE, NONE, "", NONE, NONE);
  private static final SpatialIndex<PlanColumn> NO_COLUMNS =
      new SpatialIndex<>(List.of(), PlanColumn::box);

  Plan of(Surveyed house) {
    List<PlanStorey> storeys = new ArrayList<>();
    Set<String> tied = new HashSet<>();
    for (Surveyed.Floor floor : house.floors()) {
      List<Run> runs = new ArrayList<>();
      List<PlanWall> walls = new ArrayList<>();
      List<PlanColumn> columns = new ArrayList<>();
      for (Surveyed.Listed pier : floor.piers()) {
        Run run = run(pier);
        runs.add(run);
        walls.addAll(run.walls());
        columns.addAll(run.setting().columns());
        if (this == CONFINED_AND_JACKETED && !pier.confined()) {
          tied.add(pier.id());
        }
      }
      String id = Integer.toString(storeys.size() + 1);
      Outline outline = new Box(0, 0, floor.areaM2(), 1).outline();
      PlanSlab slab =
          new PlanSlab(
              "L" + id,
              storeys.size() + 1 < house.floors().size() || !house.lightRoof(),
              outline,
              List.of(),
              Region.of(outline),
              NONE,
              0,
              NONE,
              NONE,
              false,
              NONE,
              Optional.empty(),
              List.of());
      Members members = new Members(walls, columns, List.of(), List.of(slab), List.of());
      storeys.add(
          new PlanStorey(
              id,
              storeys.size(),
              OptionalDouble.of(HEIGHT_M),
              members,
              new SpatialIndex<>(runs, run -> run.line().box()),
              NO_COLUMNS,
              List.of(new Level(id, storeys.size(), OptionalDouble.of(HEIGHT_M), members, runs))));
    }
    Optional<PlanScheme> scheme =
        this == AS_FOUND
            ? Optional.empty()
            : Optional.of(
                new PlanScheme(
                    name(),
                    "",
                    NONE,
                    List.of(),
                    new PlanScheme.Touched(tied, Set.of(), Set.of(), Set.of()),
                    Map.of()));
    return new Plan(
        "",
        List.of(),
        house.site(),
        new PlanFoundation(ConcreteSection.UNKNOWN, NONE),
        DESIGN,
        house.workmanship(),
        NONE,
        0,
        storeys,
        List.of(new Block(storeys.stream().map(storey -> storey.levels().get(0)).toList())),
        List.of(),
        scheme,
        new PluginValues(Map.of()));
  }

  private Run run(Surveyed.Listed pier) {
    Segment line = new Segment(ORIGIN, pier.direction().unit().times(pier.lengthM()));
    boolean confined = pier.confined() || this == CONFINED_AND_JACKETED;
    PlanWall wall =
        new PlanWall(
            pier.id(),
            line,
            pier.thicknessM(),
            pier.masonry(),
            true,
            pier.plaster(),
            confined,
            TypicalWork.TIE,
            false,
            false,
            NONE,
            0,
            List.of(),
            this == AS_FOUND
                ? List.of()
                : List.of(new PlanJacket(PlanJacket.Kind.CONCRETE, line, Face.EITHER, JACKET_M)),
            List.of());
    List<PlanColumn> columns =
        confined
            ? List.of(
                new PlanColumn(pier.id() + "a", line.from(), 0, TypicalWork.TIE, !pier.confined()),
                new PlanColumn(pier.id() + "b", line.to(), 0, TypicalWork.TIE, !pier.confined()))
            : List.of();
    Spans whole = Spans.of(List.of(line.span()));
    Spans beam = confined ? whole : Spans.NONE;
    return Run.stated(
        wall,
        new Run.Setting(
            List.of(), columns, beam, beam, whole, pier.supported() ? whole : Spans.NONE));
  }
}
