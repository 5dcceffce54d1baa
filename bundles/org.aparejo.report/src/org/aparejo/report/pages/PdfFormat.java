package org.aparejo.report.pages;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.aparejo.core.report.Report;
import org.aparejo.core.report.ReportFormat;
import org.aparejo.pictures.Pictures;

/** The same pages as the HTML file, with their fonts embedded and their drawings as vectors. */
public final class PdfFormat implements ReportFormat {
  static {
    Pictures.prepare();
    XRLog.setLoggingEnabled(false);
  }

  @Override
  public void write(Report report, OutputStream out) throws IOException {
    TemplateDocument document = TemplateDocument.of(report, true);
    if (document.sheets().isEmpty()) {
      layOut(document, out);
      return;
    }
    try (PDDocument pdf = otherPages(document)) {
      SheetsPdf.add(document.sheets(), document.logo(), pdf);
      pdf.getDocumentInformation().setProducer("Aparejo");
      pdf.getDocumentInformation().setTitle(document.house());
      pdf.save(out);
    }
  }

  /** What plug-ins' sections add to a set of drawings. */
  private static PDDocument otherPages(TemplateDocument document) throws IOException {
    if (!document.hasPages()) {
      return new PDDocument();
    }
    ByteArrayOutputStream pages = new ByteArrayOutputStream();
    layOut(document, pages);
    return Loader.loadPDF(pages.toByteArray());
  }

  private static void layOut(TemplateDocument document, OutputStream out) throws IOException {
    PdfRendererBuilder builder = new PdfRendererBuilder();
    builder.useFont(
        () -> new ByteArrayInputStream(Fonts.REGULAR), Fonts.FAMILY, 400, FontStyle.NORMAL, true);
    builder.useFont(
        () -> new ByteArrayInputStream(Fonts.BOLD), Fonts.FAMILY, 700, FontStyle.NORMAL, true);
    builder.useReplacementText("?");
    builder.useExternalResourceAccessControl(
        (uri, type) -> uri.startsWith("data:"),
        ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI);
    builder.withProducer("Aparejo");
    builder.withHtmlContent(document.markup(), null);
    builder.toStream(out);
    builder.run();
  }
}
