package org.aparejo.dxf.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.aparejo.base.geometry.Point;

/**
 * What entities leave on the drawing, packed in arrays of numbers so that millions fit. An entity
 * is one mark or more, and the first of them bears its type.
 */
public final class Marks {
  /** Nothing is drawn. */
  public static final int SKIPPED = 1;

  /** From its start along its baseline for its height; the bulge is the number of its words. */
  public static final int TEXT = 2;

  /** Nothing is drawn, although the entity was read, as for a line of no length. */
  public static final int EMPTY = 4;

  public static final int INVISIBLE = 8;

  /** In a block whose reference is on a frozen layer. */
  public static final int FROZEN = 16;

  /** A chord of a curve that is no arc of a circle. */
  public static final int CHORD = 32;

  public static final int MULTILINE = 64;

  private static final int CHUNK = 4096;
  private static final int NUMBERS = 5;

  private final List<double[]> numbers = new ArrayList<>();
  private final List<long[]> labels = new ArrayList<>();
  private int size;

  /**
   * What a mark is, apart from where.
   *
   * @param type from 1 on an entity's first mark, and 0 on the rest
   */
  public record Label(int layer, int type, int flags, float width) {
    public boolean is(int anyOf) {
      return (flags & anyOf) != 0;
    }

    /** Labels of marks after the first. */
    Label continued() {
      return type == 0 ? this : new Label(layer, 0, flags, width);
    }

    Label with(int moreFlags) {
      return new Label(layer, type, flags | moreFlags, width);
    }

    Label wide(double other) {
      return new Label(layer, type, flags, (float) other);
    }
  }

  void add(Label label, Point from, Point to, double bulge) {
    int chunk = size / CHUNK;
    int at = size % CHUNK;
    if (chunk == labels.size()) {
      // Most blocks are small, so the first chunk grows as it is needed.
      labels.add(new long[chunk == 0 ? 4 : CHUNK]);
      numbers.add(new double[NUMBERS * labels.get(chunk).length]);
    } else if (at == labels.get(chunk).length) {
      labels.set(chunk, Arrays.copyOf(labels.get(chunk), 2 * at));
      numbers.set(chunk, Arrays.copyOf(numbers.get(chunk), 2 * at * NUMBERS));
    }
    labels.get(chunk)[at] =
        (long) (Float.floatToIntBits(Math.abs(label.width())) >>> 7) << 40
            | (long) label.flags() << 32
            | (long) label.type() << 16
            | label.layer();
    double[] row = numbers.get(chunk);
    row[NUMBERS * at] = from.x();
    row[NUMBERS * at + 1] = from.y();
    row[NUMBERS * at + 2] = to.x();
    row[NUMBERS * at + 3] = to.y();
    row[NUMBERS * at + 4] = bulge;
    size++;
  }

  public int size() {
    return size;
  }

  public Label label(int mark) {
    long bits = labels.get(mark / CHUNK)[mark % CHUNK];
    return new Label(
        (int) bits & 0xffff,
        (int) (bits >> 16) & 0xffff,
        (int) (bits >> 32) & 0xff,
        Float.intBitsToFloat((int) (bits >>> 40) << 7));
  }

  public Point from(int mark) {
    return new Point(number(mark, 0), number(mark, 1));
  }

  public Point to(int mark) {
    return new Point(number(mark, 2), number(mark, 3));
  }

  public double bulge(int mark) {
    return number(mark, 4);
  }

  private double number(int mark, int which) {
    return numbers.get(mark / CHUNK)[NUMBERS * (mark % CHUNK) + which];
  }
}
