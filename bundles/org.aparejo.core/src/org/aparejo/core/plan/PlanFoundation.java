package org.aparejo.core.plan;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The beams under the walls, and what is known of the soil.
 *
 * @param undersideDepthM below the floor finish
 */
public record PlanFoundation(
    ConcreteSection section, OptionalDouble undersideDepthM, List<PlanPit> pits) {
  /** What findings and fixes call it. */
  public static final String PLACE = "//@foundation";

  /**
   * @deprecated Only Aparejo makes plans.
   */
  @Deprecated
  public PlanFoundation(ConcreteSection section, OptionalDouble undersideDepthM) {
    this(section, undersideDepthM, List.of());
  }

  /** The least that any pit allows, since the soil between them was not seen. */
  public OptionalDouble allowableKpa() {
    return pits.stream().flatMapToDouble(pit -> pit.allowableKpa().stream()).min();
  }
}
