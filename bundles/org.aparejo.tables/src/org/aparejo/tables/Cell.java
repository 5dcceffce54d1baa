package org.aparejo.tables;

import java.text.Normalizer;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/**
 * One cell of a sheet.
 *
 * @param text without the spaces around it
 * @param stored the number, where a workbook holds it as one and no mark has to be guessed
 */
public record Cell(String text, OptionalDouble stored) {
  private static final Pattern SPACES = Pattern.compile("[\\u00a0\\u202f\\u2007\\u2009]");
  private static final Pattern UNSEEN = Pattern.compile("[\\u200b\\ufeff]");

  public static final Cell EMPTY = of("");

  public static Cell of(String text) {
    // A survey has millions of cells, and nearly all are plain ASCII.
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= '\u00a0') {
        return new Cell(
            UNSEEN.matcher(SPACES.matcher(text).replaceAll(" ")).replaceAll("").strip(),
            OptionalDouble.empty());
      }
    }
    return new Cell(text.strip(), OptionalDouble.empty());
  }

  public boolean isEmpty() {
    return text.isEmpty();
  }

  /** Its letters and digits in lower case and without accents, for comparing names. */
  public String folded() {
    return fold(text);
  }

  /** As {@link #folded}. */
  public static String fold(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKD)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^a-z0-9]", "");
  }
}
