package org.aparejo.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.extension.Analysis;
import org.aparejo.core.extension.AssessmentMethod;
import org.aparejo.core.extension.Check;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.MethodInfo;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.runner.Runner;
import org.aparejo.model.casa.House;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Registries;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Public, like its nested classes, so that the registry can make them. */
public class EngineTest {
  private static final Rule RULE = new Rule("r", Text.EMPTY, Text.EMPTY);
  private static final String METHOD =
      "<method id='firm' version='3' class='%s$Firm'/>".formatted(EngineTest.class.getName());
  private static final AtomicInteger RUNS = new AtomicInteger();

  /** A method. */
  public static class Firm implements AssessmentMethod {
    @Override
    public Text name() {
      return Text.verbatim("Firm");
    }

    @Override
    public Text source() {
      return Text.EMPTY;
    }
  }

  /** Does what the house's name says. */
  public static class Obedient implements Check, Analysis<Integer> {
    @Override
    public List<Finding> check(Context context, String method)
        throws MissingDataException, BadInputException {
      Finding.Builder pass = RULE.finding(Verdict.PASS, Text.EMPTY);
      return switch (context.plan().name()) {
        case "throw" -> throw new IllegalStateException("boom");
        case "link" -> throw new NoClassDefFoundError("gone");
        case "hang" -> {
          java.util.concurrent.locks.LockSupport.parkNanos(Long.MAX_VALUE);
          yield List.of(pass.build());
        }
        case "null" -> null;
        case "nan" ->
            List.of(pass.comparison(Comparison.atLeast(Double.NaN, 1, Unit.NONE)).build());
        case "lack" -> throw new MissingDataException(Text.verbatim("Give it."));
        case "silent" -> List.of();
        case "ask", "cycle" ->
            List.of(RULE.finding(Verdict.of(context.get(Integer.class) > 0), Text.EMPTY).build());
        default -> List.of(pass.build());
      };
    }

    @Override
    public Integer compute(Context context) throws MissingDataException, BadInputException {
      return context.plan().name().equals("cycle")
          ? context.get(Integer.class)
          : RUNS.incrementAndGet();
    }
  }

  /** Always passes. */
  public static class Content implements Check {
    @Override
    public List<Finding> check(Context context, String method) {
      return List.of(RULE.finding(Verdict.PASS, Text.EMPTY).build());
    }
  }

  private static String check(String name) {
    return "<check id='c' methods='firm' class='%s$%s'/>"
        .formatted(EngineTest.class.getName(), name);
  }

  private static Evaluation run(String name, String checks) throws BadInputException {
    IExtensionRegistry registry =
        Registries.extend(Registries.of(), "com.firm", "checks", METHOD + checks);
    Registries.extend(
        registry,
        "com.other",
        "analyses",
        "<analysis id='a' result='java.lang.Integer' class='%s$Obedient'/>"
            .formatted(EngineTest.class.getName()));
    House house = Houses.of();
    house.setName(name);
    house.getMethods().add("firm");
    return new Runner(Contributions.of(registry)).evaluate(Planner.plan(house), List.of());
  }

  @Test
  void findingsAreMarkedWithTheirMethodAndBundle() throws Exception {
    Evaluation evaluation = run("", check("Obedient"));
    assertThat(evaluation.verdict()).isEqualTo(Verdict.PASS);
    assertThat(evaluation.findings())
        .extracting(Finding::method, Finding::bundle)
        .containsExactly(tuple("firm", "com.firm"));
    assertThat(evaluation.methods()).extracting(MethodInfo::version).containsExactly("3");
  }

  @ParameterizedTest
  @CsvSource({
    "throw,com.firm",
    "link,com.firm",
    "null,com.firm",
    "nan,com.firm",
    "cycle,com.other"
  })
  void whatBreaksIsAnErrorThatNamesItsBundleAndTheRestGoesOn(String name, String bundle)
      throws Exception {
    Evaluation evaluation = run(name, check("Obedient") + check("Content"));
    assertThat(evaluation.findings())
        .extracting(Finding::verdict)
        .containsExactly(Verdict.ERROR, Verdict.PASS);
    assertThat(evaluation.findings().get(0).message().in(Language.SPANISH)).contains(bundle);
    assertThat(evaluation.verdict()).isEqualTo(Verdict.ERROR);
  }

  @Test
  void aFaultyDeclarationNeverLeavesAPass() throws Exception {
    for (String faulty :
        List.of(
            check("Absent"),
            check("Firm"),
            check("Content").replace("methods='firm'", ""),
            METHOD)) {
      assertThat(run("", check("Content") + faulty).verdict()).as(faulty).isEqualTo(Verdict.ERROR);
    }
  }

  @Test
  void missingDataAndSilenceAreOpen() throws Exception {
    assertThat(run("lack", check("Obedient") + check("Content")).verdict()).isEqualTo(Verdict.OPEN);
    assertThat(run("silent", check("Obedient")).verdict()).isEqualTo(Verdict.OPEN);
  }

  @Test
  void anAnalysisRunsOncePerPlanAndOnlyOnDemand() throws Exception {
    RUNS.set(0);
    run("", check("Obedient"));
    assertThat(RUNS).hasValue(0);
    run("ask", check("Obedient") + check("Obedient"));
    assertThat(RUNS).hasValue(1);
  }

  @Test
  void aMethodThatIsNotInstalledIsNoPass() throws Exception {
    Evaluation evaluation =
        new Runner(Contributions.of(Registries.of()))
            .evaluate(Planner.plan(Houses.of()), List.of());
    assertThat(evaluation.findings())
        .extracting(Finding::method, Finding::verdict)
        .containsExactly(tuple("manual-2015", Verdict.ERROR));
  }

  @Test
  void aStepReadsAsByHandAndANearMissNeverAsAHundredPercent() {
    Step step =
        new Step(
            "Sa",
            Text.EMPTY,
            Formula.of("2.5·{Aa}·{Fa}", 0.15, 1.2),
            Unit.GRAVITY.of(0.45),
            Text.EMPTY);
    assertThat(step.equation().in(Language.SPANISH))
        .isEqualTo("Sa = 2,5·Aa·Fa = 2,5·0,15·1,2 = 0,45 g");
    assertThat(Comparison.atLeast(7.9999, 8, Unit.PERCENT).ratioText().in(Language.ENGLISH))
        .isEqualTo("99 %");
  }

  @Test
  void aCheckThatHangsIsNamedAndTheOthersStillRun() throws Exception {
    List<Finding> findings = run("hang", check("Obedient") + check("Content")).findings();
    assertThat(findings).extracting(Finding::verdict).containsExactly(Verdict.ERROR, Verdict.PASS);
    assertThat(findings.get(0).toString()).contains("com.firm", "did not answer within 10 s");
  }

  @ParameterizedTest
  @CsvSource({"firm,PASS", "absent,ERROR", "heir,ERROR"})
  void aMethodRunsTheChecksOfItsBaseOrElseIsAnError(String base, Verdict verdict) throws Exception {
    String heir = METHOD.replace("id='firm'", "id='heir' basedOn='" + base + "'");
    Engine engine =
        new Runner(
            Contributions.of(
                Registries.extend(
                    Registries.of(), "com.firm", "checks", METHOD + heir + check("Content"))));
    assertThat(engine.evaluate(Planner.plan(Houses.of()), List.of("heir")).findings())
        .extracting(Finding::method, Finding::verdict)
        .containsExactly(tuple("heir", verdict));
  }
}
