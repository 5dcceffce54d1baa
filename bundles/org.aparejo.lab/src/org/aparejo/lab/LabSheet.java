package org.aparejo.lab;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Text;
import org.aparejo.tables.Cell;
import org.aparejo.tables.Row;
import org.aparejo.tables.TableFile;

/**
 * The columns of a laboratory's sheet, under whatever titles and row of units it has.
 *
 * @param lines of the file, one for each row
 * @param notes how it was read, and what was left out
 */
record LabSheet(Map<Measure, double[]> columns, List<Integer> lines, List<Text> notes) {
  private static final int MOST_ROWS = 1_000_000;
  private static final int MOST_TITLE_ROWS = 200;
  private static final Pattern SUMMARY =
      Pattern.compile("(promedio|media|mean|average|desv|stand|std|coef|cv|total|maxim|minim).*");

  /** Takes the first set of measures that the sheet has in full. */
  static LabSheet read(Path file, List<List<Measure>> choices, Hints hints)
      throws BadInputException {
    List<Row> rows = new ArrayList<>();
    TableFile.read(
        file,
        row -> {
          if (rows.size() == MOST_ROWS) {
            throw Texts.refusal(row.line(), "tooLong", MOST_ROWS);
          }
          rows.add(row);
        });
    for (int head = 0; head < Math.min(MOST_TITLE_ROWS, rows.size() - 1); head++) {
      for (List<Measure> measures : choices) {
        Optional<LabSheet> sheet = under(rows.subList(head, rows.size()), measures, hints);
        if (sheet.isPresent()) {
          return sheet.get();
        }
      }
    }
    throw Texts.refusal(
        0,
        "askHeader",
        Text.join(
            "; ",
            choices.stream()
                .map(each -> Text.join(", ", each.stream().map(Measure::label).toList()))
                .toList()));
  }

  double at(Measure measure, int row) {
    return column(measure)[row];
  }

  double[] column(Measure measure) {
    return Objects.requireNonNull(columns.get(measure));
  }

  boolean has(Measure measure) {
    return columns.containsKey(measure);
  }

  /** Empty unless the first row names all the measures, over a row of figures. */
  private static Optional<LabSheet> under(List<Row> rows, List<Measure> measures, Hints hints)
      throws BadInputException {
    Row head = rows.get(0);
    Map<Measure, List<Integer>> named = new EnumMap<>(Measure.class);
    measures.forEach(measure -> named.put(measure, candidates(head, measure, hints)));
    if (named.values().stream().anyMatch(List::isEmpty)) {
      return Optional.empty();
    }
    Predicate<Row> figures =
        row ->
            named.values().stream().anyMatch(columns -> Figures.isNumber(row.cell(columns.get(0))));
    boolean unitsRow =
        !figures.test(rows.get(1))
            && named.entrySet().stream()
                .allMatch(
                    each -> isUnit(each.getKey(), rows.get(1).cell(each.getValue().get(0)).text()));
    int first = unitsRow ? 2 : 1;
    if (figures.test(head) || rows.size() <= first || !figures.test(rows.get(first))) {
      return Optional.empty();
    }
    List<Text> notes = new ArrayList<>();
    List<Row> data = data(rows.subList(first, rows.size()), notes);
    Figures reader = Figures.of(data, hints.decimalMark());
    Map<Measure, double[]> columns = new EnumMap<>(Measure.class);
    for (Map.Entry<Measure, List<Integer>> each : named.entrySet()) {
      Measure measure = each.getKey();
      if (each.getValue().size() > 1) {
        throw Texts.refusal(
            head.line(),
            "askColumn",
            measure.label(),
            Text.list(each.getValue().stream().map(column -> head.cell(column).text()).toList()),
            measure.id());
      }
      int column = each.getValue().get(0);
      double factor =
          factor(measure, head, column, unitsRow ? rows.get(1).cell(column).text() : "", hints);
      columns.put(measure, values(data, column, reader, factor));
      notes.add(Texts.of("read", measure.label(), head.cell(column).text()));
    }
    return Optional.of(new LabSheet(columns, data.stream().map(Row::line).toList(), notes));
  }

  private static List<Integer> candidates(Row head, Measure measure, Hints hints) {
    Optional<String> told = Optional.ofNullable(hints.columns().get(measure));
    return IntStream.range(0, head.cells().size())
        .filter(
            column ->
                told.map(
                        name ->
                            name.equals(Integer.toString(column + 1))
                                || Cell.fold(name).equals(head.cell(column).folded()))
                    .orElseGet(() -> measure.isNamedBy(head.cell(column).text())))
        .boxed()
        .toList();
  }

  private static List<Row> data(List<Row> rows, List<Text> notes) {
    List<Row> data = new ArrayList<>();
    for (Row row : rows) {
      if (!row.sheet().equals(rows.get(0).sheet())) {
        notes.add(Texts.of("otherSheets", rows.get(0).sheet()));
        break;
      }
      if (!Figures.isNumber(row.cell(0)) && SUMMARY.matcher(row.cell(0).folded()).matches()
          || row.cells().stream().noneMatch(Figures::isNumber)
              && row.cells().stream().filter(cell -> !cell.isEmpty()).count() == 1) {
        notes.add(Texts.of("skipped", row.line(), row.cell(0).text()));
      } else {
        data.add(row);
      }
    }
    return data;
  }

  private static double factor(Measure measure, Row head, int column, String below, Hints hints)
      throws BadInputException {
    String title = head.cell(column).text();
    List<Double> factors =
        Optional.ofNullable(hints.units().get(measure))
            .map(told -> measure.factor(told).stream())
            .orElseGet(
                () ->
                    Stream.concat(measure.factorIn(title).stream(), measure.factor(below).stream()))
            .distinct()
            .toList();
    if (factors.size() != 1) {
      throw Texts.refusal(head.line(), "askUnit", title, measure.id(), Text.list(measure.units()));
    }
    return factors.get(0);
  }

  private static double[] values(List<Row> data, int column, Figures reader, double factor)
      throws BadInputException {
    double[] values = new double[data.size()];
    for (int i = 0; i < values.length; i++) {
      Row row = data.get(i);
      values[i] =
          factor
              * reader
                  .read(row.cell(column))
                  .orElseThrow(
                      () ->
                          Texts.refusal(
                              row.line(), "notNumber", column + 1, row.cell(column).text()));
    }
    return values;
  }

  /**
   * Anything short will do, so that an unknown unit is asked about; but not the header under a
   * title.
   */
  private static boolean isUnit(Measure measure, String text) {
    return measure.factor(text).isPresent() || text.length() <= 10 && !measure.isNamedBy(text);
  }
}
