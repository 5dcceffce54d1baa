package org.aparejo.methods.tests;

import org.aparejo.core.finding.Verdict;
import org.aparejo.testing.Houses;
import org.junit.jupiter.api.Test;

/** The rules on what holds each part up. Each defect stands beside its sound neighbour. */
class LoadPathRulesTest {
  private static final Case ROOM = Case.rooms("asce41-urm", 1, false).set("L1", "thickness=0.12");
  private static final String BEAM = "<beam id='%s' from='%s' to='%s' width='0.2' depth='%s'/>";

  private static String hole(String outline) {
    return "<void outline='" + outline + "'/>";
  }

  /**
   * The farthest probe is 0.25 m from the south wall: 4 − 0.25 − 0.06 from the north one's face.
   */
  @Test
  void aBayThatSlitsPartFromThreeWallsIsACantilever() {
    ROOM.in("L1", hole("0.1,0.1 3.9,0.1 3.9,3.9 3.8,3.9 3.8,0.2 0.2,0.2 0.2,3.9 0.1,3.9"))
        .rule("slab-overhang")
        .is(Verdict.FAIL)
        .names("L1")
        .steps("a", 3.69);
    ROOM.in("L1", hole("3,0.1 3.9,0.1 3.9,2.5 3,2.5")).rule("slab-overhang").counts(0);
  }

  @Test
  void onlyWhatReachesAnOverhangCarriesIt() {
    Case balcony = ROOM.set("L1", "outline=0,-1.4 4,-1.4 4,4 0,4");
    balcony.in("P1", BEAM.formatted("V", "0,0", "0,-1.4", 0.3)).rule("slab-overhang").counts(0);
    balcony
        .in("P1", BEAM.formatted("V", "0,4", "0,4.5", 0.3))
        .rule("slab-overhang")
        .is(Verdict.FAIL);
    balcony.in("P1", Houses.columns("K", "0,-1.4", "4,-1.4")).rule("slab-overhang").counts(0);
    balcony.in("P1", Houses.columns("K", "0,-3", "4,-3")).rule("slab-overhang").is(Verdict.FAIL);
  }

  @Test
  void aBalconyHasNoSpanBetweenTheWallsBesideIt() {
    ROOM.in("P1", Houses.slab("V", "0,-0.6 4,-0.6 4,0 0,0"))
        .set("V", "span=0.6")
        .rule("slab-span")
        .counts(0);
  }

  /** The two doors leave 0.1 m of each wall. */
  @Test
  void aCornerNeedsMasonryOrAColumn() {
    Case one = ROOM.in("S1", Houses.door("D1", 0.1, 0.9));
    Case two = one.in("W1", Houses.door("D2", 3, 0.9));
    one.rule("open-corner").counts(0);
    two.rule("open-corner").is(Verdict.FAIL).names("S1", "W1").steps("Lm", 0.2);
    two.in("P1", Houses.columns("K", "0,0")).rule("open-corner").counts(0);

    Case stopped = ROOM.set("S1", "from=0.9,0").set("W1", "to=0,0.9");
    stopped.rule("open-corner").is(Verdict.FAIL).names("S1", "W1");
    stopped.in("P1", Houses.wall("C", "0,0.9", "0.9,0")).rule("open-corner").counts(0);
  }

  @Test
  void aCrossWallBracesNothingAcrossAGapFromFloorToCeiling() {
    Case doors =
        ROOM.in("E1", Houses.door("D1", 0, 1)).in("W1", Houses.door("D2", 3, 1)).sized(5, 4);
    doors.rule("cross-walls").counts(0);
    doors.set("P1", "height=2.1").rule("cross-walls").is(Verdict.FAIL).names("S1");
  }

  /** A beam of 0.25 m is trusted over 4 m, and one of 0.40 m over 16 × 0.40 = 6.4 m. */
  @Test
  void aBeamCarriesASlabOnlyOverWhatItCanSpan() {
    Case beam = ROOM.in("P1", BEAM.formatted("V", "0,2", "4,2", 0.25));
    beam.rule("clear-span").counts(0);
    beam.sized(6, 4).rule("clear-span").is(Verdict.OPEN).names("V").steps("Lc", 6);
    beam.set("V", "depth=0.4").sized(6, 4).rule("clear-span").counts(0);
    beam.in("P1", Houses.columns("K", "2,2")).sized(6, 4).rule("clear-span").counts(0);
    beam.set("V", "from=1,2", "to=3,2").rule("clear-span").says("rests on no wall");
  }

  @Test
  void anEdgeBeamMayRestOnBrackets() {
    Case edge =
        ROOM.set("L1", "outline=0,-0.6 4,-0.6 4,4 0,4")
            .in(
                "P1",
                Houses.wall("M", "2,0", "2,4"),
                BEAM.formatted("V", "0,-0.6", "4,-0.6", 0.2),
                BEAM.formatted("A", "0,-0.6", "0,0", 0.2),
                BEAM.formatted("C", "4,-0.6", "4,0", 0.2))
            .sized(6, 4);
    edge.rule("clear-span").names("V");
    edge.in("P1", BEAM.formatted("B", "2,-0.6", "2,0", 0.2)).rule("clear-span").counts(0);
  }

