package org.aparejo.ui.plan.tools;

import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Unit;
import org.aparejo.editing.Refusal;
import org.aparejo.editing.fields.Units;
import org.aparejo.ui.Words;
import org.aparejo.ui.session.HouseSession;

/** Reads and writes the plan's lengths in the chosen units. */
public record Lengths(Units units) {
  public static Lengths of(HouseSession session) {
    return new Lengths(session.notation().units());
  }

  public boolean inCentimetres() {
    return units == Units.KGF_CM;
  }

  public String symbol() {
    return units.symbol(Unit.METRE);
  }

  /** To the centimetre, with no unit. */
  public String figure(double metres) {
    return Words.of(inCentimetres() ? Numbers.fixed(100 * metres, 0) : Numbers.fixed(metres, 2));
  }

  public String show(double metres) {
    return figure(metres) + " " + symbol();
  }

  public String show(Point point) {
    return figure(point.x()) + "; " + show(point.y());
  }

  /** In metres. Like {@link #point}, it refuses what it cannot read. */
  public double read(String text) {
    return units.read(text, Unit.METRE);
  }

  public static boolean isPoint(String text) {
    return text.contains(";") || text.contains("x");
  }

  public Point point(String text) {
    if (!isPoint(text)) {
      throw new Refusal(language -> Texts.of("typed.pair", figure(6), figure(9)));
    }
    String[] sides = text.split("[;x]", 2);
    return new Point(read(sides[0]), read(sides[1]));
  }
}
