package org.aparejo.checks.manual.area;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;

/**
 * The required wall area of one level and direction.
 *
 * @param byFormulaPercent before the minimum
 */
record Demand(List<Step> factors, boolean confined, double byFormulaPercent, Step minimum) {
  /** The factors are the edition's for that level. Empty where it has no figures for the house. */
  static Optional<Demand> of(
      Edition edition, Premises house, Tier tier, List<Step> factors, boolean confined) {
    if (factors.isEmpty()) {
      return Optional.empty();
    }
    double product = 1;
    for (Step factor : factors) {
      product *= factor.value();
    }
    double percent = product / r(confined);
    return edition
        .minimum(house, tier.index(), confined)
        .map(minimum -> new Demand(factors, confined, percent, minimum));
  }

  double requiredPercent() {
    return Math.max(byFormulaPercent, minimum.value());
  }

  /**
   * They end with the required area.
   *
   * @param piersConfined whether the counted piers are, which may not be enough
   */
  List<Step> steps(Clauses clauses, Premises house, Tier tier, boolean piersConfined) {
    String otherwise = piersConfined ? "source.R.unconverted" : "source.R.unreinforced";
    Step r =
        Factor.R.given(
            r(confined),
            Texts.of(confined ? "source.R.confined" : otherwise, clauses.scope().clause()));
    Formula product =
        new Formula(
            factors.stream()
                .map(factor -> "{" + factor.symbol() + "}")
                .collect(Collectors.joining("·", "", "/{R}")),
            Stream.concat(factors.stream(), Stream.of(r)).map(Step::value).toList());
    List<Step> steps = new ArrayList<>(house.spectrum().basis());
    steps.add(tier.unitStrength());
    steps.addAll(factors);
    steps.add(r);
    steps.add(
        new Step(
            "PAMd",
            Texts.of("step.byFormula"),
            product,
            Unit.PERCENT.of(byFormulaPercent),
            clauses.required()));
    steps.add(minimum);
    steps.add(
        new Step(
            "PAMreq",
            Texts.of("step.required"),
            Formula.of("max({PAMd}; {PAMmin})", byFormulaPercent, minimum.value()),
            Unit.PERCENT.of(requiredPercent()),
            clauses.required()));
    return steps;
  }

  private static double r(boolean confined) {
    return confined ? 2 : 1;
  }
}
