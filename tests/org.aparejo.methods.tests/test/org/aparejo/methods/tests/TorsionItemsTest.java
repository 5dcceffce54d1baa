package org.aparejo.methods.tests;

import static org.aparejo.core.finding.Verdict.FAIL;
import static org.aparejo.core.finding.Verdict.OPEN;
import static org.aparejo.core.finding.Verdict.PASS;
import static org.assertj.core.api.Assertions.assertThat;

import org.aparejo.analysis.lateral.Irregularity;
import org.aparejo.analysis.lateral.Lateral;
import org.aparejo.core.finding.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A 4 m room whose south wall is n times as stiff as the others. With no density its mass is at the
 * middle. The centre of rigidity is at y = 4/(n + 1), the torsional stiffness is 16n/(n + 1) + 8,
 * and the force acts at y = 2.2.
 */
class TorsionItemsTest {
  private static final String AIS = "ais410-2023";
  private static final Case ROOM =
      Case.rooms(AIS, 1, false).set("m", "density=").answered("2.2", "pass");
  private static final Case MANUAL = ROOM.by("manual-2015");

  private static String mesh(String wall) {
    return "<jacket wall='" + wall + "' kind='mesh' faces='2' thickness='0.03'/>";
  }

  /** The ends move 1/2 ± 0.2 × 2/16. */
  @Test
  void aSymmetricRoomTwistsOnlyByAccident() {
    ROOM.item("2.2").is(PASS).figures(1.05, 1.2).steps("e", 0.2).says("assumed modulus or weight");
  }

  /** With n = 2 the ends move 1/3 + 13/280 × 8/3 and 1/3 − 13/280 × 4/3. */
  @Test
  void anIrregularFloorFailsAsFound() {
    Case thick = ROOM.set("S1", "thickness=0.24");
    thick.item("2.2").is(FAIL).figures(64.0 / 51, 1.2).steps("e", 13.0 / 15).blames("twisted P1 X");
    thick.set("L1", "kind=light").item("2.2").is(PASS);
    thick.set("P1", "height=").item("2.2").is(OPEN);
  }

  /**
   * The wall has 900 MPa × 0.12 m and the mesh 2500·√10 MPa × 0.06 m, so n = 5.392. The ends move
   * 0.40354 and 0.11062.
   */
  @Test
  void allTheMeshOnOneSideDoesNotPass() {
    ROOM.scheme(mesh("S1")).item("2.2").is(FAIL).figures(1.5697, 1.2);
    ROOM.scheme(mesh("S1"), mesh("N1")).item("2.2").is(PASS);
    MANUAL.scheme(mesh("S1")).item("5.1").is(FAIL).figures(1.5697, 1.2).blames("twisted P1 X");
    MANUAL.scheme(mesh("S1"), mesh("N1")).item("5.1").is(PASS);
  }

  @Test
  void theManualAllowsTheIrregularityThatTheHouseHad() {
    Case thick = MANUAL.set("S1", "thickness=0.24");
    thick.item("5.1").is(PASS);
    thick.scheme().item("5.1").is(PASS).figures(64.0 / 51, 1.4);
    thick.scheme(mesh("S1")).item("5.1").is(FAIL);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void itAgreesWithTheLateralAnalysis(int storeys) throws Exception {
    Case room = Case.rooms(AIS, storeys, true).designed();
    Case thick = room.set("S1", "thickness=0.36");
    thick.item("2.2").provides(byLateral(thick)).omits("assumed");
    // The item also loads the floor without the jackets' weight, which is worse here.
    Case meshed = room.scheme(mesh("S1"));
    assertThat(meshed.item("2.2").finding().comparison().orElseThrow().provided())
        .isBetween(byLateral(meshed), 1.05 * byLateral(meshed));
  }

  private static double byLateral(Case house) throws Exception {
    return house.context().get(Lateral.class).blocks().get(0).irregularities().stream()
        .filter(each -> each.kind().code().matches("1[ab]P"))
        .map(Irregularity::measure)
        .mapToDouble(Step::value)
        .max()
        .orElseThrow();
  }
}
