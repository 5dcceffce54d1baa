package org.aparejo.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.input.BadInputException;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.PlanLot;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.model.casa.Beam;
import org.aparejo.model.casa.Breach;
import org.aparejo.model.casa.Column;
import org.aparejo.model.casa.Cut;
import org.aparejo.model.casa.Gable;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Lot;
import org.aparejo.model.casa.Masonry;
import org.aparejo.model.casa.Slab;
import org.aparejo.model.casa.SlabVoid;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.Wall;
import org.aparejo.testing.Houses;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * Edits of the house as found must keep its lot and gables, and what a scheme cuts and opens, true.
 */
class AlterationEditsTest extends EditRoutine {
  private final Lot lot = house.getLot();

  /**
   * An 8 by 4 m room. Its south wall has a window that moves, a new door, and its last metre cut.
   */
  AlterationEditsTest() {
    super(
        Houses.of(
            Houses.storey(
                "P1",
                Houses.slab("L", "0,0 8,0 8,4 0,4", "5,2 7,2 7,3 5,3"),
                Houses.wall("S", "0,0", "8,0", Houses.window("v", 3, 1)),
                Houses.wall("E", "8,0", "8,4"),
                Houses.wall("N", "8,4", "0,4"),
                Houses.wall("W", "0,4", "0,0"),
                "<gable id='G' from='0,4' to='0,0' thickness='0.12' height='1'/>"),
            """
        <scheme id='R'>
          <lintel opening='d'/>
          <cut element='S' outline='7,-1 9,-1 9,1 7,1'/>
          <joint from='1,-1' to='1,5' width='0.05'/>
          <patch slab='L' outline='6,2 7,2 7,3 6,3'/>
          <openingChange opening='v' offset='3.5'/>
          <breach wall='S'><opening id='d' kind='door' offset='5.5' width='1' height='2'/></breach>
          <parapetChange parapet='G' braced='true'/>
        </scheme>
        <lot outline='0,-2 8,-2 8,4 0,4' street='270' sideStreet='0'/>"""));
  }

  @AfterEach
  void theSchemeStillHolds() throws BadInputException {
    assertThat(plan("R").scheme()).isPresent();
  }

  @Test
  void turningAndMirroringTheHouseTakeItsStreetsAndWorksAlong() {
    // About the lot's middle, (4, 1).
    make(Turns.turn(house, List.of(), 90));
    assertThat(List.of(lot.getStreet(), lot.getSideStreet())).containsExactly(0.0, 90.0);
    assertThat(lot.getOutline().box()).isEqualTo(new Box(1, -3, 7, 5));
    assertThat(Parts.points(scheme.getJoints().get(0))).containsExactly(at(6, -2), at(0, -2));

    make(Turns.mirror(house, List.of(), Direction.X));
    assertThat(List.of(lot.getStreet(), lot.getSideStreet())).containsExactly(180.0, 90.0);
    assertThat(cut()).isEqualTo(new Box(2, 4, 4, 6));
    assertThat(points("G")).containsExactly(at(7, -3), at(3, -3));
  }

  @Test
  void aCutGoesWithItsWallAndAPatchWithItsVoid() {
    make(Move.of(sheet, List.of(part("S")), at(0, -1.5)).edit(sheet, List.of()));
    assertThat(cut()).isEqualTo(new Box(7, -2.5, 9, -0.5));
    assertThat(patch()).isEqualTo(new Box(6, 2, 7, 3));

    make(Move.of(sheet, List.of(hole()), at(-3, 0)).edit(sheet, List.of()));
    assertThat(patch()).isEqualTo(new Box(3, 2, 4, 3));

    make(Turns.mirror(house, List.of(part("S")), Direction.X));
    assertThat(cut()).isEqualTo(new Box(-1, -2.5, 1, -0.5));
  }

  @Test
  void movedAndNewOpeningsStayInPlaceWhenTheirWallGrowsAtItsStart() {
    make(Move.of(sheet, List.of(part("W")), at(-1, 0)).edit(sheet, List.of()));

    assertThat(works.openingsOf((Wall) part("S")).values())
        .containsExactly(new Span(4.5, 5.5), new Span(6.5, 7.5));
    assertThat(points("G")).containsExactly(at(-1, 4), at(-1, 0));
  }

  @Test
  void aWiderBayMovesAllThatLiesBeyondIt() {
    make(Move.resizeBay(sheet, new Segment(at(0, 0), at(2, 0)), 3));

    assertThat(works.openingsOf((Wall) part("S")).values())
        .containsExactly(new Span(4.5, 5.5), new Span(6.5, 7.5));
    assertThat(List.of(cut(), patch(), lot.getOutline().box()))
        .containsExactly(new Box(8, -1, 10, 1), new Box(7, 2, 8, 3), new Box(0, -2, 9, 4));
  }

  @Test
  void eachPartOfASplitWallKeepsOnlyItsOwnWorks() {
    assertRefused(Walls.split(sheet, (Wall) part("S"), at(6, 0)), "clear of its openings");
    assertRefused(Walls.split(sheet, (Wall) part("S"), at(4.25, 0)), "clear of its openings");

    Wall rest = (Wall) make(Walls.split(sheet, (Wall) part("S"), at(2, 0))).get(1);

    assertThat(works.openingsOf(rest).values())
        .containsExactly(new Span(1.5, 2.5), new Span(3.5, 4.5));
    assertThat(scheme.getCuts()).extracting(Cut::getElement).containsExactly(rest);
    assertThat(scheme.getBreaches()).extracting(Breach::getWall).containsExactly(rest);
  }

