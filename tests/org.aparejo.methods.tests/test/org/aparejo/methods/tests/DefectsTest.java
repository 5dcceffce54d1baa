package org.aparejo.methods.tests;

import static org.aparejo.core.finding.Verdict.FAIL;
import static org.aparejo.core.finding.Verdict.PASS;
import static org.aparejo.testing.Houses.columns;
import static org.aparejo.testing.Houses.wall;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.Verdict;
import org.aparejo.testing.SyntheticHouses;
import org.junit.jupiter.api.Test;

/** What the failures of the manual's family tell the kinds of work. */
class DefectsTest {
  private static final String AIS = "ais410-2023";
  private static final String MANUAL = "manual-2015";
  private static final Case ROOM = Case.rooms(MANUAL, 1, false);
  private static final Case TWO = Case.rooms(MANUAL, 2, false);

  @Test
  void wallAreaAndWeight() {
    Case weak = ROOM.with("solidBrick", "block5");
    weak.rule("wall-area", "P1 Y").blames("short-of-wall P1 Y", "unconfined P1");
    weak.item("4.4").blames("short-of-wall P1 X", "short-of-wall P1 Y");
    Case heavy = ROOM.set("L1", "deadLoad=30");
    heavy.item("3.5").blames("heavy P1");
    heavy.by(AIS).rule("weight").blames("heavy P1");
  }

  @Test
  void storeys() {
    Case high =
        TWO.with("aa='0.2'", "aa='0.25'").in("P1", columns("k", "0,0", "4,0", "4,4", "0,4"));
    high.rule("scope").blames("unconfined P2", "too-tall");
    high.item("3.3").blames("unconfined P2", "too-tall");
    high.by(AIS).item("2.3").blames("unconfined P2", "too-tall");
    high.by(AIS).rule("scope").blames();
    Case.rooms(AIS, 4, false).rule("scope").blames("too-tall");
    TWO.sized(1.5, 4).item("2.3").blames("too-tall");
  }

  /** 3.3 m / 25 is 0.132 m, and 4 m / 25 is 0.16 m. */
  @Test
  void slenderWalls() {
    Case tall = ROOM.set("[ENW]1", "thickness=0.2").set("P1", "height=3.3");
    tall.item("3.4").blames("thin P1 S1 0.015");
    tall.scheme("<jacket wall='S1' kind='plaster' faces='1' thickness='0.015'/>")
        .item("3.4")
        .is(PASS);
    Case taller = tall.set("P1", "height=4");
    taller.item("3.4").blames("thin-masonry S1");
    taller
        .scheme("<jacket wall='S1' kind='mesh' faces='2' thickness='0.03'/>")
        .item("3.4")
        .is(FAIL);
    taller.scheme("<leaf wall='S1' masonry='m' thickness='0.12'/>").item("3.4").is(PASS);
  }

  /** The manual keeps structural plaster: 0.12 − 0.08 − 0.015. */
  @Test
  void thinWalls() {
    ROOM.set("S1", "thickness=0.08", "plasterFaces=1", "structuralPlaster=true")
        .item("3.7")
        .blames("thin P1 S1 0.025");
  }

  @Test
  void baysAndSides() {
    ROOM.sized(4, 5).item("3.2").blames("wide-bay P1 X 2,0>2,5 4");
    Case open = ROOM.set("S1", "structural=false");
    open.item("3.2").blames("wide-bay P1 X 2,0>2,4 4", "open-side P1 X 0,0>4,0 1");
    open.item("5.1").blames("open-side P1 X 0,0>4,0 1");
    open.by(AIS)
        .sized(8, 4)
        .item("3.2")
        .restsOn("ais410.eccentricity")
        .blames("open-side P1 X 0,0>8,0 2");
  }

  @Test
  void wallsOnNothing() {
    TWO.in("P2", wall("a", "1,2", "3,2"))
        .item("5.3")
        .blames("hanging P2 a 1,2>3,2", "unpropped P2 a 1,2>3,2 0.2");
    TWO.in("P2", wall("a", "1,3", "1,5"), wall("b", "3,3", "3,5"))
        .item("3.8")
        .blames(
            "overhang P2 a",
            "overhang P2 b",
            "unpropped P2 a 1,5>1,5 0.2",
            "unpropped P2 b 3,5>3,5 0.2");
  }

  /** The south wall is 12 m long, so 2.5 m governs. The north wall has a short void and no beam. */
  @Test
  void aFixNamesOnlyWhatItMends() {
    Case voids =
        ROOM.sized(12, 4)
            .set("S1", "tieBeam=true")
            .in(
                "L1",
                "<void outline='1,0.1 2,0.1 2,1 1,1'/><void outline='1,3 1.5,3 1.5,3.9 1,3.9'/>");
    voids
        .item("6.2")
        .offers(Fix.Kind.TIE_BEAM, 0, "N1")
        .blames("long-void P1 S1 3,0.1>6,0.1 2.5", "untied N1");
  }

  @Test
  void parapetsAndGables() {
    Case house =
        ROOM.in(
            "P1",
            "<parapet id='p' from='0,0' to='4,0' masonry='m' thickness='0.12' height='1.2'/><gable id='g' from='0,4' to='4,4' masonry='m' thickness='0.12' height='1'/>");
    house.item("6.3").blames("unbraced P1 p", "unwanted p", "unbraced P1 g");
    house.by(AIS).item("4.2").blames("unbraced P1 p 1", "unwanted p");
  }

  @Property(tries = 30, seed = "3")
  void onlyAFailureHasDefectsAndNoneIsToldTwice(@ForAll long seed) throws Exception {
    for (Finding finding : Methods.findings(SyntheticHouses.random(seed), List.of(AIS, MANUAL))) {
      assertThat(finding.verdict()).isNotEqualTo(Verdict.ERROR);
      assertThat(finding.defects()).map(Defect::toString).doesNotHaveDuplicates();
      assertThat(finding.defects().isEmpty() || finding.verdict().compareTo(FAIL) >= 0).isTrue();
    }
  }
}
