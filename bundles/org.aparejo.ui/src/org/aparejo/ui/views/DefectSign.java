package org.aparejo.ui.views;

import org.aparejo.core.finding.Verdict;
import org.aparejo.ui.Palette;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;

/** A defect's number in a hexagon, which tells it from an axis. It is alike in list and plan. */
public final class DefectSign {
  public static final int RADIUS = 11;

  private static final Font FONT =
      JFaceResources.getResources()
          .get(JFaceResources.getDefaultFontDescriptor().setStyle(SWT.BOLD).increaseHeight(-1));

  private DefectSign() {}

  /** About a pixel. The chosen one is filled, and the others hollow. */
  public static void paint(
      Graphics graphics, int x, int y, int number, Verdict verdict, boolean chosen) {
    String figure = Integer.toString(number);
    Dimension size = FigureUtilities.getStringExtents(figure, FONT);
    int wide = Math.max(RADIUS, size.width / 2 + 3);
    int high = RADIUS - 2;
    PointList corners =
        new PointList(
            new int[] {
              -wide, 0, 5 - wide, -high, wide - 5, -high, wide, 0, wide - 5, high, 5 - wide, high
            });
    corners.translate(x, y);
    Color colour = Palette.colour(verdict);
    graphics.setAntialias(SWT.ON);
    graphics.setLineStyle(SWT.LINE_SOLID);
    graphics.setLineWidth(1);
    graphics.setBackgroundColor(chosen ? colour : Palette.PAPER);
    graphics.setForegroundColor(colour);
    graphics.fillPolygon(corners);
    graphics.drawPolygon(corners);
    graphics.setFont(FONT);
    graphics.setForegroundColor(chosen ? Palette.PAPER : colour);
    graphics.drawString(figure, x - size.width / 2, y - size.height / 2);
  }
}
