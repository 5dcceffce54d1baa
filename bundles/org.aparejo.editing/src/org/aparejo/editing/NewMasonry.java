package org.aparejo.editing;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Masonry;
import org.aparejo.model.casa.MortarType;
import org.aparejo.model.casa.UnitKind;
import org.aparejo.model.casa.Wall;

/**
 * The sound masonry that new work is built of. It is of the house's type of unit, as AIS 410-23
 * asks in 4.3.1, but never its old units.
 */
public enum NewMasonry {
  CORED_CLAY(UnitKind.BLOCK5, 3, 0.12, 0.23, 8),
  SOLID_BRICK(UnitKind.SOLID_BRICK, 15, 0.12, 0.06, 18),
  CONCRETE_BLOCK(UnitKind.CONCRETE_BLOCK, 8, 0.14, 0.19, 13);

  private static final double CONCRETE_BLOCK_SOLID = 0.55;

  private final UnitKind unit;
  private final double unitMpa;
  private final double thicknessM;
  private final double unitHeightM;
  private final double densityKnM3;

  NewMasonry(
      UnitKind unit, double unitMpa, double thicknessM, double unitHeightM, double densityKnM3) {
    this.unit = unit;
    this.unitMpa = unitMpa;
    this.thicknessM = thicknessM;
    this.unitHeightM = unitHeightM;
    this.densityKnM3 = densityKnM3;
  }

  /** By the unit that most of the existing walls are of. */
  public static NewMasonry of(House house) {
    List<UnitKind> units =
        house.getStoreys().stream()
            .flatMap(storey -> storey.getWalls().stream())
            .map(Wall::getMasonry)
            .filter(Objects::nonNull)
            .map(Masonry::getUnit)
            .toList();
    return Stream.of(SOLID_BRICK, CONCRETE_BLOCK)
        .filter(kind -> 2 * Collections.frequency(units, kind.unit) > units.size())
        .findFirst()
        .orElse(CORED_CLAY);
  }

  /**
   * Makes a copy of an existing wall fit to be new work: of new units, and with nothing of its
   * past.
   */
  static void renew(House house, Wall wall) {
    if (wall.getMasonry() == null
        || house.getStoreys().stream()
            .flatMap(storey -> storey.getWalls().stream())
            .anyMatch(old -> old.getMasonry() == wall.getMasonry())) {
      wall.setMasonry(of(house).in(house));
      wall.setThickness(Math.max(wall.getThickness(), of(house).thicknessM));
    }
    Stream.of(
            CasaPackage.Literals.WALL__DAMAGED,
            CasaPackage.Literals.WALL__DAMAGE,
            CasaPackage.Literals.WALL__LEAN,
            CasaPackage.Literals.WALL__SHARED)
        .forEach(wall::eUnset);
  }

  public double thicknessM() {
    return thicknessM;
  }

  /** The house's masonry with these figures, which is added if it has none. */
  public Masonry in(House house) {
    return house.getMasonries().stream()
        .filter(
            own ->
                own.getUnit() == unit
                    && own.getUnitStrength() == unitMpa
                    && own.isSetMortar()
                    && house.getStoreys().stream()
                        .flatMap(storey -> storey.getWalls().stream())
                        .noneMatch(wall -> wall.getMasonry() == own))
        .findFirst()
        .orElseGet(() -> addTo(house));
  }

  private Masonry addTo(House house) {
    Masonry masonry = new Ids(house).name(CasaFactory.eINSTANCE.createMasonry());
    masonry.setUnit(unit);
    masonry.setUnitStrength(unitMpa);
    masonry.setUnitHeight(unitHeightM);
    masonry.setDensity(densityKnM3);
    masonry.setMortar(MortarType.N);
    if (this == CONCRETE_BLOCK) {
      masonry.setSolidFraction(CONCRETE_BLOCK_SOLID);
    }
    house.getMasonries().add(masonry);
    return masonry;
  }
}
