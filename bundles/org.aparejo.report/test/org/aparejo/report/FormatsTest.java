package org.aparejo.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.loader.Slot;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.report.HouseResult;
import org.aparejo.core.runner.Reporting;
import org.aparejo.model.casa.House;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Registries;
import org.junit.jupiter.api.Test;

class FormatsTest {
  private static final Contributions CONTRIBUTIONS = Contributions.of(Registries.of("report"));

  private static String write(String format, Language language, boolean explain) throws Exception {
    House house = Houses.of();
    house.setName("Casa\nPASSES \"x\"");
    Rule rule = new Rule("r", Text.verbatim("Rule"), Text.verbatim("Clause"));
    Step step =
        new Step(
            "A",
            Text.verbatim("Area"),
            Formula.of("{t}·{L}", 0.1, 3),
            Unit.SQUARE_METRE.of(0.3),
            Text.verbatim("Annex"));
    List<Finding> findings =
        List.of(
            rule.finding(Verdict.OPEN, Text.verbatim("Look. ".repeat(30))).build(),
            rule.finding(Verdict.FAIL, Text.verbatim("Too little."))
                .storey("P1")
                .direction(Direction.X)
                .comparison(Comparison.atLeast(10 / 3.0, 8, Unit.PERCENT))
                .remedies(List.of(Text.verbatim("Add more.")))
                .steps(List.of(step))
                .build());
    List<HouseResult> houses =
        List.of(
            new HouseResult.Assessed(
                "a.casa", new Evaluation(Planner.plan(house), List.of(), findings)),
            new HouseResult.Refused("b.casa", List.of(Problem.onLine(7, Text.verbatim("cut")))));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new Reporting(houses, language, explain, CONTRIBUTIONS.all(Slot.SECTION))
        .write(CONTRIBUTIONS.find(Slot.FORMAT, format).orElseThrow(), out);
    return out.toString(StandardCharsets.UTF_8);
  }

  @Test
  void textLeadsWithTheVerdictThenTheTableThenFailuresThenWhatIsOpen() throws Exception {
    String text = write("text", Language.ENGLISH, false);
    assertThat(text)
        .startsWith("a.casa\nFAILS (1 fail, 1 open)\n")
        .containsSubsequence(
            "3.33 %", "8.00 %", "41 %", "What fails", "Remedy: Add more.", "still open", "Look.");
    assertThat(text).doesNotContain("\nPASSES", "b.casa", "t·L");
    assertThat(text.lines()).allMatch(line -> line.length() <= 100);
  }

  @Test
  void explainAddsTheStepsInTheReadersLanguage() throws Exception {
    assertThat(write("text", Language.SPANISH, true))
        .contains("NO CUMPLE", "A = t·L = 0,1·3 = 0,3 m²   (Area; Annex)");
  }

  @Test
  void jsonKeepsFullPrecisionAndItsIdsInSpanish() throws Exception {
    JsonArray houses =
        JsonParser.parseString(write("json", Language.SPANISH, false))
            .getAsJsonObject()
            .getAsJsonArray("houses");
    JsonArray findings = houses.get(0).getAsJsonObject().getAsJsonArray("findings");
    JsonObject failure = findings.get(1).getAsJsonObject();
    assertThat(findings.get(0).getAsJsonObject().keySet())
        .contains(
            "method",
            "rule",
            "storey",
            "direction",
            "element",
            "verdict",
            "provided",
            "required",
            "unit",
            "message",
            "steps");
    assertThat(failure.get("provided").getAsDouble()).isEqualTo(10 / 3.0);
    assertThat(failure.get("verdict").getAsString()).isEqualTo("fail");
    assertThat(failure.getAsJsonArray("steps").get(0).getAsJsonObject().get("value").getAsDouble())
        .isEqualTo(0.3);
    assertThat(houses.get(1))
        .isEqualTo(
            JsonParser.parseString(
                "{file:'b.casa',verdict:'error',problems:[{line:7,message:'cut'}],findings:[]}"));
  }
}
