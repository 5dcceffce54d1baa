package org.aparejo.core.plan;

import java.util.OptionalDouble;

/**
 * The beams under the walls.
 *
 * @param undersideDepthM below the floor finish
 */
public record PlanFoundation(ConcreteSection section, OptionalDouble undersideDepthM) {
  /** What findings and fixes call it. */
  public static final String PLACE = "//@foundation";
}
