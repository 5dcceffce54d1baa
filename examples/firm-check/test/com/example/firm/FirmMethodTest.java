package com.example.firm;

import static org.aparejo.sdk.Assessor.assertFindings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Direction;
import org.aparejo.model.casa.House;
import org.aparejo.sdk.Assessor;
import org.aparejo.sdk.FindingsAssert;
import org.aparejo.sdk.HouseBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FirmMethodTest {
  /** Walls of 0.12 m. The one across cuts the long sides into bays of 2.4 and 3.6 m. */
  private final HouseBuilder house =
      new HouseBuilder().storey(2.4).room(6, 4.2).wall("M", 2.4, 0, 2.4, 4.2);

  @Test
  void aBayPassesUpToThirtyThicknesses() throws Exception {
    FindingsAssert bays = assertFindings(house.build(), "firm-2026").of("free-length").areWorded();
    bays.about("P1-S").are(Verdict.PASS).provide(30, 1e-9);
    bays.about("M").are(Verdict.FAIL).provide(35, 1e-9);
  }

  @Test
  void theHouseMaySetItsOwnLimit() throws Exception {
    assertFindings(house.set(FreeLengthCheck.MOST_RATIO, 35).build(), "firm-2026")
        .of("free-length")
        .are(Verdict.PASS)
        .require(35, 0);
    assertThatThrownBy(
            () -> assertFindings(house.set(FreeLengthCheck.MOST_RATIO, 41).build(), "firm-2026"))
        .hasMessageContaining("from 10 to 40");
  }

  /** By hand: 2 × 6 × 0.12 × 3.15 over 25.2 m². */
  @Test
  void itHasTheManualsRulesToo() throws Exception {
    assertFindings(house.build(), "firm-2026").of("wall-area").along(Direction.X).provide(18, 1e-9);
    assertThat(Assessor.engine().method("firm-2026").orElseThrow().questions()).hasSize(28);
  }

  @Test
  void aLotBecomesAHouseThatIsOpen(@TempDir Path folder) throws Exception {
    House lot =
        Assessor.engine().open(Files.writeString(folder.resolve("a.lot"), "6 x 9\n")).house();
    assertThat(Planner.plan(lot).levels().get(0).areaM2()).isEqualTo(54);
    assertFindings(lot, "firm-2026").of("wall-area").are(Verdict.OPEN);
  }
}
