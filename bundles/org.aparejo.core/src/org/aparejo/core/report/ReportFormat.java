package org.aparejo.core.report;

import java.io.IOException;
import java.io.OutputStream;

/** Writes reports in one file format. */
public interface ReportFormat {
  /** Leaves the stream open. Text formats write UTF-8. */
  void write(Report report, OutputStream out) throws IOException;
}
