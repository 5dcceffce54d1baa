package org.aparejo.drawing.set.plans;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.plan.PlanBeam;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Plaster;
import org.aparejo.core.works.Captions;
import org.aparejo.drawing.paper.Panel;

/** The tables of what a storey is built of. */
record SurveyTables(SettingOut grid, PlanStorey storey) {
  List<Panel> walls() {
    return Texts.table(
        Texts.of("walls", storey.id()),
        "walls masonry #thickness plaster tieBeam",
        Texts.alike(storey.members().walls(), wall -> Text.join("|", build(wall))).stream()
            .map(
                alike ->
                    Stream.concat(
                            Stream.of(
                                Text.list(alike.stream().map(PlanWall::id).distinct().toList())),
                            build(alike.get(0)).stream())
                        .toList())
            .toList());
  }

  List<Panel> concrete() {
    List<List<Text>> rows = new ArrayList<>();
    for (List<PlanColumn> alike :
        Texts.alike(storey.members().columns(), column -> column.section().describe())) {
      rows.add(
          List.of(
              Texts.of("columns", Text.list(alike.stream().map(PlanColumn::id).toList())),
              alike.size() == 1 ? grid.axes().place(alike.get(0).at()) : Texts.of("seePlan"),
              alike.get(0).section().describe()));
    }
    for (PlanBeam beam : storey.members().beams()) {
      rows.add(
          List.of(Texts.of("beam", beam.id()), grid.of(beam.line()), beam.section().describe()));
    }
    for (PlanSlab slab : storey.members().slabs()) {
      rows.add(List.of(Texts.of("over", slab.id()), grid.of(slab.outline().box()), slab(slab)));
    }
    return Texts.table(Texts.of("concrete", storey.id()), "member where specification", rows);
  }

  List<Panel> openings(Text caption, List<PlanOpening> openings) {
    return Texts.table(
        caption,
        "opening kind where #width #height #sill lintel",
        openings.stream()
            .map(
                opening ->
                    List.of(
                        Text.verbatim(opening.id()),
                        Texts.of("opening." + opening.kind()),
                        grid.of(opening.line()),
                        Texts.figure(opening.line().length()),
                        Texts.figure(opening.heightM()),
                        Texts.figure(opening.sillM()),
                        opening
                            .lintel()
                            .map(has -> Texts.of(has ? "yes" : "no"))
                            .orElse(Captions.NOT_GIVEN)))
            .toList());
  }

  static Text slab(PlanSlab slab) {
    return slab.concrete()
        ? Texts.of(
            slab.ribbed() ? "slab.ribbed" : "slab.concrete",
            Texts.given(slab.thicknessM(), Unit.METRE))
        : Texts.of("slab.light");
  }

  private static List<Text> build(PlanWall wall) {
    Text unit = Captions.unit(wall.masonry());
    return List.of(
        wall.structural() ? unit : Texts.of("partition", unit),
        Captions.mm(wall.thicknessM()),
        plaster(wall.plaster()),
        wall.tieBeam() ? wall.tieBeamSection().describe() : Texts.of("no"));
  }

  private static Text plaster(Plaster plaster) {
    return plaster.faces() == 0
        ? Texts.of("no")
        : Texts.of(
            plaster.structural() ? "plaster.structural" : "plaster.finish",
            Captions.faces(plaster.faces()),
            Captions.mm(Plaster.COAT_M));
  }
}
