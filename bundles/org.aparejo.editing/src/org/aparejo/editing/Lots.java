package org.aparejo.editing;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Lot;

/** Draws the lot, and says which of its sides are on a street. */
public final class Lots {
  /** Sides that face within this of each other are on the same street. */
  private static final double SAME_STREET_DEGREES = 45;

  private Lots() {}

  /** In place of any that the house has, whose streets it keeps. */
  public static Edit draw(House house, Outline outline) {
    return Edit.of(
        "lot",
        () -> {
          Lot lot = (Lot) Structure.part(house, CasaPackage.Literals.HOUSE__LOT);
          lot.setOutline(Slabs.simple(outline));
          return List.of(lot);
        });
  }

  /** Where a side of an outline faces, away from its inside and anticlockwise from X. */
  public static double facing(Outline outline, Segment side) {
    Point left = side.direction().left();
    Point out =
        left.times(outline.isWithin(side.middle().plus(left.times(Tolerance.SNAP_M)), 0) ? -1 : 1);
    return Tolerance.rounded(Math.toDegrees(Math.atan2(out.y(), out.x())) + 360) % 360;
  }

  /** The only street. Where no lot is drawn, it becomes the front of the house. */
  public static Edit street(House house, double degrees) {
    return Edit.of(
        "street",
        () -> {
          Lot lot = house.getLot();
          if (lot == null) {
            return Records.titleBlock(house, block -> block.setFront(degrees)).change().get();
          }
          lot.setStreet(degrees);
          lot.setSideStreet(null);
          return List.of(lot);
        });
  }

  /** The second street of a corner lot. The same side again takes it away. */
  public static Edit sideStreet(House house, double degrees) {
    return Edit.of(
        "street",
        () -> {
          Lot lot =
              Optional.ofNullable(house.getLot())
                  .orElseThrow(() -> Refusal.because("secondStreet"));
          boolean again =
              lot.getSideStreet() != null
                  && Math.abs(Math.IEEEremainder(lot.getSideStreet() - degrees, 360))
                      < SAME_STREET_DEGREES;
          lot.setSideStreet(again ? null : Double.valueOf(degrees));
          return List.of(lot);
        });
  }
}
