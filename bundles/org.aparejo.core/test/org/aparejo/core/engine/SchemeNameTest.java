package org.aparejo.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.aparejo.base.text.Language;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.file.HouseFile;
import org.aparejo.testing.Houses;
import org.junit.jupiter.api.Test;

class SchemeNameTest {
  @Test
  void aGivenNameShowsInTheReadersLanguageUntilAnotherIsTyped() throws Exception {
    House named = Houses.of(Houses.rooms(1, true), "<scheme id='S'/>");
    SchemeName.give(
        named.getSchemes().get(0),
        language -> language.code().equals("es") ? "Malla" : "Mesh",
        Language.ENGLISH);
    House house = Houses.parse(HouseFile.toXml(named));
    Scheme scheme = house.getSchemes().get(0);
    assertThat(scheme.getName()).isEqualTo("Mesh");
    assertThat(SchemeName.withId(Planner.plan(house, Optional.of("S"))))
        .map(name -> name.in(Language.SPANISH))
        .contains("S Malla");
    scheme.setName("Mesh, my way");
    assertThat(SchemeName.of(scheme).in(Language.SPANISH)).isEqualTo("Mesh, my way");
  }
}
