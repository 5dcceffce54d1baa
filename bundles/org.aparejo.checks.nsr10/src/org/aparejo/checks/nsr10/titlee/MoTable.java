package org.aparejo.checks.nsr10.titlee;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.aparejo.base.geometry.Tolerance;

/** Table E.3.6-1. */
public final class MoTable {
  private static final double[] MO = {4, 8, 13, 17, 21, 25, 30, 33};
  private static final double ROWS_PER_AA = 20;

  private MoTable() {}

  /** Between rows the higher; empty above the last. */
  public static OptionalDouble moFor(double aa) {
    int row = Math.max(0, (int) Math.ceil(aa * ROWS_PER_AA - Tolerance.ROUNDING) - 1);
    return row < MO.length ? OptionalDouble.of(MO[row]) : OptionalDouble.empty();
  }

  /** The Aa of the highest row that this Mo reaches; empty below the first. */
  public static OptionalDouble aaFor(double mo) {
    long rows = DoubleStream.of(MO).filter(needed -> Tolerance.atLeast(mo, needed)).count();
    return rows == 0 ? OptionalDouble.empty() : OptionalDouble.of(rows / ROWS_PER_AA);
  }
}
