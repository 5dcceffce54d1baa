package org.aparejo.model.internal;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Numbers;

/** Attribute values to and from text. Bad text is an {@link IllegalArgumentException}. */
public final class Literals {
  // Stricter than Java, which also takes NaN, Infinity, hexadecimals and "2d".
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
  private static final Pattern COMMA = Pattern.compile(" ?, ?");
  private static final Pattern SPACE = Pattern.compile("\\s+");
  private static final Map<String, Double> IMPORTANCE_BY_USE_GROUP =
      Map.of("I", 1.0, "II", 1.1, "III", 1.25, "IV", 1.5);

  private Literals() {}

  public static double number(String text) {
    String digits = text.strip();
    double value = NUMBER.matcher(digits).matches() ? Double.parseDouble(digits) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(text);
    }
    // Adding zero turns -0.0, which would not read back as it was written, into 0.0.
    return value + 0.0;
  }

  public static Point point(String text) {
    String[] parts = text.split(",", -1);
    if (parts.length != 2) {
      throw new IllegalArgumentException(text);
    }
    return new Point(number(parts[0]), number(parts[1]));
  }

  public static Outline outline(String text) {
    String corners = COMMA.matcher(String.join(" ", words(text))).replaceAll(",");
    return new Outline(words(corners).stream().map(Literals::point).toList());
  }

  public static LocalDate date(String text) {
    try {
      return LocalDate.parse(text.strip());
    } catch (DateTimeParseException e) {
      throw new IllegalArgumentException(text, e);
    }
  }

  public static Double importance(String text) {
    String value = text.strip();
    return IMPORTANCE_BY_USE_GROUP.containsKey(value)
        ? IMPORTANCE_BY_USE_GROUP.get(value)
        : number(value);
  }

  public static List<String> words(String text) {
    return text.isBlank() ? List.of() : List.of(SPACE.split(text.strip()));
  }

  public static String write(Object value) {
    if (value instanceof Double number) {
      return Numbers.exact(number);
    }
    if (value instanceof Point point) {
      return Numbers.exact(point.x()) + "," + Numbers.exact(point.y());
    }
    if (value instanceof Outline outline) {
      return write(outline.corners());
    }
    if (value instanceof List<?> values) {
      return values.stream()
          .map(each -> write(Objects.requireNonNull(each)))
          .collect(Collectors.joining(" "));
    }
    return value.toString();
  }
}
