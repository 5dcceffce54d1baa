package org.aparejo.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.plan.Architecture;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.works.Practice;
import org.aparejo.editing.fields.Field;
import org.aparejo.editing.fields.Notation;
import org.aparejo.editing.fields.PracticeFields;
import org.aparejo.editing.fields.Units;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.casa.LightRoof;
import org.aparejo.model.casa.Revision;
import org.aparejo.model.casa.Room;
import org.aparejo.model.casa.Slab;
import org.aparejo.model.casa.SoilPit;
import org.aparejo.model.casa.Stair;
import org.aparejo.model.casa.Storey;
import org.aparejo.testing.Houses;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;

/** Room names, stairs, roof slopes, pits and revisions are drawn, and follow the house. */
class ArchitectureEditsTest extends EditRoutine {
  private final Slab roof = (Slab) part("L");

  /** 8 by 4 m, parted at x = 3 by a wall with a door, which stops at the faces of the others. */
  ArchitectureEditsTest() {
    super(
        Houses.of(
            Houses.storey(
                "P1",
                Houses.slab("L", "0,0 8,0 8,4 0,4"),
                Houses.wall("S", "0,0", "8,0"),
                Houses.wall("E", "8,0", "8,4"),
                Houses.wall("N", "8,4", "0,4"),
                Houses.wall("W", "0,4", "0,0"),
                Houses.wall("T", "3,0.06", "3,3.94", Houses.door("d", 1, 0.9))),
            "<scheme id='R'><lightRoof slab='L' deadLoad='0.3'/></scheme>"));
  }

  @Test
  void eachEnclosedSpaceTakesOneName() throws BadInputException {
    make(RoomNames.add(sheet, at(1, 1), " Cocina\t"));
    assertRefused(RoomNames.add(sheet, at(2, 3), "Sala"), "already named \"Cocina\"");
    assertRefused(RoomNames.add(sheet, at(9, 1), "Patio"), "in none");
    assertRefused(RoomNames.add(sheet, at(5, 1), " "), "Type a name");
    assertRefused(RoomNames.add(works, at(5, 1), "Sala"), "never alters");
    make(RoomNames.add(sheet, at(5, 1), "Sala <b>&"));

    assertThat(plan(null).architecture().rooms())
        .containsExactly(
            new Architecture.Room("E1", "P1", "Cocina", at(1, 1)),
            new Architecture.Room("E2", "P1", "Sala <b>&", at(5, 1)));
  }

  @Test
  void aStoreyWithoutWallsHasNoSpace() {
    Storey empty = (Storey) make(Structure.addStorey(house)).get(0);
    assertRefused(
        RoomNames.add(new Sheet(house, empty, Optional.empty()), at(1, 1), "Sala"), "in none");
  }

  @Test
  void aNameIsMovedOrPastedOnlyIntoASpaceWithoutOne() {
    List<EObject> kitchen = make(RoomNames.add(sheet, at(1, 1), "Cocina"));
    Sheet clip = Clips.read(Clips.copy(kitchen)).orElseThrow();
    assertRefused(Clips.paste(sheet, clip, at(1, 1)), "already named");
    make(Clips.paste(sheet, clip, at(4, 0)));
    assertRefused(Move.of(sheet, kitchen, at(5, 0)).edit(sheet, kitchen), "already named");
    assertRefused(Move.of(sheet, kitchen, at(-2, 0)).edit(sheet, kitchen), "in none");
    make(Move.of(sheet, kitchen, at(1, 1)).edit(sheet, kitchen));

    assertThat(sheet.all(Room.class)).extracting(Room::getAt).containsExactly(at(2, 2), at(5, 1));
    assertThat(RoomNames.strays(sheet.storey())).isEmpty();
    make(Structure.erase(sheet, List.of(part("T"))));
    assertThat(RoomNames.strays(sheet.storey())).hasSize(2);
  }

