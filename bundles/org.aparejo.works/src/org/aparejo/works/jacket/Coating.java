package org.aparejo.works.jacket;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.editing.Measures;
import org.aparejo.editing.Parts;
import org.aparejo.editing.Refusal;
import org.aparejo.model.casa.Jacket;
import org.aparejo.model.casa.JacketKind;
import org.aparejo.model.casa.Side;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.geometry.Extents;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Edits the jackets on one face of a wall. Spans are along the wall. */
record Coating(Measures measures, Wall wall, Side side) {
  /** In place of whatever jacket is there. The same kind again leaves the face bare. */
  void toggle(JacketKind kind, Span span) {
    List<Jacket> there = over(span);
    boolean again =
        Spans.of(
                there.stream()
                    .filter(jacket -> jacket.getKind() == kind)
                    .map(Extents::span)
                    .toList())
            .covers(span);
    if (!again
        && kind == JacketKind.PLASTER
        && (wall.isSetPlasterSide() || wall.getPlasterFaces() == 2)
        && mayBePlastered()) {
      throw new Refusal(Jackets.TEXTS.text("plastered", Parts.nameOf(wall)));
    }
    there.forEach(jacket -> cutOut(jacket, span));
    if (!again) {
      measures.jacket(wall, kind, Optional.of(side), span);
    }
  }

  /** Wherever the face has no jacket this thick. */
  void complete(JacketKind kind, double thicknessM) {
    Span whole = Extents.line(wall).span();
    if (kind == JacketKind.PLASTER && mayBePlastered()) {
      OldPlaster.strip(measures, wall);
    }
    over(whole).stream()
        .filter(jacket -> jacket.getThickness() < thicknessM)
        .forEach(jacket -> cutOut(jacket, whole));
    Spans.of(over(whole).stream().map(Extents::span).toList())
        .gapsWithin(whole)
        .forEach(
            bare -> measures.jacket(wall, kind, Optional.of(side), bare).setThickness(thicknessM));
  }

  private boolean mayBePlastered() {
    return measures.scheme().getStrippings().stream()
            .noneMatch(stripping -> stripping.getWall() == wall)
        && (wall.getPlasterFaces() == 2
            || wall.getPlasterFaces() == 1
                && (!wall.isSetPlasterSide() || wall.getPlasterSide() == side));
  }

  /** A jacket that names no face is drawn on the left one. */
  private List<Jacket> over(Span span) {
    return measures.scheme().getJackets().stream()
        .filter(
            jacket ->
                jacket.getWall() == wall
                    && Extents.span(jacket).overlaps(span)
                    && (jacket.getFaces() == 2 || jacket.getSide() == side))
        .toList();
  }

  /** Leaves the rest of the jacket: before the span, after it, and on the other face. */
  private void cutOut(Jacket jacket, Span span) {
    Span whole = Extents.span(jacket);
    for (Span rest : Spans.of(List.of(span)).gapsWithin(whole)) {
      measures.scheme().getJackets().add(Measures.lay(EcoreUtil.copy(jacket), wall, rest));
    }
    if (jacket.getFaces() == 2) {
      jacket.setFaces(1);
      jacket.setSide(side == Side.LEFT ? Side.RIGHT : Side.LEFT);
      Measures.lay(jacket, wall, whole.intersection(span));
    } else {
      EcoreUtil.remove(jacket);
    }
  }
}
