package org.aparejo.ui.plan;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.aparejo.editing.Edit;
import org.aparejo.editing.Openings;
import org.aparejo.editing.Parts;
import org.aparejo.editing.Sheet;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.OpeningKind;
import org.aparejo.ui.plan.tools.Gesture;
import org.aparejo.ui.plan.tools.Lengths;
import org.aparejo.ui.plan.tools.Pointer;
import org.aparejo.ui.plan.tools.Proposal;
import org.aparejo.ui.plan.tools.Texts;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Puts down doors and windows. Each is as large as the last of its kind, and has the lintel of the
 * last of any kind, until {@code place/width/height/sill} is typed.
 */
final class OpeningPlacings {
  private final HouseSession session;

  /** The newest first. They are read when they are needed, so that a correction counts too. */
  private final Deque<Opening> placed = new ArrayDeque<>();

  OpeningPlacings(HouseSession session) {
    this.session = session;
  }

  Gesture of(Sheet sheet, OpeningKind kind) {
    return new Gesture() {
      @Override
      public Optional<Proposal> at(Pointer pointer) {
        return typed("", pointer, Lengths.of(session));
      }

      @Override
      public Optional<Proposal> typed(String text, Pointer pointer, Lengths lengths) {
        String[] parts = text.split("/", -1);
        Openings.Style style = style(sheet, kind, parts, lengths);
        return site(sheet, parts[0], style.widthM(), pointer, lengths)
            .map(site -> propose(sheet, site, style, pointer));
      }
    };
  }

  private Openings.Style style(Sheet sheet, OpeningKind kind, String[] typed, Lengths lengths) {
    placed.removeIf(opening -> !EcoreUtil.isAncestor(sheet.house(), opening));
    Openings.Style last =
        placed.stream()
            .filter(opening -> opening.getKind() == kind && opening.getHeight() != null)
            .findFirst()
            .map(Openings.Style::of)
            .orElseGet(() -> Openings.Style.usual(sheet, kind));
    double[] sizes = {last.widthM(), last.heightM(), last.sillM()};
    for (int i = 1; i < typed.length && i <= sizes.length; i++) {
      sizes[i - 1] = typed[i].isBlank() ? sizes[i - 1] : lengths.read(typed[i]);
    }
    return new Openings.Style(
        kind, sizes[0], sizes[1], sizes[2], placed.stream().findFirst().map(Opening::getLintel));
  }

  private static Optional<Openings.Site> site(
      Sheet sheet, String typed, double widthM, Pointer pointer, Lengths lengths) {
    if (Lengths.isPoint(typed)) {
      return Openings.Site.fromJamb(sheet, lengths.point(typed), widthM);
    }
    return sheet
        .wallAt(pointer.at(), pointer.reachM())
        .map(
            wall ->
                typed.isBlank()
                    ? Openings.Site.around(wall, pointer.at(), widthM)
                    : Openings.Site.fromNearerEnd(wall, pointer.at(), lengths.read(typed), widthM));
  }

  private Proposal propose(Sheet sheet, Openings.Site site, Openings.Style style, Pointer pointer) {
    Lengths lengths = Lengths.of(session);
    Edit edit = Openings.add(sheet, site, style);
    String caption =
        Texts.of(
            "opening.size",
            lengths.figure(style.widthM()),
            lengths.show(style.heightM()),
            Texts.of("opening.lintel." + style.lintel().map(String::valueOf).orElse("unknown")));
    return Proposal.told(
        Placings.opening(site.wall(), site.span(), pointer),
        pointer.at(),
        JunctionFlags.warning(session, site.wall(), site.span()).orElse(caption),
        new Edit(
            edit.label(),
            () -> {
              List<? extends EObject> made = edit.change().get();
              Parts.only(made, Opening.class).forEach(placed::push);
              return made;
            }));
  }
}
