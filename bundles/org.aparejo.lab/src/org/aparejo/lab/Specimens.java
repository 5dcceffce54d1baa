package org.aparejo.lab;

import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;

/** Works out each specimen of a series from its row. */
record Specimens(LabSheet sheet, Trial trial, Trial.Standard standard) {
  private static final double[][] NTC_3495 = {
    {1.3, 1.5, 2, 2.5, 3, 4, 5}, {0.75, 0.86, 1, 1.04, 1.07, 1.15, 1.22}
  };
  private static final double[][] NMX_C_464 = {{2, 3, 4, 5, 6}, {0.75, 0.90, 1, 1.05, 1.06}};

  /** No masonry, mortar or concrete of a house is stronger: the unit is wrong. */
  private static final double MOST_MPA = 150;

  Step of(int row) throws BadInputException {
    int line = sheet.lines().get(row);
    if (sheet.columns().values().stream().anyMatch(column -> column[row] <= 0)) {
      throw Texts.refusal(line, "notPositive");
    }
    Text meaning = Texts.of("specimen", line);
    Text source = Texts.of("source.sheet");
    String symbol = "x" + (row + 1);
    if (trial == Trial.ABSORPTION) {
      double dry = sheet.at(Measure.DRY, row);
      double wet = sheet.at(Measure.WET, row);
      return new Step(
          symbol,
          meaning,
          Formula.of("100·({Ws} − {Wd})/{Wd}", wet, dry, dry),
          Unit.PERCENT.of(100 * (wet - dry) / dry),
          source);
    }
    if (trial == Trial.MODULUS) {
      return Step.given(
          symbol, meaning, Unit.MEGAPASCAL.of(sheet.at(Measure.MODULUS, row)), source);
    }
    Step step =
        Step.given(
            symbol,
            meaning,
            Unit.MEGAPASCAL.of(sheet.has(Measure.STRESS) ? sheet.at(Measure.STRESS, row) : 0),
            source);
    if (sheet.has(Measure.FORCE)) {
      double force = sheet.at(Measure.FORCE, row);
      double factor = factor(row);
      step =
          new Step(
              symbol,
              meaning,
              Formula.of("{k}·{P}/{A}", factor, force, areaMm2(row)),
              Unit.MEGAPASCAL.of(factor * force / areaMm2(row)),
              source);
    }
    if (step.value() > MOST_MPA) {
      throw Texts.refusal(line, "tooStrong", step.result());
    }
    return step;
  }

  /** For a prism's slenderness, or for the slope of a diagonal load on a bed joint's area. */
  private double factor(int row) throws BadInputException {
    if (trial == Trial.DIAGONAL) {
      return isOnDiagonal() ? 1 : 0.707;
    }
    if (trial != Trial.PRISMS) {
      return 1;
    }
    double[][] table = standard == Trial.Standard.NSR ? NTC_3495 : NMX_C_464;
    double slenderness = sheet.at(Measure.HEIGHT, row) / sheet.at(Measure.THICKNESS, row);
    for (int i = 1; i < table[0].length; i++) {
      if (slenderness >= table[0][0] && slenderness <= table[0][i]) {
        return table[1][i - 1]
            + (table[1][i] - table[1][i - 1])
                * (slenderness - table[0][i - 1])
                / (table[0][i] - table[0][i - 1]);
      }
    }
    throw Texts.refusal(
        sheet.lines().get(row),
        "slenderness",
        slenderness,
        table[0][0],
        table[0][table[0].length - 1]);
  }

  private boolean isOnDiagonal() {
    return standard == Trial.Standard.NTC || sheet.has(Measure.DIAGONAL);
  }

  private double areaMm2(int row) {
    if (sheet.has(Measure.AREA)) {
      return sheet.at(Measure.AREA, row);
    }
    if (sheet.has(Measure.DIAMETER)) {
      return Math.PI * Math.pow(sheet.at(Measure.DIAMETER, row), 2) / 4;
    }
    double side = sheet.at(sheet.has(Measure.DIAGONAL) ? Measure.DIAGONAL : Measure.LENGTH, row);
    if (trial == Trial.DIAGONAL && sheet.has(Measure.HEIGHT)) {
      side =
          isOnDiagonal()
              ? Math.hypot(side, sheet.at(Measure.HEIGHT, row))
              : (side + sheet.at(Measure.HEIGHT, row)) / 2;
    }
    return side * (sheet.has(Measure.THICKNESS) ? sheet.at(Measure.THICKNESS, row) : side);
  }
}
