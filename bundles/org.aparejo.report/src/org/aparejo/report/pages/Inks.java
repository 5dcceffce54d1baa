package org.aparejo.report.pages;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.aparejo.drawing.Pen;

/** How the pens print. What a colour tells, a hatch or a dash tells too, for a grey copy. */
final class Inks {
  static final int BLACK = 0x1a1a1a;
  static final int GREY = 0x8a8a8a;
  static final int PALE = 0xd6d6d6;
  static final int WHITE = 0xffffff;
  static final int BLUE = 0x1f4e8c;
  static final int ORANGE = 0xc85a0a;
  static final int RED = 0xb3202a;

  private static final Map<Pen, Figure.Ink> INKS =
      Map.ofEntries(
          Map.entry(Pen.WALL, filled(0x555555, 0x555555)),
          Map.entry(Pen.PARTITION, filled(GREY, 0xe4e4e4)),
          Map.entry(Pen.UNCOUNTED, filled(BLACK, WHITE)),
          Map.entry(Pen.COLUMN, filled(BLACK, BLACK)),
          Map.entry(Pen.NOTE, filled(BLACK, BLACK)),
          Map.entry(Pen.STEEL, new Figure.Ink(BLACK, 0.45, 0, OptionalInt.of(BLACK))),
          Map.entry(Pen.NEW_WORK, filled(ORANGE, 0xfbd9bd)),
          Map.entry(Pen.NEW_PLASTER, filled(0xa67c00, 0xfae9a8)),
          Map.entry(Pen.NEW_MESH, filled(0x00707f, 0xc4ecf2)),
          Map.entry(Pen.NEW_CONCRETE, filled(0x7a3500, 0xc79b76)),
          Map.entry(Pen.NEW_BEAM, new Figure.Ink(ORANGE, 0.3, 1.5, OptionalInt.empty())),
          Map.entry(Pen.DEMOLITION, new Figure.Ink(RED, 0.35, 0.5, OptionalInt.empty())),
          Map.entry(Pen.OPENING, filled(0x5a7896, WHITE)),
          Map.entry(Pen.VOID, filled(GREY, WHITE)),
          Map.entry(Pen.BEAM, new Figure.Ink(GREY, 0.2, 1.2, OptionalInt.empty())),
          Map.entry(Pen.SLAB, filled(GREY, 0xf3f4f6)),
          Map.entry(Pen.LIGHT_ROOF, new Figure.Ink(GREY, 0.15, 1.2, OptionalInt.of(0xfdfbee))),
          Map.entry(Pen.PARAPET, new Figure.Ink(BLACK, 0.2, 0.4, OptionalInt.empty())),
          Map.entry(Pen.SHADE_1, filled(0x96c3e6, 0x96c3e6)),
          Map.entry(Pen.SHADE_2, filled(0x3c8cc8, 0x3c8cc8)),
          Map.entry(Pen.SHADE_3, filled(BLUE, BLUE)),
          Map.entry(Pen.SHADE_4, filled(0xeb8c14, 0xeb8c14)),
          Map.entry(Pen.SHADE_5, filled(RED, RED)),
          Map.entry(Pen.STOREY_BELOW, filled(PALE, PALE)),
          Map.entry(Pen.AXIS, new Figure.Ink(0xb4b4b4, 0.12, 2, OptionalInt.empty())));

  private Inks() {}

  static Figure.Ink of(Pen pen) {
    return INKS.getOrDefault(pen, Figure.Ink.thin(BLACK));
  }

  /** The slopes of its hatch lines, in degrees. */
  static List<Double> hatch(Pen pen) {
    return switch (pen) {
      case NEW_WORK -> List.of(45.0);
      case NEW_MESH -> List.of(45.0, -45.0);
      default -> List.of();
    };
  }

  private static Figure.Ink filled(int line, int fill) {
    return new Figure.Ink(line, 0.15, 0, OptionalInt.of(fill));
  }
}
