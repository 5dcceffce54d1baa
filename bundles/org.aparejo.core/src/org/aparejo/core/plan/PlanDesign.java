package org.aparejo.core.plan;

import java.util.OptionalDouble;

/**
 * The engineer's own coefficients for the design forces.
 *
 * @param reason why they are to stand; empty if none is given
 * @param seismicCoefficient unreduced, for a site that NSR-10 does not cover
 * @param reductionFactor what that coefficient is divided by
 */
public record PlanDesign(
    OptionalDouble r0X,
    OptionalDouble r0Y,
    OptionalDouble phiA,
    OptionalDouble phiP,
    OptionalDouble phiR,
    OptionalDouble ax,
    String reason,
    OptionalDouble seismicCoefficient,
    OptionalDouble reductionFactor) {
  public OptionalDouble r0(Direction direction) {
    return direction == Direction.X ? r0X : r0Y;
  }
}
