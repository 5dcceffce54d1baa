package org.aparejo.checks.ais410;

import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Reading;

/** Our choices where the standard is unclear, or was not seen. Houses store their ids. */
final class Readings {
  static final Reading THIN_WALLS = of("thin-walls", Ais410.section("6.3.4, 7.3.4"), true);
  static final Reading REENTRANT_WAIVER = of("reentrant-waiver", Ais410.section("6.3.1"), true);
  static final Reading ADDED_AREA = of("added-area", Ais410.section("7.8.2, 7.8.3"), false);
  static final Reading CONVERSION = of("conversion", Ais410.section("7.1.2, 7.4.6, 7.8.1"), false);
  static final Reading CONTINUITY = of("continuity", Ais410.section("6.4.3, 6.8.2"), false);
  static final Reading PLASTERED_FACE = of("plastered-face", Ais410.table("5.10-1"), false);
  static final Reading OTHER_JACKETS = of("other-jackets", Ais410.section("7.8.2.2"), false);
  static final Reading THICK_FINISH = of("thick-finish", Ais410.table("6.8-7"), false);
  static final Reading ECCENTRICITY = of("eccentricity", Ais410.section("7.4.2"), false);

  private Readings() {}

  private static Reading of(String name, Text clause, boolean lenient) {
    return new Reading(
        "ais410." + name,
        clause,
        Ais410.TEXTS.text("reading." + name),
        Ais410.TEXTS.text("reading." + name + ".why"),
        lenient);
  }
}
