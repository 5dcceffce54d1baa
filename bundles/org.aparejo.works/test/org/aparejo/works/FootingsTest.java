package org.aparejo.works;

import static org.aparejo.works.DesignedRoom.ROOM;
import static org.aparejo.works.DesignedRoom.WIDE_LOT;
import static org.aparejo.works.DesignedRoom.pit;
import static org.aparejo.works.DesignedRoom.step;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Question;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.works.Bars;
import org.aparejo.core.works.Place;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;
import org.aparejo.testing.Houses;
import org.junit.jupiter.api.Test;

/**
 * Each wall of the room weighs (18·0.12 + 2)·2.4 = 9.984 kN/m and carries a quarter of the slab, so
 * D = 12.984 and L = 1.8 kN/m. It is sized for 2·12.984·1.5/2.5 = 15.58 kN/m. The footing and its
 * fill add 22·0.55 = 12.1 kPa.
 */
class FootingsTest {
  private static final String SOUTH = "<footing wall='S'/>";
  private static final String RING =
      SOUTH + "<footing wall='E'/><footing wall='N'/><footing wall='W'/>";
  private static final String COLUMN =
      "<addition storey='P1'><column id='c' at='2,0' width='0.2' depth='0.12' bars='4' bar='3'/></addition>";

  /** 15.58/(60 − 12.1) = 0.325 m, so 0.35 m; and 14.784/0.35 + 12.1 = 54.34 kPa. */
  @Test
  void aBeamIsAsWideAsTheSoilAsks() throws Exception {
    DesignedRoom room = DesignedRoom.of(WIDE_LOT + pit(60) + ROOM, SOUTH);

    assertThat(room.work("footing", "S").section().orElseThrow().widthM()).isEqualTo(0.35);
    assertThat(room.finding("soil-bearing").verdict()).isEqualTo(Verdict.PASS);
    assertThat(step(room.finding("soil-bearing"), "q")).isCloseTo(54.34, within(0.005));
  }

  /**
   * W = 48 + 16·9.984/2 = 127.872 kN at 2.4 m, so ME = 0.5·127.872·2.4 = 153.446 kN·m. It is held
   * by 0.6·(48 + 159.744 + 22·0.5·0.35·4)·2 = 267.77 kN·m. ΣD·x² = 415.488 + 106.08 + 16.125, from
   * the end walls, the side walls and their slab, so ρ = 153.446·2/537.693.
   */
  @Test
  void theRoomTurnsAsABox() throws Exception {
    DesignedRoom room = DesignedRoom.of(WIDE_LOT + pit(60) + ROOM, SOUTH);
    Comparison figures = room.finding("footing-overturning").comparison().orElseThrow();

    assertThat(figures.required()).isCloseTo(0.7 * 153.446, within(0.005));
    assertThat(figures.provided()).isCloseTo(267.77, within(0.005));
    assertThat(step(room.finding("soil-bearing"), "ρ")).isCloseTo(0.5708, within(1e-4));
  }

  /** At Sa = 1.5 it needs 0.7·460.34/(0.6·2) = 268.5 kN, and has 207.7. */
  @Test
  void aLightBlockOnOldFootingsIsAQuestionAndOnNewOnesFails() throws Exception {
    String coat = "<jacket wall='S' kind='mesh' faces='1' side='left' thickness='0.03'/>";
    Finding coated =
        DesignedRoom.of("<design seismicCoefficient='1.5'/>" + ROOM, coat)
            .finding("footing-overturning");

    assertThat(coated.verdict()).isEqualTo(Verdict.OPEN);
    assertThat(coated.question().map(Question::item)).contains("footing-overturning-61");
    assertThat(
            DesignedRoom.of("<design seismicCoefficient='2'/>" + ROOM, RING)
                .finding("footing-overturning")
                .verdict())
        .isEqualTo(Verdict.FAIL);
  }

