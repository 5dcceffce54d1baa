package org.aparejo.core.plan;

import java.util.OptionalDouble;

/**
 * The engineer's own coefficients for the design forces.
 *
 * @param reason why they are to stand; empty if none is given
 */
public record PlanDesign(
    OptionalDouble r0X,
    OptionalDouble r0Y,
    OptionalDouble phiA,
    OptionalDouble phiP,
    OptionalDouble phiR,
    OptionalDouble ax,
    String reason) {
  public OptionalDouble r0(Direction direction) {
    return direction == Direction.X ? r0X : r0Y;
  }
}
