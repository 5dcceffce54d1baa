package org.aparejo.dxf.walls;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.editing.Edit;
import org.aparejo.editing.Ids;
import org.aparejo.editing.Parts;
import org.aparejo.editing.Refusal;
import org.aparejo.editing.Structure;
import org.aparejo.editing.Underlays;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.Column;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.Slab;
import org.aparejo.model.casa.SlabKind;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.Underlay;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.validation.Limits;

/**
 * Puts what was recognised into a house. What a plan cannot tell is left unset, or said in {@link
 * #notes}.
 *
 * @param storeys from the ground up
 * @param roof the kind of the top storey's slabs, if the engineer has said
 */
public record Import(
    Reading reading, List<Plate> storeys, OptionalDouble heightM, Optional<SlabKind> roof) {
  private static final int MOST_DOUBTS_TOLD = 25;

  /**
   * One storey's part of the drawing.
   *
   * @param shift takes it from the drawing's origin to the house's, in metres
   */
  public record Plate(Recognised found, Point shift) {}

  /**
   * Into the house's empty storeys at the top, and then into new ones. It selects the first.
   *
   * @param underlay the drawing's path from the house; empty for no underlay
   */
  public Edit into(House house, Optional<String> underlay) {
    return new Edit(
        Texts.of("edit"),
        () -> {
          int first = house.getStoreys().size();
          while (first > 0
              && house.getStoreys().get(first - 1).eContents().stream()
                  .allMatch(Underlay.class::isInstance)) {
            first--;
          }
          for (int i = 0; i < storeys.size(); i++) {
            if (first + i == house.getStoreys().size()) {
              ((Storey) Structure.addStorey(house).change().get().get(0)).setHeight(null);
            }
            fill(
                house,
                house.getStoreys().get(first + i),
                storeys.get(i),
                i + 1 == storeys.size() ? roof.orElse(SlabKind.CONCRETE) : SlabKind.CONCRETE);
            Storey storey = house.getStoreys().get(first + i);
            Point shift = storeys.get(i).shift();
            underlay.ifPresent(
                path -> storey.setUnderlay(Underlays.of(path, reading.unit().metres(), shift)));
          }
          if (Parts.all(house, Wall.class).size() > Limits.WALLS) {
            throw new Refusal(Texts.of("tooBusy"));
          }
          return List.of(house.getStoreys().get(first));
        });
  }

  /** A new house of these storeys. */
  public House house(String name, Optional<String> underlay) {
    House house = CasaFactory.eINSTANCE.createHouse();
    house.setName(name);
    house.setSite(CasaFactory.eINSTANCE.createSite());
    house.getMasonries().add(new Ids(house).name(CasaFactory.eINSTANCE.createMasonry()));
    into(house, underlay).change().get();
    return house;
  }

  /** What was assumed, and what the engineer must still give. */
  public List<Text> notes() {
    List<Text> notes = new ArrayList<>();
    if (storeys.stream().anyMatch(plate -> plate.found().singleLines())) {
      notes.add(
          reading.thicknessM().isPresent()
              ? Texts.of("note.single", Unit.METRE.of(reading.thicknessM().getAsDouble()))
              : Texts.of("note.noThickness", Unit.METRE.of(Reading.UNKNOWN_THICKNESS_M)));
    } else {
      notes.add(Texts.of("note.thickness"));
    }
    if (storeys.stream()
        .anyMatch(plate -> plate.found().walls().stream().anyMatch(wall -> !wall.structural()))) {
      notes.add(Texts.of("note.lining"));
    }
    if (storeys.stream().anyMatch(plate -> !plate.found().closed())) {
      notes.add(Texts.of("note.hull"));
    }
    if (storeys.stream().anyMatch(plate -> plate.found().slabs().size() > 1)) {
      notes.add(Texts.of("note.several"));
    }
    notes.add(Texts.of(roof.isEmpty() ? "note.roof" : "note.slabs"));
    notes.add(Texts.of(heightM.isEmpty() ? "note.open" : "note.openButHeight"));
    return notes;
  }

  /** The first of a storey's doubts, a line each. */
  public static List<Text> doubts(Recognised found) {
    List<Text> lines =
        new ArrayList<>(
            found.doubts().stream()
                .limit(MOST_DOUBTS_TOLD)
                .map(Recognised.Doubt::describe)
                .toList());
    if (found.doubts().size() > MOST_DOUBTS_TOLD) {
      lines.add(Texts.of("doubt.more", found.doubts().size() - MOST_DOUBTS_TOLD));
    }
    return lines;
  }

  private void fill(House house, Storey storey, Plate plate, SlabKind kind) {
    Ids ids = new Ids(house);
    UnaryOperator<Point> moved = point -> point.plus(plate.shift()).rounded();
    heightM.ifPresent(storey::setHeight);
    for (Outline outline : plate.found().slabs()) {
      Slab slab = ids.name(CasaFactory.eINSTANCE.createSlab());
      slab.setKind(kind);
      slab.setOutline(new Outline(outline.corners().stream().map(moved).toList()));
      storey.getSlabs().add(slab);
    }
    for (Recognised.FoundWall found :
        plate.found().walls().stream()
            .sorted(
                Comparator.comparingDouble(
                    wall -> wall.line().middle().y() * 1e3 + wall.line().middle().x()))
            .toList()) {
      Wall wall = wall(found, moved);
      wall.setMasonry(house.getMasonries().size() == 1 ? house.getMasonries().get(0) : null);
      storey.getWalls().add(ids.name(wall));
    }
    for (Recognised.FoundColumn found : plate.found().columns()) {
      Column column = ids.name(CasaFactory.eINSTANCE.createColumn());
      column.setAt(moved.apply(found.at()));
      column.setWidth(Numbers.round(found.widthM(), 3));
      column.setDepth(Numbers.round(found.depthM(), 3));
      column.setAngle(found.angleDegrees());
      storey.getColumns().add(column);
    }
  }

  private static Wall wall(Recognised.FoundWall found, UnaryOperator<Point> moved) {
    Wall wall = CasaFactory.eINSTANCE.createWall();
    wall.setFrom(moved.apply(found.line().from()));
    wall.setTo(moved.apply(found.line().to()));
    wall.setThickness(Numbers.round(found.thicknessM(), 3));
    if (!found.structural()) {
      wall.setStructural(false);
    }
    for (Recognised.FoundOpening hole : found.openings()) {
      Opening opening = CasaFactory.eINSTANCE.createOpening();
      opening.setKind(hole.kind());
      opening.setOffset(Math.max(0, Tolerance.rounded(hole.span().start())));
      opening.setWidth(Tolerance.rounded(hole.span().length()));
      wall.getOpenings().add(opening);
    }
    return wall;
  }
}
