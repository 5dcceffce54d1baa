package org.aparejo.core.extension;

import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.plan.Plan;

/** What a check or an analysis may ask for while one plan is assessed. */
public interface Context {
  Plan plan();

  /**
   * The result of the analysis that is registered for this type. It is computed once per plan.
   *
   * @throws MissingDataException if the house does not say enough; uncaught, it makes the asking
   *     check open
   * @throws BadInputException if the house says something impossible; uncaught, it refuses the
   *     house
   */
  <T> T get(Class<T> result) throws MissingDataException, BadInputException;
}
