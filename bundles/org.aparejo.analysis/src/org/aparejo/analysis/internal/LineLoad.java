package org.aparejo.analysis.internal;

import org.aparejo.base.geometry.Segment;

/**
 * A weight spread evenly along a line, which for a column has no length. An opening's is negative.
 */
record LineLoad(Segment line, double kilonewtons) {}
