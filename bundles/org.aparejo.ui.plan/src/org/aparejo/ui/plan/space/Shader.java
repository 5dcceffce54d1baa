package org.aparejo.ui.plan.space;

import java.util.List;
import java.util.Set;
import org.aparejo.drawing.Axonometry;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Raster;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;

/** Colours a raster. New work is also hatched, and the selection outlined. */
final class Shader {
  private static final int EDGE = 0x3c3c3c;
  private static final int PAPER = 0xffffff;
  private static final int SELECTED = 0x5aa0ff;
  private static final int HATCH_PIXELS = 7;

  /** Those that the legend lists. */
  static final List<Pen> WORKS =
      List.of(Pen.NEW_WORK, Pen.NEW_PLASTER, Pen.NEW_MESH, Pen.NEW_CONCRETE, Pen.NEW_FOOTING);

  private Shader() {}

  /** The scale is the screen's pixels to one of the layout's. */
  static ImageData picture(Raster raster, int width, int height, int scale, Set<String> selected) {
    List<Axonometry.Face> faces = raster.faces();
    int[] colours = faces.stream().mapToInt(face -> lit(face, selected)).toArray();
    Pen[] pens = faces.stream().map(face -> face.prism().pen()).toArray(Pen[]::new);
    ImageData data = new ImageData(width, height, 24, new PaletteData(0xff0000, 0xff00, 0xff));
    for (int y = 0; y < height; y++) {
      int at = y * data.bytesPerLine;
      for (int x = 0; x < width; x++) {
        int face = raster.faceAt(x, y);
        int colour = face < 0 ? PAPER : colours[face];
        if (raster.isEdge(x, y)) {
          colour = EDGE;
        } else if (face >= 0 && isHatched(pens[face], x / scale, y / scale)) {
          colour = shaded(colour, 0.75);
        }
        data.data[at++] = (byte) (colour >> 16);
        data.data[at++] = (byte) (colour >> 8);
        data.data[at++] = (byte) colour;
      }
    }
    return data;
  }

  /** A pen's sample for the legend. */
  static void paintSample(GC gc, Pen pen, int left, int top, int side) {
    gc.setBackground(colour(colourOf(pen)));
    gc.fillRectangle(left, top, side, side);
    gc.setBackground(colour(shaded(colourOf(pen), 0.75)));
    for (int i = 0; i < side * side; i++) {
      if (isHatched(pen, i % side, i / side)) {
        gc.fillRectangle(left + i % side, top + i / side, 1, 1);
      }
    }
  }

  private static Color colour(int rgb) {
    return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
  }

  private static boolean isHatched(Pen pen, int x, int y) {
    return switch (pen) {
      case NEW_WORK -> (x + y) % HATCH_PIXELS == 0;
      case NEW_MESH, FAILING -> (x + y) % HATCH_PIXELS == 0 || (x - y) % HATCH_PIXELS == 0;
      case NEW_PLASTER -> x % HATCH_PIXELS == 0 && y % HATCH_PIXELS == 0;
      case NEW_CONCRETE, UNDECIDED -> (x - y) % HATCH_PIXELS == 0;
      case NEW_FOOTING -> y % 4 == 0;
      default -> false;
    };
  }

  private static int lit(Axonometry.Face face, Set<String> selected) {
    return shaded(
        selected.contains(face.prism().element()) ? SELECTED : colourOf(face.prism().pen()),
        0.68 + 0.32 * face.light());
  }

  private static int colourOf(Pen pen) {
    return switch (pen) {
      case NEW_WORK -> 0xf5913c;
      case NEW_PLASTER -> 0xfae182;
      case NEW_MESH -> 0x50bed2;
      case NEW_CONCRETE -> 0xbe6428;
      case NEW_FOOTING -> 0xa58c6e;
      case OPENING -> 0xd2e8fa;
      case COLUMN -> 0x7d7d7d;
      case SLAB -> 0xeef0f3;
      case LIGHT_ROOF -> 0xfcf9e8;
      case PARTITION, UNCOUNTED -> 0xf7f7f7;
      case PASSING -> 0x6ebe87;
      case FAILING, SHADE_5 -> 0xe15a5a;
      case UNDECIDED, SHADE_4 -> 0xebb43c;
      case SHADE_1 -> 0x96c3e6;
      case SHADE_2 -> 0x3c8cc8;
      case SHADE_3 -> 0x3250a0;
      default -> 0xd2cdc6;
    };
  }

  private static int shaded(int rgb, double by) {
    return (int) ((rgb >> 16) * by) << 16
        | (int) ((rgb >> 8 & 0xff) * by) << 8
        | (int) ((rgb & 0xff) * by);
  }
}
