package org.aparejo.core.extension;

import java.util.List;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.plan.Parameter;

/** Judges a plan by one or more rules. One instance serves all threads. */
public interface Check {
  /**
   * Anything else that it throws becomes an error finding that names its bundle.
   *
   * @param method the id of the method that is being run, for a check that serves several
   * @throws MissingDataException to give one open finding that says what to supply
   * @throws BadInputException to refuse the house
   */
  List<Finding> check(Context context, String method)
      throws MissingDataException, BadInputException;

  /** Those that it reads, for the workbench to offer while one of its methods is in use. */
  default List<Parameter> parameters() {
    return List.of();
  }
}
