package org.aparejo.core.plan;

import org.aparejo.base.geometry.Segment;

/** A concrete beam at the top of a storey. Sizes are zero where they are not known. */
public record PlanBeam(String id, Segment line, double widthM, double depthM, boolean added) {}