  /** It takes 1/9 of the moment on 1 m of length. */
  @Test
  void aShortNewWallThatMeetsNoOtherTurnsAlone() throws Exception {
    Finding finding =
        DesignedRoom.of(
                ROOM, "<addition storey='P1'>" + Houses.wall("n", "1.5,2", "2.5,2") + "</addition>")
            .finding("footing-overturning");

    assertThat(finding.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(finding.elements()).containsExactly("n");
    assertThat(step(finding, "f")).isCloseTo(1 / 9.0, within(1e-9));
  }

  /**
   * On 0.20 m from the wall's face, e = 0.04 m and k = 1/(1 − 0.08) = 1.087; on 0.19 m it would
   * bear 88.2 of the 87.9 kPa that are left. q = 1.087·14.784/0.2 + 12.1 = 92.45 kPa.
   */
  @Test
  void aBeamOnTheBoundaryStaysInsideAndLeansOnTheCrossBeams() throws Exception {
    DesignedRoom room = DesignedRoom.of(pit(100) + ROOM, RING);

    assertThat(room.work("footing", "S").places())
        .hasSize(2)
        .allSatisfy(
            place -> assertThat(place.footprint().box().minY()).isCloseTo(-0.06, within(1e-9)));
    assertThat(step(room.finding("soil-bearing"), "q")).isCloseTo(92.45, within(0.005));
    assertThat(room.finding("footing-strength").verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void aBeamWithNoCrossBeamsBringsItsOwnStraps() throws Exception {
    assertThat(DesignedRoom.of(pit(100) + ROOM, SOUTH).work("footing", "S").places())
        .map(place -> place.line().orElseThrow().length())
        // The beam, its plinth and the straps.
        .containsExactly(4.0, 4.0, 1.0, 1.0);
  }

  @Test
  void aSharedWallIsABoundary() throws Exception {
    String shared = ROOM.replace("<wall id='S'", "<wall shared='true' id='S'");
    Place place =
        DesignedRoom.of(WIDE_LOT + pit(100) + shared, SOUTH).work("footing", "S").places().get(0);

    assertThat(place.footprint().box().minY()).isCloseTo(-0.06, within(1e-9));
  }

  /**
   * wu = 18.461 kN/m, so Tu = 1.087·18.461·0.04·2 = 1.605 kN·m. Aoh = 0.14², so At =
   * 1605/(0.75·1.7· 0.0196·420) = 152.9 mm²/m, at no more than 0.56/8 = 0.07 m.
   */
  @Test
  void aTypedSectionIsCheckedForTorsion() throws Exception {
    Finding finding =
        DesignedRoom.of(pit(100) + section(0.25) + ROOM, RING.replace("'S'", "'S' section='V'"))
            .finding("footing-strength");

    assertThat(finding.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(step(finding, "Tu")).isCloseTo(1.605, within(5e-4));
    assertThat(step(finding, "At")).isCloseTo(152.9, within(0.05));
    assertThat(finding.comparison().orElseThrow().provided()).isCloseTo(0.07, within(1e-9));
  }

  /** 14.784/0.2 + 12.1 = 86.02 kPa. */
  @Test
  void aTypedSectionThatIsTooSmallFails() throws Exception {
    DesignedRoom room =
        DesignedRoom.of(
            WIDE_LOT + pit(60) + section(0.2) + ROOM, "<footing wall='S' section='V'/>");

    assertThat(room.finding("soil-bearing").verdict()).isEqualTo(Verdict.FAIL);
    assertThat(step(room.finding("soil-bearing"), "q")).isCloseTo(86.02, within(0.005));
    assertThat(room.finding("footing-strength").verdict()).isEqualTo(Verdict.FAIL);
  }

  /** 14.784/0.25 + 12.1 = 71.2 kPa, which is asked for as 80. */
  @Test
  void withNoPitTheEngineerIsAskedAndALowerAnswerLapses() throws Exception {
    Finding asked = DesignedRoom.of(WIDE_LOT + ROOM, RING).finding("soil-bearing");

    assertThat(asked.verdict()).isEqualTo(Verdict.OPEN);
    assertThat(asked.question().orElseThrow())
        .extracting(Question::checklist, Question::item)
        .containsExactly("building", "soil-bearing-80");
    assertThat(
            List.of(
                answered(80, "pass"),
                answered(100, "pass"),
                answered(70, "pass"),
                answered(70, "fail")))
        .containsExactly(Verdict.PASS, Verdict.PASS, Verdict.OPEN, Verdict.FAIL);
  }

  @Test
  void aHigherAssumedBearingIsOnTheEngineersWord() throws Exception {
    assertThat(
            DesignedRoom.of(ROOM, RING)
                .practising("soilBearing", "150")
                .finding("soil-bearing")
                .onWord())
        .hasSize(1);
  }

  @Test
  void aSchemeWithNoFootingAsksNothingAndOneWithNoLoadsIsOpen() throws Exception {
    assertThat(DesignedRoom.of(ROOM, "<tieBeam wall='S'/>").findings("soil-bearing")).isEmpty();
    assertThat(
            DesignedRoom.of(pit(100) + ROOM.replace("deadLoad='3'", ""), SOUTH)
                .finding("soil-bearing")
                .verdict())
        .isEqualTo(Verdict.OPEN);
  }

  /** 15.58/(60 − 22) = 0.41 m, so 0.45·0.5·4 m³ of rubble, in a trench of 0.85·1·4 m³. */
  @Test
  void rubbleConcreteGoesDownToFirmSoil() throws Exception {
    PlanWork work =
        DesignedRoom.of(WIDE_LOT + pit(60).replace("/>", " bearingDepth='1'/>") + ROOM, SOUTH)
            .work("footing", "S");

    assertThat(work.amount(PriceItem.RUBBLE_CONCRETE)).isCloseTo(0.9, within(1e-9));
    assertThat(work.amount(PriceItem.DIG)).isCloseTo(3.4, within(1e-9));
  }

  /** Four bays of 4.12/4 m, with laps of 0.55 m and hooks of 0.16 m. */
  @Test
  void barsUnderAnOldWallAreCutForAlternateBays() throws Exception {
    PlanWork work = DesignedRoom.of(WIDE_LOT + pit(100) + ROOM, SOUTH).work("footing", "S");

    assertThat(work.bars().subList(0, 4))
        .extracting(Bars::legsM, Bars::count)
        .containsExactly(
            tuple(List.of(1.58, 0.16), 4),
            tuple(List.of(2.13), 4),
            tuple(List.of(1.03), 4),
            tuple(List.of(1.03, 0.16), 4));
    assertThat(work.amount(PriceItem.STEEL))
        .isCloseTo(work.bars().stream().mapToDouble(Bars::kg).sum(), within(1e-9));
  }

  /** The column weighs 1.382 kN and the pad 3.025, 0.19 m off: 4.407/(0.5·(0.5 − 2·0.0596)). */
  @Test
  void aTieColumnHasAPadUnlessItLandsOnANewBeam() throws Exception {
    DesignedRoom founded = DesignedRoom.of(pit(100) + ROOM, COLUMN + SOUTH);

    assertThat(step(DesignedRoom.of(pit(100) + ROOM, COLUMN).finding("soil-bearing"), "q"))
        .isCloseTo(23.15, within(0.01));
    assertThat(founded.works("pad")).isEmpty();
    assertThat(founded.work("seat", "c").amount(PriceItem.FOUNDATION)).isZero();
  }

  @Test
  void coatsAndTiesChangeNoFooting() throws Exception {
    String more = "<jacket wall='S' kind='mesh' faces='2' thickness='0.03'/><tieBeam wall='S'/>";

    assertThat(DesignedRoom.of(ROOM, COLUMN + more + RING).work("footing", "S").recipe())
        .isEqualTo(DesignedRoom.of(ROOM, RING).work("footing", "S").recipe());
  }

  /** Spanning along Y, half of the slab goes to S: 9.984 + 3·2 kN/m. */
  @Test
  void aOneWaySlabLoadsTheWallsThatItSpansTo() throws Exception {
    String oneWay = ROOM.replace("deadLoad='3'", "deadLoad='3' spanAngle='90'");

    assertThat(step(DesignedRoom.of(WIDE_LOT + oneWay, SOUTH).finding("soil-bearing"), "D"))
        .isCloseTo(15.984, within(1e-6));
  }

  @Test
  void threeStoreysOnABoundaryAreSizedToPass() throws Exception {
    DesignedRoom tower =
        DesignedRoom.of(pit(100) + Houses.rooms(3, true), RING.replace("'/>", "1'/>"));

    assertThat(step(tower.finding("soil-bearing"), "D")).isCloseTo(3 * 12.984, within(1e-6));
    assertThat(tower.finding("footing-strength").verdict()).isEqualTo(Verdict.PASS);
  }

  private static Verdict answered(int kpa, String verdict) throws Exception {
    String answer =
        "<answer checklist='building' item='soil-bearing-%d' verdict='%s'/>"
            .formatted(kpa, verdict);
    return DesignedRoom.of(WIDE_LOT + ROOM + answer, RING).finding("soil-bearing").verdict();
  }

  private static String section(double widthM) {
    return "<section id='V' width='%s' depth='0.25' bars='4' bar='3' stirrup='2' stirrupSpacing='0.2'/>"
        .formatted(widthM);
  }
}
