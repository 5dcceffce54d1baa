package org.aparejo.drawing.set.plans;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanFoundation;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.Place;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.Sketch;
import org.aparejo.drawing.paper.Chapter;
import org.aparejo.drawing.paper.Panel;

/** The planta de cimentación: all that goes under the ground floor, and what starts from it. */
final class FoundationPlan {
  private FoundationPlan() {}

  static Chapter of(HouseState house, PlanStorey ground) {
    List<ShownWork> works = house.works(Stratum.FOUNDATION);
    List<ShownWork> starts =
        house.works(Stratum.FLOOR, ground).stream()
            .filter(
                work ->
                    !work.places().isEmpty()
                        && work.places().stream().allMatch(FoundationPlan::startsFromFloor))
            .toList();
    List<Sketch> sketches = new ArrayList<>(WorkShapes.of(works, List.of()));
    sketches.add(
        new Sketch(
                "",
                ground.members().walls().stream()
                    .map(
                        wall ->
                            StoreyShapes.closed(Pen.EDGE, wall.line().band(wall.thicknessM() / 2)))
                    .toList())
            .meaning(Texts.of("wallAbove")));
    sketches.add(StoreyShapes.columns(ground.members(), false));
    // A column whose base is a work of its own is known by the mark of that.
    Set<String> based =
        works.stream().map(work -> work.work().element()).collect(Collectors.toSet());
    Map<Boolean, List<ShownWork>> columns =
        starts.stream()
            .collect(Collectors.partitioningBy(work -> based.contains(work.work().element())));
    sketches.add(
        new Sketch(
            "",
            columns.get(true).stream()
                .flatMap(work -> work.places().stream())
                .<Shape>map(place -> new Shape.Area(Pen.NEW_CONCRETE, place.footprint().corners()))
                .toList()));
    sketches.addAll(WorkShapes.of(columns.get(false), List.of()));
    sketches.add(Surroundings.pits(house.plan()));
    Chains chains = new Chains(house.axes());
    chains.addWorks(works, List.of());
    chains.addWorks(starts, List.of());
    Text title = Texts.of("foundation");
    List<Panel> panels = new ArrayList<>();
    panels.add(
        GridFrame.view(
            house,
            title,
            sketches,
            chains,
            Texts.of(works.isEmpty() ? "foundation.none" : "foundation.levels"),
            Optional.empty()));
    panels.addAll(MemberTables.of(house, Texts.of("of.foundation"), works));
    panels.addAll(Surroundings.pitTable(house));
    List<Text> notes = new ArrayList<>(List.of(existing(house.job().found())));
    notes.addAll(house.job().register().foundationNotes());
    if (!starts.isEmpty()) {
      notes.add(Texts.of("foundation.starts", ground.id()));
    }
    panels.addAll(Texts.note(Texts.of("notes.foundation"), notes));
    return house.chapter(title, panels);
  }

  /** What is known of the foundation that is there. */
  static Text existing(Plan found) {
    PlanFoundation foundation = found.foundation();
    return Texts.of(
        "foundation.existing",
        foundation.section().hasSize() ? foundation.section().describe() : Captions.NOT_GIVEN,
        Texts.given(foundation.undersideDepthM(), Unit.METRE));
  }

  private static boolean startsFromFloor(Place place) {
    return SettingOut.isPoint(place) && place.ink() == Ink.CONCRETE && place.levelsM().start() <= 0;
  }
}
