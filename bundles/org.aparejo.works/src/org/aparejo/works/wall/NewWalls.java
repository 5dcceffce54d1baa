package org.aparejo.works.wall;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.Material;
import org.aparejo.core.works.Offer;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;
import org.aparejo.core.works.Recipe;
import org.aparejo.core.works.WorkKind;
import org.aparejo.core.works.WorkTool;
import org.aparejo.core.works.Worksite;
import org.aparejo.editing.Refusal;
import org.aparejo.works.Clearance;
import org.aparejo.works.LotRule;
import org.aparejo.works.Offers;
import org.aparejo.works.Takeoff;
import org.aparejo.works.footing.Footings;

/** New walls, which are always confined and on a foundation beam (AIS 410-23, 7.4.3 and 7.8.1). */
public final class NewWalls implements WorkKind {
  static final Catalog TEXTS = new Catalog(NewWalls.class);

  private static final double SHORTEST_M = 0.5;
  private static final double PLASTER_M = 0.015;
  private static final Span DOOR = new Span(0.25, 1.15);

  @Override
  public Text name() {
    return TEXTS.text("name");
  }

  @Override
  public Detailing details(Plan found, Plan after, PlanStorey storey) {
    return NewWallDetails.of(new Takeoff(after, storey));
  }

  @Override
  public List<PlanWork> works(Plan found, Plan after) {
    return Takeoff.overWalls(
        after,
        (on, wall) ->
            wall.added()
                ? Stream.concat(
                    Stream.of(plastered(new NewWallWork(on, wall).work())),
                    Footings.strip(on, wall.id(), wall.line()).stream())
                : Stream.empty());
  }

  @Override
  public List<Offer> offers(Defect defect, Worksite site) {
    return site.storey(defect.storey()).stream()
        .flatMap(storey -> stacks(defect, new WallPlaces(site, storey)))
        .map(WallStack::offer)
        .toList();
  }

  @Override
  public List<WorkTool> tools() {
    return List.of(
        tool("wall", List.of()), tool("doorWall", List.of(WallDraft.Passage.door(DOOR))));
  }

  @Override
  public List<Finding> check(Context context) {
    Plan plan = context.plan();
    Map<String, List<Point>> ends =
        plan.storeys().stream()
            .limit(1)
            .flatMap(ground -> ground.members().walls().stream())
            .filter(PlanWall::added)
            .collect(
                Collectors.toMap(
                    PlanWall::id, wall -> List.of(wall.line().from(), wall.line().to())));
    return Stream.concat(LotRule.check(plan, ends).stream(), Clearance.ofWalls(plan).stream())
        .toList();
  }

  /** Wherever it is painted, and whether or not a coat goes on it. */
  private static PlanWork plastered(PlanWork wall) {
    double facesM2 = wall.amount(PriceItem.PAINT);
    return facesM2 > 0
        ? wall.taking(
            Recipe.NOTHING
                .with(PriceItem.PLASTER, facesM2)
                .with(Material.MORTAR, PLASTER_M * facesM2))
        : wall;
  }

  private static Stream<WallStack> stacks(Defect defect, WallPlaces places) {
    return switch (defect.kind()) {
      case Defect.HANGING -> places.under(defect.line().orElseThrow());
      case Defect.LONG_VOID -> places.besideVoid(defect.line().orElseThrow());
      case Defect.WIDE_BAY ->
          places.inBay(
              defect.direction().orElseThrow(), defect.line().orElseThrow(), defect.amountM());
      case Defect.SHORT_OF_WALL, Defect.TWISTED, Defect.OPEN_SIDE ->
          defect.direction().stream().flatMap(places::anywhere);
      default -> Stream.empty();
    };
  }

  private static WorkTool tool(String id, List<WallDraft.Passage> passages) {
    return Offers.tool(
        TEXTS,
        id,
        WorkTool.Target.LINE,
        (measures, pick) -> {
          if (pick.line().length() < SHORTEST_M + (passages.isEmpty() ? 0 : DOOR.end())) {
            throw new Refusal(TEXTS.text("short"));
          }
          WallDraft.build(
              measures,
              List.of(
                  new WallDraft(Offers.drafted(measures, pick.storey()), pick.line(), passages)));
        });
  }
}
