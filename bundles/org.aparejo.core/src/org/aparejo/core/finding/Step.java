package org.aparejo.core.finding;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.text.Quantity;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.UnitSystem;

/**
 * One line of a calculation, as it would be written by hand.
 *
 * @param source the clause or table, or where in the house the value was given
 */
public record Step(String symbol, Text meaning, Formula formula, Quantity result, Text source) {
  public Step {
    if (!Double.isFinite(result.value())) {
      throw new IllegalArgumentException(symbol + " is not finite");
    }
  }

  /** A value that is given or looked up. */
  public static Step given(String symbol, Text meaning, Quantity value, Text source) {
    return new Step(symbol, meaning, Formula.NONE, value, source);
  }

  public double value() {
    return result.value();
  }

  /** Symbol, formula, substituted values and result, joined by equals signs. */
  public Text equation() {
    List<Text> sides = new ArrayList<>(List.of(Text.verbatim(symbol)));
    if (!formula.isNone()) {
      sides.add(formula.symbolic());
    }
    if (!formula.values().isEmpty()) {
      sides.add(formula.substituted());
    }
    sides.add(resultText());
    return Text.join(" = ", sides);
  }

  /** A formula's values are in SI, so its result is given in SI before any other units. */
  public Text resultText() {
    return language -> {
      String shown = result.in(language);
      String worked = result.in(language.with(UnitSystem.SI));
      return formula.isNone() || shown.equals(worked) ? shown : worked + " = " + shown;
    };
  }
}
