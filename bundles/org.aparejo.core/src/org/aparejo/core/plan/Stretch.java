package org.aparejo.core.plan;

import java.util.List;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;

/**
 * A length of masonry that is the same all along.
 *
 * @param span along the run, or the wall, that it was taken from
 * @param infill whether it is an opening that the scheme fills
 */
public record Stretch(
    PlanWall wall, Span span, boolean infill, List<PlanJacket> jackets, List<PlanLeaf> leaves) {

  public double lengthM() {
    return span.length();
  }

  /** What the scheme's jackets add to its thickness, on both faces together. */
  public double jacketsThicknessM() {
    double thicknessM = 0;
    for (PlanJacket jacket : jackets) {
      thicknessM += jacket.faces() * jacket.thicknessM();
    }
    return thicknessM;
  }

  /** The unit with its structural plaster, jackets and leaves. */
  public double structuralThicknessM() {
    return wall.structuralThicknessM()
        + jacketsThicknessM()
        + leaves.stream().mapToDouble(PlanLeaf::thicknessM).sum();
  }

  /** How many of its faces have a jacket of this kind that is thick enough. */
  public int facesWith(PlanJacket.Kind kind, double leastThicknessM) {
    int faces = 0;
    for (PlanJacket jacket : jackets) {
      if (jacket.kind() == kind && Tolerance.atLeast(jacket.thicknessM(), leastThicknessM)) {
        faces += jacket.faces();
      }
    }
    return faces;
  }
}
