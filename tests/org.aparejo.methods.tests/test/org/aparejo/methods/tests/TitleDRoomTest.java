package org.aparejo.methods.tests;

import static org.aparejo.core.finding.Verdict.FAIL;
import static org.aparejo.core.finding.Verdict.OPEN;
import static org.aparejo.core.finding.Verdict.OUT_OF_SCOPE;
import static org.aparejo.core.finding.Verdict.PASS;
import static org.aparejo.testing.Houses.door;
import static org.aparejo.testing.Houses.room;
import static org.aparejo.testing.Houses.storey;
import static org.aparejo.testing.Houses.wall;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.aparejo.base.geometry.Point;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.ConcreteSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Title D.10 on a confined room: what loads each part, and the sizes that a failure offers. */
class TitleDRoomTest {
  private static final Case ROOM = rooms(1);

  private static Case rooms(int storeys) {
    return Case.rooms("nsr10-d10", storeys, true).designed();
  }

  /** With S and N cut down to stubs at the west corners. */
  private static Case soft(int storeys, double stubM) {
    Case house = rooms(storeys).set("S.", "to=" + stubM + ",0").set("N.", "from=" + stubM + ",4");
    for (int storey = 1; storey <= storeys; storey++) {
      house =
          house.in(
              "P" + storey,
              "<column id='s%d' at='%s,0' section='C'/><column id='n%1$d' at='%2$s,4' section='C'/>"
                  .formatted(storey, stubM));
    }
    return house;
  }

  @Test
  void theAccelerationAcrossAWallGrowsWithHeight() {
    rooms(2).rule("out-of-plane-shear", "P1").is(PASS).steps("ai", 0.2 + 0.3 * 2.4 / 3.6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"P1 S1/1", "P1 S1/2"})
  void aPierTakesHalfOfTheDoorBesideIt(String pier) {
    Case house =
        ROOM.in("S1", door("v", 1.6, 0.8))
            .in(
                "P1",
                "<column id='a' at='1.6,0' section='C'/><column id='b' at='2.4,0' section='C'/>");
    Step shear =
        house.rule("out-of-plane-shear", pier).finding().steps().stream()
            .filter(step -> step.symbol().equals("Vu"))
            .findFirst()
            .orElseThrow();
    assertThat(shear.formula().values().get(1)).isCloseTo(2, within(1e-9));
  }

  @Test
  void aStoreyThatBridgesTwoPartsIsOutOfScope() {
    String east = room("e").replaceAll("(?<=[' ])4,", "10,").replaceAll("(?<=[' ])0,", "6,");
    Case.of(
            "nsr10-d10",
            storey("P1", room("w"), east),
            storey("P2", room("2").replaceAll("(?<=[' ])4,", "10,")))
        .designed()
        .rule("stability", "P2")
        .is(OUT_OF_SCOPE);
  }

  @Test
  void tooLittleWallIsToldItsThickness() {
    ROOM.rule("minimum-wall-area", "P1 X").is(PASS).marks(2).steps("A", 0.48, 0.48);
    ROOM.in("P1", wall("loose", "1,2", "3,2"))
        .rule("minimum-wall-area", "P1 X")
        .marks(3)
        .says("it is not confined");
    ROOM.set("L1", "outline=-4,-4 8,-4 8,8 -4,8")
        .rule("minimum-wall-area", "P1 X")
        .is(FAIL)
        .figures(0.96, 1.44)
        .offers(Fix.Kind.THICKEN, 0.18, "S1", "N1")
        .says("Add confined walls");
  }

  /** K = 360,000/(3r + 4r³) for each wall, so the stubs must be 1.43 times as thick. */
  @Test
  void theSofterDirectionIsThickened() {
    soft(1, 1.2)
        .rule("stiffness-ratio")
        .is(FAIL)
        .takes("ρK", 720_000 / 38.0, 720_000 / 2.664)
        .offers(Fix.Kind.THICKEN, 0.18, "S1", "N1");
    rooms(2).rule("stiffness-ratio").is(PASS).figures(100, 10);
    assertThat(ROOM.rule("design-forces").finding().subject()).isEmpty();
  }

