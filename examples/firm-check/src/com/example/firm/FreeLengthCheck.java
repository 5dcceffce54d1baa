package com.example.firm;

import static com.example.firm.FirmMethod.TEXTS;

import java.util.List;
import java.util.OptionalDouble;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Unit;
import org.aparejo.core.extension.Check;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Parameter;
import org.aparejo.core.plan.PluginValues;

/** No bay is longer than so many thicknesses. */
public final class FreeLengthCheck implements Check {
  static final Parameter MOST_RATIO =
      new Parameter(
          "com.example.firm",
          "mostRatio",
          Parameter.Owner.HOUSE,
          TEXTS.text("mostRatio"),
          Unit.NONE,
          10,
          40);

  private static final double USUAL_RATIO = 30;
  private static final Rule RULE =
      new Rule("free-length", TEXTS.text("title"), TEXTS.text("source"), TEXTS.text("weakness"));

  @Override
  public List<Parameter> parameters() {
    return List.of(MOST_RATIO);
  }

  @Override
  public List<Finding> check(Context context, String method)
      throws MissingDataException, BadInputException {
    OptionalDouble typed = MOST_RATIO.in(context.plan().pluginValues(), PluginValues.HOUSE);
    Step most =
        Step.given(
            "λmax",
            MOST_RATIO.label(),
            Unit.NONE.of(typed.orElse(USUAL_RATIO)),
            TEXTS.text(typed.isPresent() ? "typed" : "source"));
    return context.get(Bays.class).all().stream().map(bay -> judge(bay, most)).toList();
  }

  private static Finding judge(Bays.Bay bay, Step most) {
    Step ratio =
        new Step(
            "λ",
            TEXTS.text("ratio"),
            Formula.of("{L}/{t}", bay.lengthM(), bay.thicknessM()),
            Unit.NONE.of(bay.lengthM() / bay.thicknessM()),
            TEXTS.text("drawn"));
    Comparison limit = Comparison.atMost(ratio.value(), most.value(), Unit.NONE);
    Finding.Builder finding =
        RULE.finding(
                Verdict.of(limit.isMet()), TEXTS.text("message", ratio.result(), most.result()))
            .storey(bay.storey())
            .subject(bay.walls().get(0))
            .elements(bay.walls())
            .comparison(limit)
            .steps(List.of(ratio, most));
    if (!limit.isMet()) {
      finding
          .remedies(List.of(TEXTS.text("remedy")))
          .fixes(List.of(Fix.on(Fix.Kind.MESH_JACKET, bay.walls())));
    }
    return finding.build();
  }
}
