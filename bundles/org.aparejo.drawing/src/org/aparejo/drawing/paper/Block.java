package org.aparejo.drawing.paper;

import java.util.List;
import java.util.Optional;

/**
 * A panel, or a part of one, ready to print. It hangs from the origin, which is its top left
 * corner.
 *
 * @param graphics all but its drawing
 */
record Block(
    double widthMm, double heightMm, List<Graphic.Plain> graphics, Optional<Viewport> view) {}
