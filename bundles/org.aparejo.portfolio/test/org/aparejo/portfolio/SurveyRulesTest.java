package org.aparejo.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Language;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.runner.Runner;
import org.aparejo.cost.PriceList;
import org.aparejo.testing.Registries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SurveyRulesTest {
  private static final Engine ENGINE =
      new Runner(
          Contributions.of(
              Registries.of(
                  "works",
                  "hazard",
                  "analysis",
                  "checks.building",
                  "checks.manual",
                  "checks.ais410")));
  private static final String HEAD =
      "casa,municipio,departamento,suelo,cubierta,calidad,pisos,piso,area,direccion,longitud_muro,espesor,unidad,caras_panete,panete_estructural,confinado,sin_apoyo\n";

  @TempDir Path folder;

  private Survey survey(String rows) throws IOException {
    return new Survey(Files.writeString(folder.resolve("s.csv"), HEAD + rows));
  }

  private static Screener screener(String method) throws BadInputException {
    return new Screener(ENGINE, method, PriceList.example());
  }

  private Screened one(String own) throws Exception {
    return survey("A," + own + ",1,10,X,9,0.2,tolete,0,,,\nA,,,,,,,1,,Y,9,0.2,tolete,0,,,\n")
        .screen(screener("manual-2015"), done -> true)
        .get(0);
  }

  private static <T> T any(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /**
   * The calculation that a row opens is made from a plan, by the code that checks a drawn house.
   */
  @ParameterizedTest
  @ValueSource(strings = {"manual-2015", "manual-2019", "ais410-2023"})
  void theListOfPiersGivesWhatItsPlanGives(String method) throws Exception {
    Random random = new Random(9);
    StringBuilder rows = new StringBuilder();
    for (int house = 0; house < 150; house++) {
      String own =
          String.join(
              ",",
              any(random, List.of("05001", "76001", "08001", "")),
              "",
              any(random, List.of("C", "D", "E", "")),
              any(random, List.of("losa", "liviana")),
              any(random, List.of("", "0.9", "1.35")),
              "");
      boolean confined = random.nextBoolean();
      for (int storey = 1 + random.nextInt(4); storey > 0; storey--) {
        for (int pier = random.nextInt(7); pier >= 0; pier--) {
          rows.append(
              String.join(
                  ",",
                  "H" + house,
                  own,
                  "" + storey,
                  "20",
                  any(random, List.of("X", "Y")),
                  any(random, List.of("0.99", "1", "3.2", "9")),
                  any(random, List.of("0.095", "0.12")),
                  any(random, List.of("bloque 4", "bloque 5", "tolete")),
                  any(random, List.of("", "0", "1", "2")),
                  any(random, List.of("", "x")),
                  confined && random.nextInt(9) > 0 ? "x" : "",
                  random.nextInt(9) == 0 ? "x\n" : "\n"));
        }
      }
    }
    Survey survey = survey(rows.toString());
    Screener screener = screener(method);
    List<Screened> houses = survey.screen(screener, done -> true);
    assertThat(houses)
        .extracting(Screened::wallArea)
        .contains(Verdict.PASS, Verdict.FAIL, Verdict.OPEN, Verdict.OUT_OF_SCOPE)
        .doesNotContain(Verdict.ERROR);
    for (Screened listed : houses) {
      assertThat(listed)
          .usingRecursiveComparison()
          .comparingOnlyFields("wallArea", "scope", "ratio")
          .withEqualsForType(
              (one, other) -> one.equals(other) || Math.abs(one - other) < 1e-9, Double.class)
          .isEqualTo(Screened.of(listed.house(), survey.explain(screener, listed.house())));
    }
  }

  @Test
  void aPassSaysWhatWasAssumedForIt() throws Exception {
    assertThat(one("5001,,C,losa,,").remark().in(Language.ENGLISH)).contains("CQ = 1");
    assertThat(one("5001,,C,losa,1,").remark().in(Language.ENGLISH)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5001,,C,losa,,2|the rows give 1",
        "Medellín,Cauca,C,losa,,|not in that department",
        "La Unión,Valle,C,losa,,|several"
      })
  void whatContradictsItselfIsAnError(String own, String told) throws Exception {
    assertThat(one(own).wallArea()).isEqualTo(Verdict.ERROR);
    assertThat(one(own).remark().in(Language.ENGLISH)).contains(told);
  }

  @Test
  void aQuotationThatIsNeverClosedDropsNoHouse() {
    assertThatThrownBy(() -> one("\"5001,,C,losa,,"))
        .isInstanceOfSatisfying(
            BadInputException.class, e -> assertThat(e.problems().get(0).line()).isEqualTo(2));
  }

  @Test
  void aListedWallTooThickForItsUnitIsQuestioned() throws Exception {
    Screened house =
        survey(
                "A,05001,,C,losa,,1,1,20,X,9,0.125,bloque 4,2,,,\nA,05001,,C,losa,,1,1,20,Y,9,0.125,bloque 4,2,,,\n")
            .screen(new Screener(ENGINE, "manual-2015", PriceList.example()), done -> true)
            .get(0);
    assertThat(house.remark().in(Language.ENGLISH)).contains("measured with its plaster");
  }
}
