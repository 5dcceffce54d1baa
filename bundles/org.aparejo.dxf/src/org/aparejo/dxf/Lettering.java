package org.aparejo.dxf;

import org.aparejo.base.geometry.Segment;

/**
 * A text of a drawing, without its formatting.
 *
 * @param baseline starts where the text does, and is as long as its letters are high
 */
public record Lettering(Segment baseline, String words, String layer) {}
