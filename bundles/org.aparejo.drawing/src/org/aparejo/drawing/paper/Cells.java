package org.aparejo.drawing.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Text;
import org.aparejo.core.report.Document;

/**
 * The words and sketches of a table or a note, before they have a size.
 *
 * @param continued whether earlier rows are elsewhere
 * @param ruled whether it is a table, with heads and lines
 * @param rows the first is the heads
 */
record Cells(
    Text caption,
    boolean continued,
    List<Document.TableColumn> columns,
    boolean ruled,
    List<List<Entry>> rows) {
  /** A longer cell runs on in a row of its own, so that every row fits a sheet. */
  private static final int MOST_LETTERS = 900;

  /** A cell, with its sketch hung from the origin. */
  record Entry(
      String words, List<Graphic.Plain> sketch, double sketchWidthMm, double sketchHeightMm) {
    static Entry of(String words) {
      return new Entry(words, List.of(), 0, 0);
    }
  }

  static Cells of(Panel.Table table, Lettering lettering) {
    List<List<Entry>> rows = new ArrayList<>();
    rows.add(
        table.columns().stream().map(column -> Entry.of(lettering.read(column.title()))).toList());
    for (List<Panel.Cell> row : table.rows()) {
      add(
          row.stream().limit(table.columns().size()).map(cell -> entry(cell, lettering)).toList(),
          rows);
    }
    return new Cells(table.caption(), false, table.columns(), true, rows);
  }

  static Cells of(Panel.Note note, Lettering lettering) {
    List<List<Entry>> rows = new ArrayList<>(List.of(List.of()));
    note.lines().forEach(line -> add(List.of(Entry.of(lettering.read(line))), rows));
    return new Cells(
        note.caption(), false, List.of(Document.TableColumn.words(Text.EMPTY)), false, rows);
  }

  /** Some rows, under the same heads. */
  Cells part(int from, int to) {
    return new Cells(
        caption,
        continued || from > 0,
        columns,
        ruled,
        Stream.concat(Stream.of(rows.get(0)), rows.subList(from + 1, to + 1).stream()).toList());
  }

  private static void add(List<Entry> row, List<List<Entry>> rows) {
    rows.add(
        row.stream()
            .map(
                each ->
                    new Entry(
                        each.words().substring(0, cut(each.words())),
                        each.sketch(),
                        each.sketchWidthMm(),
                        each.sketchHeightMm()))
            .toList());
    if (row.stream().anyMatch(each -> each.words().length() > MOST_LETTERS)) {
      add(
          row.stream().map(each -> Entry.of(each.words().substring(cut(each.words())))).toList(),
          rows);
    }
  }

  private static int cut(String words) {
    int space = words.lastIndexOf(' ', MOST_LETTERS);
    return words.length() <= MOST_LETTERS ? words.length() : space > 0 ? space : MOST_LETTERS;
  }

  private static Entry entry(Panel.Cell cell, Lettering lettering) {
    String words = lettering.read(cell.text());
    if (cell.sketch().isEmpty()) {
      return Entry.of(words);
    }
    List<Graphic> sketch = Plotter.plot(lettering, cell.sketch().get(), 1, false);
    Box box = Plotter.extent(sketch).grown(0.4);
    Point shift = new Point(-box.minX(), -box.maxY());
    return new Entry(
        words,
        sketch.stream().flatMap(Graphic::plain).map(part -> part.moved(shift)).toList(),
        box.width(),
        box.height());
  }
}
