package org.aparejo.core.works;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.Face;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.plan.PlanWall;

/** Words that the sheets and the kinds of work share. */
public final class Captions {
  private static final Catalog TEXTS = new Catalog(Captions.class);

  /** In place of a size that the house does not give. */
  public static final Text NOT_GIVEN = TEXTS.text("unknown");

  private Captions() {}

  /** In whole millimetres, with no unit after them. */
  public static Text mm(double metres) {
    return Numbers.fixed(1000 * metres, 0);
  }

  /** The kind of unit. */
  public static Text unit(PlanMasonry masonry) {
    return TEXTS.text("unit." + masonry.kind());
  }

  /** The kind of unit, and the thickness that it is laid in. */
  public static Text masonry(PlanMasonry masonry, double thicknessM) {
    return Text.join(
        ", ",
        List.of(unit(masonry), Text.join(" ", List.of(Text.verbatim("t ="), mm(thicknessM)))));
  }

  /** "One face" or "both faces". */
  public static Text faces(int count) {
    return TEXTS.text("faces." + count);
  }

  /** An element, and its coordinates. */
  public static Text at(String element, Point point) {
    return TEXTS.text("where.point", element, place(point));
  }

  /** Its coordinates in metres. */
  public static Text place(Point point) {
    return language ->
        "("
            + Numbers.fixed(point.x(), 2).in(language)
            + "; "
            + Numbers.fixed(point.y(), 2).in(language)
            + ")";
  }

  static Text along(String element, Segment line) {
    return TEXTS.text("where.line", element, place(line.from()), place(line.to()));
  }

  static Text on(PlanWall wall, Segment part, Optional<Face> face) {
    Span span = wall.line().shadow(part);
    return TEXTS.text(
        "where.span",
        wall.id(),
        Numbers.fixed(span.start(), 2),
        Numbers.fixed(span.end(), 2),
        face.map(side -> TEXTS.text("face." + side)).orElse(Text.EMPTY));
  }
}
