package org.aparejo.report.studies;

import java.io.IOException;
import org.aparejo.core.report.Document;
import org.aparejo.report.output.Json;

/** What some laboratory sheets of one kind come to. */
public sealed interface TestReport permits SeriesReport, CurveReport, CyclicReport {
  void write(Document document);

  /** The members of an object, with one entry under {@code tests} for each sheet. */
  void json(Json json) throws IOException;
}
