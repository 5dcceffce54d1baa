package org.aparejo.report.cad;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Numbers;

/** Writes DXF R12, which every CAD program opens. One drawing unit is a metre. */
final class DxfWriter {
  private final StringBuilder entities = new StringBuilder();
  private final Map<String, Integer> colours = new LinkedHashMap<>(Map.of("0", 7));

  /** The colour is one of AutoCAD's numbered ones. */
  void layer(String name, int colour) {
    colours.putIfAbsent(name, colour);
  }

  void polyline(String layer, List<Point> points, boolean closed) {
    tags(entities, 0, "POLYLINE", 8, layer, 66, 1, 10, 0.0, 20, 0.0, 70, closed ? 1 : 0);
    points.forEach(point -> tags(entities, 0, "VERTEX", 8, layer, 10, point.x(), 20, point.y()));
    tags(entities, 0, "SEQEND", 8, layer);
  }

  /** Centred on the point, or else starting at it. */
  void text(String layer, String words, Point at, double heightM, double degrees, boolean centred) {
    tags(
        entities,
        0,
        "TEXT",
        8,
        layer,
        10,
        at.x(),
        20,
        at.y(),
        40,
        heightM,
        1,
        literal(words),
        50,
        degrees,
        72,
        centred ? 1 : 0,
        11,
        at.x(),
        21,
        at.y(),
        73,
        2);
  }

  byte[] bytes() {
    StringBuilder file = new StringBuilder();
    tags(
        file,
        0,
        "SECTION",
        2,
        "HEADER",
        9,
        "$ACADVER",
        1,
        "AC1009",
        9,
        "$DWGCODEPAGE",
        3,
        "ANSI_1252",
        9,
        "$INSUNITS",
        70,
        6,
        0,
        "ENDSEC");
    tags(
        file,
        0,
        "SECTION",
        2,
        "TABLES",
        0,
        "TABLE",
        2,
        "LTYPE",
        70,
        1,
        0,
        "LTYPE",
        2,
        "CONTINUOUS",
        70,
        0,
        3,
        "",
        72,
        65,
        73,
        0,
        40,
        0.0,
        0,
        "ENDTAB");
    tags(file, 0, "TABLE", 2, "LAYER", 70, colours.size());
    colours.forEach(
        (name, colour) -> tags(file, 0, "LAYER", 2, name, 70, 0, 62, colour, 6, "CONTINUOUS"));
    tags(file, 0, "ENDTAB", 0, "ENDSEC", 0, "SECTION", 2, "ENTITIES");
    tags(file.append(entities), 0, "ENDSEC", 0, "EOF");
    return file.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  /** With nothing left that a CAD program would read as a control code or a field. */
  static String literal(String words) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < words.length(); i++) {
      char letter = words.charAt(i);
      if (letter == '%'
          && (words.startsWith("%", i + 1)
              || words.startsWith("%", i - 1)
              || words.startsWith("<", i + 1))) {
        text.append("%%%");
      } else if (letter == '^') {
        text.append("^ ");
      } else if (letter == '\\' || letter > 0xff || Character.isISOControl(letter)) {
        text.append("\\U+").append(HexFormat.of().withUpperCase().toHexDigits(letter));
      } else {
        text.append(letter);
      }
    }
    return text.toString();
  }

  private static void tags(StringBuilder out, Object... codesAndValues) {
    for (Object each : codesAndValues) {
      out.append(
              each instanceof Double number ? Numbers.exact(Math.rint(number * 1e6) / 1e6) : each)
          .append("\r\n");
    }
  }
}
