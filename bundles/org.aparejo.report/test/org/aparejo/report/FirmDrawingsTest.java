package org.aparejo.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.loader.Slot;
import org.aparejo.core.report.Document;
import org.aparejo.core.report.Dossier;
import org.aparejo.core.report.Printing;
import org.aparejo.core.report.Report;
import org.aparejo.core.report.ReportFormat;
import org.aparejo.core.report.ReportSection;
import org.aparejo.pictures.Picture;
import org.aparejo.pictures.Pictures;
import org.aparejo.report.output.Publisher;
import org.aparejo.report.output.TextDocument;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Registries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a firm adds to the drawings: its logo, and its plug-in's section and format. */
class FirmDrawingsTest {
  private static final Contributions CONTRIBUTIONS =
      Contributions.of(
          Registries.extend(
              Registries.of("report"),
              "com.firm",
              "reports",
              "<section id='terms' order='500' documents='drawings' class='%s'/><format id='txt' documents='drawings' class='%s'/>"
                  .formatted(Terms.class.getName(), Words.class.getName())));

  @TempDir Path folder;

  /** A plug-in's section. */
  public static final class Terms implements ReportSection {
    @Override
    public void write(Evaluation evaluation, Report report, Document document) {
      document.heading(Text.verbatim("Our terms"));
    }
  }

  /** A plug-in's format. */
  public static final class Words implements ReportFormat {
    @Override
    public void write(Report report, OutputStream out) throws IOException {
      TextDocument document = new TextDocument(report.language());
      report.writeSections(report.printing().orElseThrow().dossier().evaluation(), document);
      out.write(document.toString().getBytes(StandardCharsets.UTF_8));
    }
  }

  private Path drawings(String format) throws Exception {
    Path logo =
        Files.write(folder.resolve("logo.jpg"), Pictures.jpeg(new Picture(2, 2, new int[4], 2, 1)));
    Dossier dossier = Published.dossier(Houses.of(Houses.rooms(1, false)), folder, "");
    Path file = folder.resolve("drawings." + format);
    new Publisher(CONTRIBUTIONS, Language.ENGLISH)
        .publish(
            new Printing(dossier, Printing.DRAWINGS, Printing.Paper.LETTER, Optional.of(logo)),
            CONTRIBUTIONS.find(Slot.FORMAT, format).orElseThrow(),
            file);
    return file;
  }

  /** ANSI C is 22 inches wide and a letter page 8.5, at 72 points an inch. */
  @Test
  void itsSectionFollowsTheSheetsOnPagesOfItsOwn() throws Exception {
    try (PDDocument pdf = Loader.loadPDF(drawings("pdf").toFile())) {
      assertThat(new PDFTextStripper().getText(pdf))
          .containsSubsequence("Index of sheets", "Our terms");
      assertThat(Math.round(pdf.getPage(0).getMediaBox().getWidth())).isEqualTo(1584);
      assertThat(Math.round(pdf.getPage(pdf.getNumberOfPages() - 1).getMediaBox().getWidth()))
          .isEqualTo(612);
      assertThat(pdf.getPage(0).getResources().getXObjectNames()).as("the logo").hasSize(1);
    }
    assertThat(Files.readString(drawings("html")))
        .containsSubsequence("Index of sheets", "<image href=\"data:image/jpeg", "Our terms");
  }

  @Test
  void itsFormatGetsTheWordsAndTables() throws Exception {
    assertThat(Files.readString(drawings("txt")))
        .containsSubsequence("S1, E1, N1, W1", "Our terms");
  }
}
