package org.aparejo.works.leaf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Face;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanLeaf;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Run;
import org.aparejo.core.works.Bars;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.Heading;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.Offer;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.Practice;
import org.aparejo.core.works.PriceItem;
import org.aparejo.core.works.Sacrifice;
import org.aparejo.core.works.WorkKind;
import org.aparejo.core.works.WorkTool;
import org.aparejo.core.works.Worksite;
import org.aparejo.model.casa.Side;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.geometry.Extents;
import org.aparejo.works.LotRule;
import org.aparejo.works.Offers;
import org.aparejo.works.Recipes;
import org.aparejo.works.Rooms;
import org.aparejo.works.Takeoff;
import org.aparejo.works.Tally;
import org.aparejo.works.concrete.Trial;
import org.aparejo.works.concrete.Usual;
import org.aparejo.works.footing.Footings;

/** Second leaves, which may then be meshed like any wall. */
public final class Leaves implements WorkKind {
  static final Catalog TEXTS = new Catalog(Leaves.class);
  static final Heading HEADING = new Heading(TEXTS, "leaf", 400);
  private static final Rule TIES = Trial.rule(TEXTS, "leaf-ties", "AIS 410-23, 7.8.1");

  /** A shorter pier gains too little by it. */
  private static final double LEAST_PIER_M = 1;

  private static final double WIDEST_M = 0.14;

  /** A part of a wall, and the face that it would be doubled on. */
  private record Part(PlanStorey storey, PlanWall wall, Segment line, Face face) {}

  @Override
  public Text name() {
    return TEXTS.text("name");
  }

  @Override
  public Detailing details(Plan found, Plan after, PlanStorey storey) {
    return LeafDetails.of(after, storey);
  }

  @Override
  public List<PlanWork> works(Plan found, Plan after) {
    return Takeoff.overWalls(
        after,
        (on, wall) ->
            wall.leaves().stream()
                .flatMap(
                    leaf ->
                        Stream.concat(
                            Stream.of(work(on, wall, leaf)),
                            Footings.strip(on, wall.id(), leaf.line()).stream())));
  }

  @Override
  public List<Practice> practices() {
    return Usual.practices(Usual.GROUT_BOND, Usual.LEAF_ACCELERATION);
  }

  @Override
  public List<Offer> offers(Defect defect, Worksite site) {
    if (defect.is(Defect.THIN_MASONRY)) {
      List<Part> parts =
          site.walls(defect.elements()).stream()
              .flatMap(
                  wall ->
                      part(site, site.storeyOf(wall.id()).orElseThrow(), wall, wall.line())
                          .stream())
              .toList();
      return parts.isEmpty() ? List.of() : List.of(offer(TEXTS.text("offer"), parts));
    }
    if (!defect.is(Defect.SHORT_OF_WALL, Defect.TWISTED, Defect.THIN)) {
      return List.of();
    }
    // The walls across the force resist a twist too.
    return site.storey(defect.storey()).stream()
        .flatMap(
            storey ->
                storey.runs().items().stream()
                    .filter(
                        run ->
                            defect.is(Defect.THIN)
                                ? run.walls().stream()
                                    .anyMatch(wall -> defect.elements().contains(wall.id()))
                                : defect.is(Defect.TWISTED)
                                    || defect
                                        .direction()
                                        .filter(way -> way.isNearest(run.line()))
                                        .isPresent())
                    .map(
                        run -> stack(site, storey, run, defect.is(Defect.THIN) ? 0 : LEAST_PIER_M)))
        .filter(parts -> !parts.isEmpty())
        .map(Leaves::costly)
        .toList();
  }

  @Override
  public List<WorkTool> tools() {
    return List.of(
        Offers.tool(
            TEXTS,
            "leaf",
            WorkTool.Target.FACE,
            (measures, pick) -> {
              Wall wall = (Wall) pick.element().orElseThrow();
              Span span = Extents.line(wall).shadow(pick.line());
              if (!measures
                  .scheme()
                  .getLeaves()
                  .removeIf(leaf -> leaf.getWall() == wall && Extents.span(leaf).overlaps(span))) {
                measures.leaf(wall, pick.side(), span);
              }
            }));
  }

  @Override
  public List<Finding> check(Context context) {
    List<Finding> lot =
        LotRule.checkFaces(
            context.plan(),
            (wall, face) -> wall.leaves().stream().anyMatch(leaf -> leaf.face() == face));
    return Stream.concat(lot.stream(), Takeoff.findings(context.plan(), Leaves::ties)).toList();
  }

  private static List<Finding> ties(Takeoff on) {
    List<Trial> trials =
        on.storey().members().walls().stream()
            .flatMap(
                wall ->
                    wall.leaves().stream().map(leaf -> new LeafTies(on.plan(), wall, leaf).trial()))
            .toList();
    return Trial.finding(TIES, on.storey(), trials)
        .map(
            finding ->
                finding
                    .onWord(Usual.onWord(on.plan(), Usual.GROUT_BOND, Usual.LEAF_ACCELERATION))
                    .build())
        .stream()
        .toList();
  }

