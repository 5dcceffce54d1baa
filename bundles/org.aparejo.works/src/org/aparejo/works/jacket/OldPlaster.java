package org.aparejo.works.jacket;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Plaster;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Heading;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.Offer;
import org.aparejo.core.works.Place;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;
import org.aparejo.core.works.Recipe;
import org.aparejo.core.works.Sacrifice;
import org.aparejo.core.works.WorkTool;
import org.aparejo.core.works.Worksite;
import org.aparejo.editing.Measures;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Stripping;
import org.aparejo.model.casa.Wall;
import org.aparejo.works.Offers;
import org.aparejo.works.Takeoff;
import org.aparejo.works.Tally;

/** Takes a wall's old plaster off, so that a new coat can go on. */
final class OldPlaster {
  /** For each m² of one face. */
  static final Recipe RECIPE =
      new Tally().add(PriceItem.STRIP_PLASTER, 1).rubble(Plaster.COAT_M).recipe();

  private static final Heading HEADING = new Heading(Jackets.TEXTS, "strip", 150);

  private OldPlaster() {}

  static List<PlanWork> works(Plan found, Plan after) {
    Set<String> stripped = after.scheme().orElseThrow().alterations().stripped();
    return Takeoff.overWalls(
        found,
        (on, wall) ->
            stripped.contains(wall.id()) && wall.plaster().faces() > 0
                ? Stream.of(
                    on.work(
                            HEADING,
                            wall.id(),
                            on.face(wall, wall.line(), wall.plaster().faces()),
                            RECIPE)
                        .specified(Captions.faces(wall.plaster().faces()))
                        .at(
                            Place.along(
                                Ink.OUTLINE,
                                wall.line(),
                                wall.thicknessM() + 2 * Plaster.COAT_M,
                                on.levels())))
                : Stream.empty());
  }

  /** Where wall area is short, taking off all that is not sound lightens the house. */
  static List<Offer> offers(Defect defect, Worksite site) {
    List<PlanWall> loose =
        site.plan().walls().stream()
            .filter(
                wall ->
                    wall.plaster().faces() > 0
                        && !wall.plaster().structural()
                        && !wall.condition().shared()
                        && site.restrictions().mayTouch(wall.id()))
            .toList();
    if (defect.is(Defect.SHORT_OF_WALL) && !loose.isEmpty()) {
      return List.of(
          Offers.onEach(
                  "strip",
                  Jackets.TEXTS.text("strip.all"),
                  Defect.of(
                      Defect.OLD_PLASTER, "", loose.stream().map(PlanWall::id).distinct().toList()),
                  Wall.class,
                  OldPlaster::strip)
              .get(0)
              .costing(
                  new Sacrifice(
                      Jackets.TEXTS.text("strip.sacrifice"),
                      Sacrifice.MINOR,
                      loose.stream()
                          .collect(
                              Collectors.groupingBy(
                                  wall -> site.storeyOf(wall.id()).orElseThrow().id(),
                                  Collectors.mapping(PlanWall::line, Collectors.toList()))))));
    }
    return defect.is(Defect.OLD_PLASTER)
        ? Offers.onEach(
            "strip", Jackets.TEXTS.text("strip.offer"), defect, Wall.class, OldPlaster::strip)
        : List.of();
  }

  static WorkTool tool() {
    return Offers.toggle(
        Jackets.TEXTS,
        "strip",
        WorkTool.Target.WALL,
        Wall.class,
        Scheme::getStrippings,
        OldPlaster::strip);
  }

  static void strip(Measures measures, Wall wall) {
    Stripping stripping = CasaFactory.eINSTANCE.createStripping();
    stripping.setWall(wall);
    measures.add(stripping);
  }
}
