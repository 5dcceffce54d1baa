package org.aparejo.core.plan;

import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;

/** A concrete column, with its own section or the one that it shares. */
public record PlanColumn(
    String id, Point at, double angleDegrees, ConcreteSection section, boolean added) {
  /** Zero where it is not known, like all of the section. */
  public double widthM() {
    return section.widthM();
  }

  public double depthM() {
    return section.depthM();
  }

  public int bars() {
    return section.bars();
  }

  public int bar() {
    return section.bar();
  }

  public double leastSideM() {
    return section.leastSideM();
  }

  public Box box() {
    return Box.around(at, at).grown(Math.max(widthM(), depthM()));
  }
}
