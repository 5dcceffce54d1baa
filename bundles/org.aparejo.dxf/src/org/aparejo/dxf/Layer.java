package org.aparejo.dxf;

import java.util.Map;

/**
 * What one layer holds, with its blocks expanded. Lengths are in the drawing's units.
 *
 * @param hidden whether it is off or frozen
 * @param entities how many there are of each type
 * @param skipped those of them that are not read
 * @param straightSegments of lines and polylines
 * @param visibleEntities those that are not themselves marked invisible
 */
public record Layer(
    String name,
    boolean hidden,
    Map<String, Integer> entities,
    Map<String, Integer> skipped,
    int straightSegments,
    double straightLength,
    int visibleEntities,
    double visibleStraightLength) {}
