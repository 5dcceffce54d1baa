package org.aparejo.sdk;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Numbers;
import org.aparejo.core.plan.Parameter;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.Column;
import org.aparejo.model.casa.Extensible;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Masonry;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.OpeningKind;
import org.aparejo.model.casa.Site;
import org.aparejo.model.casa.Slab;
import org.aparejo.model.casa.SlabKind;
import org.aparejo.model.casa.SoilProfile;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.UnitKind;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.file.PluginData;

/**
 * Builds a house for a test, in metres. What is added goes on the last storey, and an opening in
 * the last wall.
 */
public final class HouseBuilder {
  private static final CasaFactory FACTORY = CasaFactory.eINSTANCE;

  private final House house = FACTORY.createHouse();
  private double thicknessM;
  private Extensible last = house;

  /** With Aa = Av = 0.20 on soil B, and walls of 0.12 m solid brick. */
  public HouseBuilder() {
    site(0.2, 0.2, SoilProfile.B).masonry(UnitKind.SOLID_BRICK, 0.12);
  }

  public HouseBuilder site(double aa, double av, SoilProfile soil) {
    Site site = FACTORY.createSite();
    site.setAa(aa);
    site.setAv(av);
    site.setSoil(soil);
    house.setSite(site);
    return this;
  }

  /** Of the walls that follow. */
  public HouseBuilder masonry(UnitKind unit, double wallThicknessM) {
    Masonry masonry = FACTORY.createMasonry();
    masonry.setId("m" + (house.getMasonries().size() + 1));
    masonry.setUnit(unit);
    house.getMasonries().add(masonry);
    thicknessM = wallThicknessM;
    return this;
  }

  /** They are called P1, P2 and so on. */
  public HouseBuilder storey(double heightM) {
    Storey storey = FACTORY.createStorey();
    storey.setId("P" + (house.getStoreys().size() + 1));
    storey.setHeight(heightM);
    return add(house.getStoreys(), storey);
  }

  /**
   * Four walls from the origin, called as the storey with -S, -E, -N and -W after it, under a
   * concrete slab.
   */
  public HouseBuilder room(double widthM, double depthM) {
    String storey = top().getId();
    return slab(SlabKind.CONCRETE, widthM, depthM)
        .wall(storey + "-S", 0, 0, widthM, 0)
        .wall(storey + "-E", widthM, 0, widthM, depthM)
        .wall(storey + "-N", widthM, depthM, 0, depthM)
        .wall(storey + "-W", 0, depthM, 0, 0);
  }

  /** A rectangle from the origin. */
  public HouseBuilder slab(SlabKind kind, double widthM, double depthM) {
    Slab slab = FACTORY.createSlab();
    slab.setId(top().getId() + "-L" + (top().getSlabs().size() + 1));
    slab.setKind(kind);
    slab.setOutline(new Box(0, 0, widthM, depthM).outline());
    return add(top().getSlabs(), slab);
  }

  public HouseBuilder wall(String id, double fromX, double fromY, double toX, double toY) {
    Wall wall = FACTORY.createWall();
    wall.setId(id);
    wall.setFrom(new Point(fromX, fromY));
    wall.setTo(new Point(toX, toY));
    wall.setMasonry(lastOf(house.getMasonries()));
    wall.setThickness(thicknessM);
    return add(top().getWalls(), wall);
  }

  /** The offset runs from the wall's start to the near edge. */
  public HouseBuilder opening(OpeningKind kind, double offsetM, double widthM) {
    Wall wall = lastOf(top().getWalls());
    Opening opening = FACTORY.createOpening();
    opening.setId(wall.getId() + "-V" + (wall.getOpenings().size() + 1));
    opening.setKind(kind);
    opening.setOffset(offsetM);
    opening.setWidth(widthM);
    return add(wall.getOpenings(), opening);
  }

  /** A tie column, 0.15 m square with four bars. */
  public HouseBuilder column(double x, double y) {
    Column column = FACTORY.createColumn();
    column.setId(top().getId() + "-K" + (top().getColumns().size() + 1));
    column.setAt(new Point(x, y));
    column.setWidth(0.15);
    column.setDepth(0.15);
    column.setBars(4);
    return add(top().getColumns(), column);
  }

  /** On the house if it is the house's, and else on what was added last. */
  public HouseBuilder set(Parameter parameter, double value) {
    PluginData.set(
        parameter.owner() == Parameter.Owner.HOUSE ? house : last,
        parameter.plugin(),
        parameter.key(),
        Optional.of(Numbers.exact(value)));
    return this;
  }

  /** The model itself, on which anything else can be set. */
  public House build() {
    return house;
  }

  private <T extends Extensible> HouseBuilder add(List<T> parts, T part) {
    parts.add(part);
    last = part;
    return this;
  }

  private Storey top() {
    return lastOf(house.getStoreys());
  }

  private static <T> T lastOf(List<T> parts) {
    if (parts.isEmpty()) {
      throw new IllegalStateException(
          "Add a storey before its walls, and a wall before its openings");
    }
    return parts.get(parts.size() - 1);
  }
}
