package org.aparejo.core.finding;

import java.util.List;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;

/** What the house has against what a rule asks for. Both are finite. */
public record Comparison(double provided, Bound bound, double required, Unit unit) {
  private static final double MOST_PERCENT = 999;

  /** How the provided value must stand to the required one. */
  public enum Bound {
    AT_LEAST("≥"),
    MORE_THAN(">"),
    AT_MOST("≤"),
    LESS_THAN("<");

    private final String sign;

    Bound(String sign) {
      this.sign = sign;
    }

    public String sign() {
      return sign;
    }
  }

  public Comparison {
    if (!Double.isFinite(provided) || !Double.isFinite(required)) {
      throw new IllegalArgumentException("Not finite: " + provided + " against " + required);
    }
  }

  public static Comparison atLeast(double provided, double required, Unit unit) {
    return new Comparison(provided, Bound.AT_LEAST, required, unit);
  }

  public static Comparison moreThan(double provided, double required, Unit unit) {
    return new Comparison(provided, Bound.MORE_THAN, required, unit);
  }

  public static Comparison atMost(double provided, double required, Unit unit) {
    return new Comparison(provided, Bound.AT_MOST, required, unit);
  }

  public static Comparison lessThan(double provided, double required, Unit unit) {
    return new Comparison(provided, Bound.LESS_THAN, required, unit);
  }

  public boolean isMet() {
    return switch (bound) {
      case AT_LEAST -> Tolerance.atLeast(provided, required);
      case MORE_THAN -> !Tolerance.atMost(provided, required);
      case AT_MOST -> Tolerance.atMost(provided, required);
      case LESS_THAN -> !Tolerance.atLeast(provided, required);
    };
  }

  /** Capacity over demand: under 1 it is not met. Infinite where there is no demand. */
  public double ratio() {
    boolean isMinimum = bound == Bound.AT_LEAST || bound == Bound.MORE_THAN;
    double demand = isMinimum ? required : provided;
    return demand == 0 ? Double.POSITIVE_INFINITY : (isMinimum ? provided : required) / demand;
  }

  /** The ratio in whole percent, rounded down so that what is not met never reads as 100 %. */
  public Text ratioText() {
    double percent = Math.floor(100 * ratio() + Tolerance.ROUNDING);
    if (percent > MOST_PERCENT && required > 0) {
      return Text.join(" ", List.of(Text.verbatim(">"), Unit.PERCENT.of(MOST_PERCENT)));
    }
    return Double.isFinite(percent)
        ? Unit.PERCENT.of(isMet() ? percent : Math.min(percent, 99))
        : Text.verbatim("–");
  }
}
