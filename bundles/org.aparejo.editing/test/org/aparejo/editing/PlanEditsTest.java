package org.aparejo.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.model.casa.OffLimits;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.Side;
import org.aparejo.model.casa.Slab;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.file.HouseFile;
import org.aparejo.model.geometry.Extents;
import org.aparejo.testing.Houses;
import org.junit.jupiter.api.Test;

/** On two storeys of 4 x 4 m, with a void by the south facade and a gable over it. */
class PlanEditsTest extends EditRoutine {
  private static final String RING =
      """
      <wall id='S#' from='0,0' to='4,0' masonry='m' thickness='0.12'>DOOR</wall>
      <wall id='E#' from='4,0' to='4,4' masonry='m' thickness='0.12'/>
      <wall id='N#' from='4,4' to='0,4' masonry='m' thickness='0.12'/>
      <wall id='W#' from='0,4' to='0,0' masonry='m' thickness='0.12'/>
      """;

  private final Sheet upper = new Sheet(house, house.getStoreys().get(1), Optional.empty());

  PlanEditsTest() {
    super(
        Houses.of(
            "<storey id='P1' height='2.4'><slab id='L1' kind='concrete' outline='0,0 4,0 4,4 0,4'><void outline='1,0.3 2,0.3 2,2 1,2'/></slab>"
                + RING.replace("#", "1").replace("DOOR", Houses.door("v", 2.5, 1))
                + Houses.wall("T", "2,0", "2,4")
                + "</storey>",
            "<storey id='P2' height='2.4'><slab id='L2' kind='light' outline='0,-0.5 4,-0.5 4,4 0,4'/>"
                + RING.replace("#", "2").replace("DOOR", "")
                + "<gable id='G' from='0,0' to='4,0' height='1' thickness='0.12'/><parapet id='Q' from='0,-0.5' to='4,-0.5' height='1' thickness='0.12'/></storey>",
            "<scheme id='R'/>"));
  }

  private void move(Sheet on, String id, double x, double y) {
    make(Move.of(on, List.of(part(id)), at(x, y)).edit(on, List.of()));
  }

  private double frontOf(String id) {
    return Box.around(points(id)).minY();
  }

  @Test
  void anUpperFacadeTakesAlongItsFloorItsEaveAndWhatStandsOnThem() {
    move(upper, "S2", 0, -0.6);
    assertThat(points("L1")).containsExactly(at(0, -0.6), at(4, -0.6), at(4, 4), at(0, 4));
    assertThat(Stream.of("L2", "G", "Q", "S1").map(this::frontOf))
        .containsExactly(-1.1, -0.6, -1.1, 0.0);
    // Set back, it leaves a terrace: the floor still covers the wall below.
    move(upper, "S2", 0, 1.6);
    assertThat(Stream.of("L1", "L2").map(this::frontOf)).containsExactly(0.0, 0.5);
  }

  @Test
  void aSlabStaysUnderTheFacadeAboveIt() {
    move(sheet, "S1", 0, 0.2);
    assertThat(frontOf("L1")).isEqualTo(0);
    move(sheet, "S1", 0, -0.5);
    assertThat(frontOf("L1")).isEqualTo(-0.3);
  }

  @Test
  void aVoidIsKeptInsideItsSlabOrTheMoveIsRefused() {
    move(upper, "S2", 0, 3);
    assertRefused(
        Move.of(sheet, List.of(part("S1")), at(0, 3)).edit(sheet, List.of()),
        "no room for its voids");
    move(sheet, "S1", 0, 1);
    // 0.1 m inside the new edge, and still 1.7 m long.
    assertThat(((Slab) part("L1")).getVoids().get(0).getOutline().box())
        .isEqualTo(new Box(1, 1.1, 2, 2.8));
  }

  @Test
  void aSlabBreaksWhereOnlyPartOfAFacadeMoves() {
    make(Walls.split(upper, (Wall) part("N2"), at(1, 4)));
    move(upper, "N2", 0, 1);
    assertThat(points("L2"))
        .containsExactly(at(0, -0.5), at(4, -0.5), at(4, 5), at(1, 5), at(0, 4));
    assertThat(points("L1")).containsExactly(at(0, 0), at(4, 0), at(4, 5), at(1, 5), at(0, 4));
  }

