package org.aparejo.lab;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The levels of a cyclic test. Each is run twice. */
public final class Protocol {
  private static final double GROWTH = 1.4;
  private static final int FEWEST_LEVELS = 10;

  /**
   * One amplitude.
   *
   * @param forceKn present where the level is controlled by force
   */
  public record Level(double driftPercent, OptionalDouble forceKn) {}

  private Protocol() {}

  /**
   * FEMA 461: each level is 1.4 times the last, from no more than the first drift up to the
   * greatest.
   */
  public static List<Level> fema461(double firstPercent, double greatestPercent) {
    int levels =
        Math.max(
            FEWEST_LEVELS,
            1 + (int) Math.ceil(Math.log(greatestPercent / firstPercent) / Math.log(GROWTH)));
    return IntStream.range(0, levels)
        .mapToObj(
            i ->
                new Level(
                    greatestPercent / Math.pow(GROWTH, levels - 1 - i), OptionalDouble.empty()))
        .toList();
  }

  /** Flores and Pérez (2020), 2.5.2: by force up to half the cracking load, and then by drift. */
  public static List<Level> cenapred(
      double crackingKn, double crackingPercent, double greatestPercent) {
    return Stream.concat(
            Stream.of(0.25, 0.5)
                .map(
                    share ->
                        new Level(share * crackingPercent, OptionalDouble.of(share * crackingKn))),
            DoubleStream.concat(
                    DoubleStream.of(crackingPercent),
                    IntStream.iterate(
                            1,
                            tenths -> tenths / 10.0 <= greatestPercent,
                            tenths -> tenths == 1 ? 2 : tenths + 2)
                        .mapToDouble(tenths -> tenths / 10.0)
                        .filter(drift -> drift > crackingPercent))
                .mapToObj(drift -> new Level(drift, OptionalDouble.empty())))
        .toList();
  }
}
