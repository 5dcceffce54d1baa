package org.aparejo.report.cad;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Text;
import org.aparejo.core.report.Dossier;
import org.aparejo.core.report.Report;
import org.aparejo.core.report.ReportFormat;
import org.aparejo.drawing.sheets.DrawingSheet;
import org.aparejo.report.output.Publisher;
import org.aparejo.report.pages.Heads;

/**
 * The sheets side by side at true size, each on layers of its own. The first keeps the house's
 * origin.
 */
public final class DxfFormat implements ReportFormat {
  @Override
  public void write(Report report, OutputStream out) throws IOException {
    Dossier dossier = report.printing().orElseThrow().dossier();
    DxfWriter writer = new DxfWriter();
    Optional<Point> corner = Optional.empty();
    for (DrawingSheet sheet : Publisher.sheets(dossier)) {
      Box frame =
          new CadSheet(writer, sheet, report.language()).draw(corner, titleBlock(sheet, dossier));
      corner = Optional.of(new Point(frame.maxX() + 3, frame.maxY()));
    }
    out.write(writer.bytes());
  }

  private static DrawingSheet.Note titleBlock(DrawingSheet sheet, Dossier dossier) {
    return new DrawingSheet.Note(
        Text.join(" ", List.of(Text.verbatim(sheet.number()), sheet.title())),
        Stream.concat(
                Stream.of(
                    Text.verbatim(dossier.plan().name()),
                    Heads.standing(dossier),
                    Heads.fingerprint(dossier)),
                Heads.identification(dossier.identification()).stream()
                    .map(fact -> Text.join(": ", List.of(fact.name(), fact.value()))))
            .toList());
  }
}
