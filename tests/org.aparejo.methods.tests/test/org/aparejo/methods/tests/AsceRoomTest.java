package org.aparejo.methods.tests;

import static org.aparejo.core.finding.Verdict.FAIL;
import static org.aparejo.core.finding.Verdict.OPEN;
import static org.aparejo.core.finding.Verdict.PASS;
import static org.aparejo.testing.Houses.wall;

import org.junit.jupiter.api.Test;

/**
 * The unreinforced room by hand. A wall of An = 0.48 m² weighs 20.736 kN, and carries 12 kN dead
 * and 8 kN live.
 */
class AsceRoomTest {
  private static final Case ROOM = rooms(1);

  private static Case rooms(int storeys) {
    return Case.rooms("asce41-urm", storeys, false).designed().set("m", "slidingStrength=0.4");
  }

  @Test
  void eachModeUnderTheLightestLoad() {
    double stressKpa = 29.4624 / 0.48;
    ROOM.rule("in-plane", "P1 S1")
        .is(FAIL)
        .figures(22.0968, 23.82192)
        .says("Demand over capacity: 1.08")
        .steps("Vbjs1", 0.48 * 0.5 * (300 + 10.8 / 0.48))
        .steps("Vdt", 300 * 0.48 * Math.sqrt(1 + stressKpa / 300))
        .steps("Vtc", 24.552 * (1 - stressKpa / 2800));
  }

  @Test
  void theStrengthsOfNsr10StandBeside() {
    ROOM.rule("in-plane")
        .steps("Vm", 480 * (0.33 - 0.13 * 0.75) * 2 + 2.7)
        .steps("Pn", 0.64 * 4000 * 0.48 * (1 - Math.pow(20.0 / 42, 2)));
    ROOM.with("'0.12'", "'0.07'")
        .rule("in-plane")
        .steps("Pn", 0.64 * 4000 * 0.28 * Math.pow(21 * 0.07 / 2.4, 2));
  }

  @Test
  void aWeakToeIsCrushedByTheHeaviestLoad() {
    ROOM.set("m", "strength=0.15")
        .rule("in-plane")
        .provides(44.8096 / 2 * 4 / 2.4 * (1 - 44.8096 / 0.48 / 105));
    ROOM.set("m", "strength=0.12").rule("in-plane").is(FAIL).says("∞");
  }

  @Test
  void theLowerOfTwoStoreysRocksAboutTheResultantOfBoth() {
    double heightM = 2.4 * (1 + 178.944 / 309.888);
    rooms(2).rule("in-plane", "P1 S1").provides(0.9 * 0.45 * 65.472 * 4 / heightM);
    rooms(2)
        .rule("axial", "P1 S1")
        .is(PASS)
        .figures(0.68 * 4000 * 0.48, 1.1 * (65.472 + 16))
        .says("f'm = 4");
    rooms(2).in("P2", wall("air", "1,2", "3,2")).rule("in-plane").counts(8);
  }

  @Test
  void whatIsNotGivenOrAnsweredIsOpen() {
    ROOM.set("m", "strength=", "modulus=3000").rule("axial").is(OPEN);
    ROOM.set("m", "unit=coredBrick").rule("in-plane").is(OPEN).says("solid fraction");
    ROOM.set("m", "shearStrength=")
        .with("aa='0.2'", "aa='0.1'")
        .rule("in-plane")
        .is(OPEN)
        .says("diagonal strength");
    ROOM.rule("out-of-plane").is(OPEN);
  }

  @Test
  void aHollowUnitBearsOnItsSolidPart() {
    ROOM.set("m", "unit=coredBrick", "solidFraction=0.5")
        .rule("axial")
        .provides(0.68 * 4000 * 0.24);
  }
}
