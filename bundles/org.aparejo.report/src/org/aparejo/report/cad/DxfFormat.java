package org.aparejo.report.cad;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.core.report.Printing;
import org.aparejo.core.report.Report;
import org.aparejo.core.report.ReportFormat;
import org.aparejo.drawing.paper.Font;
import org.aparejo.drawing.paper.Graphic;
import org.aparejo.drawing.paper.Sheet;
import org.aparejo.drawing.paper.Style;
import org.aparejo.drawing.paper.Viewport;
import org.aparejo.report.output.Publisher;
import org.aparejo.report.pages.Sheets;

/** The drawings at true size in the model, and a layout for each sheet that shows them to scale. */
public final class DxfFormat implements ReportFormat {
  @Override
  public void write(Report report, OutputStream out) throws IOException {
    Printing printing = report.printing().orElseThrow();
    List<Sheet> sheets =
        Sheets.of(Publisher.chapters(printing.dossier()), printing, report.language());
    CadFile file = new CadFile(report.language());
    Layouts layouts = new Layouts(file, file.space(Space.MODEL));
    ModelSpace model = new ModelSpace(sheets);
    for (Sheet sheet : sheets) {
      Space paper = layouts.add(sheet.number(), new Box(0, 0, sheet.widthMm(), sheet.heightMm()));
      int number = 1;
      for (Viewport view : sheet.views()) {
        draw(file, sheet, view, model.origin(view));
        Box window = model.window(view);
        layouts.viewport(paper, ++number, view.onPaper(), window.centre(), window.height());
      }
      sheet.graphics().forEach(Drafter.onPaper(file, paper)::draw);
    }
    out.write(file.bytes(layouts, model.extent(), model.first()));
  }

  /** With its name under it, outside its viewport, for whoever works in the model. */
  private static void draw(CadFile file, Sheet sheet, Viewport view, Point origin) {
    Drafter drafter =
        new Drafter(file, file.space(Space.MODEL), view.scale() / 1000.0, origin, view.storey());
    view.graphics().forEach(drafter::draw);
    // A letter is seldom wider than this, so the name ends before the next drawing.
    int letters = (int) (view.window().width() / 1.6) + 8;
    String name = sheet.number() + " · " + view.caption();
    drafter.draw(
        new Graphic.Word(
            Style.TEXT,
            name.codePointCount(0, name.length()) > letters
                ? name.substring(0, name.offsetByCodePoints(0, letters)) + "…"
                : name,
            new Font(2, true),
            new Point(view.window().minX(), view.window().minY() - 5),
            0,
            0,
            false));
  }
}
