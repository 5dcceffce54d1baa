package org.aparejo.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.aparejo.base.text.Language;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.loader.Slot;
import org.aparejo.core.report.Dossier;
import org.aparejo.core.report.Printing;
import org.aparejo.core.runner.Runner;
import org.aparejo.model.casa.House;
import org.aparejo.report.output.Publisher;
import org.aparejo.testing.Registries;

/** Publishes houses for the tests. */
final class Published {
  static final Contributions CONTRIBUTIONS =
      Contributions.of(
          Registries.of(
              "works",
              "hazard",
              "analysis",
              "checks.building",
              "checks.manual",
              "checks.ais410",
              "checks.nsr10",
              "report"));
  static final Engine ENGINE = new Runner(CONTRIBUTIONS);

  private Published() {}

  static Dossier dossier(House house, Path folder, String scheme) throws Exception {
    return Dossier.of(
        ENGINE, house, folder, Optional.of(scheme).filter(id -> !id.isEmpty()), List.of());
  }

  /** The name is the document's, with the format as its extension. */
  static Path file(Dossier dossier, String name, Language language) throws Exception {
    String[] parts = name.split("\\.");
    Path file = dossier.folder().resolve(name);
    new Publisher(CONTRIBUTIONS, language)
        .publish(
            new Printing(dossier, parts[0], Printing.Paper.A4, Optional.empty()),
            CONTRIBUTIONS.find(Slot.FORMAT, parts[1]).orElseThrow(),
            file);
    return file;
  }

  /** The words of each page, on one line. */
  static List<String> pages(Dossier dossier, String document, Language language) throws Exception {
    try (PDDocument pdf = Loader.loadPDF(file(dossier, document + ".pdf", language).toFile())) {
      List<String> pages = new ArrayList<>();
      PDFTextStripper stripper = new PDFTextStripper();
      for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
        stripper.setStartPage(page);
        stripper.setEndPage(page);
        pages.add(stripper.getText(pdf).replaceAll("[\\s\\u00a0]+", " "));
      }
      return pages;
    }
  }
}
