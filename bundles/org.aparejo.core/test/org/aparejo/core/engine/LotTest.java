package org.aparejo.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.input.BadInputException;
import org.aparejo.core.plan.Face;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanLot;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.model.casa.House;
import org.aparejo.testing.Houses;
import org.junit.jupiter.api.Test;

class LotTest {
  private static PlanLot lot(String... parts) throws BadInputException {
    return Planner.plan(Houses.of(parts)).lot().orElseThrow();
  }

  @Test
  void withNoneDrawnItEndsAtTheGroundStoreysWallsAndTheStreetIsAtTheFront() throws Exception {
    PlanLot lot =
        lot(
            "<titleBlock front='270'/>",
            Houses.storey("P1", Houses.room("")),
            Houses.storey("P2", Houses.wall("over", "0,-1", "4,-1")));

    assertThat(lot.inferred()).isTrue();
    assertThat(lot.outline().box()).isEqualTo(new Box(0, 0, 4, 4));
    assertThat(lot.streetSides()).map(Segment::middle).containsExactly(new Point(2, 0));
    assertThat(lot.holds(new Point(2, -0.5))).isFalse();
  }

  @Test
  void aWallThatIsAskewCutsOffTheCorner() throws Exception {
    PlanLot lot =
        lot(
            Houses.storey(
                "P1",
                Houses.wall("a", "0,0", "4,0"),
                Houses.wall("b", "4,0", "0,4"),
                Houses.wall("c", "0,4", "0,0")));

    assertThat(lot.holds(new Point(1, 1))).isTrue();
    assertThat(lot.holds(new Point(3, 3))).isFalse();
    assertThat(lot.streetSides()).isEmpty();
  }

  @Test
  void aDrawnOneHasItsOwnStreetsAndLeavesTheYardFree() throws Exception {
    Plan plan =
        Planner.plan(
            Houses.of(
                "<titleBlock front='90'/>",
                Houses.storey("P1", Houses.room("")),
                "<lot outline='0,0 4,0 4,8 0,8' street='270' sideStreet='0'/>"));
    PlanLot lot = plan.lot().orElseThrow();

    assertThat(lot.inferred()).isFalse();
    assertThat(lot.streetSides())
        .map(Segment::middle)
        .containsExactly(new Point(2, 0), new Point(4, 4));
    assertThat(plan.walls())
        .filteredOn(wall -> lot.isBoundary(wall, Face.RIGHT))
        .map(PlanWall::id)
        .containsExactly("S", "E", "W");
  }

  @Test
  void aSchemeCannotMakeItGrow() throws Exception {
    House house =
        Houses.of(
            Houses.storey("P1", Houses.room("")),
            "<scheme id='R'><addition storey='P1'>"
                + Houses.columns("n", "2,-1")
                + "</addition></scheme>");

    assertThat(Planner.plan(house, Optional.of("R")).lot().orElseThrow().outline().box())
        .isEqualTo(new Box(0, 0, 4, 4));
  }

  @Test
  void aSingleWallGivesNone() throws Exception {
    assertThat(Planner.plan(Houses.of(Houses.storey("P1", Houses.wall("a", "0,0", "4,0")))).lot())
        .isEmpty();
  }
}
