package org.aparejo.checks.manual.area;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Quantity;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.manual.piers.CountedPiers;
import org.aparejo.checks.manual.piers.JudgedPier;
import org.aparejo.checks.manual.scope.Scope;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.PierMark;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.hazard.Seismicity;
import org.aparejo.hazard.Spectrum;

/** Sets the provided wall area of one level and direction against the required one. */
record WallAreaRule(
    Context context, Edition edition, Scope.OfBlock scope, Level level, Direction direction) {
  static final Rule RULE =
      new Rule("wall-area", Texts.of("title"), Texts.of("clause"), Texts.of("weakness"));

  WallArea judge(Step cw) throws MissingDataException, BadInputException {
    if (scope.storeyCount() > Demand.MOST_STOREYS) {
      return withoutFigures(Verdict.OUT_OF_SCOPE, Texts.of("outside.noFigures"));
    }
    try {
      if (level.members().slabs().isEmpty()) {
        throw new MissingDataException(Texts.of("missing.slab", level.storey()));
      }
      return compare(
          new Demand.Basis(
              edition,
              context.plan(),
              scope,
              context.get(Seismicity.class),
              context.get(Spectrum.class),
              cw));
    } catch (MissingDataException e) {
      return withoutFigures(Verdict.OPEN, e.what());
    }
  }

  private WallArea compare(Demand.Basis basis) throws MissingDataException, BadInputException {
    CountedPiers piers = context.get(CountedPiers.class);
    boolean confined = piers.isConfined(level, direction);
    Step unitStrength = UnitStrength.of(level);
    Demand demand = Demand.of(basis, level, unitStrength, confined);
    Supply supply = new Supply(edition, unitStrength.value());
    for (JudgedPier pier : piers.counted(level, direction)) {
      supply.add(pier, direction);
    }

    double slabM2 = level.areaM2();
    Quantity provided = Unit.PERCENT.of(100 * supply.areaM2() / slabM2);
    List<Step> steps = new ArrayList<>(supply.steps());
    steps.add(
        Step.given(
            "Ac",
            Texts.of("step.slabArea"),
            Unit.SQUARE_METRE.of(slabM2),
            Texts.of("source.drawn")));
    steps.add(
        new Step(
            "PAM",
            Texts.of("step.provided"),
            Formula.of("100·{ΣA}/{Ac}", supply.areaM2(), slabM2),
            provided,
            edition.providedSource()));
    steps.addAll(demand.steps());

    Comparison comparison =
        Comparison.atLeast(provided.value(), demand.requiredPercent(), Unit.PERCENT);
    double underSlabsPercent = 100 * (supply.areaM2() - supply.outsideSlabsM2()) / slabM2;
    Finding.Builder finding =
        start(comparison, underSlabsPercent, confined)
            .comparison(comparison)
            .steps(steps)
            .notes(supply.notes())
            .piers(marks(piers));
    return result(
        finding,
        OptionalDouble.of(basis.cw().value() * underSlabsPercent / demand.byFormulaPercent()));
  }

  private Finding.Builder start(Comparison comparison, double underSlabsPercent, boolean confined) {
    Text figures =
        Texts.of(
            "figures",
            Unit.PERCENT.of(comparison.provided()),
            Unit.PERCENT.of(comparison.required()),
            Texts.of(confined ? "kind.confined" : "kind.unreinforced"));
    if (scope.finding().verdict() == Verdict.OUT_OF_SCOPE) {
      return RULE.finding(Verdict.OUT_OF_SCOPE, Texts.of("outside.figures", figures));
    }
    if (!comparison.isMet()) {
      return RULE.finding(Verdict.FAIL, figures)
          .remedies(remedies(confined))
          .fixes(confined ? List.of() : List.of(Fix.on(Fix.Kind.CONFINE, List.of(level.storey()))));
    }
    return Tolerance.atLeast(underSlabsPercent, comparison.required())
        ? RULE.finding(Verdict.PASS, figures)
        : RULE.finding(Verdict.OPEN, Texts.of("missing.slabOverWalls", figures));
  }

  private List<PierMark> marks(CountedPiers piers) {
    return level.runs().stream()
        .flatMap(run -> piers.of(run).stream())
        .filter(judged -> judged.share(direction) > 0)
        .map(
            judged ->
                new PierMark(
                    judged.pier(),
                    judged.isCounted(),
                    Texts.of(remarkKey(judged), Unit.METRE.of(judged.pier().lengthM()))))
        .toList();
  }

  private static String remarkKey(JudgedPier judged) {
    if (judged.isCounted()) {
      return judged.confined() ? "pier.confined" : "pier.unconfined";
    }
    return judged.supported() ? "pier.short" : "pier.unsupported";
  }

  private static List<Text> remedies(boolean confined) {
    List<Text> remedies =
        new ArrayList<>(List.of(Texts.of("remedy.add"), Texts.of("remedy.jacket")));
    if (!confined) {
      remedies.add(Texts.of("remedy.confine"));
    }
    remedies.add(Texts.of("remedy.lighten"));
    remedies.add(Texts.of("remedy.repair"));
    return remedies;
  }

  private WallArea withoutFigures(Verdict verdict, Text message)
      throws MissingDataException, BadInputException {
    return result(
        RULE.finding(verdict, message).piers(marks(context.get(CountedPiers.class))),
        OptionalDouble.empty());
  }

  private WallArea result(Finding.Builder finding, OptionalDouble bearableCw) {
    if (context.plan().storeys().get(level.index()).levels().size() > 1) {
      finding.elements(level.names());
    }
    return new WallArea(
        level, direction, finding.storey(level.storey()).direction(direction).build(), bearableCw);
  }
}
