package org.aparejo.core.report;

import org.aparejo.core.finding.Evaluation;

/** One part of the report on a house, for every format that lays out a document. */
public interface ReportSection {
  /** Writes nothing where it has nothing to say. */
  void write(Evaluation evaluation, Report report, Document document);
}
