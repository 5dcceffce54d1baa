package org.aparejo.drawing.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.core.report.Document;

/** A table or a note, which can be set at several widths and cut between any two rows. */
final class Listing implements Piece {
  private static final double PAD_MM = 1.2;
  private static final double WIDEST_MM = 236;
  private static final double NOTE_MM = 152;

  private final Lettering lettering;
  private final Cells cells;
  private final Font plain;
  private final List<Document.TableColumn> columns;
  private final boolean ruled;
  private final List<List<Cells.Entry>> rows;
  private final double[] leastMm;
  private final double[] fullMm;
  private final Map<Integer, Setting> settings = new HashMap<>();

  /** Its columns' widths and its rows' heights, at one width. */
  private record Setting(double[] widthsMm, double[] heightsMm, double captionMm) {}

  Listing(Cells cells, Lettering lettering, Font plain) {
    this.lettering = lettering;
    this.cells = cells;
    this.plain = plain;
    ruled = cells.ruled();
    columns = cells.columns();
    rows = cells.rows();
    leastMm = new double[columns.size()];
    fullMm = new double[columns.size()];
    for (int row = 0; row < rows.size(); row++) {
      for (int i = 0; i < rows.get(row).size(); i++) {
        measure(rows.get(row).get(i), i, row == 0);
      }
    }
  }

  /** Some of its rows, in other lettering. */
  Listing part(int from, int to, Font font) {
    return new Listing(cells.part(from, to), lettering, font);
  }

  int size() {
    return rows.size() - 1;
  }

  /** The narrowest at which it still reads well. */
  double leastWidthMm() {
    return Math.ceil(Math.max(ruled ? 70 : 85, Arrays.stream(leastMm).sum()));
  }

  double bestWidthMm() {
    return Math.ceil(
        Math.max(
            leastWidthMm(),
            Math.min(Arrays.stream(fullMm).sum(), ruled ? WIDEST_MM * zoom() : NOTE_MM)));
  }

  /** Of some rows, with the caption and heads over them. */
  double heightMm(int widthMm, int from, int to) {
    Setting setting = setting(widthMm);
    return setting.captionMm()
        + setting.heightsMm()[0]
        + Arrays.stream(setting.heightsMm(), from + 1, to + 1).sum();
  }

  /** The row after the last that fits. */
  int end(int widthMm, int from, double heightMm) {
    double[] heightsMm = setting(widthMm).heightsMm();
    double usedMm = heightMm(widthMm, from, from);
    int end = from;
    while (end < size() && usedMm + heightsMm[end + 1] <= heightMm) {
      usedMm += heightsMm[++end];
    }
    return end;
  }

  Block block(int widthMm, int from, int to) {
    Setting setting = setting(widthMm);
    List<String> title = title(from > 0, widthMm);
    double top = -setting.captionMm();
    List<Graphic.Plain> graphics =
        new ArrayList<>(
            lettering.lines(
                title, Font.CAPTION, 0, top + 0.6 + title.size() * Font.CAPTION.pitchMm()));
    double y = top - setting.heightsMm()[0];
    if (ruled) {
      graphics.add(Graphic.Path.around(Style.HEAD, new Box(0, y, widthMm, top)));
      graphics.addAll(row(0, setting, top));
    }
    for (int row = from + 1; row <= to; row++) {
      graphics.addAll(row(row, setting, y));
      y -= setting.heightsMm()[row];
      if (ruled && row < to) {
        graphics.add(Graphic.Path.line(Style.FINE_RULE, new Point(0, y), new Point(widthMm, y)));
      }
    }
    double x = 0;
    for (int i = 0; i < columns.size() - 1; i++) {
      x += setting.widthsMm()[i];
      graphics.add(Graphic.Path.line(Style.FINE_RULE, new Point(x, top), new Point(x, y)));
    }
    graphics.add(
        ruled
            ? Graphic.Path.around(Style.RULE, new Box(0, y, widthMm, top))
            : Graphic.Path.line(Style.RULE, new Point(0, top), new Point(widthMm, top)));
    return new Block(widthMm, -y, graphics, Optional.empty());
  }

