package org.aparejo.core.works;

import org.aparejo.core.plan.ConcreteSection;

/** The sizes of new work that a scheme does not give. The budget and the details both take them. */
public final class TypicalWork {
  public static final double LINTEL_BEARING_M = 0.20;

  /** Of the square foundation beam under a new wall. */
  public static final double STRIP_SIDE_M = 0.25;

  /** Of the lightest mesh that a jacket gets, each way. */
  public static final double MESH_CM2_PER_M = 0.84;

  /** Of the No. 3 bars in a concrete jacket, each way. */
  public static final double GRID_SPACING_M = 0.25;

  /** A tie column, tie beam or lintel, as AIS 410-23 asks in 7.4.4 and 7.4.6. */
  public static final ConcreteSection TIE =
      ConcreteSection.UNKNOWN
          .withSize(0.12, 0.20)
          .withBars(4, 3)
          .withStirrups(2, 0.15, 0)
          .withStrengths(17.5, 420);

  /** The foundation beam under a wall, in the concrete of AIS 410-23, Table 4.3-1. */
  public static final ConcreteSection STRIP =
      TIE.withSize(STRIP_SIDE_M, STRIP_SIDE_M).withStrengths(21, 420);

  private TypicalWork() {}

  /** The typical tie beam or lintel of a wall this thick. */
  public static ConcreteSection tieOn(double wallM) {
    return TIE.withSize(Math.max(TIE.widthM(), wallM), TIE.depthM());
  }

  /** With what the section does not say taken from {@link #TIE}. */
  public static ConcreteSection completed(ConcreteSection section) {
    ConcreteSection sized =
        section.hasSize() ? section : section.withSize(TIE.widthM(), TIE.depthM());
    ConcreteSection barred = sized.hasBars() ? sized : sized.withBars(TIE.bars(), TIE.bar());
    return barred.hasStirrups()
        ? barred
        : barred.withStirrups(TIE.stirrup(), TIE.stirrupSpacingM(), 0);
  }
}
