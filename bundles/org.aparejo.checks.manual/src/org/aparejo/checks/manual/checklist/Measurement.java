package org.aparejo.checks.manual.checklist;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.text.Quantity;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;

/**
 * A value of the house against its limit.
 *
 * @param basis the steps that lead to either
 */
public record Measurement(List<Step> basis, Step value, Comparison.Bound bound, Step limit) {
  /** The key names the text of what is measured. */
  static Step of(String symbol, String key, Formula formula, Quantity value) {
    return new Step(symbol, Texts.of("measure." + key), formula, value, Texts.of("source.house"));
  }

  static Step of(String symbol, String key, Quantity value) {
    return of(symbol, key, Formula.NONE, value);
  }

  /** For a text that names what it is of, such as a direction. */
  static Step about(String symbol, String key, Object subject, Quantity value) {
    return Step.given(symbol, Texts.of("measure." + key, subject), value, Texts.of("source.house"));
  }

  Comparison comparison() {
    return new Comparison(value.value(), bound, limit.value(), value.result().unit());
  }

  Text sentence() {
    return Texts.of(
        comparison().isMet() ? "measure.met" : "measure.unmet",
        value.meaning(),
        value.result(),
        bound.sign(),
        limit.result());
  }

  /** Equal for measurements that read the same, which are told once for all their elements. */
  List<Object> wording() {
    return List.of(
        value.meaning(), Math.round(value.value() * 1e4), Math.round(limit.value() * 1e4));
  }

  List<Step> steps() {
    List<Step> steps = new ArrayList<>(basis);
    steps.add(value);
    steps.add(limit);
    return steps;
  }
}
