package org.aparejo.core.plan;

import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;

/**
 * A wall with a free top, on top of a storey: a parapet, or a gable.
 *
 * @param heightM of a gable, at its highest point
 * @param braced whether it is confined; of a gable, whether a concrete band runs along its top
 * @param tieColumns whether columns go up to a gable's band
 */
public record PlanParapet(
    String id,
    Segment line,
    double thicknessM,
    double heightM,
    PlanMasonry masonry,
    boolean braced,
    boolean gable,
    boolean tieColumns) {
  /**
   * @deprecated Only Aparejo makes plans.
   */
  @Deprecated
  public PlanParapet(
      String id,
      Segment line,
      double thicknessM,
      double heightM,
      PlanMasonry masonry,
      boolean braced) {
    this(id, line, thicknessM, heightM, masonry, braced, false, braced);
  }

  /** A gable is a triangle. */
  public double meanHeightM() {
    return gable ? heightM / 2 : heightM;
  }

  /** A part of it. */
  public PlanParapet part(Span span) {
    return new PlanParapet(
        id, line.part(span), thicknessM, heightM, masonry, braced, gable, tieColumns);
  }
}
