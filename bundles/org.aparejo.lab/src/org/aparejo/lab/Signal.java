package org.aparejo.lab;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One channel of a record. */
record Signal(double[] values) {
  double range() {
    DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
    return all.getMax() - all.getMin();
  }

  /**
   * How far it must move for that to be no noise. The median bend between samples measures the
   * noise.
   */
  double band() {
    double noise =
        median(
            IntStream.range(2, values.length)
                .mapToDouble(i -> Math.abs(values[i] - 2 * values[i - 1] + values[i - 2])));
    return Math.max(0.002 * range(), Math.min(0.02 * range(), 3 * noise));
  }

  /** Its first value; or, if it rests and wavers before the test starts, the median of that. */
  double zero() {
    double band = band();
    double[] resting =
        Arrays.stream(values)
            .limit(20)
            .takeWhile(value -> Math.abs(value - values[0]) <= band)
            .toArray();
    boolean rises = IntStream.range(1, resting.length).anyMatch(i -> resting[i] > resting[i - 1]);
    boolean falls = IntStream.range(1, resting.length).anyMatch(i -> resting[i] < resting[i - 1]);
    return rises && falls ? median(Arrays.stream(resting)) : values[0];
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
  }
}
