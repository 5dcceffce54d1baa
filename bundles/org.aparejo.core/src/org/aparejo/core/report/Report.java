package org.aparejo.core.report;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.text.Language;
import org.aparejo.core.finding.Evaluation;

/** What a format is to write. Only Aparejo implements it. */
public interface Report {
  /** What a section's {@code documents} attribute calls a report that is no printing. */
  String SUMMARY = "summary";

  List<HouseResult> houses();

  Language language();

  /** Whether the reader wants every step of every finding. */
  boolean explain();

  /** Present for a format that declares its {@code documents}. */
  Optional<Printing> printing();

  /**
   * Writes this document's sections on one house. A section that breaks leaves a paragraph that
   * says so.
   */
  void writeSections(Evaluation evaluation, Document document);
}