  @Test
  void flightsShareTheStoreysHeightByTheirLengths() {
    make(
        new Field(CasaPackage.Literals.STOREY__HEIGHT, List.of(sheet.storey()))
            .set(Optional.of(2.7)));
    Stair first = (Stair) make(Stairs.draw(sheet, new Segment(at(4, 1), at(6, 1)))).get(0);
    Stair second = (Stair) make(Stairs.draw(sheet, new Segment(at(7, 1), at(7, 2)))).get(0);

    // 2.7 m in risers of 0.18 m is 15, shared 2 to 1.
    assertThat(List.of(Stairs.steps(sheet.storey(), first), Stairs.steps(sheet.storey(), second)))
        .containsExactly(10, 5);
    assertThat(first).returns("ES1", Stair::getId).returns(at(6, 1), Stair::getTo);
    assertRefused(Stairs.draw(sheet, new Segment(at(4, 3), at(4, 3))), "no length");
    assertRefused(Stairs.draw(works, new Segment(at(4, 3), at(6, 3))), "never alters");
  }

  @Test
  void aSlopeFollowsTheRoofsEdgeAndHasNoPitchUntilOneIsGiven() {
    // atan(0.3 / 2) is 8.5°, near enough to the edge; 45° is not.
    make(RoofSlopes.draw(sheet, new Segment(at(1, 3), at(1.3, 1))));
    assertThat(roof).returns(270.0, Slab::getFall).returns(null, Slab::getPitch);
    make(RoofSlopes.draw(sheet, new Segment(at(1, 1), at(2, 2))));
    assertThat(roof.getFall()).isEqualTo(45);
    assertRefused(RoofSlopes.draw(sheet, new Segment(at(9, 1), at(12, 1))), "on a slab or roof");

    make(RoofSlopes.remove(sheet, List.of(roof)));
    assertThat(RoofSlopes.of(sheet, roof).isGiven()).isFalse();
  }

  @Test
  void aSchemeSlopesOnlyItsOwnLightRoof() {
    LightRoof light = scheme.getLightRoofs().get(0);
    assertThat(make(RoofSlopes.draw(works, new Segment(at(5, 1), at(4, 1)))))
        .containsExactly(light);
    assertThat(light.getFall()).isEqualTo(180);
    assertThat(roof.getFall()).isNull();

    make(Turns.turn(house, List.of(roof), 90));
    assertThat(light.getFall()).isEqualTo(270);
    make(Structure.delete(house, List.of(light)));
    assertRefused(RoofSlopes.draw(works, new Segment(at(5, 1), at(4, 1))), "never alters");
  }

  @Test
  void aPitIsTheHousesAndIsEditedOnTheGroundFloorUnderAnyScheme() {
    List<EObject> pit = make(Pits.dig(works, at(0.5, 1)));
    make(Pits.addPhotos((SoilPit) pit.get(0), List.of(Records.photo("fotos/a.jpg"))));
    make(Move.of(works, pit, at(0, 1)).edit(works, pit));
    Sheet clip = Clips.read(Clips.copy(pit)).orElseThrow();
    make(Clips.paste(sheet, clip, at(7, 0)));

    assertThat(house.getPits()).extracting(SoilPit::getId).containsExactly("AP1", "AP2");
    assertThat(house.getPits()).extracting(SoilPit::getAt).containsExactly(at(0.5, 2), at(7.5, 2));
    Sheet upper =
        new Sheet(
            house,
            (Storey) make(Structure.duplicateStorey(house, sheet.storey())).get(0),
            Optional.empty());
    assertThat(upper.all(SoilPit.class)).isEmpty();
    assertRefused(Pits.dig(upper, at(1, 1)), "ground floor");
    assertRefused(Clips.paste(upper, clip, at(0, 0)), "ground floor");
    make(Structure.erase(works, pit));
    assertThat(house.getPits()).extracting(SoilPit::getId).containsExactly("AP2");
  }