  private List<String> title(boolean continued, int widthMm) {
    return lettering.clipped(
        lettering.read(
            continued || cells.continued()
                ? Texts.of("continued", cells.caption())
                : cells.caption()),
        Font.CAPTION,
        widthMm,
        4);
  }

  private List<Graphic.Plain> row(int row, Setting setting, double top) {
    List<Graphic.Plain> graphics = new ArrayList<>();
    double x = 0;
    for (int i = 0; i < rows.get(row).size(); i++) {
      Cells.Entry entry = rows.get(row).get(i);
      Point corner = new Point(x + PAD_MM, top - 0.6);
      double roomMm = setting.widthsMm()[i] - 2 * PAD_MM;
      entry.sketch().forEach(part -> graphics.add(part.moved(corner)));
      for (Graphic.Word word :
          lettering.lines(
              lettering.wrapped(entry.words(), font(row), roomMm),
              font(row),
              corner.x(),
              corner.y() - entry.sketchHeightMm())) {
        graphics.add(
            columns.get(i).numeric() ? word.moved(new Point(roomMm - word.widthMm(), 0)) : word);
      }
      x += setting.widthsMm()[i];
    }
    return graphics;
  }

  private Setting setting(int widthMm) {
    return settings.computeIfAbsent(
        widthMm,
        any -> {
          double[] widthsMm = shared(widthMm);
          double[] heightsMm =
              IntStream.range(0, rows.size())
                  .mapToDouble(row -> rowHeightMm(row, widthsMm))
                  .toArray();
          return new Setting(
              widthsMm, heightsMm, title(true, widthMm).size() * Font.CAPTION.pitchMm() + 0.6);
        });
  }

  private double rowHeightMm(int row, double[] widthsMm) {
    double heightMm = row == 0 && !ruled ? 0 : plain.pitchMm();
    for (int i = 0; i < rows.get(row).size(); i++) {
      Cells.Entry entry = rows.get(row).get(i);
      int lines = lettering.wrapped(entry.words(), font(row), widthsMm[i] - 2 * PAD_MM).size();
      heightMm = Math.max(heightMm, entry.sketchHeightMm() + lines * plain.pitchMm());
    }
    return heightMm + 1.1;
  }

  /** Each column gets its least, and the rest goes to those whose words would wrap. */
  private double[] shared(double widthMm) {
    double least = Arrays.stream(leastMm).sum();
    double full = Arrays.stream(fullMm).sum();
    return IntStream.range(0, columns.size())
        .mapToDouble(
            i ->
                widthMm >= full
                    ? fullMm[i] * widthMm / full
                    : widthMm <= least
                        ? leastMm[i] * widthMm / least
                        : leastMm[i]
                            + (fullMm[i] - leastMm[i]) * (widthMm - least) / (full - least))
        .toArray();
  }

  private void measure(Cells.Entry entry, int column, boolean head) {
    Font font = font(head ? 0 : 1);
    double wholeMm = lettering.widthMm(entry.words(), font);
    double wordMm =
        Stream.of(entry.words().split(" "))
            .mapToDouble(word -> lettering.widthMm(word, font))
            .max()
            .orElse(0);
    // A head may wrap at every word, and a cell to a few lines.
    double narrowMm =
        Math.max(
            Math.min(wordMm, 45 * zoom()),
            head ? 0 : Math.min(wholeMm, Math.min(70 * zoom(), 20 * zoom() + wholeMm / 6)));
    double least = Math.max(Math.max(narrowMm, entry.sketchWidthMm()), 4) + 2 * PAD_MM + 0.1;
    leastMm[column] = Math.max(leastMm[column], least);
    fullMm[column] =
        Math.max(fullMm[column], Math.max(least, (head ? 0.6 : 1) * wholeMm + 2 * PAD_MM + 0.1));
  }

  private Font font(int row) {
    return row == 0 ? new Font(plain.heightMm(), true) : plain;
  }

  /** Widths are given for the smallest lettering. */
  private double zoom() {
    return plain.heightMm() / Font.PLAIN.heightMm();
  }
}
