package org.aparejo.works;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.aparejo.base.text.Language;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;
import org.aparejo.testing.Houses;
import org.junit.jupiter.api.Test;

/** Coats and leaves on the south wall of a room 4 m square and 2.4 m high. */
class CoatDesignTest {
  private static final String ROOM =
      Houses.storey("P1", Houses.room("")).replace("masonry='m'", "masonry='b4'");
  private static final String MESH =
      "<jacket wall='S' kind='mesh' faces='1' side='left' thickness='0.03'/>";

  @Test
  void theLightestMeshCarriesWhatAis410CreditsToIt() throws Exception {
    Finding shear = Designed.of(ROOM, MESH).finding("mesh-shear");

    assertThat(shear.verdict()).isEqualTo(Verdict.PASS);
    // 3·0.115·0.248·210, against 0.75·0.8·83.78·485/1000.
    assertThat(Designed.step(shear, "vu")).isCloseTo(17.97, within(0.005));
    assertThat(Designed.step(shear, "φvn")).isCloseTo(24.38, within(0.005));
    // 17.97·2.4/(0.9·29.82) = 1.6 bars; 17.97/(0.75·0.1) = 240 mm; 0.6·32·420/17.97 = 449 mm.
    assertThat(Designed.step(shear, "n")).isEqualTo(2);
    assertThat(Designed.step(shear, "br")).isEqualTo(250);
    assertThat(Designed.step(shear, "sp")).isEqualTo(400);
  }

  @Test
  void itsDowelsAreSpacedByTheirBond() throws Exception {
    Finding anchors = Designed.of(ROOM, MESH).finding("mesh-anchors");

    // π·9.525·70·6·√(14/21) = 10.26 kN; 0.75·0.6·10.26/17.97 = 0.257 m; 4.618/0.25 = 18.47.
    assertThat(Designed.step(anchors, "T")).isCloseTo(10.26, within(0.005));
    assertThat(Designed.step(anchors, "s")).isEqualTo(0.25);
    assertThat(Designed.step(anchors, "φvn")).isCloseTo(18.47, within(0.005));
    assertThat(anchors.onWord()).isEmpty();
  }

  @Test
  void itTakesItsBarsHolesAndLappedMesh() throws Exception {
    PlanWork mesh = Designed.of(ROOM, MESH).work("mesh", "S");

    // Above, 4/0.25 − 1 + 4 dowels of 70 + 790. Below, 9 − 1 + 4 of 150 + 200 + 790.
    // With two turns of 0.25 m it covers 4.5·2.4 = 10.8 m², at four ties to each.
    assertThat(Designed.bars(mesh))
        .containsExactly("19 No. 3: 860", "12 No. 3: 1140", "4 No. 3: 2400", "44 No. 2: 120 100");
    // 39.62·0.5574 + 9.68·0.2512.
    assertThat(mesh.amount(PriceItem.STEEL)).isCloseTo(24.51, within(0.01));
    assertThat(mesh.amount(PriceItem.ANCHOR)).isCloseTo(31, within(1e-9));
    // 10.8·1.3153·2.35/(2.35 − 0.38).
    assertThat(mesh.amount(PriceItem.MESH)).isCloseTo(16.945, within(0.005));
  }

  @Test
  void strongerUnitsEarnMoreAndGetAHeavierMesh() throws Exception {
    Designed house =
        Designed.of(
            "<masonry id='t' unit='block4' unitStrength='8' tested='true'/>"
                + ROOM.replace("'b4'", "'t'"),
            MESH);

    // 17.97/0.53 = 33.90. Wires of 4.5 mm carry 30.85, and those of 5 mm 38.09.
    assertThat(Designed.step(house.finding("mesh-shear"), "vu")).isCloseTo(33.90, within(0.005));
    assertThat(Designed.step(house.finding("mesh-shear"), "φvn")).isCloseTo(38.09, within(0.005));
    assertThat(house.work("mesh", "S").specification().orElseThrow().in(Language.ENGLISH))
        .contains("5 mm mesh at 150");
  }

  @Test
  void aLargerCoefficientFromTheEngineerRaisesTheShear() throws Exception {
    Designed house =
        Designed.of(ROOM + "<data plugin='org.aparejo.checks.ais410' key='c' value='0.2'/>", MESH);

    // 3·0.2·52.08.
    assertThat(Designed.step(house.finding("mesh-shear"), "vu")).isCloseTo(31.25, within(0.005));
  }

