package org.aparejo.solver;

/**
 * A linear constraint: the factors of the choices that are taken add up to at least a value.
 *
 * @param exact whether they must add up to just that
 */
public record Row(int[] choices, double[] factors, double least, boolean exact) {}
