package org.aparejo.report.pages;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.aparejo.core.report.Report;
import org.aparejo.core.report.ReportFormat;

/** One file that needs no other, and runs no script. */
public final class HtmlFormat implements ReportFormat {
  @Override
  public void write(Report report, OutputStream out) throws IOException {
    out.write(TemplateDocument.of(report, false).markup().getBytes(StandardCharsets.UTF_8));
  }
}
