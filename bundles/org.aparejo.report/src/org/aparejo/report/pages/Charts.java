package org.aparejo.report.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Numbers;
import org.aparejo.core.finding.Plot;
import org.aparejo.drawing.Ticks;

/** Draws diagrams and squared paper. */
final class Charts {
  private static final double WIDTH_MM = 150;
  private static final double HEIGHT_MM = 58;
  private static final Box FRAME = new Box(17, 3, 104, HEIGHT_MM - 10);
  private static final double WORD_MM = 2.4;
  private static final List<Integer> COLOURS =
      List.of(Inks.BLUE, Inks.ORANGE, Inks.BLACK, 0x00707f, Inks.RED, Inks.GREY);

  private Charts() {}

  static Figure of(Plot plot, Language language) {
    Box data =
        Box.around(
            Stream.concat(
                    Stream.of(new Point(0, 0)),
                    plot.series().stream().flatMap(series -> series.points().stream()))
                .toList());
    Ticks across = Ticks.over(data.minX(), data.maxX());
    Ticks up = Ticks.over(data.minY(), data.maxY());
    UnaryOperator<Point> onPaper =
        point ->
            new Point(
                FRAME.minX() + FRAME.width() * across.share(point.x()),
                FRAME.maxY() - FRAME.height() * up.share(point.y()));
    List<Figure.Trace> traces = new ArrayList<>();
    List<Figure.Word> words = new ArrayList<>();
    for (double value : across.values()) {
      double x = onPaper.apply(new Point(value, 0)).x();
      traces.add(rule(x, FRAME.minY(), x, FRAME.maxY(), Inks.PALE));
      words.add(word(Numbers.significant(value, language), x, FRAME.maxY() + 3.5, 0));
    }
    for (double value : up.values()) {
      double y = onPaper.apply(new Point(0, value)).y();
      traces.add(rule(FRAME.minX(), y, FRAME.maxX(), y, Inks.PALE));
      words.add(word(Numbers.significant(value, language), FRAME.minX() - 5.5, y + 0.8, 0));
    }
    words.add(
        word(Markup.printable(plot.xTitle(), language), FRAME.centre().x(), HEIGHT_MM - 2, 0));
    words.add(word(Markup.printable(plot.yTitle(), language), 3.5, FRAME.centre().y(), 90));
    for (int i = 0; i < plot.series().size(); i++) {
      Plot.Series series = plot.series().get(i);
      int colour = COLOURS.get(i % COLOURS.size());
      Point key = new Point(FRAME.maxX() + 3, FRAME.minY() + 2 + 4 * i);
      traces.addAll(traces(series.style(), series.points().stream().map(onPaper).toList(), colour));
      traces.addAll(traces(series.style(), List.of(key, key.plus(new Point(4, 0))), colour));
      words.add(
          new Figure.Word(
              Markup.printable(series.name(), language),
              key.plus(new Point(6, 0.8)),
              0,
              WORD_MM,
              Inks.BLACK,
              false,
              false));
    }
    return new Figure(WIDTH_MM + 22, HEIGHT_MM, traces, words);
  }

  /** Squares of 5 mm, with every fourth line darker. */
  static Figure grid(double widthMm, double heightMm) {
    int columns = (int) (widthMm - 1) / 5;
    int rows = (int) (heightMm - 1) / 5;
    IntUnaryOperator colour = line -> line % 4 == 0 ? Inks.GREY : Inks.PALE;
    return new Figure(
        widthMm,
        heightMm,
        Stream.concat(
                IntStream.rangeClosed(0, columns)
                    .mapToObj(
                        i ->
                            rule(
                                0.5 + 5 * i,
                                0.5,
                                0.5 + 5 * i,
                                0.5 + 5 * rows,
                                colour.applyAsInt(i))),
                IntStream.rangeClosed(0, rows)
                    .mapToObj(
                        i ->
                            rule(
                                0.5,
                                0.5 + 5 * i,
                                0.5 + 5 * columns,
                                0.5 + 5 * i,
                                colour.applyAsInt(i))))
            .toList(),
        List.of());
  }

  private static List<Figure.Trace> traces(Plot.Style style, List<Point> points, int colour) {
    return style == Plot.Style.MARKS
        ? points.stream()
            .map(
                point ->
                    new Figure.Trace(
                        Box.around(point, point).grown(0.5).outline().corners(),
                        true,
                        new Figure.Ink(colour, 0.1, 0, OptionalInt.of(colour))))
            .toList()
        : List.of(
            new Figure.Trace(
                points,
                false,
                new Figure.Ink(
                    colour, 0.4, style == Plot.Style.DASHED ? 1.2 : 0, OptionalInt.empty())));
  }

  private static Figure.Trace rule(double x1, double y1, double x2, double y2, int colour) {
    return new Figure.Trace(
        List.of(new Point(x1, y1), new Point(x2, y2)), false, Figure.Ink.thin(colour));
  }

  private static Figure.Word word(String text, double x, double y, double degrees) {
    return new Figure.Word(text, new Point(x, y), degrees, WORD_MM, Inks.BLACK, true, false);
  }
}