  @Test
  void deletingTakesWhatWouldActOnNothing() {
    make(Structure.delete(house, List.of(hole())));
    make(Structure.erase(works, List.of(part("d"))));
    assertThat(scheme.eContents())
        .extracting(each -> each.eClass().getName())
        .containsExactly("Cut", "Joint", "OpeningChange", "ParapetChange");
  }

  @Test
  void demolishingAWallDropsEvenTheLintelOfItsNewDoor() {
    make(Structure.erase(works, List.of(part("S"))));
    assertThat(scheme.eContents())
        .extracting(each -> each.eClass().getName())
        .containsExactly("Removal", "Joint", "SlabPatch", "ParapetChange");
  }

  @Test
  void aGableGoesUpToADuplicatedStoreyWithItsWork() {
    Storey upper = (Storey) make(Structure.duplicateStorey(house, sheet.storey())).get(0);

    assertThat(sheet.storey().getGables()).isEmpty();
    assertThat(upper.getGables())
        .singleElement()
        .isSameAs(scheme.getParapetChanges().get(0).getParapet());
  }

  @Test
  void aGableIsDrawnCopiedAndPasted() {
    List<EObject> drawn = make(Frames.gable(sheet, new Segment(at(8, 0), at(8, 4)), 0.12));
    make(Clips.paste(sheet, Clips.read(Clips.copy(drawn)).orElseThrow(), at(-4, 0)));

    assertThat(points("CU2")).containsExactly(at(4, 0), at(4, 4));
    assertThat(((Gable) part("CU2")).getMasonry()).isSameAs(part("m"));
  }

  @Test
  void aLotIsRedrawnAndGivenItsStreets() throws BadInputException {
    Outline wider = new Box(-1, -2, 9, 6).outline();
    make(Lots.draw(house, wider));
    make(Lots.street(house, Lots.facing(wider, new Segment(at(-1, 6), at(9, 6)))));
    make(Lots.sideStreet(house, 180));
    assertThat(plan(null).lot()).contains(new PlanLot(wider, List.of(90.0, 180.0), false));

    make(Lots.sideStreet(house, 180));
    assertThat(lot.getSideStreet()).isNull();
    assertRefused(
        Lots.draw(house, new Outline(List.of(at(0, 0), at(4, 4), at(4, 0), at(0, 4)))),
        "crosses itself");

    make(Structure.delete(house, List.of(lot)));
    make(Lots.street(house, 0));
    assertThat(plan(null).lot())
        .contains(new PlanLot(new Box(0, 0, 8, 4).outline(), List.of(0.0), true));
    assertRefused(Lots.sideStreet(house, 90), "Draw the lot");
  }

  @Test
  void whatIsDrawnUnderASchemeIsOfNewMasonryAndWholeSections() {
    Wall wall =
        (Wall)
            make(Walls.draw(
                    works,
                    new Segment(at(3, 0), at(3, 4)),
                    ON_AXIS,
                    Optional.empty(),
                    Optional.empty()))
                .get(0);
    Wall pasted =
        (Wall)
            make(Clips.paste(
                    works, Clips.read(Clips.copy(List.of(part("E")))).orElseThrow(), at(-6, 0)))
                .get(0);
    Column column = (Column) make(Frames.tieColumn(works, wall, at(3, 4))).get(0);
    Beam beam = (Beam) make(Frames.beam(works, new Segment(at(2, 2), at(3, 2)))).get(0);
    make(Frames.toggleTieBeam(works, wall));

    assertThat(wall.getMasonry()).isNotSameAs(part("m")).isSameAs(pasted.getMasonry());
    assertThat(wall.getMasonry().getUnitStrength()).isEqualTo(15);
    assertThat(Planner.section(column.getSection()))
        .isEqualTo(TypicalWork.TIE.withSize(0.20, 0.12));
    assertThat(Planner.section(beam.getSection())).isEqualTo(TypicalWork.TIE);
    assertThat(wall.getTieBeamSection()).isSameAs(beam.getSection());
  }

  @Test
  void schemesFromACopyOfTheHouseShareTheMasonryThatTheyBring() {
    House copy = EcoreUtil.copy(house);
    Sheet there = new Sheet(copy, copy.getStoreys().get(0), Optional.of(copy.getSchemes().get(0)));
    Wall wall =
        (Wall)
            Change.make(
                    copy,
                    Walls.draw(
                        there,
                        new Segment(at(3, 0), at(3, 4)),
                        ON_AXIS,
                        Optional.empty(),
                        Optional.empty()))
                .selection()
                .get(0);
    wall.getMasonry().setId("other");

    make(Structure.copyScheme(house, copy.getSchemes().get(0)));
    make(Structure.copyScheme(house, copy.getSchemes().get(0)));

    assertThat(house.getMasonries()).extracting(Masonry::getId).containsExactly("m", "b4", "MP1");
  }

  @Test
  void readingsAreAcceptedOnceAndWithdrawn() {
    make(Records.readings(house, List.of("a", "b"), List.of()));
    make(Records.readings(house, List.of("b", "c"), List.of("a")));
    assertThat(house.getAcceptedReadings()).containsExactly("b", "c");
  }

  private Box cut() {
    return scheme.getCuts().get(0).getOutline().box();
  }

  private Box patch() {
    return scheme.getPatches().get(0).getOutline().box();
  }

  private SlabVoid hole() {
    return ((Slab) part("L")).getVoids().get(0);
  }
}
