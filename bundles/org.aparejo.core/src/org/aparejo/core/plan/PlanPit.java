package org.aparejo.core.plan;

import java.util.OptionalDouble;
import org.aparejo.base.geometry.Point;

/**
 * A soil pit. Depths are from the ground floor, and what is empty was not recorded.
 *
 * @param found the foundation that it showed, in words
 * @param bearingDepthM of the soil that may be built on
 * @param allowableKpa on that soil, under service loads
 */
public record PlanPit(
    String id,
    Point at,
    OptionalDouble depthM,
    String soil,
    String found,
    OptionalDouble bearingDepthM,
    OptionalDouble allowableKpa) {}
