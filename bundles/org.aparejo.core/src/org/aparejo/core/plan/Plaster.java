package org.aparejo.core.plan;

/**
 * The plaster that a wall already has.
 *
 * @param structural whether the engineer has confirmed its thickness and bond
 * @param effectiveness from 0 to 1
 */
public record Plaster(int faces, boolean structural, double effectiveness) {
  public static final double COAT_M = 0.015;

  public int structuralFaces() {
    return structural ? faces : 0;
  }
}
