package org.aparejo.retrofit.cost;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.aparejo.core.plan.Members;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanBeam;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanScheme;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;

/** Lists what a scheme does, from the plans of the house as found and after it. */
final class Takeoff {
  private final Plan found;
  private final Plan after;
  private final PlanScheme scheme;
  private final List<Work> works = new ArrayList<>();

  private Takeoff(Plan found, Plan after, PlanScheme scheme) {
    this.found = found;
    this.after = after;
    this.scheme = scheme;
  }

  static List<Work> of(Plan found, Plan after) {
    return after.scheme().map(scheme -> new Takeoff(found, after, scheme).list()).orElse(List.of());
  }

  private List<Work> list() {
    for (PlanStorey before : found.storeys()) {
      if (before.index() < after.storeys().size()) {
        measure(before, after.storeys().get(before.index()));
      } else {
        works.addAll(new StoreyWorks(before).demolish(before.members()));
      }
    }
    scheme
        .remedies()
        .forEach(
            remedy ->
                works.add(
                    new Work(
                        Work.Kind.DESCRIBED,
                        "",
                        remedy.item() + " " + remedy.description(),
                        Optional.empty(),
                        Recipe.NOTHING,
                        remedy.cost())));
    works.sort(Comparator.comparing(Work::kind));
    return List.copyOf(works);
  }

  private void measure(PlanStorey before, PlanStorey storey) {
    StoreyWorks on = new StoreyWorks(storey);
    Members members = storey.members();
    Optional.ofNullable(scheme.demolished().get(storey.id()))
        .ifPresent(gone -> works.addAll(on.demolish(gone)));
    members.walls().forEach(wall -> measure(on, wall));
    members.columns().stream()
        .filter(PlanColumn::added)
        .forEach(column -> works.addAll(on.column(column)));
    members.beams().stream()
        .filter(PlanBeam::added)
        .forEach(beam -> works.add(on.beam(beam.id(), beam.line(), beam.section())));
    for (int i = 0; i < members.slabs().size(); i++) {
      PlanSlab old = before.members().slabs().get(i);
      if (scheme.works().roofed().contains(old.id())) {
        works.add(on.demolish(old));
        works.add(on.lightRoof(old));
      }
    }
  }

  private void measure(StoreyWorks on, PlanWall wall) {
    if (wall.added()) {
      works.addAll(on.wall(wall));
    } else if (wall.structural() && after.workmanship() < found.workmanship()) {
      works.add(on.repair(wall, PriceItem.REPOINT));
    }
    if (scheme.works().repaired().contains(wall.id())) {
      works.add(on.repair(wall, PriceItem.REPAIR_WALL));
    }
    if (wall.added() ? wall.tieBeam() : scheme.works().tied().contains(wall.id())) {
      works.add(on.tieBeam(wall));
    }
    wall.jackets().forEach(jacket -> works.add(on.jacket(wall, jacket)));
    wall.leaves().forEach(leaf -> works.addAll(on.leaf(wall, leaf)));
    wall.openings().forEach(opening -> measure(on, wall, opening));
  }

  private void measure(StoreyWorks on, PlanWall wall, PlanOpening opening) {
    if (opening.filled()) {
      works.add(on.infill(wall, opening));
    }
    if (wall.added()
        ? opening.lintel().orElse(false)
        : scheme.works().lintelled().contains(opening.id())) {
      works.add(on.lintel(opening));
    }
  }
}
