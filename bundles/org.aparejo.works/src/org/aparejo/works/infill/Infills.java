package org.aparejo.works.infill;

import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.Heading;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.Offer;
import org.aparejo.core.works.Place;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;
import org.aparejo.core.works.Recipe;
import org.aparejo.core.works.Sacrifice;
import org.aparejo.core.works.WorkKind;
import org.aparejo.core.works.WorkTool;
import org.aparejo.core.works.Worksite;
import org.aparejo.editing.Measures;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.Scheme;
import org.aparejo.works.Offers;
import org.aparejo.works.Recipes;
import org.aparejo.works.Takeoff;
import org.aparejo.works.Tally;
import org.aparejo.works.opening.OpeningChanges;

/** Closes the openings that the engineer allows to be closed. */
public final class Infills implements WorkKind {
  static final Catalog TEXTS = new Catalog(Infills.class);
  static final Heading HEADING = new Heading(TEXTS, "infill", 500);

  /** An opening of unknown height is taken to reach the slab. */
  public static PlanWork work(Takeoff on, PlanWall wall, PlanOpening opening) {
    double widthM = opening.line().length();
    double heightM = opening.heightM().orElse(Math.max(0, on.heightM() - opening.sillM()));
    Recipe masonry = Recipes.painted(wall.masonry(), wall.thicknessM(), 2);
    // Every second course of both jambs.
    double teethM2 = heightM * InfillDetails.TOOTH_M;
    PlanWork work =
        on.work(
                HEADING,
                opening.id(),
                on.byHeight(
                    storeyM ->
                        Takeoff.area(Formula.of("{b}·{h}", widthM, heightM), widthM * heightM)),
                masonry)
            .specified(Captions.masonry(wall.masonry(), wall.thicknessM()))
            .at(
                Place.along(
                    Ink.NEW,
                    opening.line(),
                    wall.thicknessM(),
                    new Span(opening.sillM(), opening.sillM() + heightM)));
    return Recipes.completed(
        work,
        new Tally()
            .add(PriceItem.CHASE, 2 * heightM)
            .add(masonry, teethM2)
            .rubble(teethM2 * wall.thicknessM())
            .add(PriceItem.MAKE_GOOD_WALL, wall.plaster().faces() * (widthM * heightM + teethM2)),
        List.of());
  }

  /** Of the offer to fill the opening with this id. */
  public static String key(String opening) {
    return Offers.key("fill", List.of(opening));
  }

  public static Offer offer(String storey, PlanWall wall, PlanOpening opening) {
    return Offers.of(
            key(opening.id()),
            TEXTS.text("offer"),
            List.of(wall.id()),
            measures -> fill(measures, measures.get(opening.id(), Opening.class)))
        .costing(
            Sacrifice.at(
                TEXTS.text("sacrifice", opening.id()), Sacrifice.MINOR, storey, opening.line()));
  }

  /** In place of any other change to it. */
  public static void fill(Measures measures, Opening opening) {
    measures.scheme().getOpeningChanges().removeIf(change -> change.getOpening() == opening);
    measures.infill(opening);
  }

  @Override
  public Text name() {
    return TEXTS.text("name");
  }

  @Override
  public Detailing details(Plan found, Plan after, PlanStorey storey) {
    return InfillDetails.of(storey);
  }

  @Override
  public List<PlanWork> works(Plan found, Plan after) {
    return Takeoff.overWalls(
        after,
        (on, wall) ->
            wall.openings().stream()
                .filter(PlanOpening::filled)
                .map(opening -> work(on, wall, opening)));
  }

  @Override
  public List<Offer> offers(Defect defect, Worksite site) {
    if (defect.is(Defect.UNFILLED)) {
      return site.plan().storeys().stream()
          .flatMap(
              storey ->
                  offers(site, storey.id(), storey.members().walls())
                      .filter(
                          offer ->
                              defect.elements().stream()
                                  .map(Infills::key)
                                  .anyMatch(offer.key()::equals)))
          .toList();
    }
    return site.storey(defect.storey()).filter(any -> defect.is(Defect.OPEN_SIDE)).stream()
        .flatMap(storey -> OpeningChanges.runsOf(storey, defect).stream())
        .flatMap(run -> offers(site, defect.storey(), run.walls()))
        .toList();
  }

  /** One for each opening of the walls that may be closed. */
  private static Stream<Offer> offers(Worksite site, String storey, List<PlanWall> walls) {
    return walls.stream()
        .flatMap(
            wall ->
                wall.openings().stream()
                    .filter(
                        opening ->
                            !opening.filled()
                                && site.restrictions().fillable().contains(opening.id()))
                    .map(opening -> offer(storey, wall, opening)));
  }

  @Override
  public List<WorkTool> tools() {
    return List.of(
        Offers.toggle(
            TEXTS,
            "infill",
            WorkTool.Target.OPENING,
            Opening.class,
            Scheme::getInfills,
            Infills::fill));
  }
}
