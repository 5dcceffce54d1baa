package org.aparejo.drawing.set.plans;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Sketch;
import org.aparejo.drawing.paper.Chapter;
import org.aparejo.drawing.paper.Panel;

/** What is taken away, drawn on each storey as it is found. */
final class DemolitionPlans {
  private DemolitionPlans() {}

  static List<Chapter> of(HouseState house) {
    List<Chapter> chapters = new ArrayList<>();
    for (PlanStorey storey : house.job().found().storeys()) {
      List<ShownWork> works = house.works(Stratum.DEMOLITION, storey);
      if (works.isEmpty()) {
        continue;
      }
      List<PlanWall> walls = storey.members().walls();
      List<Sketch> sketches = new ArrayList<>();
      sketches.add(StoreyShapes.edges(storey.members(), Pen.BEAM, Texts.of("edge.over")));
      sketches.addAll(StoreyShapes.faint(storey));
      sketches.addAll(WorkShapes.of(works, walls));
      Chains chains = new Chains(house.axes());
      chains.addWorks(works, walls);
      boolean stays =
          house.plan().storeys().stream().anyMatch(kept -> kept.id().equals(storey.id()));
      Text title = Texts.of("demolition", storey.id());
      List<Panel> panels = new ArrayList<>();
      panels.add(
          GridFrame.smallView(
              house,
              title,
              sketches,
              chains,
              Texts.of(stays ? "demolition.part" : "demolition.whole")));
      panels.addAll(MemberTables.of(house, Texts.of("of.demolition", storey.id()), works));
      chapters.add(house.chapter(title, panels));
    }
    return chapters;
  }
}
