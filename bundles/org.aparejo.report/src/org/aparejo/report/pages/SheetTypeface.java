package org.aparejo.report.pages;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.aparejo.drawing.paper.Font;
import org.aparejo.drawing.paper.Typeface;

/** The widths of DejaVu Sans, read once, since a layout measures very many words. */
final class SheetTypeface implements Typeface {
  static final SheetTypeface DEJAVU = new SheetTypeface();

  /** The height of its capitals, for a size of 1. */
  private static final double CAPITALS = 0.729;

  /** By character, for a size of 1; negative where it has no such letter. */
  private final float[] regular = advances(Fonts.REGULAR);

  private final float[] bold = advances(Fonts.BOLD);

  private SheetTypeface() {}

  static double sizeMm(Font font) {
    return font.heightMm() / CAPITALS;
  }

  @Override
  public double widthMm(String words, Font font) {
    float[] advances = font.bold() ? bold : regular;
    double sum = 0;
    for (int i = 0; i < words.length(); i++) {
      float advance = advances[words.charAt(i)];
      sum += advance < 0 ? advances['?'] : advance;
    }
    return sum * sizeMm(font) * Font.WIDTH_FACTOR;
  }

  /** With a question mark for each character that it lacks. */
  String covered(String words, Font font) {
    char[] letters = words.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = (font.bold() ? bold : regular)[letters[i]] < 0 ? '?' : letters[i];
    }
    return new String(letters);
  }

  private static float[] advances(byte[] file) {
    try (TrueTypeFont font = Fonts.parse(file)) {
      CmapLookup glyphs = font.getUnicodeCmapLookup();
      float[] advances = new float[Character.MAX_VALUE + 1];
      for (int letter = 0; letter < advances.length; letter++) {
        int glyph = glyphs.getGlyphId(letter);
        advances[letter] =
            glyph == 0 ? -1 : (float) font.getAdvanceWidth(glyph) / font.getUnitsPerEm();
      }
      return advances;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
