package org.aparejo.ui.plan.tools;

import org.aparejo.base.geometry.Point;

/**
 * Where the mouse is on the drawing.
 *
 * @param reachM how near something must be to be picked or snapped to, at this zoom
 * @param square whether Shift is held
 */
public record Pointer(Point at, double reachM, boolean square) {}
