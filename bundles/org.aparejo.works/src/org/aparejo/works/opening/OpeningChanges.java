package org.aparejo.works.opening;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Run;
import org.aparejo.core.works.Offer;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.Sacrifice;
import org.aparejo.core.works.WorkKind;
import org.aparejo.core.works.WorkTool;
import org.aparejo.core.works.Worksite;
import org.aparejo.editing.Ids;
import org.aparejo.editing.Measures;
import org.aparejo.editing.Parts;
import org.aparejo.editing.Refusal;
import org.aparejo.editing.Sheet;
import org.aparejo.model.casa.Breach;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.OpeningChange;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.geometry.Extents;
import org.aparejo.works.Offers;
import org.aparejo.works.Rooms;
import org.aparejo.works.Takeoff;
import org.aparejo.works.wall.WallDraft;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Changes openings so that a wall gets a longer pier, or needs no lintel (AIS 410-23, 7.4.2 and
 * 7.4.7).
 */
public final class OpeningChanges implements WorkKind {
  static final Catalog TEXTS = new Catalog(OpeningChanges.class);

  /** A pier this share of the plan from a side still serves that side. */
  private static final double OUTER_SHARE = 0.25;

  private static final double REACH_M = 0.3;

  /** Those that run the defect's way, and for an open side are near it. */
  public static List<Run> runsOf(PlanStorey storey, Defect defect) {
    return defect.direction().stream()
        .flatMap(
            way -> {
              Level level =
                  storey.levelAt(defect.line().map(Segment::middle).orElse(new Point(0, 0)));
              double reachM =
                  OUTER_SHARE * level.slabBox().map(box -> way.across(box).length()).orElse(0.0);
              return (defect.line().isPresent() ? level.runs() : storey.runs().items())
                  .stream()
                      .filter(
                          run ->
                              way.isNearest(run.line())
                                  && (!defect.is(Defect.OPEN_SIDE)
                                      || defect
                                          .line()
                                          .filter(
                                              side ->
                                                  Math.abs(side.across(run.line().middle()))
                                                      <= reachM)
                                          .isPresent()));
            })
        .toList();
  }

  /** To a span of its wall, with a new lintel. New work is simply drawn there. */
  public static void place(Measures measures, Opening opening, Span span) {
    if (EcoreUtil.isAncestor(measures.scheme(), opening)) {
      opening.setOffset(Tolerance.rounded(span.start()));
      opening.setWidth(Tolerance.rounded(span.length()));
      return;
    }
    OpeningChange change = changeOf(measures, opening);
    change.setOffset(Tolerance.rounded(span.start()));
    change.setWidth(Tolerance.rounded(span.length()));
    measures.lintel(opening);
  }

  @Override
  public Text name() {
    return TEXTS.text("name");
  }

  /** The masonry that is cut out. What is closed is measured as an infill. */
  @Override
  public List<PlanWork> works(Plan found, Plan after) {
    Map<String, PlanWall> old =
        found.walls().stream()
            .collect(Collectors.toMap(PlanWall::id, wall -> wall, (first, next) -> first));
    return Takeoff.overWalls(
        after,
        (on, wall) ->
            Optional.ofNullable(old.get(wall.id())).stream()
                .flatMap(
                    before ->
                        wall.openings().stream()
                            .flatMap(opening -> OpeningWork.of(on, before, opening).stream())));
  }

  @Override
  public List<Offer> offers(Defect defect, Worksite site) {
    if (defect.is(Defect.NO_LINTEL)) {
      return extensions(defect, site);
    }
    return site
        .storey(defect.storey())
        .filter(any -> defect.is(Defect.OPEN_SIDE, Defect.TWISTED, Defect.SHORT_OF_WALL))
        .stream()
        .flatMap(
            storey ->
                runsOf(storey, defect).stream()
                    .flatMap(run -> widenings(defect, run, Rooms.stairs(site.plan(), storey)))
                    .map(widening -> offer(storey, widening)))
        .toList();
  }

  @Override
  public List<WorkTool> tools() {
    return List.of(
        Offers.tool(
            TEXTS,
            "move",
            WorkTool.Target.LINE,
            (measures, pick) -> {
              Wall wall = wallUnder(measures, pick);
              Span span = spanOn(wall, pick);
              place(
                  measures,
                  wall.getOpenings().stream()
                      .min(
                          Comparator.comparingDouble(
                              opening -> Math.abs(Extents.span(opening).middle() - span.middle())))
                      .orElseThrow(() -> new Refusal(TEXTS.text("noOpening"))),
                  span);
            }),
        Offers.toggle(
            TEXTS,
            "extend",
            WorkTool.Target.OPENING,
            Opening.class,
            Scheme::getOpeningChanges,
            OpeningChanges::extend),
        Offers.tool(TEXTS, "breach", WorkTool.Target.LINE, OpeningChanges::breach));
  }

