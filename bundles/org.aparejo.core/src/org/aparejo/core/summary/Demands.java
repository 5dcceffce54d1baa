package org.aparejo.core.summary;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BinaryOperator;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Pier;

/** How hard each pier is worked, by the findings that have it as their subject. */
public final class Demands {
  private Demands() {}

  /**
   * For each pier, its finding with the worst verdict and then the greatest ratio. An open finding
   * with no direction speaks for each pier that it marks, since the ratio that it lacks might be
   * the greatest.
   */
  public static Map<Pier, Finding> governing(List<Finding> findings) {
    Comparator<Finding> worse =
        Comparator.comparing(Finding::verdict)
            .thenComparingDouble(finding -> ratio(finding).orElse(0));
    Map<Pier, Finding> governing = new IdentityHashMap<>();
    for (Finding finding : findings) {
      if (finding.subject().isPresent()
          || finding.verdict() == Verdict.OPEN && finding.direction().isEmpty()) {
        finding
            .piers()
            .forEach(mark -> governing.merge(mark.pier(), finding, BinaryOperator.maxBy(worse)));
      }
    }
    return governing;
  }

  /** To two decimals, rounded up so that what fails never reads as 1.00. */
  public static Text text(double ratio) {
    return Double.isFinite(ratio)
        ? Numbers.fixed(Math.ceil(100 * ratio - 100 * Tolerance.ROUNDING) / 100, 2)
        : Text.verbatim("∞");
  }

  /** Demand over capacity; infinite where there is no capacity. */
  public static OptionalDouble ratio(Finding finding) {
    return finding.comparison().stream()
        .mapToDouble(comparison -> 1 / comparison.ratio())
        .findFirst();
  }
}
