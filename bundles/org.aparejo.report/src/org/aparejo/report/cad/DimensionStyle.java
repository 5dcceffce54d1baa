package org.aparejo.report.cad;

import java.util.List;
import org.aparejo.base.text.Language;

/**
 * How dimensions are drawn at one scale, so that a drafter's new ones look like ours.
 *
 * @param scale the n of 1:n
 * @param millimetres whether their figures are in those, and not in metres
 */
record DimensionStyle(int scale, boolean millimetres) {
  static final DimensionStyle OF_PLANS = new DimensionStyle(50, false);

  /**
   * One setting.
   *
   * @param code in the table of styles
   */
  record Variable(String name, int code, Number value) {}

  String name() {
    return "APAREJO-" + scale + (millimetres ? "-MM" : "-M");
  }

  /** Sizes are millimetres on paper, which the first turns into metres of the model. */
  List<Variable> variables(Language language) {
    return List.of(
        new Variable("DIMSCALE", 40, scale / 1000.0),
        new Variable("DIMASZ", 41, 1.3),
        new Variable("DIMEXO", 42, 0.8),
        new Variable("DIMEXE", 44, 1.0),
        new Variable("DIMTXT", 140, 2.0),
        new Variable("DIMTSZ", 142, 0.64),
        new Variable("DIMLFAC", 144, millimetres ? 1000.0 : 1.0),
        new Variable("DIMGAP", 147, 0.9),
        new Variable("DIMTIH", 73, 0),
        new Variable("DIMTOH", 74, 0),
        new Variable("DIMTAD", 77, 1),
        new Variable("DIMZIN", 78, 0),
        new Variable("DIMTOFL", 172, 1),
        new Variable("DIMDEC", 271, millimetres ? 0 : 2),
        new Variable("DIMLUNIT", 277, 2),
        new Variable("DIMDSEP", 278, (int) language.decimalMark()),
        new Variable("DIMTMOVE", 279, 2));
  }
}
