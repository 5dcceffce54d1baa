package org.aparejo.fem;

/**
 * One point of an element, with rotating smeared cracks. It remembers its greatest strains, so
 * damage does not heal.
 */
final class Fibre {
  private final Ply ply;
  private final double sizeM;
  private double stretched;
  private double shortened;
  private double stretching;
  private double shortening;
  private boolean yielding;

  Fibre(Ply ply, double sizeM) {
    this.ply = ply;
    this.sizeM = sizeM;
  }

  /** Fills in the secant rigidity at a trial strain, in the order of {@link Ply#elastic}. */
  void secant(double[] strain, double[] rigidity) {
    double mean = (strain[0] + strain[1]) / 2;
    double half = (strain[0] - strain[1]) / 2;
    double radius = Math.sqrt(half * half + strain[2] * strain[2] / 4);
    stretching = Math.max(stretched, mean + radius);
    shortening = Math.max(shortened, radius - mean);
    double first = 0;
    double second = 0;
    for (Layer layer : ply.layers()) {
      double squeezed = layer.inCompression(shortening, stretching, sizeM);
      double pulled = layer.inTension(stretching, sizeM);
      first += layer.thicknessM() * (mean + radius > 0 ? pulled : squeezed);
      second += layer.thicknessM() * (mean - radius > 0 ? pulled : squeezed);
    }
    double cos2 = radius > 0 ? half / radius : 1;
    double sin2 = radius > 0 ? strain[2] / 2 / radius : 0;
    double cc = (1 + cos2) / 2;
    double ss = (1 - cos2) / 2;
    double cs = sin2 / 2;
    double shear = first * second / (first + second);
    rigidity[0] = first * cc * cc + second * ss * ss + shear * sin2 * sin2;
    rigidity[1] = (first + second) * cc * ss - shear * sin2 * sin2;
    rigidity[2] = (first * cc - second * ss) * cs - shear * sin2 * cos2;
    rigidity[3] = first * ss * ss + second * cc * cc + shear * sin2 * sin2;
    rigidity[4] = (first * ss - second * cc) * cs + shear * sin2 * cos2;
    rigidity[5] = (first + second) * cs * cs + shear * cos2 * cos2;
    yielding = false;
    for (Ply.Steel sheet : ply.steel()) {
      double stressMpa = Ply.Steel.MODULUS_MPA * Math.abs(strain[sheet.upright() ? 1 : 0]);
      yielding |= stressMpa > sheet.yieldMpa();
      rigidity[sheet.upright() ? 3 : 0] +=
          sheet.thicknessM()
              * Ply.Steel.MODULUS_MPA
              * (stressMpa > sheet.yieldMpa() ? sheet.yieldMpa() / stressMpa : 1);
    }
  }

  /** Keeps the last trial, and says what it has come to. */
  Push.Damage commit() {
    stretched = stretching;
    shortened = shortening;
    Layer own = ply.layers().get(0);
    if (shortened > own.crushStrain()) {
      return Push.Damage.CRUSHED;
    }
    if (yielding) {
      return Push.Damage.YIELDED;
    }
    return stretched > own.crackStrain() ? Push.Damage.CRACKED : Push.Damage.SOUND;
  }
}
