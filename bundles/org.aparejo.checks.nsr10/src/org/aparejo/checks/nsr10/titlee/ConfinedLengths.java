package org.aparejo.checks.nsr10.titlee;

import java.util.List;

/**
 * What Title E counts.
 *
 * @param all for each level, X and then Y
 */
public record ConfinedLengths(List<ConfinedLength> all) {}
