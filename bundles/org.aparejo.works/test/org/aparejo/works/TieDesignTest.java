package org.aparejo.works;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;
import org.aparejo.testing.Houses;
import org.junit.jupiter.api.Test;

/** Columns, beams and new walls in rooms 4 m square and 2.4 m high, under slabs of 100 mm. */
class TieDesignTest {
  private static final String ONE = Houses.rooms(1, false);
  private static final String TWO = Houses.rooms(2, false);
  private static final String SECTION =
      "width='0.2' depth='0.12' bars='4' bar='3' stirrup='2' stirrupSpacing='0.15'";

  @Test
  void aColumnStartsInItsFootingAndIsBentIntoTheSlab() throws Exception {
    Designed house = Designed.of(ONE, column("P1", "a", SECTION));

    // Its footing lies from 0.2 to 0.5 m down. Bars: 2400 + 100 + 600 + 50, bent 25 under the top.
    // Stirrups: 2700/150 + 1, of 200 − 50 by 120 − 50. Starters: 500 − 75 + 600.
    assertThat(Designed.bars(house.work("column", "a")))
        .containsExactly("4 No. 3: 2480 670", "19 No. 2: 150 70 80", "4 No. 3: 1030 160");
    assertThat(house.finding("column-anchorage").comparison())
        .contains(Comparison.atLeast(225, 150, Unit.MILLIMETRE));
    // 120 − 2·25 − 2·6.35 − 2·9.525.
    assertThat(Designed.step(house.finding("column-cage"), "sl")).isCloseTo(38.25, within(1e-9));
  }

  @Test
  void aColumnCostsTheSameWhateverIsBuiltAboveOrBelowIt() throws Exception {
    Designed both =
        Designed.of(
            TWO, column("P1", "a", SECTION) + column("P2", "b", SECTION) + "<tieBeam wall='S2'/>");

    assertThat(Designed.bars(both.work("column", "a"))).contains("4 No. 3: 3150");
    for (String[] alone : List.of(new String[] {"P1", "a"}, new String[] {"P2", "b"})) {
      PlanWork work =
          Designed.of(TWO, column(alone[0], alone[1], SECTION)).work("column", alone[1]);
      assertThat(Designed.bars(work)).isNotEqualTo(Designed.bars(both.work("column", alone[1])));
      PriceItem.STANDARD.forEach(
          item ->
              assertThat(work.amount(item))
                  .isCloseTo(both.work("column", alone[1]).amount(item), within(1e-9)));
    }
    assertThat(both.finding("column-anchorage").comparison())
        .contains(Comparison.atLeast(650, 600, Unit.MILLIMETRE));
  }

  @Test
  void aColumnThatStartsOnAThinSlabNeedsABeamUnderIt() throws Exception {
    Finding bare = Designed.of(TWO, column("P2", "b", SECTION)).finding("column-anchorage");

    // 71·420/(π·9.525·4.899) = 203.
    assertThat(bare.comparison()).contains(Comparison.atLeast(100, 210, Unit.MILLIMETRE));
    assertThat(bare.defects()).containsExactly(Defect.of(Defect.UNTIED, "P1", List.of("S1")));
    assertThat(
            Designed.of(TWO, column("P2", "b", SECTION) + "<tieBeam wall='S1'/>")
                .finding("column-anchorage")
                .verdict())
        .isEqualTo(Verdict.PASS);
  }

