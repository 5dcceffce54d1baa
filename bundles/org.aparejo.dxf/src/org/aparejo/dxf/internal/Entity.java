package org.aparejo.dxf.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.Set;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.input.BadInputException;

/** The tags of the entity that was read last. One instance serves them all. */
final class Entity {
  private static final int SUBCLASS = 100;
  private static final int EMBEDDED_OBJECT = 101;
  private static final int LONGEST_TEXT = 250;

  /** Only these are read for their numbers, so that a fault in any other does no harm. */
  static final Set<String> KNOWN =
      Set.of(
          "LINE",
          "LWPOLYLINE",
          "POLYLINE",
          "VERTEX",
          "ARC",
          "CIRCLE",
          "MLINE",
          "TEXT",
          "MTEXT",
          "INSERT",
          "BLOCK",
          "LAYER");

  String type = "";
  String layer = "0";
  String name = "";
  String text = "";
  int line;

  private final Tags tags;
  private final Encodings encodings;
  private short[] codes = new short[64];
  private double[] values = new double[64];
  private int size;

  Entity(Tags tags, Encodings encodings) {
    this.tags = tags;
    this.encodings = encodings;
  }

  /** From a tag of code 0 up to the next. */
  void read() throws IOException, BadInputException {
    type = cut(tags.word());
    line = tags.line();
    layer = "0";
    name = "";
    text = "";
    size = 0;
    boolean known = KNOWN.contains(type);
    boolean own = true;
    int subclasses = 0;
    for (int code = tags.next(); code != 0; code = tags.next()) {
      if (code == Tags.END) {
        throw tags.fault("cut");
      }
      own &= code != EMBEDDED_OBJECT;
      subclasses += code == SUBCLASS ? 1 : 0;
      // Past the part that all entities share, these codes may mean something else.
      if (own && (known || subclasses <= 1 && isShared(code))) {
        take(code);
      }
    }
  }

  int size() {
    return size;
  }

  int code(int index) {
    return codes[index];
  }

  double value(int index) {
    return values[index];
  }

  /** The first with this code. */
  double get(int code, double absent) {
    for (int i = 0; i < size; i++) {
      if (codes[i] == code) {
        return values[i];
      }
    }
    return absent;
  }

  /** The point whose x has this code. */
  Point point(int code) {
    return new Point(get(code, 0), get(code + 10, 0));
  }

  boolean hasFlag(int anyOf) {
    return ((int) get(70, 0) & anyOf) != 0;
  }

  /** The plane that its points are given in. */
  Frame frame() {
    return Frame.ofExtrusion(get(210, 0), get(220, 0), get(230, 1), get(38, get(30, 0)));
  }

  /** The layer, invisibility and paper space. */
  private static boolean isShared(int code) {
    return code == 8 || code == 60 || code == 67;
  }

  private void take(int code) throws BadInputException {
    if (code >= 10 && code <= 79 || code >= 210 && code <= 230) {
      add(code, tags.number());
    } else if (code == 8) {
      layer = cut(tags.text(encodings));
    } else if (code == 2) {
      name = cut(tags.text(encodings));
    } else if (code == 1 || code == 3) {
      text = cut(text + tags.text(encodings));
    }
  }

  private void add(int code, double value) throws BadInputException {
    if (size == Budget.TAGS_OF_AN_ENTITY) {
      throw Budget.exceeded();
    }
    if (size == codes.length) {
      codes = Arrays.copyOf(codes, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
    }
    codes[size] = (short) code;
    values[size++] = value;
  }

  private static String cut(String text) {
    return text.substring(0, Math.min(LONGEST_TEXT, text.length()));
  }
}
