package org.aparejo.core.plan;

import java.util.List;
import org.aparejo.base.geometry.Span;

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
    return jackets.stream().mapToDouble(jacket -> jacket.faces() * jacket.thicknessM()).sum();
  }

  /** The unit with its structural plaster, jackets and leaves. */
  public double structuralThicknessM() {
    return wall.structuralThicknessM()
        + jacketsThicknessM()
        + leaves.stream().mapToDouble(PlanLeaf::thicknessM).sum();
  }
}
