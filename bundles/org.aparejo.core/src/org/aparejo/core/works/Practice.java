package org.aparejo.core.works;

import java.util.OptionalDouble;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Parameter;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PluginValues;

/**
 * A figure that no code gives and that is only usual practice. The documents mark it so, and the
 * engineer can change it in the house's properties.
 *
 * @param usual in the parameter's unit
 */
public record Practice(Parameter parameter, double usual) {
  private static final Catalog TEXTS = new Catalog(Practice.class);

  /**
   * @param plugin the symbolic name of the bundle that owns it
   */
  public static Practice of(
      String plugin, String key, Text label, Unit unit, double usual, double least, double most) {
    return new Practice(
        new Parameter(plugin, key, Parameter.Owner.HOUSE, label, unit, least, most), usual);
  }

  /** The engineer's own. One out of its range is empty here, since the checks refuse that house. */
  public OptionalDouble given(Plan plan) {
    try {
      return parameter.in(plan.pluginValues(), PluginValues.HOUSE);
    } catch (BadInputException refusedByTheChecks) {
      return OptionalDouble.empty();
    }
  }

  public double in(Plan plan) {
    return given(plan).orElse(usual);
  }

  /** With a source that says whose figure it is. */
  public Step step(String symbol, Plan plan) {
    return Step.given(symbol, parameter.label(), parameter.unit().of(in(plan)), source(plan));
  }

  public Text source(Plan plan) {
    return TEXTS.text(given(plan).isPresent() ? "practice.given" : "practice.usual");
  }
}
