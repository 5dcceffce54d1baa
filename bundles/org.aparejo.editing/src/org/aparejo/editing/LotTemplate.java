package org.aparejo.editing;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Text;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Masonry;
import org.aparejo.model.casa.SlabKind;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.UnitKind;

/** Typical lots to start from. They give only outer walls and slabs: the rest must be measured. */
public enum LotTemplate {
  EMPTY(6, 12),
  BETWEEN_NEIGHBOURS(6, 12),
  NARROW(4.5, 10),
  /** With a rear patio a third of its depth and half its width. */
  WITH_PATIO(6, 14),
  /** With a splayed corner on the street. */
  CORNER(8, 10);

  private static final double SPLAY_M = 1.5;

  private final double widthM;
  private final double depthM;

  /** What the engineer chooses for a new house. */
  public record Order(
      String name,
      double widthM,
      double depthM,
      int storeys,
      double heightM,
      UnitKind unit,
      SlabKind roof) {}

  LotTemplate(double widthM, double depthM) {
    this.widthM = widthM;
    this.depthM = depthM;
  }

  public double widthM() {
    return widthM;
  }

  public double depthM() {
    return depthM;
  }

  public Text label() {
    return Texts.of("lot." + name());
  }

  /** The usual thickness of a bare unit of this kind. */
  public static double thicknessM(UnitKind unit) {
    return switch (unit) {
      case BLOCK4 -> 0.095;
      case BLOCK5 -> 0.115;
      case MEDELLIN100, CALI100 -> 0.10;
      case MEDELLIN150 -> 0.15;
      case CONCRETE_BLOCK -> 0.14;
      default -> 0.12;
    };
  }

  public House house(Order order) {
    House house = CasaFactory.eINSTANCE.createHouse();
    house.setName(order.name());
    house.setSite(CasaFactory.eINSTANCE.createSite());
    Masonry masonry = new Ids(house).name(CasaFactory.eINSTANCE.createMasonry());
    masonry.setUnit(order.unit());
    house.getMasonries().add(masonry);
    for (int n = 1; n <= order.storeys(); n++) {
      Storey storey = (Storey) Structure.addStorey(house).change().get().get(0);
      storey.setHeight(order.heightM());
      if (this != EMPTY) {
        Sheet sheet = new Sheet(house, storey, Optional.empty());
        Outline outline = outline(order.widthM(), order.depthM());
        Walls.ring(sheet, outline, new WallStyle(thicknessM(order.unit()), WallStyle.Trace.AXIS));
        Slabs.add(sheet, outline, n == order.storeys() ? order.roof() : SlabKind.CONCRETE);
        Records.titleBlock(house, block -> block.setFront(270.0)).change().get();
      }
    }
    return house;
  }

  private Outline outline(double w, double d) {
    double patio = Math.rint(d * 4 / 3) / 2;
    return switch (this) {
      case WITH_PATIO ->
          new Outline(
              List.of(
                  new Point(0, 0),
                  new Point(w, 0),
                  new Point(w, patio),
                  new Point(w / 2, patio),
                  new Point(w / 2, d),
                  new Point(0, d)));
      case CORNER ->
          new Outline(
              List.of(
                  new Point(0, 0),
                  new Point(w - SPLAY_M, 0),
                  new Point(w, SPLAY_M),
                  new Point(w, d),
                  new Point(0, d)));
      default -> new Box(0, 0, w, d).outline();
    };
  }
}
