package org.aparejo.core.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.text.Language;
import org.aparejo.core.extension.Contribution;
import org.aparejo.core.extension.ContributionException;
import org.aparejo.core.finding.Evaluation;

/**
 * What a format is to write. Only Aparejo makes one.
 *
 * @param explain whether the reader wants every step of every finding
 * @param sections the installed sections, in order
 */
public record Report(
    List<HouseResult> houses,
    Language language,
    boolean explain,
    List<Contribution<ReportSection>> sections) {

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

  /** Writes every section on one house. A section that breaks leaves a paragraph that says so. */
  public void writeSections(Evaluation evaluation, Document document) {
    for (Contribution<ReportSection> section : sections) {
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
}
