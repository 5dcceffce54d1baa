package org.aparejo.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.aparejo.base.text.Numbers;

/**
 * Holds our figure to a printed one, and notes both in the bundle's {@code target}, from where the
 * validation page is made.
 */
public enum Publication {
  AIS_410("AIS 410-23, Tables 5.10-1, 6.8-1 and 6.8-2"),
  MANUAL("Build Change and Swisscontact (2015), the retrofit manual"),
  TORRES("Torres León (2019)"),
  AIS_MANUAL("The AIS manual for masonry houses, p. 1-26"),
  CORAL("Coral (2017)"),
  REINFORCED_MASONRY("*Design of Reinforced Masonry Structures*, chapter 7"),
  CENAPRED("Flores and Pérez (CENAPRED, 2020)"),
  RETROFIT_EXAMPLES("*Advanced Design Examples of Seismic Retrofit of Structures*, chapter 2");

  /** From the folder of a bundle. Its rows are cut by tabs, and start with the constant's name. */
  public static final Path NOTES = Path.of("target", "published.tsv");

  private static final List<String> ROWS = new ArrayList<>();

  private final String citation;

  Publication(String citation) {
    this.citation = citation;
  }

  public String citation() {
    return citation;
  }

  /**
   * Each of ours rounds to what is printed.
   *
   * @param printed figures apart by spaces, with their printed decimals
   */
  public void rounds(String what, String printed, double... ours) {
    String[] cells = printed.split(" ");
    StringJoiner shown = new StringJoiner(" ");
    boolean agrees = cells.length == ours.length;
    for (int i = 0; agrees && i < ours.length; i++) {
      int decimals = new BigDecimal(cells[i]).scale();
      agrees = Numbers.round(ours[i], decimals) == Double.parseDouble(cells[i]);
      shown.add(plain(Numbers.round(ours[i], decimals + 1)));
    }
    note(agrees, what, printed, shown.toString(), "Rounding");
  }

  public void within(String what, double printed, double ours, double tolerance) {
    note(
        Math.abs(ours - printed) <= tolerance,
        what,
        plain(printed),
        plain(ours),
        tolerance < 1e-5 ? "Exact" : plain(tolerance));
  }

  public void withinPercent(String what, double printed, double ours, double percent) {
    note(
        Math.abs(ours / printed - 1) <= percent / 100,
        what,
        plain(printed),
        plain(ours),
        plain(percent) + " %");
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(6)).stripTrailingZeros().toPlainString();
  }

  private void note(boolean agrees, String what, String printed, String ours, String tolerance) {
    if (!agrees) {
      throw new AssertionError(
          "%s: %s is printed, but ours is %s. Tolerance: %s"
              .formatted(what, printed, ours, tolerance));
    }
    synchronized (ROWS) {
      ROWS.add(String.join("\t", name(), what, printed, ours, tolerance));
      try {
        Files.createDirectories(NOTES.getParent());
        Files.write(NOTES, ROWS);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
