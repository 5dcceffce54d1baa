package org.aparejo.analysis.aids;

import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;

/**
 * Equation E.3.6-2 of NSR-10: how far the walls along one direction stand off the middle.
 *
 * @param momentM2 the sum of each wall's length times its distance from one edge
 * @param widthM of the plan, across the walls
 */
public record Asymmetry(double momentM2, double lengthM, double widthM) {
  public static final double MOST = 0.15;

  public Step step(Text meaning, Text source) {
    return new Step(
        "e",
        meaning,
        Formula.of("|{Σ(L·b)}/{ΣL} − {B}/2|/{B}", momentM2, lengthM, widthM, widthM),
        Unit.NONE.of(Math.abs(momentM2 / lengthM - widthM / 2) / widthM),
        source);
  }
}
