package org.aparejo.editing;

import java.util.List;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.Stair;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.geometry.Extents;

/** Draws flights of stairs. */
public final class Stairs {
  /** A new flight's, until the engineer gives the measured one. */
  public static final double USUAL_WIDTH_M = 0.9;

  /** Only to draw the steps by: the house does not record them. */
  private static final double RISER_M = 0.18;

  private Stairs() {}

  /** The line runs from its foot to its head. */
  public static Edit draw(Sheet sheet, Segment line) {
    return Edit.of(
        "stair",
        () -> {
          if (line.length() <= Tolerance.SNAP_M) {
            throw Refusal.because("short");
          }
          Stair stair = new Ids(sheet.house()).name(CasaFactory.eINSTANCE.createStair());
          stair.setFrom(line.from().rounded());
          stair.setTo(line.to().rounded());
          stair.setWidth(USUAL_WIDTH_M);
          sheet.add(stair);
          return List.of(stair);
        });
  }

  /**
   * How many steps to show on one of a storey's flights, which share its height by their lengths.
   */
  public static int steps(Storey storey, Stair flight) {
    double allM =
        storey.getStairs().stream()
            .filter(Parts::isPlaced)
            .mapToDouble(each -> Extents.line(each).length())
            .sum();
    return (int)
        Math.max(
            1, Math.round(storey.getHeight() * Extents.line(flight).length() / allM / RISER_M));
  }
}
