package org.aparejo.mechanics;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Stress against strain, in straight pieces. Beyond its ends the stress stays as it is there. */
public final class StressLaw {
  private static final double STEEL_MODULUS_MPA = 200_000;

  private final double[] strains;
  private final double[] stressesMpa;

  /** The strains must not fall. Two equal ones make a jump. */
  public StressLaw(double[] strains, double[] stressesMpa) {
    this.strains = strains.clone();
    this.stressesMpa = stressesMpa.clone();
  }

  /** Elastic and perfectly plastic, alike both ways. */
  public static StressLaw steel(double yieldMpa) {
    double strain = yieldMpa / STEEL_MODULUS_MPA;
    return new StressLaw(new double[] {-strain, strain}, new double[] {-yieldMpa, yieldMpa});
  }

  /**
   * A code's rectangular block. It holds only with the extreme fibre at the ultimate strain.
   *
   * @param depthShare a over c
   */
  public static StressLaw block(double stressMpa, double depthShare, double ultimateStrain) {
    double start = (1 - depthShare) * ultimateStrain;
    return new StressLaw(new double[] {start, start}, new double[] {0, stressMpa});
  }

  public double stressMpa(double strain) {
    if (strain <= strains[0]) {
      return stressesMpa[0];
    }
    for (int i = 1; i < strains.length; i++) {
      if (strain <= strains[i]) {
        return stressesMpa[i - 1]
            + (stressesMpa[i] - stressesMpa[i - 1])
                * (strain - strains[i - 1])
                / (strains[i] - strains[i - 1]);
      }
    }
    return stressesMpa[strains.length - 1];
  }

  int corners() {
    return strains.length;
  }

  double cornerStrain(int corner) {
    return strains[corner];
  }

  /**
   * A parabola from this initial modulus up to the strength, and level after it. It takes no
   * tension.
   */
  public static StressLaw parabola(double strengthMpa, double modulusMpa) {
    double[] shares = IntStream.rangeClosed(0, 8).mapToDouble(i -> i / 8.0).toArray();
    return new StressLaw(
        Arrays.stream(shares).map(share -> share * 2 * strengthMpa / modulusMpa).toArray(),
        Arrays.stream(shares).map(share -> strengthMpa * share * (2 - share)).toArray());
  }
}
