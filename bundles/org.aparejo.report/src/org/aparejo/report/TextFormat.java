package org.aparejo.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.aparejo.base.text.Text;
import org.aparejo.core.report.HouseResult;
import org.aparejo.core.report.Report;
import org.aparejo.core.report.ReportFormat;
import org.aparejo.report.output.TextDocument;

/** Plain text for a terminal. A refused file is left out: its problems are no result. */
public final class TextFormat implements ReportFormat {
  @Override
  public void write(Report report, OutputStream out) throws IOException {
    String separator = "";
    for (HouseResult house : report.houses()) {
      if (house instanceof HouseResult.Assessed assessed) {
        TextDocument document = new TextDocument(report.language());
        report.writeSections(assessed.evaluation(), document);
        String text =
            separator + Text.verbatim(house.file()).onOneLine(report.language()) + "\n" + document;
        out.write(text.getBytes(StandardCharsets.UTF_8));
        separator = "\n\n";
      }
    }
  }
}
