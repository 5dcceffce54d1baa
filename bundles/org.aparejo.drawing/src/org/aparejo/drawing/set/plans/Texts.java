package org.aparejo.drawing.set.plans;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.report.Document;
import org.aparejo.core.works.Captions;
import org.aparejo.drawing.paper.Panel;

/** The words of the plans, and the making of their tables and notes. */
final class Texts {
  private static final Catalog CATALOG = new Catalog(Texts.class);

  private Texts() {}

  static Text of(String key, Object... arguments) {
    return CATALOG.text(key, arguments);
  }

  /** A length in metres or an area, without its unit. */
  static Text figure(double value) {
    return Numbers.fixed(value, 2);
  }

  static Text figure(OptionalDouble value) {
    return value.isPresent() ? figure(value.getAsDouble()) : Captions.NOT_GIVEN;
  }

  static Text given(OptionalDouble value, Unit unit) {
    return value.isPresent() ? unit.of(value.getAsDouble()) : Captions.NOT_GIVEN;
  }

  static Text given(String words) {
    return words.isBlank() ? Captions.NOT_GIVEN : Text.verbatim(words);
  }

  /** Such as N+2.40. */
  static Text level(OptionalDouble levelM) {
    return levelM.isPresent()
        ? of("level", levelM.getAsDouble() < 0 ? "−" : "+", figure(Math.abs(levelM.getAsDouble())))
        : of("level.unknown");
  }

  /** The items in groups whose words are the same, in their first order. */
  static <T> List<List<T>> alike(List<T> items, Function<T, Text> words) {
    return List.copyOf(
        items.stream()
            .collect(
                Collectors.groupingBy(
                    item -> words.apply(item).in(Language.ENGLISH),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values());
  }

  static List<Text> once(List<Text> lines) {
    return alike(lines, line -> line).stream().map(same -> same.get(0)).toList();
  }

  /**
   * None if it has no rows. A column with nothing in it is left out.
   *
   * @param heads their keys after {@code head.}, with spaces between. A # starts one of figures
   */
  static List<Panel> table(Text caption, String heads, List<List<Text>> rows) {
    List<String> keys = List.of(heads.split(" "));
    List<Integer> used =
        IntStream.range(0, keys.size())
            .filter(i -> rows.stream().anyMatch(row -> !row.get(i).equals(Text.EMPTY)))
            .boxed()
            .toList();
    return rows.isEmpty()
        ? List.of()
        : List.of(
            new Panel.Table(
                caption,
                used.stream()
                    .map(keys::get)
                    .map(
                        key ->
                            new Document.TableColumn(
                                of("head." + key.replace("#", "")), key.startsWith("#")))
                    .toList(),
                rows.stream()
                    .map(row -> used.stream().map(row::get).map(Panel.Cell::of).toList())
                    .toList()));
  }

  /** None if it has no lines. */
  static List<Panel> note(Text caption, List<Text> lines) {
    return lines.isEmpty() ? List.of() : List.of(new Panel.Note(caption, once(lines)));
  }
}
