package org.aparejo.drawing.paper;

/**
 * A size of lettering.
 *
 * @param heightMm of its capitals, as a drafter measures it
 */
public record Font(double heightMm, boolean bold) {
  /** Letters are this much narrower than their typeface draws them. */
  public static final double WIDTH_FACTOR = 0.84;

  static final Font PLAIN = new Font(2, false);
  static final Font STRONG = new Font(2, true);
  static final Font SIGN = new Font(2.5, true);
  static final Font CAPTION = new Font(3, true);

  /** From one line to the next. */
  double pitchMm() {
    return 1.8 * heightMm;
  }
}
