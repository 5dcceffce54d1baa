package org.aparejo.core.extension;

import java.util.List;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.wallarea.Inventory;

/**
 * A screening check that reads a survey's list of piers directly. Any other is given a plan made
 * from that list, which takes many times longer.
 */
public interface SurveyCheck extends Check {
  /** The verdicts and figures that it would give for that plan. They need no steps. */
  List<Finding> screen(Inventory house, String method)
      throws MissingDataException, BadInputException;
}
