package org.aparejo.report.sections;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.drafts.Draft;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanLeaf;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.report.Dossier;
import org.aparejo.core.works.Captions;
import org.aparejo.drawing.Axes;
import org.aparejo.drawing.Colouring;
import org.aparejo.drawing.LotShapes;
import org.aparejo.drawing.Marks;
import org.aparejo.drawing.PlanDrawing;
import org.aparejo.report.output.Publisher;
import org.aparejo.report.output.Wording;
import org.aparejo.report.pages.Pages;

/** What the house is made of, what it carries, and its plans. */
public final class BuildingSection extends PaperSection {
  @Override
  void write(Dossier dossier, Pages pages) {
    Plan plan = dossier.plan();
    pages.heading(Texts.of("materials"));
    pages.table(
        List.of(
            words("masonry"),
            words("unit"),
            figures("solid"),
            figures("unitStrength"),
            figures("strength"),
            figures("density")),
        plan.walls().stream()
            .flatMap(
                wall ->
                    Stream.concat(
                        Stream.of(wall.masonry()), wall.leaves().stream().map(PlanLeaf::masonry)))
            .distinct()
            .map(BuildingSection::row)
            .toList());
    pages.table(
        List.of(
            words("storey"),
            figures("height"),
            words("slab"),
            figures("area"),
            figures("dead"),
            figures("live")),
        plan.storeys().stream()
            .flatMap(storey -> storey.members().slabs().stream().map(slab -> row(storey, slab)))
            .toList());
    plan.storeys().stream()
        .flatMap(storey -> storey.members().slabs().stream())
        .filter(slab -> !slab.layers().isEmpty())
        .forEach(
            slab ->
                pages.paragraph(
                    Texts.of(
                        "layers",
                        slab.id(),
                        Text.join(
                            "; ",
                            slab.layers().stream()
                                .map(
                                    layer ->
                                        Text.join(
                                            " ",
                                            List.of(
                                                Text.verbatim(layer.name()),
                                                Unit.KILOPASCAL.of(layer.loadKpa()))))
                                .toList()))));
    plan.storeys().stream()
        .flatMap(storey -> storey.members().columns().stream())
        .filter(column -> column.section().hasSize())
        .collect(
            Collectors.groupingBy(PlanColumn::section, LinkedHashMap::new, Collectors.counting()))
        .forEach(
            (section, count) -> pages.paragraph(Texts.of("columns", count, section.describe())));
    pages.paragraph(Texts.of("materials.source"));
    pages.heading(Texts.of("plans"));
    pages.plans(views(dossier, dossier.asFound(), "plans.storey"));
  }

  /** With what the first method does not count left hollow. */
  static List<Pages.View> views(Dossier dossier, Evaluation evaluation, String captionKey) {
    Draft draft = Draft.of(evaluation.plan(), dossier.identification().frontDegrees());
    Colouring colouring = new Colouring(Colouring.Mode.COUNTED, evaluation.findings());
    Marks marks = new Marks(Publisher.kinds(dossier).works(evaluation.plan()));
    return draft.storeys().stream()
        .map(
            storey ->
                new Pages.View(
                    Texts.of(captionKey, storey.id()),
                    PlanDrawing.of(draft, storey, colouring, Axes.of(evaluation.plan()))
                        .under(LotShapes.of(evaluation.plan()))
                        .under(marks.sketches(storey))
                        .under(List.of(WallNames.of(storey))),
                    List.of()))
        .toList();
  }

  private static List<Text> row(PlanMasonry masonry) {
    return List.of(
        Text.verbatim(
            masonry.id()
                + (masonry.testReport().isEmpty() ? "" : " (" + masonry.testReport() + ")")),
        Captions.unit(masonry),
        Wording.given(masonry.solidFraction(), Unit.NONE),
        Texts.of(
            masonry.tested() ? "tested" : "untested",
            Unit.MEGAPASCAL.of(masonry.unitStrengthMpa())),
        Wording.given(masonry.strengthMpa(), Unit.MEGAPASCAL),
        Wording.given(masonry.densityKnM3(), new Unit("kN/m³")));
  }

  private static List<Text> row(PlanStorey storey, PlanSlab slab) {
    return List.of(
        Text.verbatim(storey.id()),
        Wording.given(storey.heightM(), Unit.METRE),
        Texts.of(slab.concrete() ? "slab.concrete" : "slab.light", slab.id()),
        Unit.SQUARE_METRE.of(slab.region().area()),
        Wording.given(slab.deadLoadKpa(), Unit.KILOPASCAL),
        Wording.given(
            slab.liveLoadKpa() == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(slab.liveLoadKpa()),
            Unit.KILOPASCAL));
  }
}
