package org.aparejo.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Text;
import org.aparejo.core.extension.AssessmentMethod;
import org.aparejo.core.extension.Check;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Reading;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.runner.Runner;
import org.aparejo.model.casa.House;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Registries;
import org.junit.jupiter.api.Test;

/** Public, like its nested classes, so that the registry can make them. */
public class ReadingsTest {
  private static final Text WORDS = Text.verbatim("7.1");
  private static final Reading SAFEST = Reading.safest("firm.safe", WORDS, WORDS, WORDS);
  private static final Reading LENIENT = Reading.lenient("firm.easy", WORDS, WORDS, WORDS);
  private static final Engine ENGINE =
      new Runner(
          Contributions.of(
              Registries.extend(
                  Registries.of(),
                  "com.firm",
                  "checks",
                  "<method id='firm' version='1' class='%s'/><check id='c' methods='firm' class='%1$s'/>"
                      .formatted(Firm.class.getName()))));

  /** A method whose findings rest on readings. */
  public static class Firm implements AssessmentMethod, Check {
    @Override
    public Text name() {
      return WORDS;
    }

    @Override
    public Text source() {
      return WORDS;
    }

    @Override
    public List<Finding> check(Context context, String method) {
      return List.of(
          finding(Verdict.PASS, SAFEST),
          finding(Verdict.PASS, LENIENT),
          finding(Verdict.NOT_APPLICABLE, LENIENT),
          finding(Verdict.FAIL, LENIENT));
    }

    private static Finding finding(Verdict verdict, Reading reading) {
      return new Rule("r", WORDS, WORDS).finding(verdict, WORDS).readings(List.of(reading)).build();
    }
  }

  private static Evaluation accepting(String id) throws BadInputException {
    House house = Houses.of(Houses.rooms(1, false));
    house.getAcceptedReadings().add(id);
    return ENGINE.evaluate(Planner.plan(house), List.of("firm"));
  }

  @Test
  void aLenientOneLeavesOpenWhatWouldPassAndHidesNoFailure() throws Exception {
    Evaluation evaluation = accepting("another");

    assertThat(evaluation.findings())
        .map(Finding::verdict)
        .containsExactly(Verdict.PASS, Verdict.OPEN, Verdict.OPEN, Verdict.FAIL);
    assertThat(evaluation.awaitedReadings()).containsExactly(LENIENT);
  }

  @Test
  void onceAcceptedItIsStillListed() throws Exception {
    Evaluation evaluation = accepting("firm.easy");

    assertThat(evaluation.findings())
        .map(Finding::verdict)
        .containsExactly(Verdict.PASS, Verdict.PASS, Verdict.NOT_APPLICABLE, Verdict.FAIL);
    assertThat(evaluation.awaitedReadings()).isEmpty();
    assertThat(evaluation.readings()).containsExactly(SAFEST, LENIENT);
  }
}
