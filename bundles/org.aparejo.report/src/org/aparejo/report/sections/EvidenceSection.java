package org.aparejo.report.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.plan.PlanFoundation;
import org.aparejo.core.report.Dossier;
import org.aparejo.core.report.Photograph;
import org.aparejo.core.works.Captions;
import org.aparejo.drawing.Axes;
import org.aparejo.report.pages.Pages;

/** What the visit showed: its photographs, and the soil in the pits. */
public final class EvidenceSection extends PaperSection {
  @Override
  void write(Dossier dossier, Pages pages) {
    // A retrofit is filed with both, so its memoir says when they are missing.
    boolean retrofit = dossier.plan().scheme().isPresent();
    List<Photograph> photographs = new ArrayList<>(dossier.identification().photographs());
    dossier.evidence().forEach((item, some) -> photographs.addAll(captioned(item, some)));
    if (retrofit || !photographs.isEmpty()) {
      pages.heading(Texts.of("photographs"));
      if (photographs.isEmpty()) {
        pages.paragraph(Texts.of("photographs.none"));
      }
      pages.photographs(photographs);
    }
    if (retrofit || !dossier.plan().foundation().pits().isEmpty()) {
      pages.heading(Texts.of("soil"));
      writePits(dossier, pages);
    }
  }

  private static void writePits(Dossier dossier, Pages pages) {
    PlanFoundation foundation = dossier.plan().foundation();
    if (foundation.pits().isEmpty()) {
      pages.paragraph(Texts.of("soil.none"));
      return;
    }
    Axes axes = Axes.of(dossier.plan());
    pages.table(
        List.of(
            words("soil.pit"),
            words("place"),
            figures("soil.depth"),
            words("soil.soil"),
            words("soil.found"),
            figures("soil.firm"),
            figures("soil.bearing")),
        foundation.pits().stream()
            .map(
                pit ->
                    List.of(
                        Text.verbatim(pit.id()),
                        axes.place(pit.at()),
                        given(pit.depthM(), Unit.METRE),
                        Text.verbatim(pit.soil()),
                        Text.verbatim(pit.found()),
                        given(pit.bearingDepthM(), Unit.METRE),
                        given(pit.allowableKpa(), Unit.KILOPASCAL)))
            .toList());
    foundation
        .allowableKpa()
        .ifPresent(least -> pages.paragraph(Texts.of("soil.least", Unit.KILOPASCAL.of(least))));
    pages.photographs(
        foundation.pits().stream()
            .flatMap(
                pit ->
                    captioned(pit.id(), dossier.pitPhotographs().getOrDefault(pit.id(), List.of()))
                        .stream())
            .toList());
  }

  private static Text given(OptionalDouble value, Unit unit) {
    return value.isPresent() ? unit.of(value.getAsDouble()) : Captions.NOT_GIVEN;
  }

  private static List<Photograph> captioned(String subject, List<Photograph> photographs) {
    return photographs.stream()
        .map(photo -> new Photograph(photo.path(), (subject + " " + photo.caption()).strip()))
        .toList();
  }
}
