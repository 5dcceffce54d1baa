package org.aparejo.drawing;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.geometry.Segment;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanLot;

/** Draws the lot, and names its sides that are on a street. */
public final class LotShapes {
  private static final double KERB_M = 0.12;

  /** Clear of a wall's dimensions, which stand nearer. */
  private static final double NAME_M = 1.25;

  private LotShapes() {}

  /** Empty where the plan has no lot. */
  public static List<Sketch> of(Plan plan) {
    return plan.lot().map(LotShapes::of).orElse(List.of());
  }

  private static List<Sketch> of(PlanLot lot) {
    List<Shape> streets = new ArrayList<>();
    for (Segment side : lot.streetSides()) {
      double out = lot.outline().isWithin(side.at(side.length() / 2, KERB_M), 0) ? -1 : 1;
      Segment kerb = side.shifted(out * KERB_M);
      streets.add(Shape.Line.between(Pen.EDGE, kerb.from(), kerb.to()));
      streets.add(
          new Shape.Label(
              Pen.NOTE,
              side.at(side.length() / 6, out * NAME_M),
              Texts.of("street"),
              Dimensions.readingDegrees(side)));
    }
    Sketch edge =
        new Sketch("", List.of(new Shape.Area(Pen.EDGE, lot.outline().corners())))
            .meaning(Texts.of(lot.inferred() ? "lot.inferred" : "lot"));
    return streets.isEmpty() ? List.of(edge) : List.of(edge, new Sketch("", List.copyOf(streets)));
  }
}
