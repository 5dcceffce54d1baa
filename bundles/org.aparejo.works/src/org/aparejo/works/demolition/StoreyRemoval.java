package org.aparejo.works.demolition;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.Offer;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;
import org.aparejo.core.works.Sacrifice;
import org.aparejo.core.works.WorkKind;
import org.aparejo.core.works.WorkTool;
import org.aparejo.core.works.Worksite;
import org.aparejo.editing.Measures;
import org.aparejo.editing.Refusal;
import org.aparejo.model.casa.Storey;
import org.aparejo.works.Offers;
import org.aparejo.works.Takeoff;
import org.aparejo.works.Tally;

/** Takes the top storey off. */
public final class StoreyRemoval implements WorkKind {
  /** Those that the scheme leaves, from the ground up. */
  public static List<Storey> standing(Measures measures) {
    return measures.house().getStoreys().stream()
        .filter(
            storey ->
                measures.scheme().getRemovals().stream()
                    .noneMatch(removal -> removal.getElement() == storey))
        .toList();
  }

  @Override
  public Text name() {
    return Demolitions.TEXTS.text("storey.name");
  }

  @Override
  public List<PlanWork> works(Plan found, Plan after) {
    return Takeoff.over(
        found,
        on ->
            on.storey().index() < after.storeys().size()
                ? Stream.empty()
                : Demolitions.all(on, on.storey().members(), false)
                    .map(work -> uncovering(work, on, after)));
  }

  @Override
  public List<Offer> offers(Defect defect, Worksite site) {
    List<PlanStorey> storeys = site.plan().storeys();
    if (!defect.is(Defect.TOO_TALL, Defect.SHORT_OF_WALL) || storeys.size() < 2) {
      return List.of();
    }
    PlanStorey top = storeys.get(storeys.size() - 1);
    List<PlanWall> walls = top.members().walls();
    return List.of(
        Offers.of(
                Offers.key("storey", List.of(top.id())),
                Demolitions.TEXTS.text("storey.offer", top.id()),
                walls.stream().map(PlanWall::id).toList(),
                StoreyRemoval::removeTop)
            .costing(
                new Sacrifice(
                    Demolitions.TEXTS.text("storey.sacrifice", top.id()),
                    Sacrifice.LAST_RESORT,
                    Map.of(top.id(), walls.stream().map(PlanWall::line).toList()))));
  }

  @Override
  public List<WorkTool> tools() {
    return List.of(
        Offers.tool(
            Demolitions.TEXTS,
            "storey",
            WorkTool.Target.SLAB,
            (measures, pick) -> removeTop(measures)));
  }

  /** The floor under the lowest slab that goes becomes the roof, and gets a sealed screed. */
  private static PlanWork uncovering(PlanWork work, Takeoff on, Plan after) {
    double areaM2 = work.amount(PriceItem.DEMOLISH_SLAB) + work.amount(PriceItem.REMOVE_ROOFING);
    return on.storey().index() == after.storeys().size()
        ? work.taking(new Tally().add(PriceItem.MAKE_GOOD_FLOOR, areaM2).recipe())
        : work;
  }

  private static void removeTop(Measures measures) {
    List<Storey> standing = standing(measures);
    if (standing.size() < 2) {
      throw new Refusal(Demolitions.TEXTS.text("lastStorey"));
    }
    measures.remove(standing.get(standing.size() - 1));
  }
}
