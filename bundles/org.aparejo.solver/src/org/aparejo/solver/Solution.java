package org.aparejo.solver;

import java.util.BitSet;
import java.util.Optional;

/**
 * What is known of a program.
 *
 * @param taken the best choices that were found, if any were
 * @param bound nothing costs less; at least the cutoff if it is proved that nothing meets the rows
 * @param stopped whether the deadline ended the search
 */
public record Solution(Optional<BitSet> taken, double bound, boolean stopped) {}
