package org.aparejo.checks.nsr10.common;

import java.util.List;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;

/**
 * One comparison among those of a rule: of one pier, panel, tie element or combination.
 *
 * @param basis the steps that lead to the two
 */
public record Trial(
    Text place,
    List<String> elements,
    Step provided,
    Comparison.Bound bound,
    Step required,
    List<Step> basis) {
  public static Trial atLeast(
      Text place, List<String> elements, Step provided, Step required, Step... basis) {
    return new Trial(
        place, elements, provided, Comparison.Bound.AT_LEAST, required, List.of(basis));
  }

  public static Trial atMost(
      Text place, List<String> elements, Step provided, Step required, Step... basis) {
    return new Trial(place, elements, provided, Comparison.Bound.AT_MOST, required, List.of(basis));
  }

  public Comparison comparison() {
    return new Comparison(provided.value(), bound, required.value(), provided.result().unit());
  }

  public boolean isMet() {
    return comparison().isMet();
  }

  public Text sentence() {
    return Texts.of(
        "trial." + bound + (isMet() ? ".met" : ".unmet"),
        place,
        provided.symbol(),
        provided.result(),
        required.symbol(),
        required.result());
  }

  /** Both figures in one line, for a trial that does not govern. */
  Step summary() {
    boolean isMinimum = bound == Comparison.Bound.AT_LEAST || bound == Comparison.Bound.MORE_THAN;
    Step demand = isMinimum ? required : provided;
    Step capacity = isMinimum ? provided : required;
    return capacity.value() > 0
        ? new Step(
            "D/C",
            place,
            Formula.of(
                "{" + demand.symbol() + "}/{" + capacity.symbol() + "}",
                demand.value(),
                capacity.value()),
            Unit.NONE.of(demand.value() / capacity.value()),
            required.source())
        : Step.given(capacity.symbol(), place, capacity.result(), capacity.source());
  }
}
