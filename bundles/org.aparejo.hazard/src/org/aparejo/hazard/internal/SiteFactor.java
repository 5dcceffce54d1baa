package org.aparejo.hazard.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.PlanSite;
import org.aparejo.hazard.Curve;
import org.aparejo.hazard.Microzone;

/** The site factors of NSR-10 Tables A.2.4-3 and A.2.4-4, at Aa or Av from 0.1 to 0.5. */
enum SiteFactor {
  FA(
      "Fa",
      "A.2.4-3",
      new double[][] {
        {1.2, 1.2, 1.1, 1.0, 1.0}, {1.6, 1.4, 1.2, 1.1, 1.0}, {2.5, 1.7, 1.2, 0.9, 0.9}
      }),
  FV(
      "Fv",
      "A.2.4-4",
      new double[][] {
        {1.7, 1.6, 1.5, 1.4, 1.3}, {2.4, 2.0, 1.8, 1.6, 1.5}, {3.5, 3.2, 2.8, 2.4, 2.4}
      });

  private final String symbol;
  private final String table;
  private final double[][] soilsCtoE;

  SiteFactor(String symbol, String table, double[][] soilsCtoE) {
    this.symbol = symbol;
    this.table = table;
    this.soilsCtoE = soilsCtoE;
  }

  /** A typed factor wins over a microzone, and a microzone over the soil profile. */
  Optional<Step> of(PlanSite site, Optional<Microzone> microzone, double coefficient) {
    OptionalDouble typed = this == FA ? site.fa() : site.fv();
    if (typed.isPresent()) {
      return Optional.of(step(typed.getAsDouble(), Texts.of("source.typed")));
    }
    if (microzone.isPresent()) {
      double largest =
          microzone.get().curves().stream()
              .mapToDouble(this == FA ? Curve::fa : Curve::fv)
              .max()
              .orElseThrow();
      return Optional.of(step(largest, SeismicityAnalysis.source(microzone.get())));
    }
    return site.soil()
        .filter(soil -> !soil.equals("F"))
        .map(
            soil ->
                step(forSoil(soil.charAt(0), coefficient), Texts.of("source.soil", table, soil)));
  }

  private double forSoil(char soil, double coefficient) {
    if (soil < 'C') {
      return soil == 'A' ? 0.8 : 1.0;
    }
    double[] row = soilsCtoE[soil - 'C'];
    double column = Math.max(0, Math.min(row.length - 1, coefficient * 10 - 1));
    int left = Math.min((int) column, row.length - 2);
    return row[left] + (row[left + 1] - row[left]) * (column - left);
  }

  private Step step(double value, Text source) {
    return Step.given(symbol, Texts.of("step." + symbol), Unit.NONE.of(value), source);
  }
}
