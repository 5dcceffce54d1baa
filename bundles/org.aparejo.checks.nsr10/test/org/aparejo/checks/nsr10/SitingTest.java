package org.aparejo.checks.nsr10;

import static org.aparejo.checks.nsr10.Checked.box;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Verdict;
import org.aparejo.hazard.Municipality;
import org.aparejo.model.casa.House;
import org.junit.jupiter.api.Test;

/** Where a model house can be built by Title E. */
class SitingTest {
  @Test
  void whereItCanBeBuilt() throws Exception {
    // Mo = 6 × 100/18 would do for Aa = 0.40 downstairs, but 100 mm is too thin there in every
    // zone.
    assertThat(
            Siting.of(Checked.ENGINE, Planner.plan(box(2, 3, 3, 0.1, 0.2)))
                .byDepartment(Verdict.PASS))
        .isEmpty();
    // Mo = 6.6 × 110/23.1 = 31.4, which reaches the row of Aa = 0.35.
    Siting siting = Siting.of(Checked.ENGINE, Planner.plan(box(2, 3.3, 3.5, 0.11, 0.2)));
    assertThat(siting.limit().mo()).isCloseTo(31.4286, within(1e-4));
    assertThat(siting.limit().aa()).hasValue(0.35);
    assertThat(siting.byDepartment(Verdict.PASS).values().stream().flatMap(List::stream))
        .containsExactlyInAnyOrderElementsOf(
            Municipality.all().stream().filter(town -> town.aa() <= 0.35).toList());
    assertThat(siting.byDepartment(Verdict.OUT_OF_SCOPE).values().stream().flatMap(List::stream))
        .hasSize(11);
    assertThat(siting.byDepartment(Verdict.PASS).keySet()).startsWith("Amazonas", "Antioquia");
    assertThat(Text.join(" ", siting.summary()).in(Language.ENGLISH))
        .contains("up to Aa = 0.35", "In 11 Title E does not cover it: Length")
        .doesNotContain("Without those", "In 0");
    assertThat(siting.steps()).hasSize(4);
    assertThat(siting.places())
        .allMatch(place -> place.obstacles().isEmpty() == (place.verdict() == Verdict.PASS));
  }

  @Test
  void aStoreyWithoutItsRoofCannotBeSited() {
    House house = box(2, 3.3, 3.5, 0.11, 0.2);
    house.getStoreys().get(1).getSlabs().clear();
    assertThatThrownBy(() -> Siting.of(Checked.ENGINE, Planner.plan(house)))
        .isInstanceOf(MissingDataException.class)
        .hasMessageContaining("Draw every storey");
  }

  @Test
  void theZoneGoesByAvSoAThinHouseIsBarredFromSomeTownsWithALowAa() throws Exception {
    Siting siting = Siting.of(Checked.ENGINE, Planner.plan(box(1, 3, 3, 0.1, 0.2)));
    assertThat(siting.byDepartment(Verdict.PASS).values().stream().flatMap(List::stream))
        .containsExactlyInAnyOrderElementsOf(
            Municipality.all().stream()
                .filter(town -> Math.max(town.aa(), town.av()) <= 0.2)
                .toList());
  }
}
