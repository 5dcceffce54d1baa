package org.aparejo.ui;

import org.aparejo.core.finding.Verdict;
import org.eclipse.swt.graphics.Color;

/** The colours and signs of verdicts. Colour is never the only cue. */
public final class Palette {
  public static final Color PAPER = new Color(255, 255, 255);
  public static final Color ACCENT = new Color(0, 105, 230);
  public static final Color INK = new Color(30, 30, 30);

  private Palette() {}

  public static Color colour(Verdict verdict) {
    return switch (verdict) {
      case PASS -> new Color(24, 118, 62);
      case FAIL, ERROR -> new Color(190, 30, 35);
      case OUT_OF_SCOPE -> new Color(125, 50, 160);
      case OPEN -> new Color(160, 98, 0);
      case NOT_APPLICABLE -> new Color(105, 105, 105);
    };
  }

  /** The verdict's sign and word. */
  public static String label(Verdict verdict) {
    return sign(verdict) + " " + Words.of(verdict.label());
  }

  public static String sign(Verdict verdict) {
    return switch (verdict) {
      case PASS -> "✓";
      case FAIL -> "✗";
      case ERROR, OUT_OF_SCOPE -> "!";
      case OPEN -> "?";
      case NOT_APPLICABLE -> "–";
    };
  }
}
