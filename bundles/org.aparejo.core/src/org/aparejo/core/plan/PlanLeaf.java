package org.aparejo.core.plan;

import org.aparejo.base.geometry.Segment;

/**
 * A second leaf that a scheme bonds to a wall.
 *
 * @param line the part of the wall's centre line that it covers
 */
public record PlanLeaf(PlanMasonry masonry, Segment line, Face face, double thicknessM) {}