  private static PlanWork work(Takeoff on, PlanWall wall, PlanLeaf leaf) {
    Optional<Step> extent = on.face(wall, leaf.line(), 1);
    double areaM2 = extent.map(Step::value).orElse(0.0);
    Bars ties = new LeafTies(on.plan(), wall, leaf).bars(areaM2);
    PlanWork masonry =
        on.work(HEADING, wall.id(), extent, Recipes.painted(leaf.masonry(), leaf.thicknessM(), 1))
            .specified(Captions.masonry(leaf.masonry(), leaf.thicknessM()))
            .at(on.layer(Ink.NEW, wall, leaf.line(), leaf.face(), new Span(0, leaf.thicknessM())));
    return Recipes.completed(
        masonry,
        new Tally().add(PriceItem.ROUGHEN, areaM2).add(PriceItem.WALL_TIE, ties.count()),
        List.of(ties));
  }

  /**
   * The run's piers, and those under them, which carry its leaf down to the ground. Empty if it has
   * nothing to double.
   */
  private static List<Part> stack(Worksite site, PlanStorey top, Run run, double leastM) {
    List<Part> parts = new ArrayList<>();
    for (PlanStorey storey : site.plan().storeys().subList(0, top.index() + 1)) {
      storey.runs().items().stream()
          .flatMap(lower -> lower.piers().stream())
          .filter(
              pier ->
                  Tolerance.atLeast(pier.lengthM(), leastM)
                      && run.inLineWith(pier.run(), pier.span()).length() > Tolerance.SNAP_M)
          .forEach(
              pier ->
                  pier.stretches().stream()
                      .filter(stretch -> stretch.leaves().isEmpty() && stretch.jackets().isEmpty())
                      .forEach(
                          stretch ->
                              part(
                                      site,
                                      storey,
                                      stretch.wall(),
                                      pier.run().line().part(stretch.span()))
                                  .ifPresent(parts::add)));
    }
    return parts.stream().anyMatch(part -> part.storey() == top) ? parts : List.of();
  }

  /**
   * On the face towards the middle of the house if it can be, and never where a stair runs along
   * the wall.
   */
  private static Optional<Part> part(
      Worksite site, PlanStorey storey, PlanWall wall, Segment line) {
    Point middle =
        storey.members().walls().stream()
            .map(each -> each.line().box())
            .reduce(line.box(), Box::union)
            .centre();
    List<Outline> stairs = Rooms.stairs(site.plan(), storey);
    return (wall.line().across(middle) > 0
            ? Stream.of(Face.LEFT, Face.RIGHT)
            : Stream.of(Face.RIGHT, Face.LEFT))
        .filter(face -> site.isFree(storey, wall, line, face))
        .filter(
            face ->
                stairs.stream()
                    .allMatch(
                        hole ->
                            Region.of(hole)
                                .spansOf(
                                    wall.line()
                                        .part(wall.line().shadow(line))
                                        .shifted(
                                            (face == Face.LEFT ? 1 : -1)
                                                * (wall.thicknessM() / 2 + WIDEST_M)),
                                    0)
                                .isEmpty()))
        .findFirst()
        .map(face -> new Part(storey, wall, line, face));
  }

  private static Offer costly(List<Part> parts) {
    Text walls = Text.list(ids(parts));
    return offer(TEXTS.text("offer.on", walls), parts)
        .costing(
            new Sacrifice(
                TEXTS.text("sacrifice", walls),
                Sacrifice.MINOR * (int) parts.stream().map(Part::storey).distinct().count()
                    + Sacrifice.MINOR,
                parts.stream()
                    .collect(
                        Collectors.groupingBy(
                            part -> part.storey().id(),
                            Collectors.mapping(Part::line, Collectors.toList())))));
  }

  private static Offer offer(Text label, List<Part> parts) {
    return Offers.of(
        Offers.key("leaf", ids(parts)),
        label,
        ids(parts),
        measures ->
            parts.forEach(
                part -> {
                  Wall wall = measures.get(part.wall().id(), Wall.class);
                  Spans.of(
                          measures.scheme().getLeaves().stream()
                              .filter(leaf -> leaf.getWall() == wall)
                              .map(Extents::span)
                              .toList())
                      .gapsWithin(Extents.line(wall).shadow(part.line()))
                      .forEach(bare -> measures.leaf(wall, Side.valueOf(part.face().name()), bare));
                }));
  }

  private static List<String> ids(List<Part> parts) {
    return parts.stream().map(part -> part.wall().id()).distinct().toList();
  }
}
