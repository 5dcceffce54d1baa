package org.aparejo.checks.manual.checklist;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Comparison.Bound;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Hole;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Run;
import org.aparejo.core.plan.Stretch;

/** The items on single walls. */
public final class WallItems {
  private static final double MOST_SLENDERNESS = 25;
  private static final double ADVISED_GROUND_HEIGHT_M = 3.0;
  private static final double ADVISED_UPPER_HEIGHT_M = 2.75;
  private static final double WIDEST_WITHOUT_LINTEL_M = 0.5;
  private static final double LEAST_BEARING_M = 0.20;

  /** A meshed coat on each face. */
  private static final double MOST_JACKETS_M = 0.060;

  private WallItems() {}

  /** Item 3.4. */
  static void slenderness(Inspection house, Tally tally) {
    ThinWalls thin = new ThinWalls(ThinWalls.MOST_PLASTER_M, false);
    for (Level level : house.plan().levels()) {
      double heightM;
      try {
        heightM = level.knownHeightM();
      } catch (MissingDataException e) {
        tally.lack("", List.of(), e.what());
        continue;
      }
      for (Stretch stretch : stretches(level.runs())) {
        double thicknessM = ThinWalls.plasteredM(stretch);
        Step ratio =
            Measurement.of(
                "λ",
                "slenderness",
                Formula.of("{h}/{t}", heightM, thicknessM),
                Unit.NONE.of(heightM / thicknessM));
        if (!tally.meets(
            level.storey(), List.of(stretch.wall().id()), ratio, Bound.AT_MOST, MOST_SLENDERNESS)) {
          thin.add(level, stretch, heightM / MOST_SLENDERNESS);
        }
      }
      double advisedM = level.index() == 0 ? ADVISED_GROUND_HEIGHT_M : ADVISED_UPPER_HEIGHT_M;
      if (!Tolerance.atMost(heightM, advisedM)) {
        tally.note(level.storey(), Texts.of("3.4.advised", Unit.METRE.of(advisedM)));
      }
    }
    thin.tell(tally);
  }

  /** Whether item 3.4 has nothing against a stretch of the level. */
  public static boolean isStocky(Level level, Stretch stretch) {
    return Tolerance.atMost(
        level.heightM().orElse(0) / ThinWalls.plasteredM(stretch), MOST_SLENDERNESS);
  }

  /** Of the walls that run wholly or in part that way. */
  public static List<Stretch> stretches(Level level, Direction direction) {
    return stretches(level.runs().stream().filter(run -> direction.share(run.line()) > 0).toList());
  }

  /** A sliver where a jacket stops just short of an opening is no wall of its own. */
  private static List<Stretch> stretches(List<Run> runs) {
    return runs.stream()
        .flatMap(run -> run.stretches().stream())
        .filter(stretch -> stretch.lengthM() > Tolerance.SNAP_M)
        .toList();
  }

  /** Item 3.7. */
  static void thickness(Inspection house, Tally tally) {
    ThinWalls thin = new ThinWalls(MOST_JACKETS_M, false);
    for (Block block : house.plan().blocks()) {
      for (Level level : block.levels()) {
        for (Direction direction : Direction.values()) {
          Step limit =
              LeastThickness.of(
                  house.appraisal(), block, level, house.piers().isConfined(level, direction));
          for (Stretch stretch : stretches(level, direction)) {
            Step thickness =
                Measurement.of("t", "thickness", Unit.METRE.of(stretch.structuralThicknessM()));
            if (!tally.meets(
                level.storey(),
                List.of(stretch.wall().id()),
                new Measurement(List.of(), thickness, Bound.AT_LEAST, limit))) {
              thin.add(level, stretch, limit.value());
            }
          }
        }
      }
    }
    thin.tell(tally);
  }

  /** Item 3.9. */
  public static void damage(Inspection house, Tally tally) {

    for (PlanStorey storey : house.plan().storeys()) {
      for (PlanWall wall : storey.members().walls()) {
        tally.applies();
        if (wall.damaged()) {
          tally.fail(storey.id(), List.of(wall.id()), Texts.of("3.9.damaged"));
          tally.offer(Fix.Kind.REPAIR, List.of(wall.id()));
        }
      }
    }
  }

