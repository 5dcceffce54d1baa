package org.aparejo.dxf;

import java.util.List;
import java.util.stream.IntStream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;

/**
 * A straight line or an arc of a drawing.
 *
 * @param bulge the tangent of a quarter of its sweep, anticlockwise; zero where it is straight
 * @param width of a wide polyline; else zero
 */
public record Stroke(Point from, Point to, double bulge, double width, Kind kind, String layer) {
  private static final double CHORD_DEGREES = 10;

  /** Where a stroke comes from. */
  public enum Kind {
    PLAIN,
    /** One of the lines of an MLINE. */
    MULTILINE,
    /** A chord of an arc that a block has stretched out of round. */
    CHORD
  }

  public boolean isStraight() {
    return bulge == 0 && kind != Kind.CHORD;
  }

  public Segment chord() {
    return new Segment(from, to);
  }

  /** Anticlockwise. */
  public double sweepDegrees() {
    return Math.toDegrees(4 * Math.atan(bulge));
  }

  /** Of an arc. */
  public Point centre() {
    Point chord = to.minus(from);
    return from.plus(chord.times(0.5)).plus(chord.left().times((1 - bulge * bulge) / (4 * bulge)));
  }

  /** Its ends, and for an arc enough points between them to draw it by. */
  public List<Point> points() {
    int chords = (int) Math.ceil(Math.abs(sweepDegrees()) / CHORD_DEGREES);
    if (chords <= 1) {
      return List.of(from, to);
    }
    Point centre = centre();
    return IntStream.rangeClosed(0, chords)
        .mapToObj(
            i ->
                i == chords
                    ? to
                    : centre.plus(from.minus(centre).turned(sweepDegrees() * i / chords)))
        .toList();
  }

  public Box box() {
    return Box.around(points());
  }

  public Stroke scaled(double factor) {
    return new Stroke(from.times(factor), to.times(factor), bulge, width * factor, kind, layer);
  }
}