  @Test
  void aPitsBearingIsTypedInTheTradesUnits() {
    Field bearing =
        new Field(
            CasaPackage.Literals.SOIL_PIT__ALLOWABLE_BEARING, make(Pits.dig(sheet, at(1, 1))));
    Notation notation = new Notation(Units.SI, Language.SPANISH);

    // 1 kgf/cm² is 9.80665 N on 0.0001 m², and so is 10 t/m².
    assertThat(notation.read(bearing, "1 kg/cm2")).contains(98.0665);
    assertThat(notation.read(bearing, "10 t/m2")).contains(98.0665);
    assertThat(notation.unit(bearing)).isEqualTo("kPa");
  }

  @Test
  void turningAndMirroringCarryThemAll() {
    furnish();
    // About (4, 2), a quarter turn takes (x, y) to (6 - y, x - 2).
    make(Turns.turn(house, List.of(), 90));
    assertThat(places()).containsExactly(at(5, -1), at(5, 2), at(5, 4), at(3, 5));
    assertThat(List.of(roof.getFall(), house.getTitleBlock().getNorth()))
        .containsExactly(90.0, 150.0);

    // Top to bottom takes y to 4 - y, and an angle to its negative.
    make(Turns.mirror(house, List.of(), Direction.Y));
    assertThat(places()).containsExactly(at(5, 5), at(5, 2), at(5, 0), at(3, -1));
    assertThat(List.of(roof.getFall(), house.getTitleBlock().getNorth()))
        .containsExactly(270.0, 210.0);
  }

  @Test
  void aDuplicateHasTheNamesAndStairsAndTakesTheRoofsSlope() {
    furnish();
    Storey copy = (Storey) make(Structure.duplicateStorey(house, sheet.storey())).get(0);

    assertThat(copy.getRooms())
        .singleElement()
        .returns("E2", Room::getId)
        .returns("Cocina", Room::getName);
    assertThat(copy.getStairs()).extracting(Stair::getId).containsExactly("ES2");
    assertThat(copy.getSlabs().get(0).getFall()).isEqualTo(0);
    assertThat(roof.getFall()).isNull();
  }

  @Test
  void aRevisionsMarkFollowsTheLast() {
    LocalDate day = LocalDate.of(2026, 12, 1);
    make(Revisions.add(house, day));
    make(Revisions.add(house, day));
    List<Revision> revisions = house.getTitleBlock().getRevisions();
    make(
        new Field(CasaPackage.Literals.REVISION__MARK, List.of(revisions.get(1)))
            .set(Optional.of("R9")));
    make(Revisions.add(house, day));
    make(Structure.delete(house, List.of(revisions.get(0))));

    assertThat(revisions).extracting(Revision::getMark).containsExactly("R9", "R10");
    assertThat(revisions).extracting(Revision::getDate).containsOnly(day);
  }

  @Test
  void aFigureOfPracticeShowsItsUsualValueAndGoesBackToIt() throws BadInputException {
    Practice cover =
        Practice.of("a.plugin", "cover", Text.verbatim("Cover"), Unit.METRE, 0.3, 0.1, 1);
    PracticeFields practices = new PracticeFields(List.of(cover, cover), house);
    assertThat(practices.fields()).hasSize(1);
    Field field = practices.fields().get(0);
    assertThat(practices.usual(field, new Notation(Units.KGF_CM, Language.SPANISH)))
        .isEqualTo("30 cm");

    make(practices.set(field, Optional.of(0.5)));
    assertThat(cover.in(plan(null))).isEqualTo(0.5);

    make(practices.reset());
    assertThat(cover.in(plan(null))).isEqualTo(0.3);
  }

  private void furnish() {
    make(RoomNames.add(sheet, at(1, 1), "Cocina"));
    make(Stairs.draw(sheet, new Segment(at(4, 1), at(6, 1))));
    make(Pits.dig(sheet, at(7, 3)));
    make(RoofSlopes.draw(sheet, new Segment(at(1, 1), at(3, 1))));
    make(Records.titleBlock(house, block -> block.setNorth(60.0)));
  }

  private List<Point> places() {
    return Stream.of("E1", "ES1", "AP1").flatMap(id -> points(id).stream()).toList();
  }
}
