package org.aparejo.core.extension;

import java.util.List;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Question;

/** Describes a method, which is the set of checks that name its id. */
public interface AssessmentMethod {
  Text name();

  /** The publication that it follows. */
  Text source();

  /** The checklist items that the workbench should offer to answer. */
  default List<Question> questions() {
    return List.of();
  }

  /** What every report by this method must say. */
  default List<Text> notices() {
    return List.of();
  }

  /** Where it departs from its source or fills a gap in it, for the calculation report to state. */
  default List<Text> departures() {
    return List.of();
  }
}
