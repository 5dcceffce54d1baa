package org.aparejo.drawing.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;

/** Turns texts into measured words, in the reader's language. */
record Lettering(Language language, Typeface typeface) {
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cs}\\uFFFE\\uFFFF]");

  String read(Text text) {
    return UNPRINTABLE.matcher(text.onOneLine(language)).replaceAll(" ").strip();
  }

  double widthMm(String words, Font font) {
    return typeface.widthMm(words, font);
  }

  /** Level, and starting at a point of its baseline. */
  Graphic.Word word(Style style, String words, Font font, double x, double y) {
    return new Graphic.Word(style, words, font, new Point(x, y), 0, widthMm(words, font), false);
  }

  /** Centred on a point, and hiding what is under it. */
  Graphic.Word centred(Style style, String words, Font font, Point centre, double degrees) {
    double widthMm = widthMm(words, font);
    Point start = centre.minus(new Point(widthMm / 2, font.heightMm() / 2).turned(degrees));
    return new Graphic.Word(style, words, font, start, degrees, widthMm, true);
  }

  /** One under another, from the top left corner of the first. */
  List<Graphic.Word> lines(List<String> lines, Font font, double x, double top) {
    return IntStream.range(0, lines.size())
        .mapToObj(
            i ->
                word(
                    Style.TEXT,
                    lines.get(i),
                    font,
                    x,
                    top - 1.35 * font.heightMm() - i * font.pitchMm()))
        .toList();
  }

  /** None is wider than asked: a word that is too long is cut. No words give no lines. */
  List<String> wrapped(String words, Font font, double widthMm) {
    if (!words.isEmpty() && widthMm(words, font) <= widthMm) {
      return List.of(words);
    }
    List<String> lines = new ArrayList<>();
    double spaceMm = widthMm(" ", font);
    StringBuilder line = new StringBuilder();
    double usedMm = 0;
    for (String word : words.split(" ")) {
      for (String piece : cut(word, font, widthMm)) {
        double pieceMm = widthMm(piece, font);
        if (!line.isEmpty() && usedMm + pieceMm > widthMm + 1e-6) {
          lines.add(line.toString());
          line.setLength(0);
          usedMm = 0;
        }
        line.append(line.isEmpty() ? "" : " ").append(piece);
        usedMm += pieceMm + spaceMm;
      }
    }
    if (!line.isEmpty()) {
      lines.add(line.toString());
    }
    return lines;
  }

  /** With an ellipsis where there was more than so many lines hold. */
  List<String> clipped(String words, Font font, double widthMm, int most) {
    List<String> lines = wrapped(words, font, widthMm);
    if (lines.size() <= most) {
      return lines;
    }
    List<String> kept = new ArrayList<>(lines.subList(0, most - 1));
    kept.add(cut(lines.get(most - 1), font, widthMm - widthMm("…", font)).get(0) + "…");
    return kept;
  }

  private List<String> cut(String word, Font font, double widthMm) {
    if (widthMm(word, font) <= widthMm + 1e-6) {
      return word.isEmpty() ? List.of() : List.of(word);
    }
    List<String> pieces = new ArrayList<>();
    int start = 0;
    for (int at = 0; at < word.length(); at = word.offsetByCodePoints(at, 1)) {
      String longer = word.substring(start, word.offsetByCodePoints(at, 1));
      if (at > start && widthMm(longer, font) > widthMm) {
        pieces.add(word.substring(start, at));
        start = at;
      }
    }
    pieces.add(word.substring(start));
    return pieces;
  }
}
