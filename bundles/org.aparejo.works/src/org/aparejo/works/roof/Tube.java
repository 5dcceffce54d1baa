package org.aparejo.works.roof;

import java.util.List;
import org.aparejo.base.text.Text;

/** A rectangular steel tube on edge. Its corners are taken as square, and it stays elastic. */
record Tube(double depthMm, double widthMm, double wallMm) {
  /** The lightest first. None has a slender wall. */
  static final List<Tube> SOLD =
      List.of(
          new Tube(100, 50, 2),
          new Tube(120, 60, 2),
          new Tube(150, 50, 3),
          new Tube(150, 100, 3),
          new Tube(200, 100, 4));

  static final double YIELD_MPA = 315;

  /** A twentieth is taken off for the round corners. */
  double modulusMm3() {
    double hollow = (widthMm - 2 * wallMm) * Math.pow(depthMm - 2 * wallMm, 3);
    return 0.95 * (widthMm * Math.pow(depthMm, 3) - hollow) / (6 * depthMm);
  }

  double strengthKnM() {
    return 0.9 * YIELD_MPA * modulusMm3() / 1e6;
  }

  /** Over the lightest one's, which the price of a purlin is for. */
  double relativeWeight() {
    return areaMm2() / SOLD.get(0).areaMm2();
  }

  Text describe() {
    return LightRoofs.TEXTS.text("tube", depthMm, widthMm, wallMm);
  }

  private double areaMm2() {
    return depthMm * widthMm - (depthMm - 2 * wallMm) * (widthMm - 2 * wallMm);
  }
}
