package org.aparejo.drawing.paper;

/** Measures words in the letters that they will be printed in. */
public interface Typeface {
  double widthMm(String words, Font font);
}
