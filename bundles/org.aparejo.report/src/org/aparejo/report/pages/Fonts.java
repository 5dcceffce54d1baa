package org.aparejo.report.pages;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.aparejo.base.files.Resources;
import org.eclipse.core.runtime.Platform;

/** DejaVu Sans, which has the Greek letters and signs of the formulas. */
final class Fonts {
  static final String FAMILY = "DejaVu Sans";
  static final byte[] REGULAR = read("DejaVuSans.ttf");
  static final byte[] BOLD = read("DejaVuSans-Bold.ttf");

  private static final TrueTypeFont METRICS = parse(REGULAR);

  private Fonts() {}

  /** With a question mark for each character that the font lacks. */
  static synchronized String covered(String text) {
    StringBuilder covered = new StringBuilder();
    text.codePoints().forEach(point -> covered.appendCodePoint(glyph(point) == 0 ? '?' : point));
    return covered.toString();
  }

  static synchronized double widthMm(String text, double sizeMm) {
    try {
      double units = 0;
      for (int point : text.codePoints().toArray()) {
        units += METRICS.getAdvanceWidth(glyph(point));
      }
      return sizeMm * units / METRICS.getUnitsPerEm();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Ligatures are left out: they are slow to set up, and would hide words from a search. */
  static TrueTypeFont parse(byte[] file) {
    try {
      TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(file));
      font.setEnableGsub(false);
      return font;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int glyph(int codePoint) {
    try {
      return METRICS.getUnicodeCmapLookup().getGlyphId(codePoint);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] read(String name) {
    String path = "/net/sf/jasperreports/fonts/dejavu/" + name;
    // The bundle that carries the fonts exports nothing, so only outside OSGi are they on the class
    // path.
    return Resources.bytes(
        Optional.ofNullable(Fonts.class.getResource(path))
            .orElseGet(() -> Platform.getBundle("net.sf.jasperreports.fonts").getEntry(path)));
  }
}
