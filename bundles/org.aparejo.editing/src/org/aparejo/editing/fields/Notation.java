package org.aparejo.editing.fields;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Unit;
import org.aparejo.core.engine.SchemeName;
import org.aparejo.editing.Refusal;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.validation.Range;
import org.eclipse.emf.ecore.EAttribute;

/** Writes and reads the values of typed fields. Points are {@code x; y}, in the unit of lengths. */
public record Notation(Units units, Language language) {
  private static final Pattern NOT_IN_XML =
      Pattern.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\uFFFE\\uFFFF]");

  public String show(Field field) {
    Object value = field.value().orElse("");
    if (field.feature().getName().equals("name")
        && !field.isMixed()
        && field.objects().get(0) instanceof Scheme scheme) {
      return SchemeName.of(scheme).in(language);
    }
    if (value instanceof Double number) {
      return units.show(number, unitOf(field), language);
    }
    if (value instanceof Point point) {
      return show(point);
    }
    if (value instanceof Outline outline) {
      return String.join(" / ", outline.corners().stream().map(this::show).toList());
    }
    return value instanceof List<?> words
        ? String.join(" ", words.stream().map(String::valueOf).toList())
        : value.toString();
  }

  /** The unit that a bare figure is taken in; empty for a field that has none. */
  public String unit(Field field) {
    return field.feature() instanceof EAttribute ? units.symbol(unitOf(field)) : "";
  }

  /**
   * Empty for a blank text.
   *
   * @throws Refusal if the field cannot take it
   */
  public Optional<Object> read(Field field, String typed) {
    String text = NOT_IN_XML.matcher(typed).replaceAll(" ").strip();
    if (text.isEmpty()) {
      return Optional.empty();
    }
    if (field.feature().isMany()) {
      return Optional.of(Stream.of(text.split("[\\s,]+")).distinct().toList());
    }
    return Optional.of(
        switch (field.type().getSimpleName()) {
          case "String" -> text;
          case "Point" -> point(text);
          case "Outline" -> new Outline(Stream.of(text.split("/")).map(this::point).toList());
          case "LocalDate" -> date(text);
          default -> number(field, text);
        });
  }

  private String show(Point point) {
    if (units != Units.SI) {
      return units.show(point.x(), Unit.METRE, language)
          + "; "
          + units.show(point.y(), Unit.METRE, language);
    }
    return (Numbers.exact(point.x()) + "; " + Numbers.exact(point.y()))
        .replace('.', language.decimalMark());
  }

  private Object number(Field field, String text) {
    double value = units.read(text, unitOf(field));
    Optional<Range> range = Range.of((EAttribute) field.feature());
    if (range.isPresent() && !range.get().contains(value)) {
      throw new Refusal(
          Names.TEXTS.text(
              "refusal.range",
              field.label(),
              units.show(range.get().min(), unitOf(field), language),
              units.show(range.get().max(), unitOf(field), language)));
    }
    if (field.type() != int.class) {
      return value;
    }
    if (value != Math.rint(value)) {
      throw new Refusal(Names.TEXTS.text("refusal.whole", field.label()));
    }
    return (int) value;
  }

  private Point point(String text) {
    String[] parts = text.split(";", -1);
    if (parts.length != 2) {
      throw new Refusal(Names.TEXTS.text("refusal.point", text.strip()));
    }
    return new Point(units.read(parts[0], Unit.METRE), units.read(parts[1], Unit.METRE));
  }

  private static LocalDate date(String text) {
    try {
      return LocalDate.parse(text);
    } catch (DateTimeException e) {
      throw new Refusal(Names.TEXTS.text("refusal.date", text));
    }
  }

  private static Unit unitOf(Field field) {
    return Range.of((EAttribute) field.feature()).map(Range::unit).orElse(Unit.NONE);
  }
}
