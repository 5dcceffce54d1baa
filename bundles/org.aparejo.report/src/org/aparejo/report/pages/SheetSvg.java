package org.aparejo.report.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.drawing.paper.Graphic;
import org.aparejo.drawing.paper.Hatch;
import org.aparejo.drawing.paper.Sheet;
import org.aparejo.drawing.paper.Style;

/** The values of the template that draws a sheet in SVG, where Y runs down. */
final class SheetSvg {
  private final Sheet sheet;
  private final List<Map<String, Object>> paths = new ArrayList<>();
  private final List<Map<String, Object>> words = new ArrayList<>();

  private SheetSvg(Sheet sheet) {
    this.sheet = sheet;
  }

  /**
   * @param logo as a JPEG file
   */
  static Map<String, Object> of(Sheet sheet, Optional<byte[]> logo) {
    SheetSvg svg = new SheetSvg(sheet);
    for (Graphic.Plain part : sheet.plain()) {
      if (part instanceof Graphic.Path path) {
        svg.paint(path);
      } else if (part instanceof Graphic.Word word) {
        svg.write(word);
      }
    }
    Box room = sheet.logo();
    return Map.of(
        "name",
        sheet.number() + " " + sheet.title(),
        "width",
        Markup.number(sheet.widthMm()),
        "height",
        Markup.number(sheet.heightMm()),
        "paths",
        svg.paths,
        "words",
        svg.words,
        "emblem",
        logo.stream()
            .map(
                jpeg ->
                    Map.of(
                        "source", Markup.dataUri("image/jpeg", jpeg),
                        "x", Markup.number(room.minX()),
                        "y", Markup.number(sheet.heightMm() - room.maxY()),
                        "width", Markup.number(room.width()),
                        "height", Markup.number(room.height())))
            .toList());
  }

  private void paint(Graphic.Path path) {
    Style style = path.style();
    String line = Markup.colour(style.colour());
    add(
        data(path.runs(), path.closed()),
        line,
        path.closed() && style.fill().isPresent() ? Markup.colour(style.fill().getAsInt()) : "none",
        style.weightMm(),
        style.dash());
    List<List<Point>> hatching = path.hatching();
    if (!hatching.isEmpty()) {
      add(data(hatching, false), line, "none", Hatch.WEIGHT_MM, Style.Dash.CONTINUOUS);
    }
  }

  private void write(Graphic.Word word) {
    if (word.backed()) {
      add(data(List.of(word.backing()), true), "none", "#fff", 0, Style.Dash.CONTINUOUS);
    }
    words.add(
        Map.of(
            "text", word.text(),
            "at", place(word.at()),
            "turn", Markup.number(-word.degrees()),
            "size", Markup.number(SheetTypeface.sizeMm(word.font())),
            "length", Markup.number(word.widthMm()),
            "bold", word.font().bold(),
            "fill", Markup.colour(word.style().colour())));
  }

  private void add(String data, String line, String fill, double weightMm, Style.Dash dash) {
    paths.add(
        Map.of(
            "path", data,
            "line", line,
            "fill", fill,
            "weight", Markup.number(weightMm),
            "dash",
                dash.lengthsMm().stream().map(Markup::number).collect(Collectors.joining(" "))));
  }

  private String data(List<List<Point>> runs, boolean closed) {
    return runs.stream()
        .map(
            run ->
                run.stream()
                    .map(this::place)
                    .collect(Collectors.joining("L", "M", closed ? "Z" : "")))
        .collect(Collectors.joining());
  }

  private String place(Point point) {
    return Markup.number(point.x()) + " " + Markup.number(sheet.heightMm() - point.y());
  }
}
