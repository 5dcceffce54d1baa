package org.aparejo.works.design;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Quantity;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.works.concrete.Rebar;

/**
 * The steps of one calculation, as they are written down. The meaning of each is the text {@code
 * step.KEY}, and its symbol is the key up to any full stop.
 */
public final class Working {
  private final Catalog texts;
  private final List<Step> steps = new ArrayList<>();
  private Text source = Trials.TEXTS.text("source.drawn");

  /** Until a source is named, the steps are from the drawing. */
  public Working(Catalog texts) {
    this.texts = texts;
  }

  /** The next steps are by this clause of NSR-10. */
  public Working by(String clause) {
    return from(Rebar.clause(clause));
  }

  public Working from(Text next) {
    source = next;
    return this;
  }

  /** The next steps follow from equilibrium alone. */
  public Working byStatics() {
    return from(Trials.TEXTS.text("source.statics"));
  }

  public Working given(String key, Quantity value) {
    return worked(key, value, "");
  }

  public Working worked(String key, Quantity result, String formula, double... values) {
    int stop = key.indexOf('.');
    return with(
        new Step(
            stop < 0 ? key : key.substring(0, stop),
            texts.text("step." + key),
            Formula.of(formula, values),
            result,
            source));
  }

  public Working with(Step step) {
    steps.add(step);
    return this;
  }

  public Working with(List<Step> more) {
    steps.addAll(more);
    return this;
  }

  public List<Step> steps() {
    return List.copyOf(steps);
  }
}
