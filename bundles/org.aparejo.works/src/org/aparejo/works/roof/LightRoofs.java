package org.aparejo.works.roof;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.Heading;
import org.aparejo.core.works.Offer;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.Practice;
import org.aparejo.core.works.Sacrifice;
import org.aparejo.core.works.WorkKind;
import org.aparejo.core.works.WorkTool;
import org.aparejo.core.works.Worksite;
import org.aparejo.editing.Refusal;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Slab;
import org.aparejo.model.casa.SlabKind;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.Wall;
import org.aparejo.works.Offers;
import org.aparejo.works.Takeoff;
import org.aparejo.works.demolition.Demolitions;
import org.aparejo.works.demolition.StoreyRemoval;
import org.aparejo.works.tiebeam.TieBeams;

/** Takes weight off the top of a house. */
public final class LightRoofs implements WorkKind {
  static final Catalog TEXTS = new Catalog(LightRoofs.class);
  static final Heading HEADING = new Heading(TEXTS, "light-roof", 1300);

  @Override
  public Text name() {
    return TEXTS.text("name");
  }

  @Override
  public Detailing details(Plan found, Plan after, PlanStorey storey) {
    return Detailing.of(900, Roof.all(new Takeoff(after, storey)).flatMap(RoofDetails::of));
  }

  @Override
  public List<PlanWork> works(Plan found, Plan after) {
    Set<String> roofed = after.scheme().orElseThrow().works().roofed();
    Stream<PlanWork> old =
        Takeoff.over(
            found,
            on ->
                on.storey().members().slabs().stream()
                    .filter(slab -> roofed.contains(slab.id()))
                    .map(slab -> Demolitions.slab(on, slab)))
            .stream();
    return Stream.concat(old, Takeoff.over(after, on -> Roof.all(on).map(Roof::work)).stream())
        .toList();
  }

  @Override
  public List<Finding> check(Context context) {
    Plan plan = context.plan();
    return plan.storeys().stream()
        .flatMap(
            storey ->
                RoofRule.check(plan, storey, Roof.all(new Takeoff(plan, storey)).toList()).stream())
        .toList();
  }

  @Override
  public List<Practice> practices() {
    return List.of(Roof.WIND, Purlins.SLOPE, Purlins.SPACING);
  }

  /** The relief is not given under a storey that is foreseen. */
  @Override
  public List<Offer> offers(Defect defect, Worksite site) {
    List<PlanStorey> storeys = site.plan().storeys();
    if (!defect.is(Defect.SHORT_OF_WALL, Defect.HEAVY)
        || site.plan().plannedStoreys() > storeys.size()) {
      return List.of();
    }
    PlanStorey top = storeys.get(storeys.size() - 1);
    List<PlanSlab> slabs = top.members().slabs().stream().filter(PlanSlab::concrete).toList();
    List<String> ids = slabs.stream().map(PlanSlab::id).distinct().toList();
    return slabs.isEmpty()
        ? List.of()
        : List.of(
            Offers.of(
                    Offers.key("roof", ids),
                    TEXTS.text("offer"),
                    ids,
                    measures -> {
                      ids.forEach(id -> measures.lightRoof(measures.get(id, Slab.class)));
                      // Walls that lose their slab need tie beams, however small the budget.
                      top.runs()
                          .items()
                          .forEach(
                              run ->
                                  TieBeams.bare(run, run.line().span(), run.setting().underBeam())
                                      .stream()
                                      .filter(wall -> site.restrictions().mayTouch(wall.id()))
                                      .forEach(
                                          wall ->
                                              measures.tieBeam(
                                                  measures.get(wall.id(), Wall.class))));
                    })
                .costing(
                    new Sacrifice(
                        TEXTS.text("sacrifice"),
                        Sacrifice.SLIGHT,
                        Map.of(
                            top.id(),
                            slabs.stream()
                                .flatMap(slab -> slab.outline().sides().stream())
                                .toList()))));
  }

  @Override
  public List<WorkTool> tools() {
    return List.of(
        Offers.toggle(
            TEXTS,
            "lightRoof",
            WorkTool.Target.SLAB,
            Slab.class,
            Scheme::getLightRoofs,
            (measures, slab) -> {
              List<Storey> standing = StoreyRemoval.standing(measures);
              if (slab.getKind() != SlabKind.CONCRETE
                  || slab.eContainer() != standing.get(standing.size() - 1)) {
                throw new Refusal(TEXTS.text("notRoof"));
              }
              measures.lightRoof(slab);
            }));
  }
}
