package org.aparejo.ui.plan;

import java.util.Optional;
import org.aparejo.drawing.Pen;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;

/** How a pen looks on the screen. */
record Ink(Color line, int lineStyle, Optional<Color> fill) {
  static final Color PAPER = new Color(255, 255, 255);
  static final Color SELECTED = new Color(0, 105, 230);

  private static final Color BLACK = new Color(30, 30, 30);
  private static final Color GREY = new Color(135, 135, 135);
  private static final Color PALE = new Color(212, 212, 212);

  static Ink of(Pen pen) {
    return switch (pen) {
      case WALL -> solid(new Color(70, 70, 70));
      case COLUMN -> new Ink(PAPER, SWT.LINE_SOLID, Optional.of(new Color(0, 0, 0)));
      case PARTITION -> new Ink(GREY, SWT.LINE_SOLID, Optional.of(PALE));
      case NEW_WORK -> solid(new Color(225, 105, 20));
      case DEMOLITION -> new Ink(new Color(190, 30, 35), SWT.LINE_DASH, Optional.empty());
      case OPENING -> new Ink(GREY, SWT.LINE_SOLID, Optional.of(PAPER));
      case BEAM -> new Ink(GREY, SWT.LINE_DASH, Optional.empty());
      case SLAB -> new Ink(GREY, SWT.LINE_SOLID, Optional.of(new Color(240, 241, 243)));
      case LIGHT_ROOF -> new Ink(GREY, SWT.LINE_DASH, Optional.of(new Color(252, 249, 236)));
      case VOID -> new Ink(GREY, SWT.LINE_SOLID, Optional.of(PAPER));
      case PARAPET -> new Ink(BLACK, SWT.LINE_DOT, Optional.empty());
      case STOREY_BELOW -> solid(PALE);
      case AXIS -> new Ink(new Color(165, 165, 165), SWT.LINE_DASHDOT, Optional.empty());
      case DIMENSION -> new Ink(BLACK, SWT.LINE_SOLID, Optional.empty());
    };
  }

  private static Ink solid(Color colour) {
    return new Ink(colour, SWT.LINE_SOLID, Optional.of(colour));
  }
}