  /** Two doors of 2.4 m and the post of 0.1 m between them. */
  @Test
  void aThinPostDoesNotShortenAnOpening() {
    Case garage =
        ROOM.set("S1", "to=6,0").in("S1", Houses.door("D1", 0.5, 2.4), Houses.door("D2", 3, 2.4));
    Case wide = garage.set("E1", "from=6,0", "to=6,4").set("N1", "from=6,4");
    wide.rule("clear-span").is(Verdict.OPEN).names("S1").steps("Lc", 4.9);
    wide.set("D2", "offset=3.3").rule("clear-span").counts(0);
  }

  /** Stretched to 8 m, the slit runs along 7.6 m of the wall. */
  @Test
  void aWallThatASlitPartsFromItsFloorIsQuestioned() {
    ROOM.in("L1", hole("0.1,0.1 3.9,0.1 3.9,0.2 0.1,0.2"))
        .sized(8, 4)
        .rule("beside-void")
        .names("S1")
        .steps("L", 7.6);
    ROOM.in("L1", hole("0.1,0.1 1.3,0.1 1.3,1 0.1,1")).sized(8, 4).rule("beside-void").counts(0);
  }

  /** Two storeys of 2.4 m on 1.2 m give 4. A square of 1.8 m is 20.25 % of one of 4 m. */
  @Test
  void aTowerIsJudgedFromItsOwnFloor() {
    Case wide = Case.rooms("manual-2015", 1, false);
    wide.and(square(2, 1.2)).rule("tower").counts(0);
    wide.and(square(2, 2.5), square(3, 2.5)).rule("tower").counts(0);
    wide.and(square(2, 1.8), square(3, 1.8)).rule("tower").is(Verdict.OPEN).steps("ρ", 20.25);
    Case.of("manual-2015", square(1, 2.2), square(2, 1.2), square(3, 1.2))
        .set("P.", "height=2.4")
        .rule("tower")
        .is(Verdict.FAIL)
        .steps("H/B", 4);
  }

  @Test
  void aMethodWithNoLimitOnHeightIsGivenOne() {
    Case.rooms("ntc-2020", 2, true).sized(1.2, 4).rule("overturning").is(Verdict.FAIL);
    Case.rooms("nsr10-d10", 3, true).rule("storey-count").counts(0);
    Case.rooms("nsr10-d10", 4, true).rule("storey-count").is(Verdict.OPEN);
  }

  @Test
  void aPartitionStandsOnSomethingAndIsSound() {
    Case upstairs = Case.rooms("nsr10-e", 2, true).in("P2", Houses.partition("T", "1,2", "3,2"));
    upstairs.rule("wall-base").counts(0);
    upstairs.in("L1", hole("1,1 3,1 3,3 1,3")).rule("wall-base").is(Verdict.OPEN).names("T");
    upstairs
        .set("L.", "outline=0,-1.2 4,-1.2 4,4 0,4")
        .set("T", "from=0,-1.1", "to=4,-1.1")
        .rule("wall-base")
        .steps("a", 1.1);
    upstairs.set("T", "thickness=0.04").rule("loose-wall").is(Verdict.OPEN).names("T");
    upstairs.set("T", "damage=severe").rule("wall-condition").is(Verdict.FAIL).names("T");
  }

  @Test
  void aSlabIsNotTrustedWithAColumnOrAHeavyParapet() {
    Case prop = Case.rooms("nsr10-e", 2, true).in("P2", Houses.columns("A", "2,2"));
    prop.rule("wall-base").is(Verdict.OPEN).names("A1");
    prop.in("P1", Houses.columns("B", "2,2")).rule("wall-base").counts(0);

    Case railing =
        ROOM.set("L1", "outline=0,-1.2 4,-1.2 4,4 0,4")
            .in(
                "P1",
                "<parapet id='A' from='0,-1.1' to='4,-1.1' masonry='m' thickness='0.15' height='1'/>");
    railing.rule("wall-base").counts(0);
    railing.set("A", "height=1.5").rule("wall-base").is(Verdict.OPEN).names("A");
  }

  /** The widths put the rows that are probed at many distances from the edges of the joint. */
  @Test
  void aJointBetweenTwoBlocksIsNoRoom() {
    for (int cm = 14; cm < 30; cm++) {
      String far = "," + (8 + cm / 100.0);
      String near = "," + (4 + cm / 100.0);
      ROOM.in("P1", Houses.room("b").replace(",4", far).replace(",0", near))
          .rule("cover")
          .counts(0);
    }
  }

  private static String square(int storey, double sideM) {
    return Houses.storey("P" + storey, Houses.room("" + storey))
        .replace("4,", sideM + ",")
        .replace(",4", "," + sideM);
  }
}