  @Test
  void aCoatTooThinToCoverItsMeshFails() throws Exception {
    Finding shear = Designed.of(ROOM, MESH.replace("0.03", "0.02")).finding("mesh-shear");

    // 5 + 2·4 + 10.
    assertThat(shear.comparison().orElseThrow().required()).isEqualTo(23);
    assertThat(shear.verdict()).isEqualTo(Verdict.FAIL);
  }

  @Test
  void underALightRoofItNeedsATieBeamAndCostsTheSameWithOne() throws Exception {
    String light = ROOM.replace("kind='concrete'", "kind='light'");
    Designed bare = Designed.of(light, MESH);
    Designed tied = Designed.of(light, MESH + "<tieBeam wall='S'/>");

    assertThat(bare.finding("mesh-anchors").verdict()).isEqualTo(Verdict.FAIL);
    assertThat(bare.finding("mesh-anchors").defects())
        .contains(Defect.of(Defect.UNTIED, "P1", List.of("S")));
    assertThat(tied.finding("mesh-anchors").verdict()).isEqualTo(Verdict.PASS);
    // 90 mm into the beam's side: 0.45·13.19/17.97 = 0.33 m.
    assertThat(Designed.step(tied.finding("mesh-anchors"), "s")).isEqualTo(0.30);
    assertThat(tied.work("mesh", "S").recipe()).isEqualTo(bare.work("mesh", "S").recipe());
  }

  @Test
  void aMoreGenerousBondIsOnTheEngineersWord() throws Exception {
    String bond = ROOM + "<data plugin='org.aparejo.works' key='epoxyBond' value='%s'/>";
    Finding generous = Designed.of(bond.formatted(9), MESH).finding("mesh-anchors");

    // 1.5·0.257 = 0.385 m.
    assertThat(Designed.step(generous, "s")).isEqualTo(0.35);
    assertThat(generous.onWord()).hasSize(1);
    assertThat(Designed.of(bond.formatted(4), MESH).finding("mesh-anchors").onWord()).isEmpty();
    // A third of 0.257 m is closer than can be drilled.
    assertThat(Designed.of(bond.formatted(2), MESH).finding("mesh-anchors").verdict())
        .isEqualTo(Verdict.FAIL);
  }

  @Test
  void withNoHeightItIsOpen() throws Exception {
    assertThat(Designed.of(ROOM.replace(" height='2.4'", ""), MESH).finding("mesh-shear").verdict())
        .isEqualTo(Verdict.OPEN);
  }

  @Test
  void aConcreteJacketCarriesWhatTheManualCreditsToIt() throws Exception {
    Designed house = Designed.of(ROOM, MESH.replace("mesh", "concrete").replace("0.03", "0.06"));

    // 4·0.095·0.317·210, against 0.6·(71/0.25)·420/1000. Dowels: 4.618/25.30 = 0.18 m.
    assertThat(Designed.step(house.finding("jacket-shear"), "vu")).isCloseTo(25.30, within(0.005));
    assertThat(Designed.step(house.finding("jacket-shear"), "φvn")).isCloseTo(71.57, within(0.005));
    assertThat(Designed.bars(house.work("concrete", "S"))).contains("32 No. 3: 670");
  }

  @Test
  void aHeavierLeafHasCloserTies() throws Exception {
    String leaf = "<leaf wall='S' side='left' masonry='%s' thickness='0.12'/>";
    Designed brick = Designed.of(ROOM, leaf.formatted("m"));

    // A tie holds 0.75·π·6.35·100·0.5 = 0.748 kN. Brick pulls 2·18·0.12 = 4.32 kPa: √0.173 = 0.42
    // m.
    assertThat(Designed.step(brick.finding("leaf-ties"), "φTn")).isCloseTo(0.748, within(0.0005));
    assertThat(Designed.step(brick.finding("leaf-ties"), "Tu"))
        .isCloseTo(4.32 * 0.16, within(1e-9));
    assertThat(Designed.bars(brick.work("leaf", "S"))).containsExactly("60 No. 2: 200 100");
    // Block would allow 0.62 m.
    assertThat(Designed.step(Designed.of(ROOM, leaf.formatted("b4")).finding("leaf-ties"), "s"))
        .isEqualTo(0.5);
  }
}
