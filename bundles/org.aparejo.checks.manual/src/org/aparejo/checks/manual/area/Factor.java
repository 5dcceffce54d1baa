package org.aparejo.checks.manual.area;

import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;

/** The terms of the required wall area that the editions name alike. */
public enum Factor {
  BASE("b", Unit.PERCENT),
  UNIT_STRENGTH("f'cu", Unit.MEGAPASCAL),
  CB("CB", Unit.NONE),
  CQ("CQ", Unit.NONE),
  CR("CR", Unit.NONE),
  CP("CP", Unit.NONE),
  CW("CW", Unit.NONE),
  R("R", Unit.NONE),
  MINIMUM("PAMmin", Unit.PERCENT);

  /** CP by the number of storeys, from the ground up. */
  private static final double[][] HEAVY_ROOF_CP = {{1.00}, {0.86, 0.57}, {0.79, 0.65, 0.39}};

  private final String symbol;
  private final Unit unit;
  private final Text meaning;

  Factor(String symbol, Unit unit) {
    this.symbol = symbol;
    this.unit = unit;
    meaning = Texts.of("step." + name());
  }

  public Step given(double value, Text source) {
    return worked(Formula.NONE, value, source);
  }

  public Step worked(Formula formula, double value, Text source) {
    return new Step(symbol, meaning, formula, unit.of(value), source);
  }

  /** The editions agree on CP under a heavy roof. Under a light one each has its own table. */
  public static Step cp(Premises house, Tier tier, double[][] lightRoofCp, Text clause) {
    return CP.given(
        (house.lightRoof() ? lightRoofCp : HEAVY_ROOF_CP)[house.storeyCount() - 1][tier.index()],
        Texts.of(
            house.lightRoof() ? "source.CP.light" : "source.CP.heavy",
            clause,
            tier.index() + 1,
            house.storeyCount()));
  }
}
