package org.aparejo.drawing;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** Round values along the axis of a diagram, from one multiple of the step to another. */
public record Ticks(long first, long last, double step) {
  private static final int ABOUT = 6;

  public static Ticks over(double least, double most) {
    double rough = (most > least ? most - least : 1) / ABOUT;
    double decade = Math.pow(10, Math.floor(Math.log10(rough)));
    double step =
        decade
            * DoubleStream.of(1, 2, 5, 10)
                .filter(each -> each * decade >= rough)
                .findFirst()
                .orElse(10);
    long first = (long) Math.floor(least / step);
    return new Ticks(first, Math.max(first + 1, (long) Math.ceil(most / step)), step);
  }

  public List<Double> values() {
    return LongStream.rangeClosed(first, last).mapToObj(i -> i * step).toList();
  }

  /** From 0 at the first tick to 1 at the last. */
  public double share(double value) {
    return (value / step - first) / (last - first);
  }
}
