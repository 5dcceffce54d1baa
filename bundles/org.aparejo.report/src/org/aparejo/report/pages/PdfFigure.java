package org.aparejo.report.pages;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.util.Matrix;
import org.aparejo.base.geometry.Point;

/** Paints a figure as a PDF of one page, which the layout then places like a picture. */
final class PdfFigure {
  private static final float POINTS_PER_MM = 72 / 25.4f;

  private PdfFigure() {}

  static byte[] of(Figure figure) {
    try (PDDocument document = new PDDocument()) {
      float heightPt = (float) figure.heightMm() * POINTS_PER_MM;
      PDPage page = new PDPage(new PDRectangle((float) figure.widthMm() * POINTS_PER_MM, heightPt));
      document.addPage(page);
      try (PDPageContentStream out = new PDPageContentStream(document, page)) {
        out.transform(new Matrix(POINTS_PER_MM, 0, 0, -POINTS_PER_MM, 0, heightPt));
        out.setLineJoinStyle(1);
        for (Figure.Trace trace : figure.traces()) {
          paint(trace, out);
        }
        if (!figure.words().isEmpty()) {
          PDType0Font font = PDType0Font.load(document, Fonts.parse(Fonts.REGULAR), true);
          for (Figure.Word word : figure.words()) {
            write(word, font, out);
          }
        }
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes);
      return bytes.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void paint(Figure.Trace trace, PDPageContentStream out) throws IOException {
    if (trace.points().isEmpty()) {
      return;
    }
    Figure.Ink ink = trace.ink();
    out.setStrokingColor(colour(ink.line()));
    out.setNonStrokingColor(colour(ink.fill().orElse(Inks.WHITE)));
    out.setLineWidth((float) ink.widthMm());
    out.setLineDashPattern(ink.dashMm() > 0 ? new float[] {(float) ink.dashMm()} : new float[0], 0);
    out.moveTo((float) trace.points().get(0).x(), (float) trace.points().get(0).y());
    for (Point point : trace.points().subList(1, trace.points().size())) {
      out.lineTo((float) point.x(), (float) point.y());
    }
    if (!trace.closed()) {
      out.stroke();
    } else if (ink.fill().isPresent()) {
      out.closeAndFillAndStroke();
    } else {
      out.closeAndStroke();
    }
  }

  private static void write(Figure.Word word, PDType0Font font, PDPageContentStream out)
      throws IOException {
    String text = Fonts.covered(word.text());
    float size = (float) word.sizeMm();
    float width = (float) Fonts.widthMm(text, size);
    float start = word.centred() ? -width / 2 : 0;
    Point along = new Point(1, 0).turned(word.degrees());
    out.saveGraphicsState();
    out.transform(
        new Matrix(
            (float) along.x(),
            (float) -along.y(),
            (float) -along.y(),
            (float) -along.x(),
            (float) word.at().x(),
            (float) word.at().y()));
    if (word.backed()) {
      out.setNonStrokingColor(colour(Inks.WHITE));
      out.addRect(start - 0.4f, -0.25f * size, width + 0.8f, 1.2f * size);
      out.fill();
    }
    out.setNonStrokingColor(colour(word.colour()));
    out.beginText();
    out.setFont(font, size);
    out.newLineAtOffset(start, 0);
    out.showText(text);
    out.endText();
    out.restoreGraphicsState();
  }

  static PDColor colour(int rgb) {
    return new PDColor(
        new float[] {(rgb >> 16) / 255f, (rgb >> 8 & 255) / 255f, (rgb & 255) / 255f},
        PDDeviceRGB.INSTANCE);
  }
}