  @Test
  void aColumnUnderALightRoofNeedsABeamOnIt() throws Exception {
    Finding loose =
        Designed.of(ONE.replace("kind='concrete'", "kind='light'"), column("P1", "a", SECTION))
            .finding("column-anchorage");

    assertThat(loose.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(loose.defects()).containsExactly(Defect.of(Defect.UNTIED, "P1", List.of("S1")));
  }

  @Test
  void aTypedSectionMayFail() throws Exception {
    // 120 − 62.7 − 2·19.05 = 19.2 mm between No. 6 bars.
    assertThat(Designed.step(cage(SECTION.replace("bar='3'", "bar='6'")), "sl"))
        .isCloseTo(19.2, within(1e-9));
    assertThat(
            List.of(
                cage(SECTION.replace("bar='3'", "bar='6'")),
                cage(SECTION + " steelYield='240'"),
                cage(SECTION + " concreteStrength='14'")))
        .allSatisfy(
            finding -> {
              assertThat(finding.verdict()).isEqualTo(Verdict.FAIL);
              assertThat(finding.defects())
                  .containsExactly(Defect.of(Defect.WEAK_TIE, "P1", List.of("a")));
            });
  }

  @Test
  void aBeamUnderASlabIsPouredThroughPockets() throws Exception {
    Designed house = Designed.of(ONE, "<tieBeam wall='S1'/>");
    PlanWork beam = house.work("beam", "S1");

    // 4000/150 + 1 stirrups; half of the bars of each corner; 4000/800 pockets.
    assertThat(Designed.bars(beam))
        .containsExactly(
            "4 No. 3: 4000", "28 No. 2: 70 150 80", "4 No. 3: 600 600", "5 No. 2: 70 250 80");
    assertThat(beam.amount(PriceItem.POCKET)).isCloseTo(5, within(1e-9));
    // One row, inside the facade. Rubble: 1.3·(4·0.2·0.12 + 5·0.001).
    assertThat(beam.amount(PriceItem.PROP)).isCloseTo(5, within(1e-9));
    assertThat(beam.amount(PriceItem.CART)).isCloseTo(0.1313, within(1e-9));
    assertThat(house.titles("tie-beam"))
        .containsExactly("Tie beam under a slab", "Beams at a corner, in plan");
    assertThat(
            Designed.of(ONE, "<tieBeam wall='S1'/><tieBeam wall='E1'/>")
                .work("beam", "S1")
                .recipe())
        .isEqualTo(beam.recipe());
  }

  @Test
  void aBeamHasTheJointsOfItsWalls() throws Exception {
    String walls = Houses.wall("M", "2,0", "2,3") + Houses.wall("X", "0,2", "4,2");
    Designed house =
        Designed.of(
            Houses.storey("P1", Houses.room("").replace("kind='concrete'", "kind='light'"), walls),
            "<tieBeam wall='M'/>");

    assertThat(house.titles("tie-beam"))
        .containsExactly(
            "Tie beam under a light roof or floor",
            "Beams at a T, in plan",
            "Free end of a beam",
            "Beams that cross, in plan");
    assertThat(Designed.bars(house.work("beam", "M")))
        .containsExactly("4 No. 3: 3000 160", "21 No. 2: 70 150 80", "4 No. 3: 600 600");
    assertThat(house.work("beam", "M").amount(PriceItem.LIFT_ROOFING)).isCloseTo(3, within(1e-9));
  }

  @Test
  void aNewWallIsJoinedToTheOldOnesAndGetsItsDoor() throws Exception {
    PlanWork wall =
        Designed.of(
                ONE,
                "<addition storey='P1'>"
                    + Houses.wall("n", "2,0", "2,4", Houses.door("d", 1, 0.9))
                    + "</addition>")
            .work("new-wall", "n");

    // Five at each end, of 80 + 100 + 420·6.35/(2.1·√7.5) = 644.
    assertThat(Designed.bars(wall)).containsExactly("10 No. 2: 650");
    assertThat(wall.amount(PriceItem.DOOR)).isCloseTo(1, within(1e-9));
  }

  private static Finding cage(String section) throws Exception {
    return Designed.of(ONE, column("P1", "a", section)).finding("column-cage");
  }

  private static String column(String storey, String id, String section) {
    return "<addition storey='%s'><column id='%s' at='2,0' %s/></addition>"
        .formatted(storey, id, section);
  }
}
