package org.aparejo.core.plan;

import java.util.List;
import java.util.OptionalDouble;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Region;

/**
 * A floor or roof.
 *
 * @param concrete false for a light roof or floor
 * @param region its outline less its voids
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
    OptionalDouble spanAngleDegrees) {}
