package org.aparejo.core.plan;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Region;

/**
 * A floor or roof.
 *
 * @param concrete false for a light roof or floor
 * @param region its outline less its voids
 * @param deadLoadKpa the larger of the typed value and the sum of its layers
 * @param spanAngleDegrees of a one-way slab, anticlockwise from X
 */
public record PlanSlab(
    String id,
    boolean concrete,
    Outline outline,
    List<Outline> voids,
    Region region,
    OptionalDouble deadLoadKpa,
    double liveLoadKpa,
    OptionalDouble thicknessM,
    OptionalDouble spanAngleDegrees,
    boolean ribbed,
    OptionalDouble spanM,
    Optional<Support> support,
    List<Layer> layers) {
  /** How its governing span is supported. */
  public enum Support {
    SIMPLE,
    CONTINUOUS,
    CANTILEVER
  }

  /** One part of its dead load. */
  public record Layer(String name, double loadKpa) {}
}
