package org.aparejo.core.plan;

import org.aparejo.base.geometry.Segment;

/** A low wall with a free top, on top of a storey. */
public record PlanParapet(
    String id,
    Segment line,
    double thicknessM,
    double heightM,
    PlanMasonry masonry,
    boolean braced) {}
