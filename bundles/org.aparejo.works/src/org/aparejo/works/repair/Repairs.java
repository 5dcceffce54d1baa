package org.aparejo.works.repair;

import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanScheme;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.Heading;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.Offer;
import org.aparejo.core.works.Place;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;
import org.aparejo.core.works.WorkKind;
import org.aparejo.core.works.WorkTool;
import org.aparejo.core.works.Worksite;
import org.aparejo.editing.Measures;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Wall;
import org.aparejo.works.Offers;
import org.aparejo.works.Takeoff;
import org.aparejo.works.Tally;
import org.aparejo.works.demolition.Demolitions;

/** Mends what is damaged. */
public final class Repairs implements WorkKind {
  private static final Catalog TEXTS = new Catalog(Repairs.class);
  private static final Heading HEADING = new Heading(TEXTS, "repair", 200);
  private static final Heading DESCRIBED = new Heading(TEXTS, "described", 9000);

  /** Loose, in m³ for each m² of wall. */
  private static final double RUBBLE_M = 0.01;

  @Override
  public Text name() {
    return TEXTS.text("name");
  }

  @Override
  public Detailing details(Plan found, Plan after, PlanStorey storey) {
    return RepairDetails.of(after.scheme().orElseThrow(), storey);
  }

  @Override
  public List<PlanWork> works(Plan found, Plan after) {
    PlanScheme scheme = after.scheme().orElseThrow();
    boolean repointed = after.workmanship() < found.workmanship();
    List<PlanWork> walls =
        Takeoff.overWalls(
            after,
            (on, wall) ->
                Stream.of(PriceItem.REPOINT, PriceItem.REPAIR_WALL)
                    .filter(
                        item ->
                            item == PriceItem.REPOINT
                                ? repointed && wall.structural() && !wall.added()
                                : scheme.works().repaired().contains(wall.id()))
                    .map(item -> work(on, wall, item)));
    return Stream.concat(
            walls.stream(),
            scheme.remedies().stream()
                .map(
                    remedy ->
                        PlanWork.described(
                            DESCRIBED, remedy.item() + " " + remedy.description(), remedy.cost())))
        .toList();
  }

  @Override
  public List<Offer> offers(Defect defect, Worksite site) {
    return defect.is(Defect.DAMAGED)
        ? Offers.onEach("repair", TEXTS.text("offer"), defect, Wall.class, Measures::repair)
        : List.of();
  }

  @Override
  public List<WorkTool> tools() {
    return List.of(
        Offers.toggle(
            TEXTS,
            "repair",
            WorkTool.Target.WALL,
            Wall.class,
            Scheme::getWallRepairs,
            Measures::repair));
  }

  /**
   * A wall that is repointed is painted on that face. One that is mended is propped and patched.
   */
  private static PlanWork work(Takeoff on, PlanWall wall, PriceItem item) {
    boolean mended = item.equals(PriceItem.REPAIR_WALL);
    Tally each =
        new Tally()
            .add(item, 1)
            .add(mended ? PriceItem.MAKE_GOOD_WALL : PriceItem.PAINT, 1)
            .add(PriceItem.CART, RUBBLE_M);
    return on.work(HEADING, wall.id(), on.face(wall, wall.line(), 1), each.recipe())
        .specified(TEXTS.text(mended ? "specified.mend" : "specified.repoint"))
        .at(Place.along(Ink.OUTLINE, wall.line(), wall.thicknessM(), on.levels()))
        .taking(
            new Tally()
                .add(PriceItem.PROP, mended ? Demolitions.props(on, wall.line().length()) : 0)
                .recipe());
  }
}
