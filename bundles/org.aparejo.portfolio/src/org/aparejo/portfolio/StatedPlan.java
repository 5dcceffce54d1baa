package org.aparejo.portfolio;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.SpatialIndex;
import org.aparejo.core.plan.Alterations;
import org.aparejo.core.plan.Architecture;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.ConcreteSection;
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
import org.aparejo.core.wallarea.Inventory;
import org.aparejo.core.works.TypicalWork;

/**
 * The plan of a surveyed house, for the steps of its calculation and for checks that read nothing
 * else.
 */
final class StatedPlan {
  /** A survey gives none. */
  static final double HEIGHT_M = 2.4;

  private static final OptionalDouble NONE = OptionalDouble.empty();
  private static final PlanDesign DESIGN =
      new PlanDesign(NONE, NONE, NONE, NONE, NONE, NONE, "", NONE, NONE);
  private static final SpatialIndex<PlanColumn> NO_COLUMNS =
      new SpatialIndex<>(List.of(), PlanColumn::box);

  private StatedPlan() {}

  /** Its storeys have no height, so that a rule which needs one stays open. */
  static Plan of(Inventory house) {
    return of(house, NONE);
  }

  /**
   * In a retrofitted house, all confinement is taken to be new. With a height it is to be priced,
   * and then has foundation beams too.
   */
  static Plan of(Inventory house, OptionalDouble heightM) {
    List<PlanStorey> storeys = new ArrayList<>();
    Set<String> tied = new HashSet<>();
    for (Inventory.Floor floor : house.floors()) {
      List<Inventory.Kind> piers = oneByOne(floor);
      List<Run> runs = piers.stream().map(pier -> run(pier, house.retrofitted())).toList();
      piers.stream().filter(Inventory.Kind::confined).forEach(pier -> tied.add(pier.wall().id()));
      String id = Inventory.storeyId(storeys.size());
      PlanSlab slab =
          slab(
              "L" + id,
              floor.areaM2(),
              storeys.size() + 1 < house.floors().size() || !house.lightRoof());
      Members members =
          new Members(
              piers.stream().map(Inventory.Kind::wall).toList(),
              runs.stream().flatMap(run -> run.setting().columns().stream()).toList(),
              List.of(),
              List.of(slab),
              List.of());
      storeys.add(
          new PlanStorey(
              id,
              storeys.size(),
              heightM,
              members,
              new SpatialIndex<>(runs, run -> run.line().box()),
              NO_COLUMNS,
              List.of(new Level(id, storeys.size(), heightM, members, runs))));
    }
    Optional<PlanScheme> scheme =
        Optional.of(
                new PlanScheme(
                    "estimate",
                    "",
                    NONE,
                    List.of(),
                    new PlanScheme.Touched(tied, Set.of(), Set.of(), Set.of()),
                    Map.of(),
                    heightM.isPresent() ? founded(tied) : Alterations.NONE,
                    Optional.empty()))
            .filter(any -> house.retrofitted());
    return new Plan(
        "",
        List.of(),
        house.site(),
        new PlanFoundation(ConcreteSection.UNKNOWN, NONE, List.of()),
        DESIGN,
        house.workmanship(),
        NONE,
        0,
        storeys,
        List.of(new Block(storeys.stream().map(storey -> storey.levels().get(0)).toList())),
        List.of(),
        scheme,
        new PluginValues(Map.of()),
        Optional.empty(),
        Set.of(),
        Architecture.NONE);
  }

  private static Alterations founded(Set<String> walls) {
    return new Alterations(
        walls.stream().collect(Collectors.toMap(id -> id, id -> TypicalWork.STRIP)),
        Set.of(),
        Set.of(),
        List.of(),
        List.of());
  }

  private static PlanSlab slab(String id, double areaM2, boolean concrete) {
    Outline outline = new Box(0, 0, areaM2, 1).outline();
    return new PlanSlab(
        id,
        concrete,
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
  }

  /** Each pier as a kind of its own, in the order of their rows. */
  private static List<Inventory.Kind> oneByOne(Inventory.Floor floor) {
    return floor.kinds().stream()
        .flatMap(kind -> kind.piers().stream().map(pier -> alone(kind, pier)))
        .sorted(Comparator.comparingInt(kind -> kind.piers().get(0).row()))
        .toList();
  }

  private static Inventory.Kind alone(Inventory.Kind kind, Inventory.Listed pier) {
    PlanWall all = kind.wall();
    PlanWall own =
        SurveyPiers.wall(
            pier.id(),
            kind.direction(),
            pier.lengthM(),
            all.thicknessM(),
            all.masonry(),
            all.plaster());
    List<PlanJacket> jackets =
        all.jackets().stream()
            .map(
                jacket ->
                    new PlanJacket(jacket.kind(), own.line(), jacket.face(), jacket.thicknessM()))
            .toList();
    return new Inventory.Kind(
        own.with(List.of(), jackets),
        kind.direction(),
        kind.confined(),
        kind.supported(),
        List.of(pier));
  }

  private static Run run(Inventory.Kind pier, boolean newlyConfined) {
    PlanWall wall = pier.wall();
    Segment line = wall.line();
    List<PlanColumn> columns =
        pier.confined()
            ? List.of(
                new PlanColumn(wall.id() + "a", line.from(), 0, TypicalWork.TIE, newlyConfined),
                new PlanColumn(wall.id() + "b", line.to(), 0, TypicalWork.TIE, newlyConfined))
            : List.of();
    Spans whole = Spans.of(List.of(line.span()));
    Spans beam = pier.confined() ? whole : Spans.NONE;
    return Run.stated(
        wall,
        new Run.Setting(
            List.of(), columns, beam, beam, whole, pier.supported() ? whole : Spans.NONE));
  }
}
