package org.aparejo.report.cad;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.drawing.paper.Style;

/** The layers that a file uses, which give their entities colour, weight and line type. */
final class Layers {
  /** Of the tones under areas, which a drafter may turn off. */
  static final String FILLS = "FILLS";

  /** Frozen copies of the signs' words, for programs that show no attributes. */
  static final String SIGN_WORDS = "SIGNS-PLAIN-TEXT";

  static final String VIEWPORTS = "VIEWPORTS";

  /** Numbered colours with what they look like, for programs that know no others. */
  private static final Map<Integer, Integer> PALETTE =
      new TreeMap<>(
          Map.of(
              12, 0xbd0000, 32, 0xbd5e00, 34, 0x814000, 44, 0x816000, 94, 0x008100, 134, 0x008181,
              154, 0x004081, 195, 0x6b5681));

  private final Map<String, Style> styles =
      new TreeMap<>(
          Map.of(
              "0",
              Style.TEXT,
              "Defpoints",
              Style.TEXT,
              FILLS,
              Style.BEYOND,
              SIGN_WORDS,
              Style.TEXT,
              VIEWPORTS,
              Style.BEYOND));

  /** The style that gives its layer its look. */
  static Style usual(Style style) {
    return Stream.of(Style.values())
        .filter(each -> each.layer().equals(style.layer()))
        .findFirst()
        .orElseThrow();
  }

  /**
   * Names an entity's layer, and adds what its style has otherwise than that.
   *
   * @param usual the style of the layer itself
   */
  void put(String layer, Style usual, Style style, Tags entity) {
    styles.putIfAbsent(layer, usual);
    entity.add(8, layer);
    if (style.dash() != usual.dash()) {
      entity.add(6, style.dash());
    }
    if (style.colour() != usual.colour()) {
      colour(style.colour(), entity);
    }
    if (style.weightMm() != usual.weightMm()) {
      entity.add(370, Math.round(100 * style.weightMm()));
    }
  }

  Set<String> names() {
    return styles.keySet();
  }

  /** The rest of a layer's record. */
  void describe(String layer, Tags record) {
    Style style = styles.get(layer);
    record.add(70, layer.equals(SIGN_WORDS) ? 1 : 0);
    colour(style.colour(), record);
    record.add(6, style.dash());
    if (layer.equals(VIEWPORTS) || layer.equals("Defpoints")) {
      record.add(290, 0);
    }
    record.add(370, Math.round(100 * style.weightMm()));
  }

  /** Black is number 7, which shows white on a dark screen. */
  static void colour(int rgb, Tags tags) {
    if (rgb == (rgb & 255) * 0x010101) {
      tags.add(62, rgb < 0x505050 ? 7 : 8);
    } else {
      tags.add(
          62,
          Collections.min(
              PALETTE.keySet(),
              Comparator.comparingDouble(number -> distance(PALETTE.get(number), rgb))));
      tags.add(420, rgb);
    }
  }

  private static double distance(int one, int other) {
    return IntStream.of(0, 8, 16)
        .mapToDouble(shift -> Math.pow((one >> shift & 255) - (other >> shift & 255), 2))
        .sum();
  }
}
