package org.aparejo.drawing.set.plans;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.plan.Members;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.Sketch;
import org.aparejo.drawing.paper.Chapter;
import org.aparejo.drawing.paper.Panel;

/** The plans of one storey: its floor, and the new beams and lintels over it. */
record FloorPlans(HouseState house, PlanStorey storey) {
  Chapter floor() {
    Members members = storey.members();
    List<ShownWork> works = house.works(Stratum.FLOOR, storey);
    List<PlanOpening> setOut = house.isRetrofit() ? newOpenings() : openings(storey);
    Chains chains = new Chains(house.axes());
    setOut.stream()
        .filter(opening -> !house.isRetrofit() || isMoved(opening))
        .forEach(chains::addOpening);
    members.walls().forEach(wall -> chains.addAcross(wall.line()));
    chains.addWorks(works, members.walls());
    List<Sketch> sketches = background();
    sketches.addAll(StoreyShapes.cut(storey));
    sketches.add(Spaces.tags(house, storey));
    sketches.addAll(WorkShapes.of(works, members.walls()));
    if (!house.isRetrofit()) {
      members.columns().forEach(column -> chains.add(Chains.Sort.CENTRES, column.at()));
      sketches.add(StoreyShapes.beams(members));
      sketches.add(StoreyShapes.names(members));
    }
    sketches.add(StoreyShapes.sizes(setOut));
    Text title = house.text("floor", storey.id());
    List<Panel> panels = new ArrayList<>();
    panels.add(
        GridFrame.view(
            house,
            title,
            sketches,
            chains,
            levels(),
            Optional.of(house.series() + (storey.index() + 1))));
    SurveyTables tables = new SurveyTables(new SettingOut(house.axes()), storey);
    if (house.isRetrofit()) {
      panels.addAll(MemberTables.of(house, Texts.of("of.floor", storey.id()), works));
      panels.addAll(tables.openings(Texts.of("openings.after", storey.id()), setOut));
      panels.addAll(Texts.note(Texts.of("notes.floor", storey.id()), notes(works)));
    } else {
      panels.addAll(tables.walls());
      panels.addAll(tables.openings(Texts.of("openings.found", storey.id()), setOut));
      panels.addAll(tables.concrete());
    }
    return house.chapter(title, panels);
  }

  /** None where the scheme builds nothing overhead. */
  Optional<Chapter> beams() {
    return Optional.of(house.works(Stratum.OVERHEAD, storey))
        .filter(works -> !works.isEmpty())
        .map(this::beams);
  }

  private Chapter beams(List<ShownWork> works) {
    Members members = storey.members();
    List<Sketch> sketches = new ArrayList<>();
    sketches.add(StoreyShapes.edges(members, Pen.BEAM, Texts.of("edge.over")));
    sketches.add(StoreyShapes.voids(members.slabs(), List.of()));
    sketches.addAll(StoreyShapes.faint(storey));
    sketches.add(StoreyShapes.beams(members));
    sketches.addAll(WorkShapes.of(works, List.of()));
    sketches.add(StoreyShapes.columns(members, true).meaning(Texts.of("columnUnder")));
    Chains chains = new Chains(house.axes());
    chains.addWorks(works, List.of());
    Text title = Texts.of("beams", storey.id());
    List<Panel> panels = new ArrayList<>();
    panels.add(
        GridFrame.smallView(
            house,
            title,
            sketches,
            chains,
            Texts.of("beams.levels", Texts.level(house.levelM(storey.index())))));
    panels.addAll(MemberTables.of(house, Texts.of("of.beams", storey.id()), works));
    return house.chapter(title, panels);
  }

  /** The floor that it stands on, the edge of what is over it, its stairs and its level. */
  private List<Sketch> background() {
    Plan plan = house.plan();
    List<Sketch> sketches = new ArrayList<>();
    sketches.add(StoreyShapes.edges(storey.members(), Pen.BEAM, Texts.of("edge.over")));
    if (storey.index() > 0) {
      PlanStorey below = plan.storeys().get(storey.index() - 1);
      sketches.add(StoreyShapes.edges(below.members(), Pen.EDGE, Texts.of("edge.floor")));
      sketches.add(StoreyShapes.voids(below.members().slabs(), plan.architecture().stairs(below)));
      below.members().parapets().forEach(parapet -> sketches.add(RoofPlan.parapet(parapet)));
    }
    sketches.add(StairShapes.of(plan, storey));
    Spaces.of(plan, storey).stream()
        .map(Spaces.Space::floor)
        .max(Comparator.comparingDouble(Region::area))
        .map(floor -> Spaces.inner(floor).plus(new Point(0, -0.6)))
        .ifPresent(
            at ->
                sketches.add(
                    new Sketch(
                        "",
                        List.of(
                            new Shape.Symbol(
                                Pen.NOTE,
                                Shape.Sign.LEVEL,
                                at,
                                Texts.level(house.levelM(storey.index())),
                                0)))));
    return sketches;
  }

  private Text levels() {
    return Texts.of(
        "floor.levels",
        Texts.level(house.levelM(storey.index())),
        Texts.given(storey.heightM(), Unit.METRE));
  }

  private List<Text> notes(List<ShownWork> works) {
    List<Text> notes = new ArrayList<>();
    if (works.isEmpty()) {
      notes.add(Texts.of("floor.noWorks"));
    }
    if (works.stream().flatMap(work -> work.places().stream()).anyMatch(ShownWork::isOnFace)) {
      notes.add(Texts.of("floor.coats"));
    }
    notes.addAll(house.job().register().notes().getOrDefault(storey.id(), List.of()));
    return notes;
  }

  /** Those that are not now as they will be. */
  private List<PlanOpening> newOpenings() {
    List<PlanOpening> old = openings(house.asFound(storey));
    return openings(storey).stream()
        .map(opening -> ClearOpening.of(opening, house.job().register().on(storey)))
        .filter(opening -> old.stream().noneMatch(before -> isSame(before, opening)))
        .toList();
  }

  /** One that is only lowered needs no new dimensions in plan. */
  private boolean isMoved(PlanOpening opening) {
    return openings(house.asFound(storey)).stream().noneMatch(before -> isAt(before, opening));
  }

  private static boolean isSame(PlanOpening one, PlanOpening other) {
    return isAt(one, other)
        && one.sillM() == other.sillM()
        && one.heightM().equals(other.heightM());
  }

  private static boolean isAt(PlanOpening one, PlanOpening other) {
    return one.line().middle().distance(other.line().middle()) < 0.005
        && Math.abs(one.line().length() - other.line().length()) < 0.005;
  }

  private static List<PlanOpening> openings(PlanStorey storey) {
    return storey.members().walls().stream()
        .flatMap(wall -> wall.openings().stream())
        .filter(opening -> !opening.filled())
        .toList();
  }
}
