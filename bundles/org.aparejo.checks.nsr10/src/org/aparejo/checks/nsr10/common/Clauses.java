package org.aparejo.checks.nsr10.common;

import org.aparejo.base.text.Quantity;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Level;

/** Short ways to cite the code. A step's meaning is the text {@code step.} and its key. */
public final class Clauses {
  private Clauses() {}

  public static Text of(String clause) {
    return Text.verbatim("NSR-10 " + clause);
  }

  public static Rule rule(String id, String clause) {
    return new Rule(id, Texts.of("rule." + id), of(clause));
  }

  /** Its symbol is its key. */
  public static Step step(String symbol, Formula formula, Quantity result, String clause) {
    return step(symbol, symbol, formula, result, clause);
  }

  public static Step step(
      String symbol, String key, Formula formula, Quantity result, String clause) {
    return new Step(symbol, Texts.of("step." + key), formula, result, of(clause));
  }

  /** A figure that the code sets. */
  public static Step limit(String symbol, Quantity value, String clause) {
    return Step.given(symbol, Texts.of("step.limit"), value, of(clause));
  }

  /** A figure of the house. */
  public static Step drawn(String symbol, String key, Quantity value) {
    return Step.given(symbol, Texts.of("step." + key), value, Texts.of("source.drawn"));
  }

  public static Finding.Builder open(Rule rule, Level level, Text what) {
    return rule.finding(Verdict.OPEN, what).storey(level.storey());
  }
}
