package org.aparejo.works;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Language;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Face;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.runner.Runner;
import org.aparejo.core.works.Offer;
import org.aparejo.core.works.Restrictions;
import org.aparejo.core.works.WorkKinds;
import org.aparejo.core.works.Worksite;
import org.aparejo.model.casa.House;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Registries;
import org.junit.jupiter.api.Test;

/** What the kinds of work offer for a defect, as the fix buttons take it. */
class OffersTest {
  private static final WorkKinds KINDS =
      new Runner(Contributions.of(Registries.of("works"))).workKinds();

  /**
   * Two rooms of 4 by 4 m, one on the other, each with a middle wall. The doors in those do not
   * line up.
   */
  private final House house =
      Houses.of(
          Houses.storey(
              "P1", Houses.room("1"), Houses.wall("M1", "2,0", "2,4", Houses.door("D1", 0.5, 1))),
          Houses.storey(
              "P2", Houses.room("2"), Houses.wall("M2", "2,0", "2,4", Houses.door("D2", 1.2, 1))),
          "<scheme id='R'/>");

  /**
   * D2's jambs are at 1.2 and 2.2 m, and their columns 0.1 m into the piers. D1 lies under the
   * first.
   */
  @Test
  void anUpperStoreysColumnsGoDownButNotIntoADoor() throws Exception {
    Plan after = take(offers("confine", Defect.of(Defect.UNCONFINED, "P2", List.of())).get(0));

    assertThat(columns(after, 1)).hasSize(8).contains(new Point(2, 1.1), new Point(2, 2.3));
    assertThat(columns(after, 0))
        .hasSize(7)
        .contains(new Point(2, 2.3))
        .doesNotContain(new Point(2, 1.1));
  }

  @Test
  void meshForWallAreaGoesOnTheInnerFacesOfTheWallsAlongTheDirection() throws Exception {
    Plan after =
        take(
            offers("mesh", Defect.of(Defect.SHORT_OF_WALL, "P1", List.of()).along(Direction.X))
                .get(0));

    assertThat(after.walls())
        .filteredOn(wall -> !wall.jackets().isEmpty())
        .allMatch(wall -> wall.jackets().get(0).face() == Face.LEFT)
        .extracting(PlanWall::id)
        .containsExactlyInAnyOrder("S1", "N1");
  }

  @Test
  void fillingAnOpeningIsSomethingThatTheOwnerGivesUp() throws Exception {
    assertThat(offers("infill", Defect.of(Defect.UNFILLED, "", List.of("D1", "D2"))))
        .extracting(offer -> offer.sacrifice().orElseThrow().what().in(Language.ENGLISH))
        .containsExactly("D1 is closed.", "D2 is closed.");
  }

  /** The jamb is 0.3 m from the south wall, which is 0.12 m thick, and a column is 0.2 m long. */
  @Test
  void oneColumnServesAJambAndTheWallBesideItOnlyIfItTouchesThatWall() throws Exception {
    Houses.wall(house, "M1").getOpenings().get(0).setOffset(0.3);
    Plan after = take(offers("confine", Defect.of(Defect.UNCONFINED, "P1", List.of())).get(0));

    assertThat(columns(after, 0)).hasSize(7).contains(new Point(2, 0.15));
  }

  /**
   * The stair is 0.9 m wide against the east wall, and ends at y = 2. A wall at y = 2.5 would leave
   * it 0.5 m.
   */
  @Test
  void aNewWallLeavesTheFloorAtAStairsEndClear() throws Exception {
    House deep =
        Houses.of(
            Houses.storey(
                "P1",
                Houses.slab("L", "0,0 4,0 4,5 0,5", "3,0.3 3.9,0.3 3.9,2 3,2"),
                Houses.wall("S", "0,0", "4,0"),
                Houses.wall("E", "4,0", "4,5"),
                Houses.wall("N", "4,5", "0,5"),
                Houses.wall("W", "0,5", "0,0")));
    Defect bay =
        Defect.of(Defect.WIDE_BAY, "P1", List.of())
            .along(Direction.X)
            .at(new Segment(new Point(2, 0), new Point(2, 5)))
            .by(4);

    assertThat(KINDS.offers("wall", bay, new Worksite(Planner.plan(deep), Restrictions.of(deep))))
        .flatExtracting(offer -> offer.sacrifice().orElseThrow().places().get("P1"))
        .filteredOn(line -> line.middle().y() < 2.8)
        .isNotEmpty()
        .allMatch(line -> line.box().maxX() < 3);
  }

  private List<Offer> offers(String kind, Defect defect) throws BadInputException {
    return KINDS.offers(
        kind,
        defect,
        new Worksite(
            Planner.plan(house, Optional.of("R")), new Restrictions(Map.of(), Set.of("D1", "D2"))));
  }

  private Plan take(Offer offer) throws BadInputException {
    offer.edit().apply(house, house.getSchemes().get(0));
    return Planner.plan(house, Optional.of("R"));
  }

  private static List<Point> columns(Plan plan, int storey) {
    return plan.storeys().get(storey).members().columns().stream().map(PlanColumn::at).toList();
  }
}
