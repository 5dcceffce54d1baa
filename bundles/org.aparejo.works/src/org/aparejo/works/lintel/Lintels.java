package org.aparejo.works.lintel;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.Heading;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.Offer;
import org.aparejo.core.works.Place;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.core.works.WorkKind;
import org.aparejo.core.works.WorkTool;
import org.aparejo.core.works.Worksite;
import org.aparejo.editing.Measures;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.Scheme;
import org.aparejo.works.Offers;
import org.aparejo.works.Recipes;
import org.aparejo.works.Takeoff;

/** Lintels of the typical tie section. */
public final class Lintels implements WorkKind {
  private static final Catalog TEXTS = new Catalog(Lintels.class);
  private static final Heading HEADING = new Heading(TEXTS, "lintel", 900);

  public static PlanWork work(Takeoff on, PlanOpening opening) {
    double widthM = opening.line().length();
    double headM = opening.sillM() + opening.heightM().orElse(2.1 - opening.sillM());
    return on.work(
            HEADING,
            opening.id(),
            Takeoff.length(
                Formula.of("{b} + 2·{a}", widthM, TypicalWork.LINTEL_BEARING_M),
                widthM + 2 * TypicalWork.LINTEL_BEARING_M),
            Recipes.tie(PriceItem.TIE_BEAM, TypicalWork.TIE).with(PriceItem.CHASE, 1))
        .with(TypicalWork.TIE)
        .at(
            Place.along(
                Ink.CONCRETE,
                opening.line().part(opening.line().span().grown(TypicalWork.LINTEL_BEARING_M)),
                TypicalWork.TIE.widthM(),
                new Span(headM, headM + TypicalWork.TIE.depthM())));
  }

  @Override
  public Text name() {
    return TEXTS.text("name");
  }

  @Override
  public Detailing details(Plan found, Plan after, PlanStorey storey) {
    return LintelDetails.of(works(found, after), storey);
  }

  @Override
  public List<PlanWork> works(Plan found, Plan after) {
    Set<String> lintelled = after.scheme().orElseThrow().works().lintelled();
    Set<String> old =
        found.walls().stream()
            .flatMap(wall -> wall.openings().stream())
            .map(PlanOpening::id)
            .collect(Collectors.toSet());
    return Takeoff.overWalls(
        after,
        (on, wall) ->
            wall.openings().stream()
                .filter(
                    opening ->
                        !opening.filled()
                            && (old.contains(opening.id())
                                ? lintelled.contains(opening.id())
                                : opening.lintel().orElse(false)))
                .map(opening -> work(on, opening)));
  }

  @Override
  public List<Offer> offers(Defect defect, Worksite site) {
    List<String> walls =
        site.plan().walls().stream()
            .filter(
                wall ->
                    wall.openings().stream()
                        .anyMatch(opening -> defect.elements().contains(opening.id())))
            .map(PlanWall::id)
            .toList();
    return defect.is(Defect.NO_LINTEL) && walls.stream().allMatch(site.restrictions()::mayTouch)
        ? Offers.onEach("lintel", TEXTS.text("offer"), defect, Opening.class, Measures::lintel)
        : List.of();
  }

  @Override
  public List<WorkTool> tools() {
    return List.of(
        Offers.toggle(
            TEXTS,
            "lintel",
            WorkTool.Target.OPENING,
            Opening.class,
            Scheme::getLintels,
            Measures::lintel));
  }
}
