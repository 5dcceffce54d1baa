package org.aparejo.ui.retrofit;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.Sketch;
import org.aparejo.editing.Limit;
import org.aparejo.editing.Sheet;
import org.aparejo.model.casa.OffLimits;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.Side;

/** Shows on a plan what the optimiser must keep off, and what it may fill. */
public final class LimitSketches {
  static final Map<String, Pen> PENS =
      Map.of("face", Pen.RIGIDITY_CENTRE, "wall", Pen.TRIBUTARY, "opening", Pen.SHADE_1);

  private static final double CLEAR_M = 0.12;

  private LimitSketches() {}

  public static List<Sketch> of(Sheet sheet) {
    return Limit.all(sheet).stream().filter(LimitSketches::isShown).map(LimitSketches::of).toList();
  }

  /** What a click would act on. */
  public static Shape ghost(Limit limit) {
    return new Shape.Area(
        Pen.DIMENSION,
        limit.face().isPresent() ? beside(limit).band(CLEAR_M / 2).corners() : around(limit));
  }

  /** The mark of a wall that is kept whole stands for its faces too. */
  private static boolean isShown(Limit limit) {
    return limit.isSet()
        && (limit.face().isEmpty() || limit.wall().getOffLimits() != OffLimits.WHOLE);
  }

  private static Sketch of(Limit limit) {
    String sort = limit.element() instanceof Opening ? "opening" : "wall";
    sort = limit.face().isPresent() ? "face" : sort;
    Pen pen = Objects.requireNonNull(PENS.get(sort));
    Shape shape =
        limit.face().isPresent()
            ? Shape.Line.between(pen, beside(limit).from(), beside(limit).to())
            : new Shape.Area(pen, around(limit));
    return new Sketch("", List.of(shape)).meaning(Texts.CATALOG.text("legend." + sort));
  }

  private static Segment beside(Limit limit) {
    double asideM = limit.wall().getThickness() / 2 + CLEAR_M;
    return limit.line().shifted(limit.face().equals(Optional.of(Side.LEFT)) ? asideM : -asideM);
  }

  private static List<Point> around(Limit limit) {
    return limit
        .line()
        .band(
            limit.wall().getThickness() / 2
                + (limit.element() instanceof Opening ? CLEAR_M / 3 : CLEAR_M))
        .corners();
  }
}
