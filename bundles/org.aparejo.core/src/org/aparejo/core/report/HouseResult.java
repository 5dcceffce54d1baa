package org.aparejo.core.report;

import java.util.List;
import org.aparejo.base.input.Problem;
import org.aparejo.core.finding.Evaluation;

/** What came of one file. */
public sealed interface HouseResult {
  /** As the user wrote it. */
  String file();

  /** The house was assessed. */
  record Assessed(String file, Evaluation evaluation) implements HouseResult {}

  /** The file could not be read, or contradicts itself. */
  record Refused(String file, List<Problem> problems) implements HouseResult {}
}
