package org.aparejo.methods.tests;

import java.util.List;
import java.util.function.Consumer;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.model.casa.Beam;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Masonry;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.OpeningKind;
import org.aparejo.model.casa.Parapet;
import org.aparejo.model.casa.Section;
import org.aparejo.model.casa.Slab;
import org.aparejo.model.casa.SlabKind;
import org.aparejo.model.casa.SlabVoid;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.validation.Places;
import org.aparejo.testing.Houses;

/** Finds and changes the parts of one of {@link SoundHouses}. */
final class HouseEdits {
  private HouseEdits() {}

  /** Each wall's tie beam as a beam of its own. */
  static void drawBeamsApart(House house) {
    for (Storey storey : house.getStoreys()) {
      for (Wall wall : storey.getWalls()) {
        if (wall.isTieBeam() && wall.isStructural()) {
          Beam beam = CasaFactory.eINSTANCE.createBeam();
          beam.setId("beam of " + wall.getId());
          beam.setFrom(wall.getFrom());
          beam.setTo(wall.getTo());
          beam.setSection(wall.getTieBeamSection());
          storey.getBeams().add(beam);
          wall.setTieBeam(false);
          wall.setTieBeamSection(null);
        }
      }
    }
  }

  static <T> void all(House house, Class<T> type, Consumer<T> change) {
    Houses.all(house, type).forEach(change);
  }

  static Storey storey(House house, int number) {
    return house.getStoreys().get(number - 1);
  }

  static Slab slab(House house, int number) {
    return storey(house, number).getSlabs().get(0);
  }

  static Wall wall(House house, String id) {
    return Houses.wall(house, id);
  }

  static List<Wall> walls(House house, String ids) {
    return Houses.all(house, Wall.class).stream()
        .filter(wall -> wall.getId().matches(ids))
        .toList();
  }

  static Section section(House house, String id) {
    return (Section) Places.find(house, id).orElseThrow();
  }

  static Masonry masonry(House house) {
    return house.getMasonries().get(0);
  }

  static Outline box(double minX, double minY, double maxX, double maxY) {
    return new Box(minX, minY, maxX, maxY).outline();
  }

  /** Moves its back edge. */
  static void trim(Slab slab, double outM) {
    Box whole = slab.getOutline().box();
    slab.setOutline(box(0, 0, whole.maxX(), whole.maxY() + outM));
  }

  static void shift(Storey storey, Point by) {
    for (Wall wall : storey.getWalls()) {
      wall.setFrom(wall.getFrom().plus(by));
      wall.setTo(wall.getTo().plus(by));
    }
    storey.getColumns().forEach(column -> column.setAt(column.getAt().plus(by)));
    for (Slab slab : storey.getSlabs()) {
      slab.setOutline(new Outline(slab.getOutline().corners().stream().map(by::plus).toList()));
    }
  }

  static void lighten(Slab slab, double deadKpa) {
    slab.setKind(SlabKind.LIGHT);
    slab.setDeadLoad(deadKpa);
  }

  static void cutVoid(House house, Outline outline) {
    SlabVoid hole = CasaFactory.eINSTANCE.createSlabVoid();
    hole.setOutline(outline);
    slab(house, 1).getVoids().add(hole);
  }

  static void slot(Wall wall, double offsetM, double widthM) {
    Opening opening = CasaFactory.eINSTANCE.createOpening();
    opening.setId(wall.getId() + " slot " + wall.getOpenings().size());
    opening.setKind(OpeningKind.WINDOW);
    opening.setOffset(offsetM);
    opening.setWidth(widthM);
    opening.setHeight(2.2);
    opening.setLintel(true);
    wall.getOpenings().add(opening);
  }

  static <T extends Parapet> T freeTop(T parapet, House house) {
    parapet.setId("top");
    parapet.setFrom(new Point(0, 0));
    parapet.setTo(new Point(6, 0));
    parapet.setMasonry(masonry(house));
    parapet.setThickness(0.12);
    parapet.setHeight(1.6);
    return parapet;
  }
}
