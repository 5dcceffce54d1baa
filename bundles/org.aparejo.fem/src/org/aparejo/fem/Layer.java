package org.aparejo.fem;

/** A sheet of masonry, mortar or concrete. It acts together with the others in its element. */
public record Layer(
    double thicknessM,
    double modulusMpa,
    double poisson,
    double compressionMpa,
    double tensionMpa) {
  /**
   * Fracture energy over strength, in m: Lourenço's ductility indices for masonry, taken for mortar
   * and concrete too.
   */
  private static final double CRACK_M = 0.029e-3;

  private static final double CRUSH_M = 1.6e-3;

  /** What is left of the modulus of a layer that has failed, which keeps the equations solvable. */
  private static final double LEAST = 1e-5;

  private static final double RESIDUAL = 0.2;

  double crackStrain() {
    return tensionMpa / modulusMpa;
  }

  double crushStrain() {
    return 2 * compressionMpa / modulusMpa;
  }

  /**
   * The secant modulus once it has been stretched this far. The crack's energy is spread over the
   * element's size.
   */
  double inTension(double strain, double sizeM) {
    double crack = crackStrain();
    double decay = Math.max(crack / 2, CRACK_M / sizeM - crack / 2);
    return strain <= crack
        ? modulusMpa
        : Math.max(LEAST * modulusMpa, tensionMpa * Math.exp((crack - strain) / decay) / strain);
  }

  /**
   * The secant modulus once it has been shortened this far. Cracks across it weaken it, as Vecchio
   * and Collins found.
   */
  double inCompression(double strain, double crackedStrain, double sizeM) {
    double peak = crushStrain();
    double softening = Math.max(0.4, Math.min(1, 1 / (0.8 + 0.34 * crackedStrain / peak)));
    if (strain <= peak) {
      return softening * modulusMpa * (1 - strain / peak / 2);
    }
    return softening
        * compressionMpa
        * Math.max(RESIDUAL, 1 - (strain - peak) * sizeM / (2 * CRUSH_M))
        / strain;
  }
}
