package org.aparejo.lab;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Text;

/**
 * What the engineer says where a sheet is in doubt.
 *
 * @param columns each by its title, or its number from 1
 */
public record Hints(
    Map<Measure, String> columns, Map<Measure, String> units, Optional<Character> decimalMark) {
  public static final Hints NONE = new Hints(Map.of(), Map.of(), Optional.empty());

  /** From words such as {@code force=Celda 2} and {@code force=kN}. */
  public static Map<Measure, String> parse(List<String> pairs) throws BadInputException {
    Map<Measure, String> parsed = new EnumMap<>(Measure.class);
    for (String pair : pairs) {
      String[] sides = pair.split("=", 2);
      Optional<Measure> measure =
          Stream.of(Measure.values())
              .filter(each -> sides.length == 2 && each.id().equals(sides[0].strip()))
              .findFirst();
      parsed.put(
          measure.orElseThrow(
              () ->
                  Texts.refusal(
                      0,
                      "badHint",
                      pair,
                      Text.list(Stream.of(Measure.values()).map(Measure::id).toList()))),
          sides[1].strip());
    }
    return parsed;
  }
}
