package org.aparejo.editing;

import java.util.List;
import java.util.Objects;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.OpeningKind;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.geometry.Extents;

/** Places, slides and sizes doors and windows. */
public final class Openings {
  private static final double USUAL_TOP_M = 2.1;
  private static final double USUAL_SILL_M = 1.0;

  private Openings() {}

  public static double usualWidthM(OpeningKind kind) {
    return kind == OpeningKind.WINDOW ? 1.2 : 0.9;
  }

  /** The span of this width that starts as near to the position as the wall allows. */
  public static Span fitted(Wall wall, double start, double widthM) {
    double from =
        Tolerance.rounded(Math.max(0, Math.min(Extents.line(wall).length() - widthM, start)));
    return new Span(from, from + widthM);
  }

  public static Edit add(Sheet sheet, Wall wall, OpeningKind kind, Span span) {
    return Edit.of(
        "opening",
        () -> {
          sheet.requireAlterable(List.of(wall));
          Opening opening = new Ids(sheet.house()).name(CasaFactory.eINSTANCE.createOpening());
          opening.setKind(kind);
          wall.getOpenings().add(opening);
          double topM =
              Math.min(
                  USUAL_TOP_M, Objects.requireNonNullElse(sheet.storey().getHeight(), USUAL_TOP_M));
          set(
              opening,
              new Box(
                  span.start(), kind == OpeningKind.WINDOW ? USUAL_SILL_M : 0, span.end(), topM),
              true);
          return List.of(opening);
        });
  }

  /** Leaves its sill and height as they are. */
  public static Edit slide(Sheet sheet, Opening opening, Span span) {
    return Edit.of(
        "move",
        () -> {
          sheet.requireAlterable(List.of(opening));
          set(opening, new Box(span.start(), 0, span.end(), 0), false);
          return List.of(opening);
        });
  }

  /** To this place in the wall's elevation. */
  public static Edit reshape(Sheet sheet, Opening opening, Box box) {
    return Edit.of(
        "move",
        () -> {
          sheet.requireAlterable(List.of(opening));
          set(opening, box, true);
          return List.of(opening);
        });
  }

  /** Gives it a lintel, or takes that away. Under a scheme it is a new one. */
  public static Edit toggleLintel(Sheet sheet, Opening opening) {
    return Edit.of(
        "lintel",
        () -> {
          if (sheet.mayAlter(opening)) {
            opening.setLintel(!Boolean.TRUE.equals(opening.getLintel()));
          } else if (!sheet
              .scheme()
              .orElseThrow()
              .getLintels()
              .removeIf(lintel -> lintel.getOpening() == opening)) {
            new Measures(sheet.house(), sheet.scheme().orElseThrow()).lintel(opening);
          }
          return List.of(opening);
        });
  }

  private static void set(Opening opening, Box box, boolean upright) {
    Wall wall = Parts.wallOf(opening).orElseThrow();
    Span whole = Extents.line(wall).span().grown(Tolerance.SNAP_M);
    if (box.width() <= Tolerance.SNAP_M || box.minX() < 0 || !whole.contains(box.maxX())) {
      throw Refusal.because("outside");
    }
    opening.setOffset(Tolerance.rounded(box.minX()));
    opening.setWidth(Tolerance.rounded(box.width()));
    if (upright) {
      if (box.minY() < 0 || box.height() <= Tolerance.SNAP_M) {
        throw Refusal.because("outside");
      }
      opening.setSill(Tolerance.rounded(box.minY()));
      opening.setHeight(Tolerance.rounded(box.height()));
    }
  }
}
