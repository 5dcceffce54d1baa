package org.aparejo.retrofit.internal.mip;

import java.util.Arrays;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/** A linear constraint. It is immutable, and equal to any with the same terms and limits. */
public record Row(int[] variables, double[] factors, double least, double most) {
  /** Far below the tolerance of the checks, so that what meets a row also passes them. */
  static final double SLACK = 1e-9;

  /** The same terms with another lower limit. */
  public Row raised(double by) {
    return new Row(variables, factors, least + by, most);
  }

  boolean holds(double[] values) {
    double sum = 0;
    for (int i = 0; i < variables.length; i++) {
      sum += factors[i] * values[variables[i]];
    }
    return sum >= least - SLACK && sum <= most + SLACK;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Row row
        && least == row.least
        && most == row.most
        && Arrays.equals(variables, row.variables)
        && Arrays.equals(factors, row.factors);
  }

  @Override
  public int hashCode() {
    return Objects.hash(least, most, Arrays.hashCode(variables));
  }
}
