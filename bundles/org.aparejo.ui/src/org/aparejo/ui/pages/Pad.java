package org.aparejo.ui.pages;

import org.aparejo.ui.Palette;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;

/** The strokes that the checklist's drawings are made of, in pixels of a sheet of fixed size. */
record Pad(GC gc) {
  static final int WIDTH = 300;
  static final int HEIGHT = 150;

  private static final Color SOIL = new Color(226, 212, 186);
  private static final Color BRICK = new Color(238, 190, 160);
  private static final Color CONCRETE = new Color(170, 174, 180);
  private static final int COURSE = 8;
  private static final int TICK = 3;

  void soil(int... corners) {
    shape(SOIL, corners);
  }

  /** Level ground from this height down. */
  void ground(int y) {
    soil(-1, y, WIDTH, y, WIDTH, HEIGHT, -1, HEIGHT);
  }

  void masonry(int... corners) {
    shape(BRICK, corners);
  }

  /** With its courses. */
  void wall(int x, int y, int width, int height) {
    masonry(box(x, y, width, height));
    gc.setAlpha(50);
    for (int joint = y + COURSE; joint < y + height; joint += COURSE) {
      gc.drawLine(x, joint, x + width, joint);
    }
    gc.setAlpha(255);
  }

  void concrete(int x, int y, int width, int height) {
    shape(CONCRETE, box(x, y, width, height));
  }

  void concreteShape(int... corners) {
    shape(CONCRETE, corners);
  }

  void hole(int x, int y, int width, int height) {
    shape(Palette.PAPER, box(x, y, width, height));
  }

  /** A small house that stands on this point with its left side. */
  void house(int x, int y) {
    wall(x, y - 30, 50, 30);
    hole(x + 19, y - 20, 12, 20);
    concreteShape(x - 4, y - 30, x + 25, y - 42, x + 54, y - 30);
  }

  void line(int... points) {
    gc.drawPolyline(points);
  }

  void dashed(int... points) {
    gc.setLineStyle(SWT.LINE_DASH);
    line(points);
    gc.setLineStyle(SWT.LINE_SOLID);
  }

  /** What to look at: a crack, a bar or a drain. */
  void stress(int... points) {
    gc.setLineWidth(2);
    line(points);
    gc.setLineWidth(1);
  }

  /** A level dimension, with its symbol above. */
  void across(int from, int to, int y, String symbol) {
    gc.setForeground(Palette.ACCENT);
    line(from, y - TICK, from, y + TICK, from, y, to, y, to, y - TICK, to, y + TICK);
    mark((from + to) / 2, y - 10, symbol);
  }

  /** An upright dimension, with its symbol to the right. */
  void upright(int x, int from, int to, String symbol) {
    gc.setForeground(Palette.ACCENT);
    line(x - TICK, from, x + TICK, from, x, from, x, to, x - TICK, to, x + TICK, to);
    mark(x + 10, (from + to) / 2, symbol);
  }

  /** A symbol that the caption explains, centred on the point. */
  void mark(int x, int y, String symbol) {
    gc.setForeground(Palette.ACCENT);
    gc.drawString(
        symbol, x - gc.stringExtent(symbol).x / 2, y - gc.stringExtent(symbol).y / 2, true);
    gc.setForeground(Palette.INK);
  }

  private void shape(Color fill, int... corners) {
    gc.setBackground(fill);
    gc.fillPolygon(corners);
    gc.drawPolygon(corners);
  }

  private static int[] box(int x, int y, int width, int height) {
    return new int[] {x, y, x + width, y, x + width, y + height, x, y + height};
  }
}
