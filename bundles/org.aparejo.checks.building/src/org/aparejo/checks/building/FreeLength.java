package org.aparejo.checks.building;

import java.util.List;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Formula;

/** A part of a wall that nothing braces. With a loose end it bends as one twice as long would. */
record FreeLength(Span part, boolean loose) {
  /** A brace this near to the end of a part holds that end. */
  private static final double END_REACH_M = 0.25;

  /**
   * The longest within a span, given the positions of the braces and which ends are held anyway.
   */
  static FreeLength longest(List<Double> braces, Span within, boolean startHeld, boolean endHeld) {
    double[] held =
        braces.stream()
            .filter(within.grown(END_REACH_M)::contains)
            .mapToDouble(within::clamp)
            .sorted()
            .toArray();
    FreeLength longest = new FreeLength(Span.EMPTY, false);
    for (int i = 0; i <= held.length; i++) {
      boolean first = i == 0;
      boolean last = i == held.length;
      FreeLength next =
          new FreeLength(
              new Span(first ? within.start() : held[i - 1], last ? within.end() : held[i]),
              first && !startHeld || last && !endHeld);
      longest = next.lengthM() > longest.lengthM() ? next : longest;
    }
    return longest;
  }

  boolean exceeds(double mostM) {
    return lengthM() > mostM + Tolerance.SNAP_M;
  }

  /** Gives the flaw this length and its limit, and then a remark on a loose end. */
  Flaw measure(Flaw flaw, double mostM) {
    return measure(flaw, "Le", mostM);
  }

  Flaw measure(Flaw flaw, String symbol, double mostM) {
    return flaw.worked(
            symbol,
            loose ? Formula.of("2·{L}", part.length()) : Formula.NONE,
            Unit.METRE.of(lengthM()))
        .limit(Unit.METRE.of(mostM))
        .telling(loose ? Texts.of("looseEnd", Unit.METRE.of(part.length())) : Text.EMPTY);
  }

  private double lengthM() {
    return (loose ? 2 : 1) * part.length();
  }
}
