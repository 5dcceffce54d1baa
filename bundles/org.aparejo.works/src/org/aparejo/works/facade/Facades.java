package org.aparejo.works.facade;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.drafts.Draft;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Run;
import org.aparejo.core.works.Offer;
import org.aparejo.core.works.Sacrifice;
import org.aparejo.core.works.WorkKind;
import org.aparejo.core.works.WorkTool;
import org.aparejo.core.works.Worksite;
import org.aparejo.editing.Measures;
import org.aparejo.editing.Parts;
import org.aparejo.editing.Refusal;
import org.aparejo.model.casa.Wall;
import org.aparejo.works.Offers;
import org.aparejo.works.wall.Trimming;
import org.aparejo.works.wall.WallDraft;

/**
 * Moves an overhanging facade back onto the wall below it, on every storey that has it (AIS 410-23,
 * 7.4.5). The slab stays, as a ledge.
 */
public final class Facades implements WorkKind {
  private static final Catalog TEXTS = new Catalog(Facades.class);
  private static final double FURTHEST_M = 2;
  private static final double MARGIN_M = 0.3;

  /**
   * A run that stands out.
   *
   * @param seat where it belongs, with the run to its left
   */
  private record Overhang(PlanStorey storey, Run run, Segment seat) {
    double depthM() {
      return seat.across(run.line().middle());
    }

    /** Its own walls, and those that go out to it. */
    List<String> walls() {
      return Stream.concat(run.walls().stream(), Trimming.crossing(storey, seat, depthM()).stream())
          .map(PlanWall::id)
          .toList();
    }
  }

  @Override
  public Text name() {
    return TEXTS.text("name");
  }

  @Override
  public List<Offer> offers(Defect defect, Worksite site) {
    List<PlanStorey> storeys = site.plan().storeys();
    return site
        .storey(defect.storey())
        .filter(any -> defect.is(Defect.OVERHANG, Defect.HANGING))
        .stream()
        .flatMap(
            storey ->
                storey.runs().items().stream()
                    .flatMap(run -> overhang(storeys, storey, run).stream()))
        .filter(
            overhang ->
                !Collections.disjoint(
                    defect.elements(),
                    defect.is(Defect.OVERHANG) ? overhang.walls() : ids(overhang.run())))
        .map(overhang -> offer(withThoseAbove(storeys, overhang)))
        .toList();
  }

  @Override
  public List<WorkTool> tools() {
    return List.of(
        Offers.tool(
            TEXTS,
            "facade",
            WorkTool.Target.WALL,
            (measures, pick) -> {
              List<PlanStorey> storeys =
                  Draft.of(measures.house(), Optional.of(measures.scheme())).storeys();
              String wall = Parts.nameOf(pick.element().orElseThrow());
              rebuild(
                  measures,
                  withThoseAbove(
                      storeys,
                      storeys.stream()
                          .flatMap(
                              storey ->
                                  storey.runs().items().stream()
                                      .filter(run -> ids(run).contains(wall))
                                      .flatMap(run -> overhang(storeys, storey, run).stream()))
                          .findFirst()
                          .orElseThrow(() -> new Refusal(TEXTS.text("inLine")))));
            }));
  }

  /**
   * If every wall of the storey below that faces it lies on one side of it, and the nearest is not
   * far.
   */
  private static Optional<Overhang> overhang(List<PlanStorey> storeys, PlanStorey storey, Run run) {
    Segment line = run.line();
    List<Run> facing =
        storey.index() == 0
            ? List.of()
            : storeys.get(storey.index() - 1).runs().items().stream()
                .filter(
                    lower ->
                        lower.line().isNearlyParallel(line)
                            && line.shadow(lower.line()).intersection(line.span()).length()
                                > line.length() / 2)
                .toList();
    DoubleSummaryStatistics offsets =
        facing.stream()
            .mapToDouble(lower -> line.across(lower.line().middle()))
            .summaryStatistics();
    return facing.stream()
        .min(Comparator.comparingDouble(lower -> Math.abs(line.across(lower.line().middle()))))
        .filter(any -> offsets.getMin() > Tolerance.SNAP_M || offsets.getMax() < -Tolerance.SNAP_M)
        .map(
            lower -> {
              Segment seat =
                  lower.line().part(lower.line().shadow(line).intersection(lower.line().span()));
              return new Overhang(
                  storey,
                  run,
                  seat.across(line.middle()) > 0 ? seat : new Segment(seat.to(), seat.from()));
            })
        .filter(overhang -> overhang.depthM() <= FURTHEST_M);
  }

  private static List<Overhang> withThoseAbove(List<PlanStorey> storeys, Overhang first) {
    Segment seat = first.seat();
    return storeys.stream()
        .skip(first.storey().index())
        .flatMap(
            storey ->
                storey.runs().items().stream()
                    .filter(
                        run ->
                            run.line().isNearlyParallel(seat)
                                && seat.shadow(run.line()).overlaps(seat.span()))
                    .map(
                        run ->
                            new Overhang(
                                storey,
                                run,
                                seat.part(seat.shadow(run.line()).intersection(seat.span()))))
                    .filter(
                        each -> each.depthM() > Tolerance.SNAP_M && each.depthM() <= FURTHEST_M))
        .toList();
  }

  private static Offer offer(List<Overhang> overhangs) {
    Overhang first = overhangs.get(0);
    Map<String, List<Segment>> places =
        overhangs.stream()
            .collect(
                Collectors.groupingBy(
                    each -> each.storey().id(),
                    LinkedHashMap::new,
                    Collectors.mapping(Overhang::seat, Collectors.toList())));
    return Offers.of(
            Offers.key("facade", ids(first.run())),
            TEXTS.text(
                "offer",
                Text.list(overhangs.stream().flatMap(each -> ids(each.run()).stream()).toList())),
            overhangs.stream().flatMap(each -> each.walls().stream()).toList(),
            measures -> rebuild(measures, overhangs))
        .costing(
            new Sacrifice(
                TEXTS.text(
                    "sacrifice",
                    Text.list(places.keySet()),
                    Unit.METRE.of(first.depthM()),
                    Unit.SQUARE_METRE.of(first.depthM() * first.seat().length())),
                Sacrifice.MAJOR * overhangs.size(),
                places));
  }

  private static void rebuild(Measures measures, List<Overhang> overhangs) {
    List<WallDraft> drafts = new ArrayList<>();
    for (Overhang each : overhangs) {
      ids(each.run()).forEach(id -> measures.remove(measures.get(id, Wall.class)));
      new Trimming(measures, each.storey()).clear(each.seat(), each.depthM() + MARGIN_M);
      Spans standing =
          Spans.of(
              each.storey().members().walls().stream()
                  .filter(
                      wall ->
                          !each.run().walls().contains(wall)
                              && wall.line().isNearlyParallel(each.seat()))
                  .map(wall -> each.seat().alongside(wall.line(), WallDraft.THICKEST_M))
                  .toList());
      standing.gapsWithin(each.seat().span()).stream()
          .map(each.seat()::part)
          .forEach(
              line ->
                  drafts.add(
                      new WallDraft(
                          each.storey(), line, WallDraft.Passage.like(each.run().walls(), line))));
    }
    WallDraft.build(measures, drafts);
  }

  private static List<String> ids(Run run) {
    return run.walls().stream().map(PlanWall::id).toList();
  }
}
