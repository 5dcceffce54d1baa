package org.aparejo.checks.ais410;

/** Reads between the entries of a table. */
final class Lines {
  private Lines() {}

  /** Along straight lines, and level beyond the first and last. The keys rise. */
  static double between(double[] keys, double[] values, double key) {
    for (int i = 1; i < keys.length; i++) {
      if (key < keys[i]) {
        return values[i - 1]
            + (values[i] - values[i - 1])
                * Math.max(0, key - keys[i - 1])
                / (keys[i] - keys[i - 1]);
      }
    }
    return values[values.length - 1];
  }
}
