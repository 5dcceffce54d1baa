package org.aparejo.drawing.paper;

import org.aparejo.base.text.Text;
import org.aparejo.core.report.Identification;

/**
 * What every sheet of a set says of its house.
 *
 * @param house its name, which stands for the project if that has none
 * @param standing the verdict and what it rests on, so that no drawing is taken for that of a house
 *     that passes
 */
public record TitleBlock(
    String house, Identification identification, Text standing, Text fingerprint) {}
