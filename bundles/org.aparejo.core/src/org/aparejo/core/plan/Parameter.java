package org.aparejo.core.plan;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.internal.Texts;

/**
 * A number that a plug-in keeps in the house. Once a check declares it, the workbench offers it in
 * Properties.
 *
 * @param plugin the symbolic name of the bundle that owns it
 * @param unit of the stored value, and of its limits
 */
public record Parameter(
    String plugin, String key, Owner owner, Text label, Unit unit, double least, double most) {
  private static final Pattern DECIMAL = Pattern.compile("-?\\d{1,12}(\\.\\d{1,20})?");

  /** What has a value of its own. */
  public enum Owner {
    HOUSE,
    STOREY,
    WALL,
    OPENING,
    COLUMN,
    SLAB
  }

  /**
   * Empty where the house gives none.
   *
   * @param id of the element, or {@link PluginValues#HOUSE}
   * @throws BadInputException if it is no number within the limits
   */
  public OptionalDouble in(PluginValues values, String id) throws BadInputException {
    Optional<String> stored =
        values.get(id, plugin, key).map(String::strip).filter(text -> !text.isEmpty());
    if (stored.isEmpty()) {
      return OptionalDouble.empty();
    }
    OptionalDouble value = parse(stored.get());
    if (value.isEmpty() || value.getAsDouble() < least || value.getAsDouble() > most) {
      throw new BadInputException(
          Problem.at(
              id, Texts.of("parameter.range", label, stored.get(), unit.of(least), unit.of(most))));
    }
    return value;
  }

  /** Of a value as the file has it. Empty if it is no decimal number. */
  public static OptionalDouble parse(String stored) {
    return DECIMAL.matcher(stored).matches()
        ? OptionalDouble.of(Double.parseDouble(stored))
        : OptionalDouble.empty();
  }
}