  /** Item 4.2. */
  public static void lintels(Inspection house, Tally tally) {
    house.plan().asFound().ifPresent(found -> askOfNewOpenings(found, house.plan(), tally));

    for (PlanStorey storey : house.plan().storeys()) {
      for (Run run : storey.runs().items()) {
        for (Hole hole : run.holes()) {
          boolean underConcrete = run.setting().underConcrete().covers(hole.span());
          hole.openings()
              .forEach(
                  opening ->
                      judgeLintel(storey, opening, hole.span().length(), underConcrete, tally));
        }
      }
      for (PlanWall wall : storey.members().walls()) {
        for (PlanOpening opening : wall.structural() ? List.<PlanOpening>of() : wall.openings()) {
          judgeLintel(
              storey,
              opening,
              opening.filled() ? 0 : opening.line().length(),
              wall.tieBeam(),
              tally);
        }
      }
    }
  }

  /** Item 4.3. */
  public static void tieBeams(Inspection house, Tally tally) {

    for (Level level : house.plan().levels()) {
      if (level.members().slabs().isEmpty()) {
        tally.lack(level.storey(), List.of(), Texts.of("missing.slab"));
      } else if (!level.members().slabs().stream().allMatch(PlanSlab::concrete)) {
        tally.applies();
        for (Run run : level.runs()) {
          List<Span> bare =
              run.setting()
                  .underConcrete()
                  .gapsWithin(run.line().span().grown(-run.thicknessM() / 2));
          for (PlanWall wall : run.walls()) {
            if (bare.stream()
                .anyMatch(
                    gap ->
                        gap.intersection(run.line().shadow(wall.line())).length()
                            > Tolerance.ROUNDING)) {
              tally.fail(level.storey(), List.of(wall.id()), Texts.of("4.3.untied"));
              tally.offer(Fix.Kind.TIE_BEAM, List.of(wall.id()));
            }
          }
        }
      }
    }
  }

  private static void judgeLintel(
      PlanStorey storey, PlanOpening opening, double widthM, boolean underConcrete, Tally tally) {
    if (Tolerance.atMost(widthM, WIDEST_WITHOUT_LINTEL_M)) {
      return;
    }
    tally.applies();
    if (underConcrete && reachesTop(storey, opening)) {
      return;
    }
    List<String> named = List.of(opening.id());
    if (!opening.lintel().orElse(true)) {
      tally.fail(storey.id(), named, Texts.of("4.2.without"));
      offerLintel(named, tally);
    } else if (opening.lintelBearingM().isPresent() && !hasColumnAtEachJamb(storey, opening)) {
      Step bearing =
          Measurement.of("a", "bearing", Unit.METRE.of(opening.lintelBearingM().getAsDouble()));
      if (!tally.meets(storey.id(), named, bearing, Bound.AT_LEAST, LEAST_BEARING_M)) {
        offerLintel(named, tally);
      }
    }
    if (opening.lintel().isEmpty()) {
      tally.unseen(storey.id(), named, Texts.of("4.2.unseen"));
    }
  }

  /** What was seen of the house as found says nothing of an opening that the scheme cuts. */
  private static void askOfNewOpenings(Plan found, Plan after, Tally tally) {
    Set<String> old =
        found.walls().stream()
            .flatMap(wall -> wall.openings().stream())
            .map(PlanOpening::id)
            .collect(Collectors.toSet());
    for (PlanStorey storey : after.storeys()) {
      storey.members().walls().stream()
          .flatMap(wall -> wall.openings().stream())
          .filter(opening -> !old.contains(opening.id()) && opening.lintel().isEmpty())
          .filter(opening -> !Tolerance.atMost(opening.line().length(), WIDEST_WITHOUT_LINTEL_M))
          .filter(opening -> !reachesTop(storey, opening))
          .forEach(opening -> tally.lack(storey.id(), List.of(opening.id()), Texts.of("4.2.new")));
    }
  }

  private static boolean reachesTop(PlanStorey storey, PlanOpening opening) {
    return opening.sillM() + opening.heightM().orElse(0)
        >= storey.heightM().orElse(Double.POSITIVE_INFINITY) - Tolerance.SNAP_M;
  }

  private static void offerLintel(List<String> openings, Tally tally) {
    tally.offer(Fix.Kind.LINTEL, openings);
    tally.offer(Fix.Kind.INFILL, openings);
  }

  private static boolean hasColumnAtEachJamb(PlanStorey storey, PlanOpening opening) {
    List<PlanColumn> near = storey.columns().near(opening.line().box().grown(Pier.TIE_REACH_M));
    return Stream.of(opening.line().from(), opening.line().to())
        .allMatch(
            jamb ->
                near.stream()
                    .anyMatch(
                        column -> Tolerance.atMost(column.at().distance(jamb), Pier.TIE_REACH_M)));
  }
}