  @Test
  void onlyTheWallsWithNoneOverThemAreTraced() {
    make(Walls.overThoseBelow(upper));
    assertThat(upper.all(Wall.class))
        .hasSize(5)
        .last()
        .returns(at(2, 4), Wall::getTo)
        .returns(part("m"), Wall::getMasonry);
    assertRefused(Walls.overThoseBelow(upper), "still to be traced");
  }

  @Test
  void aSwingIsFlippedAndKeptByMirrorTurnAndSplit() throws Exception {
    Opening door = (Opening) part("v");
    make(Openings.flip(sheet, List.of(door), true));
    assertThat(List.of(door.isOpensRight(), door.isHingedAtEnd())).containsExactly(false, true);
    // It opened inwards, to the left of a wall that the mirror makes run the other way.
    make(Turns.mirror(house, List.of(), Direction.X));
    make(Turns.turn(house, List.of(), 90));
    make(Walls.split(sheet, (Wall) part("S1"), Extents.line((Wall) part("S1")).at(1)));
    assertThat(
            plan(null).storeys().get(0).members().walls().stream()
                .flatMap(wall -> wall.openings().stream()))
        .extracting(PlanOpening::swing)
        .containsExactly(new PlanOpening.Swing(true, true));
  }

  @Test
  void anOpeningIsPlacedByItsJambOrFromTheNearerEnd() {
    Wall north = (Wall) part("N1");
    assertThat(Openings.Site.fromJamb(sheet, at(0.5, 4), 1))
        .contains(new Openings.Site(north, new Span(2.5, 3.5), false));
    assertThat(Openings.Site.fromNearerEnd(north, at(1, 4.1), 0.5, 1))
        .isEqualTo(new Openings.Site(north, new Span(2.5, 3.5), true));
    assertThat(Openings.Site.fromJamb(sheet, at(3.5, 4), 1)).isEmpty();
  }

  @Test
  void aWallThatRunsIntoAnOpeningIsFound() throws Exception {
    List<PlanWall> walls = plan(null).storeys().get(0).members().walls();
    assertThat(Junctions.across(new Segment(at(1.5, 0), at(2.5, 0)), 0.12, walls).map(PlanWall::id))
        .contains("T");
    assertThat(Junctions.across(new Segment(at(2, 0), at(3, 0)), 0.12, walls)).isEmpty();
  }

  @Test
  void facesWallsAndOpeningsArePickedAsLimits() {
    Wall south = (Wall) part("S1");
    List<OffLimits> states = new ArrayList<>();
    for (double y : new double[] {-0.3, 0.3, -0.3, 0, 0.3}) {
      make(Limit.at(sheet, at(1, y), 0.2).orElseThrow().toggle());
      states.add(south.getOffLimits());
    }
    assertThat(states)
        .containsExactly(
            OffLimits.RIGHT,
            OffLimits.BOTH_FACES,
            OffLimits.LEFT,
            OffLimits.WHOLE,
            OffLimits.RIGHT);
    make(Limit.at(sheet, at(3, 0), 0.2).orElseThrow().toggle());
    assertThat(((Opening) part("v")).isFillable()).isTrue();
  }

  @Test
  void withASchemeInHandTheStoreysAsFoundStayAsTheyAre() {
    for (Edit edit :
        List.of(
            Structure.addStorey(house),
            Structure.delete(house, List.of(part("T"))),
            Turns.turn(house, List.of(), 90))) {
      assertThatThrownBy(() -> Change.make(house, scheme, edit))
          .hasMessageContaining("never alters");
      assertThat(HouseFile.toXml(house)).isEqualTo(original);
    }
    made.push(Change.make(house, scheme, Limit.ofFace((Wall) part("T"), Side.LEFT).toggle()));
    made.push(Change.make(house, scheme, Structure.erase(works, List.of(part("T")))));
    assertThat(scheme.getRemovals()).hasSize(1);
  }
}
