package org.aparejo.core.runner;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.text.Language;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.loader.Contribution;
import org.aparejo.core.loader.ContributionException;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.loader.Slot;
import org.aparejo.core.report.Document;
import org.aparejo.core.report.HouseResult;
import org.aparejo.core.report.Printing;
import org.aparejo.core.report.Report;
import org.aparejo.core.report.ReportFormat;
import org.aparejo.core.report.ReportSection;

/**
 * A report with the sections that may go into it.
 *
 * @param sections the installed ones, in order
 */
public record Reporting(
    List<HouseResult> houses,
    Language language,
    boolean explain,
    List<Contribution<ReportSection>> sections,
    Optional<Printing> printing)
    implements Report {

  /** A summary, such as a command prints. */
  public Reporting(
      List<HouseResult> houses,
      Language language,
      boolean explain,
      List<Contribution<ReportSection>> sections) {
    this(houses, language, explain, sections, Optional.empty());
  }

  public static Reporting of(Printing printing, Language language, Contributions contributions) {
    return new Reporting(
        List.of(new HouseResult.Assessed("", printing.dossier().evaluation())),
        language,
        true,
        contributions.all(Slot.SECTION),
        Optional.of(printing));
  }

  /** Writes it in a format. */
  public void write(Contribution<ReportFormat> format, OutputStream out) throws IOException {
    Optional<IOException> failure =
        format.get(
            each -> {
              try {
                each.write(this, out);
                return Optional.empty();
              } catch (IOException e) {
                return Optional.of(e);
              }
            });
    if (failure.isPresent()) {
      throw failure.get();
    }
  }

  @Override
  public void writeSections(Evaluation evaluation, Document document) {
    for (Contribution<ReportSection> section : sections) {
      if (!belongs(section, evaluation)) {
        continue;
      }
      try {
        section.get(
            each -> {
              each.write(evaluation, this, document);
              return true;
            });
      } catch (ContributionException e) {
        document.paragraph(e.text());
      }
    }
  }

  private boolean belongs(Contribution<ReportSection> section, Evaluation evaluation) {
    List<String> documents = section.words("documents");
    List<String> methods = section.words("methods");
    return (documents.isEmpty() ? List.of(SUMMARY, Printing.CALCULATION) : documents)
            .contains(printing.map(Printing::document).orElse(SUMMARY))
        && (methods.isEmpty()
            || evaluation.methods().stream()
                .flatMap(method -> method.lineage().stream())
                .anyMatch(methods::contains));
  }
}
