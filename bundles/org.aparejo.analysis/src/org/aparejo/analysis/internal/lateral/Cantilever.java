package org.aparejo.analysis.internal.lateral;

import java.util.List;

/**
 * The storey stiffness of a rectangular wall that is fixed at the foundation, by flexure and shear.
 */
public final class Cantilever {
  /** One storey of the wall, with the storey shear that it is loaded by. */
  public record Storey(double heightM, double shearKn) {}

  private Cantilever() {}

  /**
   * The c of {@link #stiffnessKnM}: 4 for a single storey.
   *
   * @param storeys from the ground to the top of the wall
   * @param index of the storey that is asked for
   */
  public static double flexureFactor(List<Storey> storeys, int index) {
    double momentAtFoot =
        storeys.stream().mapToDouble(each -> each.shearKn() * each.heightM()).sum();
    // Rotation and drift are both times EI.
    double rotation = 0;
    for (Storey below : storeys.subList(0, index)) {
      double lost = below.shearKn() * below.heightM();
      rotation += (momentAtFoot - lost / 2) * below.heightM();
      momentAtFoot -= lost;
    }
    double heightM = storeys.get(index).heightM();
    double shearKn = storeys.get(index).shearKn();
    double drift =
        rotation * heightM + (momentAtFoot / 2 - shearKn * heightM / 6) * heightM * heightM;
    return 12 * drift / (shearKn * heightM * heightM * heightM);
  }

  /** E·t/(3r + c·r³) with r = h/L, which takes G = 0.4·E and a shape factor of 1.2. */
  public static double stiffnessKnM(
      double modulusKpa, double thicknessM, double aspect, double flexureFactor) {
    return modulusKpa * thicknessM / (3 * aspect + flexureFactor * aspect * aspect * aspect);
  }
}
