package org.aparejo.fem;

import java.util.List;

/**
 * All that lies through the wall at one place.
 *
 * @param layers the first is the wall's own masonry or concrete
 */
public record Ply(List<Layer> layers, List<Steel> steel) {
  /**
   * Bars or mesh, smeared into a sheet that works one way.
   *
   * @param upright whether it runs up the wall rather than along it
   */
  public record Steel(boolean upright, double thicknessM, double yieldMpa) {
    static final double MODULUS_MPA = 200_000;
  }

  /** Membrane forces per unit strain, in MN/m, as xx, xy, x-shear, yy, y-shear and shear. */
  double[] elastic() {
    double[] rigidity = new double[6];
    for (Layer layer : layers) {
      double plate =
          layer.modulusMpa() * layer.thicknessM() / (1 - layer.poisson() * layer.poisson());
      rigidity[0] += plate;
      rigidity[1] += plate * layer.poisson();
      rigidity[3] += plate;
      rigidity[5] += plate * (1 - layer.poisson()) / 2;
    }
    steel.forEach(
        sheet -> rigidity[sheet.upright() ? 3 : 0] += Steel.MODULUS_MPA * sheet.thicknessM());
    return rigidity;
  }
}