  /** The analysis of the thicker house is the check on what was foreseen. */
  @ParameterizedTest
  @CsvSource({"1,0.5,1", "2,0.9,1", "2,1.1,2"})
  void theThicknessOfferedForDriftIsTheLeastThatPasses(int storeys, double stubM, int storey) {
    Case house = soft(storeys, stubM);
    String place = "P" + storey + " X";
    Fix fix = house.rule("drift", place).is(FAIL).fix(Fix.Kind.THICKEN);
    String walls = String.join("|", fix.elements());
    house.set(walls, "thickness=" + fix.amount()).rule("drift", place).is(PASS);
    house.set(walls, "thickness=" + (fix.amount() - 0.01)).rule("drift", place).is(FAIL);
  }

  /** At 0.21 m, φVn = 101.9 kN against 103.8; at 0.22 m, 105.6 against 104.0. */
  @Test
  void forShearBothWallsOfADirectionAreThickened() {
    ROOM.rule("shear").is(PASS).steps("Dmin", 32.736).steps("f'm", 4);
    ROOM.set("L1", "deadLoad=45")
        .rule("shear", "P1 S1")
        .is(FAIL)
        .offers(Fix.Kind.THICKEN, 0.22, "S1", "N1");
  }

  /** At 0.15 m, 0.15·f'm·Ae = 186.8 kN against 1.4·D = 206.1; at 0.17 m, 209.9 against 210.9. */
  @Test
  void forAxialLoadOneWallIs() {
    ROOM.set("m", "unit=block5", "strength=2")
        .set("L1", "deadLoad=30")
        .rule("axial", "P1 S1")
        .is(FAIL)
        .offers(Fix.Kind.THICKEN, 0.18, "S1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"axial", "flexure"})
  void withoutItsBarsAPierIsNotJudged(String rule) {
    ROOM.set("C", "bars=")
        .rule(rule)
        .counts(1)
        .is(OPEN)
        .says("tie element at K1-1", "leaves 4 pier(s) unchecked");
  }

  /** Two No. 2 bars give φPnt = 0.85 × 64 × 420 N. */
  @Test
  void aStrutPullsOnTheBeamBelowItToo() {
    Case house = rooms(2).set("F", "bars=2", "bar=2");
    house.rule("beam-tension", "P1 S1").provides(22.848).says("S1, foundation beam");
    house.rule("beam-tension", "P2 S2").provides(101.388);
    house
        .set("S1", "tieBeamSection=F")
        .rule("beam-tension", "P2 S2")
        .provides(22.848)
        .says("tie beam of S1");
    house
        .rule("beam-tension", "P1 S1")
        .is(FAIL)
        .says("For the foundation beams, use")
        .omits("No tie element");
  }

  @Test
  void theBarsOfferedForFlexurePass() {
    Case house = soft(1, 0.8).set("L1", "deadLoad=20");
    Said said =
        house
            .rule("flexure", "P1 S1")
            .is(FAIL)
            .offers(Fix.Kind.SECTION, 0, "K1-1", "s1")
            .omits("No tie element");
    ConcreteSection offered = said.fix(Fix.Kind.SECTION).sections().get("s1");
    house
        .set("C", "width=" + offered.widthM(), "bars=" + offered.bars(), "bar=" + offered.bar())
        .rule("flexure", "P1 S1")
        .is(PASS);
    soft(3, 0.4)
        .set("L.", "deadLoad=30")
        .rule("flexure", "P1 S1")
        .says("No tie element")
        .offersNothing();
  }

  @Test
  void flexureIsWorkedOnTheWeakestColumnAndDrawn() {
    Said said =
        ROOM.rule("flexure", "P1 S1")
            .is(PASS)
            .steps("Puc", 29.4624 / 2 + 29.4145 / 4)
            .steps("Put", 0)
            .says("Put = min(", "D.10.7-5", "D.10.7-6");
    double squashKn = 2 * 0.65 * 0.75 * (0.85 * 21 * 22_216 + 420 * 284) / 1000;
    List<Point> columns = said.finding().plot().orElseThrow().series().get(1).points();
    assertThat(columns).hasSize(82);
    assertThat(columns.get(40).distance(new Point(squashKn, squashKn / 2))).isLessThan(1e-6);
  }
}
