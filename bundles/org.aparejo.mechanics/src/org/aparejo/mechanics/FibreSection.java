package org.aparejo.mechanics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * A section that bends about one axis. Depths run from the compressed edge. Each patch is cut into
 * fibres where its law turns, so the sums are exact. Bars displace nothing.
 *
 * @param axisMm the depth at which the axial load acts, and moments are taken
 */
public record FibreSection(List<Patch> patches, List<Bar> bars, double axisMm) {
  /** The neutral axis is found to this, on the scale of its position from 0 to 1. */
  private static final double PRECISION = 1e-11;

  private static final int MOST_TRIES = 2000;

  /** A lightly loaded wall has its neutral axis near the edge. */
  private static final double USUAL_POSITION = 0.125;

  private static final double GAUSS = 0.5 / Math.sqrt(3);

  /** A rectangle of masonry or concrete. */
  public record Patch(double fromMm, double toMm, double widthMm, StressLaw law) {}

  /** The steel at one depth. */
  public record Bar(double atMm, double areaMm2, StressLaw law) {}

  /** An axial force, with the moment that goes with it. */
  public record Forces(double axialN, double momentNmm) {}

  /** The same section bent the other way. */
  public FibreSection mirrored() {
    double depthMm = depthMm();
    return new FibreSection(
        patches.stream()
            .map(
                patch ->
                    new Patch(
                        depthMm - patch.toMm(),
                        depthMm - patch.fromMm(),
                        patch.widthMm(),
                        patch.law()))
            .toList(),
        bars.stream().map(bar -> new Bar(depthMm - bar.atMm(), bar.areaMm2(), bar.law())).toList(),
        depthMm - axisMm);
  }

  public double depthMm() {
    double depthMm = 0;
    for (Patch patch : patches) {
      depthMm = Math.max(depthMm, patch.toMm());
    }
    return depthMm;
  }

  /**
   * Under this strain at the compressed edge, which falls by the curvature with each mm of depth.
   */
  public Forces forces(double edgeStrain, double curvature) {
    double axial = 0;
    double moment = 0;
    for (Bar bar : bars) {
      double force = bar.areaMm2() * bar.law().stressMpa(edgeStrain - curvature * bar.atMm());
      axial += force;
      moment += force * (axisMm - bar.atMm());
    }
    for (Patch patch : patches) {
      double from = patch.fromMm();
      for (int corner = patch.law().corners() - 1; corner >= -1; corner--) {
        double to =
            corner < 0 || curvature == 0
                ? patch.toMm()
                : Math.max(
                    from,
                    Math.min(
                        patch.toMm(), (edgeStrain - patch.law().cornerStrain(corner)) / curvature));
        for (int side = -1; side <= 1 && to > from; side += 2) {
          double at = (from + to) / 2 + side * GAUSS * (to - from);
          double force =
              patch.widthMm()
                  * (to - from)
                  / 2
                  * patch.law().stressMpa(edgeStrain - curvature * at);
          axial += force;
          moment += force * (axisMm - at);
        }
        from = to;
      }
    }
    return new Forces(axial, moment);
  }

  /**
   * The moment with the edge at its ultimate strain; zero if it cannot bear the axial load at all.
   */
  public double ultimateMomentNmm(double ultimateStrain, double axialN) {
    double depthMm = depthMm();
    double position = balance(ultimateStrain, axialN, depthMm);
    return position == 0 || position == 1
        ? 0
        : Math.max(0, ultimate(ultimateStrain, position, depthMm).momentNmm());
  }

  /** The interaction diagram, from all tension to all compression. */
  public List<Forces> interaction(double ultimateStrain, int points) {
    double depthMm = depthMm();
    // The points crowd toward tension, where a wall's diagram turns fastest.
    return IntStream.rangeClosed(0, points)
        .mapToObj(
            i ->
                ultimate(ultimateStrain, Math.max(1e-9, Math.pow((double) i / points, 2)), depthMm))
        .toList();
  }

  /**
   * The position is c/(c + depth), which takes the neutral axis from the edge at 0 to infinity at
   * 1.
   */
  private Forces ultimate(double ultimateStrain, double position, double depthMm) {
    return forces(ultimateStrain, ultimateStrain * (1 - position) / (position * depthMm));
  }

  /**
   * A moment, with the curvature in 1/mm and the strain of the most stretched bar that go with it.
   */
  public record Bending(double curvature, double momentNmm, double barStrain) {}

  /**
   * Under a constant axial load, until the edge reaches its ultimate strain. It is empty if the
   * load is too great.
   */
  public List<Bending> momentCurvature(double ultimateStrain, double axialN, int points) {
    double depthMm = depthMm();
    double lastBarMm = bars.stream().mapToDouble(Bar::atMm).max().orElse(0);
    List<Bending> curve = new ArrayList<>();
    for (int i = 1; i <= points; i++) {
      double edgeStrain = ultimateStrain * i / points;
      double position = balance(edgeStrain, axialN, depthMm);
      if (position > 0 && position < 1) {
        double curvature = edgeStrain * (1 - position) / (position * depthMm);
        curve.add(
            new Bending(
                curvature,
                forces(edgeStrain, curvature).momentNmm(),
                curvature * lastBarMm - edgeStrain));
      }
    }
    return curve;
  }

  /** The position of the neutral axis that carries the load: 0 or 1 where none does. */
  private double balance(double edgeStrain, double axialN, double depthMm) {
    if (axialN >= ultimate(edgeStrain, 1, depthMm).axialN()) {
      return 1;
    }
    UnivariateFunction excessN =
        position -> ultimate(edgeStrain, position, depthMm).axialN() - axialN;
    return excessN.value(PRECISION) >= 0
        ? 0
        : new BrentSolver(PRECISION).solve(MOST_TRIES, excessN, PRECISION, 1, USUAL_POSITION);
  }
}
