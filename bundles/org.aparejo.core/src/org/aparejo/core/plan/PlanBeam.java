package org.aparejo.core.plan;

import org.aparejo.base.geometry.Segment;

/** A concrete beam at the top of a storey. Sizes are zero where they are not known. */
public record PlanBeam(String id, Segment line, ConcreteSection section, boolean added) {
  public double widthM() {
    return section.widthM();
  }

  public double depthM() {
    return section.depthM();
  }
}
