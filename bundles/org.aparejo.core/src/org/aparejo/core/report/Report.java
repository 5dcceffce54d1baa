package org.aparejo.core.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.text.Language;
import org.aparejo.core.extension.Contribution;
import org.aparejo.core.extension.ContributionException;
import org.aparejo.core.extension.Contributions;
import org.aparejo.core.extension.Slot;
import org.aparejo.core.finding.Evaluation;

/**
 * What a format is to write. Only Aparejo makes one.
 *
 * @param explain whether the reader wants every step of every finding
 * @param sections the installed sections, in order
 * @param printing present for a format that declares its {@code documents}
 */
public record Report(
    List<HouseResult> houses,
    Language language,
    boolean explain,
    List<Contribution<ReportSection>> sections,
    Optional<Printing> printing) {
  /** What a section's {@code documents} attribute calls a report that is no printing. */
  public static final String SUMMARY = "summary";

  /** A summary, such as a command prints. */
  public Report(
      List<HouseResult> houses,
      Language language,
      boolean explain,
      List<Contribution<ReportSection>> sections) {
    this(houses, language, explain, sections, Optional.empty());
  }

  public static Report of(Printing printing, Language language, Contributions contributions) {
    return new Report(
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

  /**
   * Writes this document's sections on one house. A section that breaks leaves a paragraph that
   * says so.
   */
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
