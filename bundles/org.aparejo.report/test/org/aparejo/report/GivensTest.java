package org.aparejo.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.works.Practice;
import org.aparejo.drawing.set.Givens;
import org.aparejo.report.pages.Heads;
import org.aparejo.testing.Houses;
import org.junit.jupiter.api.Test;

class GivensTest {
  @Test
  void aMunicipalityHasItsName() {
    assertThat(Givens.municipality("05001").in(Language.SPANISH))
        .isEqualTo("Medellín, Antioquia (05001)");
    assertThat(Givens.municipality("11001").in(Language.SPANISH)).isEqualTo("Bogotá D.C. (11001)");
    assertThat(Givens.municipality("0").in(Language.SPANISH)).isEqualTo("0");
  }

  @Test
  void aPitTakesTheUsualBearingOffTheList() throws Exception {
    Plan bare = plan("");
    Plan dug = plan("<pit id='A1' at='1,1' allowableBearing='100'/>");

    assertThat(List.of(practice("soilBearing", 80), practice("footingQuake", 100)))
        .allMatch(each -> Givens.takes(bare, each))
        .filteredOn(each -> !Givens.takes(dug, each))
        .extracting(Practice::usual)
        .containsExactly(80.0);
  }

  @Test
  void aSchemeHasItsIdAndItsQuotedName() throws Exception {
    assertThat(Heads.state(plan("")).in(Language.SPANISH)).isEqualTo("Con el esquema R, «Malla»");
  }

  private static Practice practice(String key, double usual) {
    return Practice.of("org.aparejo.works", key, Text.EMPTY, Unit.NONE, usual, 0, 300);
  }

  private static Plan plan(String pits) throws Exception {
    return Planner.plan(
        Houses.of(pits + Houses.storey("P1", Houses.room("")), "<scheme id='R' name='Malla'/>"),
        Optional.of("R"));
  }
}