  /** A long pier resists a twist best, and any that counts adds wall area. */
  private static Stream<Widening> widenings(Defect defect, Run run, List<Outline> stairs) {
    Stream<Widening> longest = Widening.longest(run, stairs).stream();
    return defect.is(Defect.OPEN_SIDE)
        ? longest.filter(each -> Tolerance.atLeast(each.lengthM(), defect.amountM())).limit(2)
        : Stream.concat(
            Widening.fullest(run, stairs).stream(),
            defect.is(Defect.TWISTED) ? longest : Stream.empty());
  }

  private static Offer offer(PlanStorey storey, Widening widening) {
    List<Shift> shifts = widening.shifts();
    List<String> openings = shifts.stream().map(shift -> shift.opening().id()).toList();
    return Offers.of(
            Offers.key(
                Offers.key("opening", openings),
                storey.id(),
                new Point(widening.lengthM(), widening.weight())),
            TEXTS.text("offer", Text.list(openings), Unit.METRE.of(widening.lengthM())),
            shifts.stream().map(shift -> shift.wall().id()).toList(),
            measures ->
                shifts.forEach(
                    shift ->
                        place(
                            measures,
                            measures.get(shift.opening().id(), Opening.class),
                            Extents.line(measures.get(shift.wall().id(), Wall.class))
                                .shadow(shift.line()))))
        .costing(
            new Sacrifice(
                Text.join(" ", shifts.stream().map(Shift::told).toList()),
                widening.weight(),
                Map.of(storey.id(), shifts.stream().map(Shift::line).toList())));
  }

  private static List<Offer> extensions(Defect defect, Worksite site) {
    return site.plan().storeys().stream()
        .filter(storey -> storey.heightM().isPresent())
        .flatMap(
            storey ->
                storey.members().walls().stream()
                    .filter(wall -> !wall.added())
                    .flatMap(
                        wall ->
                            wall.openings().stream()
                                .filter(
                                    opening ->
                                        !opening.filled()
                                            && defect.elements().contains(opening.id()))
                                .map(
                                    opening ->
                                        Offers.of(
                                                Offers.key("extend", List.of(opening.id())),
                                                TEXTS.text("offer.extend", opening.id()),
                                                List.of(wall.id()),
                                                measures ->
                                                    extend(
                                                        measures,
                                                        measures.get(opening.id(), Opening.class)))
                                            .costing(
                                                Sacrifice.at(
                                                    TEXTS.text("sacrifice.extend", opening.id()),
                                                    Sacrifice.MINOR,
                                                    storey.id(),
                                                    opening.line())))))
        .toList();
  }

  private static void extend(Measures measures, Opening opening) {
    double heightM =
        Tolerance.rounded(
            Parts.storeyOf(opening)
                    .map(Storey::getHeight)
                    .orElseThrow(() -> new Refusal(TEXTS.text("noHeight")))
                - opening.getSill());
    if (EcoreUtil.isAncestor(measures.scheme(), opening)) {
      opening.setHeight(heightM);
    } else {
      changeOf(measures, opening).setHeight(heightM);
    }
  }

  private static void breach(Measures measures, WorkTool.Pick pick) {
    Wall wall = wallUnder(measures, pick);
    Opening door =
        new Ids(measures.house())
            .name(
                WallDraft.Passage.door(spanOn(wall, pick))
                    .opening(Optional.ofNullable(pick.storey().getHeight())));
    if (EcoreUtil.isAncestor(measures.scheme(), wall)) {
      wall.getOpenings().add(door);
      return;
    }
    Breach breach = CasaFactory.eINSTANCE.createBreach();
    breach.setWall(wall);
    breach.getOpenings().add(door);
    measures.add(breach);
  }

  private static OpeningChange changeOf(Measures measures, Opening opening) {
    measures.scheme().getInfills().removeIf(infill -> infill.getOpening() == opening);
    return measures.scheme().getOpeningChanges().stream()
        .filter(change -> change.getOpening() == opening)
        .findFirst()
        .orElseGet(
            () -> {
              OpeningChange change = CasaFactory.eINSTANCE.createOpeningChange();
              change.setOpening(opening);
              measures.add(change);
              return change;
            });
  }

  private static Wall wallUnder(Measures measures, WorkTool.Pick pick) {
    return new Sheet(measures.house(), pick.storey(), Optional.of(measures.scheme()))
        .wallAt(pick.line().middle(), REACH_M)
        .filter(wall -> spanOn(wall, pick).length() > REACH_M)
        .orElseThrow(() -> new Refusal(TEXTS.text("noWall")));
  }

  private static Span spanOn(Wall wall, WorkTool.Pick pick) {
    return Extents.line(wall).shadow(pick.line()).intersection(Extents.line(wall).span());
  }
}
