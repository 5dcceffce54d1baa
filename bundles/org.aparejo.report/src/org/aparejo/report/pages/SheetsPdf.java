package org.aparejo.report.pages;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.util.Matrix;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.drawing.paper.Font;
import org.aparejo.drawing.paper.Graphic;
import org.aparejo.drawing.paper.Hatch;
import org.aparejo.drawing.paper.Sheet;
import org.aparejo.drawing.paper.Style;

/** Paints sheets as the pages of a PDF, with real text and a bookmark for each. */
final class SheetsPdf {
  private static final float POINTS_PER_MM = 72 / 25.4f;

  private final PDPageContentStream out;
  private final PDType0Font regular;
  private final PDType0Font bold;

  private SheetsPdf(PDPageContentStream out, PDType0Font regular, PDType0Font bold) {
    this.out = out;
    this.regular = regular;
    this.bold = bold;
  }

  /**
   * Puts them before the pages that the document has.
   *
   * @param logo as a JPEG file
   */
  static void add(List<Sheet> sheets, Optional<byte[]> logo, PDDocument document)
      throws IOException {
    PDType0Font regular = PDType0Font.load(document, Fonts.parse(Fonts.REGULAR), true);
    PDType0Font bold = PDType0Font.load(document, Fonts.parse(Fonts.BOLD), true);
    Optional<PDImageXObject> image =
        logo.isPresent()
            ? Optional.of(JPEGFactory.createFromByteArray(document, logo.get()))
            : Optional.empty();
    Optional<PDPage> next =
        document.getNumberOfPages() > 0 ? Optional.of(document.getPage(0)) : Optional.empty();
    PDDocumentOutline bookmarks = new PDDocumentOutline();
    for (Sheet sheet : sheets) {
      PDPage page =
          new PDPage(
              new PDRectangle(
                  (float) sheet.widthMm() * POINTS_PER_MM,
                  (float) sheet.heightMm() * POINTS_PER_MM));
      next.ifPresentOrElse(
          other -> document.getPages().insertBefore(page, other), () -> document.addPage(page));
      try (PDPageContentStream out = new PDPageContentStream(document, page)) {
        new SheetsPdf(out, regular, bold).paint(sheet, image);
      }
      PDOutlineItem bookmark = new PDOutlineItem();
      bookmark.setTitle(sheet.number() + " " + sheet.title());
      bookmark.setDestination(page);
      bookmarks.addLast(bookmark);
    }
    document.getDocumentCatalog().setDocumentOutline(bookmarks);
  }

  private void paint(Sheet sheet, Optional<PDImageXObject> logo) throws IOException {
    out.transform(Matrix.getScaleInstance(POINTS_PER_MM, POINTS_PER_MM));
    out.setLineJoinStyle(1);
    for (Graphic.Plain part : sheet.plain()) {
      if (part instanceof Graphic.Path path) {
        paint(path);
      } else if (part instanceof Graphic.Word word) {
        write(word);
      }
    }
    if (logo.isPresent()) {
      PDImageXObject image = logo.get();
      Box room = sheet.logo();
      double mmPerPixel =
          Math.min(room.width() / image.getWidth(), room.height() / image.getHeight());
      Point size = new Point(image.getWidth(), image.getHeight()).times(mmPerPixel);
      Point corner = room.centre().minus(size.times(0.5));
      out.drawImage(
          image, (float) corner.x(), (float) corner.y(), (float) size.x(), (float) size.y());
    }
  }

  private void paint(Graphic.Path path) throws IOException {
    Style style = path.style();
    out.setStrokingColor(PdfFigure.colour(style.colour()));
    out.setLineWidth((float) style.weightMm());
    float[] dashes = new float[style.dash().lengthsMm().size()];
    for (int i = 0; i < dashes.length; i++) {
      dashes[i] = style.dash().lengthsMm().get(i).floatValue();
    }
    out.setLineDashPattern(dashes, 0);
    if (path.closed() && style.fill().isPresent()) {
      out.setNonStrokingColor(PdfFigure.colour(style.fill().getAsInt()));
      trace(path.runs(), true);
      out.fillAndStrokeEvenOdd();
    } else {
      trace(path.runs(), path.closed());
      out.stroke();
    }
    List<List<Point>> hatching = path.hatching();
    if (!hatching.isEmpty()) {
      out.setLineWidth((float) Hatch.WEIGHT_MM);
      out.setLineDashPattern(new float[0], 0);
      trace(hatching, false);
      out.stroke();
    }
  }

  private void trace(List<List<Point>> runs, boolean closed) throws IOException {
    for (List<Point> run : runs) {
      out.moveTo(rounded(run.get(0).x()), rounded(run.get(0).y()));
      for (int i = 1; i < run.size(); i++) {
        out.lineTo(rounded(run.get(i).x()), rounded(run.get(i).y()));
      }
      if (closed) {
        out.closePath();
      }
    }
  }

  private void write(Graphic.Word word) throws IOException {
    if (word.backed()) {
      out.setNonStrokingColor(1f);
      trace(List.of(word.backing()), true);
      out.fill();
    }
    Point along = new Point(1, 0).turned(word.degrees());
    Point narrow = along.times(Font.WIDTH_FACTOR);
    out.setNonStrokingColor(PdfFigure.colour(word.style().colour()));
    out.beginText();
    out.setFont(word.font().bold() ? bold : regular, (float) SheetTypeface.sizeMm(word.font()));
    out.setTextMatrix(
        new Matrix(
            (float) narrow.x(),
            (float) narrow.y(),
            (float) -along.y(),
            (float) along.x(),
            rounded(word.at().x()),
            rounded(word.at().y())));
    out.showText(SheetTypeface.DEJAVU.covered(word.text(), word.font()));
    out.endText();
  }

  /** Finer than any printer, and short to write. */
  private static float rounded(double mm) {
    return Math.round(mm * 32) / 32f;
  }
}
