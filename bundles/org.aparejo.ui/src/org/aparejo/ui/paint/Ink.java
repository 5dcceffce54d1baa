package org.aparejo.ui.paint;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.core.finding.Verdict;
import org.aparejo.drawing.Pen;
import org.aparejo.ui.Palette;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;

/** How a pen looks on the screen. What a colour tells, a hatch or a hollow tells too. */
record Ink(Color line, int lineStyle, int lineWidth, Optional<Color> fill, Hatch hatch) {

  private static final Color GREY = new Color(135, 135, 135);
  private static final Color PALE = new Color(212, 212, 212);
  private static final Map<Pen, Ink> INKS =
      Stream.of(Pen.values()).collect(Collectors.toMap(pen -> pen, Ink::mix));

  /** White lines across a fill. */
  enum Hatch {
    NONE,
    RISING,
    FALLING,
    CROSSED
  }

  static Ink of(Pen pen) {
    return INKS.get(pen);
  }

  private static Ink mix(Pen pen) {
    return switch (pen) {
      case WALL, NOTE, STEEL, TAG, CALLOUT, CAPTION, NEW_FOOTING, LOT, BEYOND ->
          solid(new Color(58, 58, 58), Hatch.NONE);
      case GROUND -> filled(new Color(110, 75, 35), SWT.LINE_SOLID, new Color(225, 200, 160));
      case STAIR -> hollow(new Color(95, 95, 95), SWT.LINE_SOLID);
      case UNCOUNTED -> filled(Palette.INK, SWT.LINE_SOLID, Palette.PAPER);
      case PASSING -> solid(Palette.colour(Verdict.PASS), Hatch.NONE);
      case FAILING -> solid(Palette.colour(Verdict.FAIL), Hatch.CROSSED);
      case UNDECIDED -> solid(new Color(200, 145, 0), Hatch.FALLING);
      case CONTRADICTION ->
          new Ink(new Color(225, 0, 160), SWT.LINE_DOT, 3, Optional.empty(), Hatch.NONE);
      case COLUMN -> solid(new Color(0, 0, 0), Hatch.NONE);
      case PARTITION -> filled(GREY, SWT.LINE_SOLID, PALE);
      case NEW_WORK -> solid(new Color(225, 105, 20), Hatch.RISING);
      case NEW_PLASTER -> filled(new Color(200, 150, 20), SWT.LINE_SOLID, new Color(250, 225, 130));
      case NEW_MESH -> solid(new Color(0, 125, 150), Hatch.CROSSED);
      case NEW_CONCRETE -> solid(new Color(140, 60, 0), Hatch.NONE);
      case NEW_BEAM -> hollow(new Color(225, 105, 20), SWT.LINE_DASH);
      case DEMOLITION -> hollow(new Color(190, 30, 35), SWT.LINE_DASH);
      case OPENING, VOID -> filled(new Color(110, 140, 170), SWT.LINE_SOLID, Palette.PAPER);
      case BEAM -> hollow(GREY, SWT.LINE_DASH);
      case SLAB -> filled(GREY, SWT.LINE_SOLID, new Color(238, 240, 243));
      case LIGHT_ROOF -> filled(GREY, SWT.LINE_DASH, new Color(252, 249, 232));
      case PARAPET -> hollow(Palette.INK, SWT.LINE_DOT);
      case STOREY_BELOW -> solid(PALE, Hatch.NONE);
      case EDGE -> hollow(GREY, SWT.LINE_SOLID);
      case AXIS -> hollow(new Color(175, 175, 175), SWT.LINE_DASHDOT);
      case DIMENSION -> hollow(Palette.INK, SWT.LINE_SOLID);
      case SHADE_1 -> solid(new Color(150, 195, 230), Hatch.NONE);
      case SHADE_2 -> solid(new Color(60, 140, 200), Hatch.NONE);
      case SHADE_3 -> solid(new Color(25, 60, 135), Hatch.NONE);
      case SHADE_4 -> solid(new Color(235, 140, 20), Hatch.NONE);
      case SHADE_5 -> solid(new Color(175, 20, 40), Hatch.CROSSED);
      case TRIBUTARY -> hollow(new Color(0, 135, 135), SWT.LINE_DASH);
      case MASS_CENTRE -> solid(new Color(190, 30, 35), Hatch.NONE);
      case RIGIDITY_CENTRE, DISPLACED ->
          new Ink(new Color(125, 50, 160), SWT.LINE_SOLID, 2, Optional.empty(), Hatch.NONE);
    };
  }

  private static Ink solid(Color colour, Hatch hatch) {
    return new Ink(colour, SWT.LINE_SOLID, 1, Optional.of(colour), hatch);
  }

  private static Ink filled(Color line, int style, Color fill) {
    return new Ink(line, style, 1, Optional.of(fill), Hatch.NONE);
  }

  private static Ink hollow(Color line, int style) {
    return new Ink(line, style, 1, Optional.empty(), Hatch.NONE);
  }
}
