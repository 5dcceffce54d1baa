package org.aparejo.methods.tests;

import static org.aparejo.core.finding.Verdict.FAIL;
import static org.aparejo.core.finding.Verdict.PASS;
import static org.assertj.core.api.Assertions.assertThat;

import org.aparejo.base.geometry.Point;
import org.junit.jupiter.api.Test;

/**
 * The confined room by hand, in kN and then in kgf. A wall is 4.15 m long over its castillos and
 * 2.2 m high under its dala. It carries D = 34.032 kN, 32.736 of it surely, and L = 8 kN. A
 * castillo's steel yields at 119.28 kN.
 */
class MexicanRoomTest {
  private static final double KGF = 1000 / 9.80665;
  private static final double SHEAR_KN = 1.1 * 0.5 * 92.064 * (0.55 + 0.3 * 0.05) / 2;
  private static final Case ROOM = rooms(1);

  private static Case rooms(int storeys) {
    return Case.rooms("ntc-2020", storeys, true)
        .designed()
        .and("<design seismicCoefficient='0.5' reductionFactor='2'/>");
  }

  @Test
  void axialLoad() {
    ROOM.rule("axial", "P1 S1")
        .is(PASS)
        .figures(KGF * 0.36 * (4000 * 0.498 + 238.56), KGF * (1.3 * 34.032 + 1.5 * 8))
        .steps("AT", 4980)
        .says("eccentricity");
    rooms(2).rule("axial", "P1 S1").takes("Pu", KGF * 68.064, KGF * 16);
    ROOM.rule("confinement").is(PASS).says("Every structural pier");
  }

  @Test
  void aSlenderOrUnheldWallBearsLess() {
    ROOM.set("P1", "height=2.7")
        .rule("axial")
        .steps("FE", 7.0 / 12 * (1 - Math.pow(2.5 / 0.12 / 30, 2)));
    Case unheld = ROOM.set("L1", "kind=light");
    unheld
        .with("'0.12'", "'0.24'")
        .rule("axial")
        .steps("FE", 7.0 / 12 * (1 - Math.pow(2 * 2.2 / 0.24 / 30, 2)));
    unheld.rule("axial").is(FAIL).provides(0);
  }

  @Test
  void flexureUnderAThirdOfTheAxialStrength() {
    Said said =
        ROOM.rule("flexure", "P1 S1")
            .figures(
                100 * KGF * (0.8 * 119.28 * 4 + 0.3 * 29.4624 * 4.075), 100 * KGF * SHEAR_KN * 2.4);
    Point demand = said.finding().plot().orElseThrow().series().get(1).points().get(0);
    assertThat(demand.distance(new Point(SHEAR_KN * 2.4, 29.4624).times(KGF / 1000)))
        .isLessThan(1e-6);
  }

  @Test
  void flexureOverIt() {
    double strengthKn = 0.36 * (498 + 238.56);
    ROOM.set("m", "strength=1")
        .set("L1", "deadLoad=20")
        .rule("flexure", "P1 S1")
        .provides(
            100
                * KGF
                * (0.9 * 119.28 * 4 + 0.15 * strengthKn * 4.075)
                * (1 - 1.1 * 110.032 / strengthKn));
  }

  @Test
  void shearGovernsOverSliding() {
    double f = 1.5 - 0.5 * (2.2 / 4.15 - 0.2) / 0.8;
    ROOM.rule("shear", "P1 S1")
        .figures(KGF * 0.7 * f * (150 * 0.498 + 0.3 * 32.736), KGF * SHEAR_KN)
        .says("This mode governs");
    ROOM.rule("sliding", "P1 S1")
        .provides(KGF * 0.7 * (238.56 + 29.4624))
        .omits("This mode governs");
    ROOM.set("m", "shearStrength=").rule("sliding").omits("This mode governs");
  }

  @Test
  void hollowUnitsMayDriftLess() {
    ROOM.rule("drift").is(PASS).provides(0.5);
    ROOM.set("m", "unit=block5").rule("drift").provides(0.4);
  }

  @Test
  void aUnitOfAnotherMaterialNeedsItsModulus() {
    Case other = ROOM.set("m", "unit=other", "material=other", "solidFraction=1");
    assertThat(other.rule("flexure").all()).noneMatch(finding -> finding.verdict() == PASS);
    other.set("m", "modulus=2400").rule("flexure").is(PASS);
  }

  @Test
  void eachMinimum() {
    ROOM.rule("minima").is(PASS);
    ROOM.with("'0.12'", "'0.119'").rule("minima").is(FAIL).figures(11.9, 12);
    ROOM.set("P1", "height=3.3").rule("minima").is(FAIL).figures(25, 3.1 / 0.12);
    ROOM.set("C", "concreteStrength=19.5").rule("minima").is(FAIL).figures(199, 200);
    ROOM.set("C", "bars=3").rule("minima").is(FAIL).figures(3, 4);
    ROOM.set("C", "concreteStrength=28").rule("minima").is(FAIL).figures(2.84, 3);
    ROOM.set("S1", "jointSteel=0.6").rule("minima").is(PASS);
    ROOM.set("S1", "jointSteel=0.7").rule("minima").is(FAIL).figures(0.06 * KGF, 0.07 * KGF);
    ROOM.set("m", "shearStrength=0.97").rule("minima").is(PASS);
    ROOM.set("m", "shearStrength=0.98").rule("minima").is(FAIL).figures(0, 3);
  }
}
