package org.aparejo.report.pages;

import java.util.List;
import java.util.OptionalInt;
import org.aparejo.base.geometry.Point;

/** Lines and words on paper, in millimetres from the top left corner. */
record Figure(double widthMm, double heightMm, List<Trace> traces, List<Word> words) {
  /**
   * How a trace is painted. Colours are 0xRRGGBB.
   *
   * @param dashMm of a dash and of a gap alike; zero for a full line
   */
  record Ink(int line, double widthMm, double dashMm, OptionalInt fill) {
    static Ink thin(int colour) {
      return new Ink(colour, 0.15, 0, OptionalInt.empty());
    }
  }

  record Trace(List<Point> points, boolean closed, Ink ink) {}

  /**
   * @param at on its baseline
   * @param degrees anticlockwise
   * @param centred else it starts at its point
   * @param backed whether it hides what is under it
   */
  record Word(
      String text,
      Point at,
      double degrees,
      double sizeMm,
      int colour,
      boolean centred,
      boolean backed) {}
}
