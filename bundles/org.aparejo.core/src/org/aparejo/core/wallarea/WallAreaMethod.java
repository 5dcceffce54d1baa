package org.aparejo.core.wallarea;

import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.extension.Context;

/** Opens a method to the retrofit optimiser. One instance serves all threads. */
public interface WallAreaMethod {
  /** The rule of the findings that say whether the method covers a house. */
  String SCOPE = "scope";

  /** The rule of the findings that set the provided wall area against the required one. */
  String WALL_AREA = "wall-area";

  /** The method's terms for one plan, which is as found or under a scheme. */
  WallAreaTerms terms(Context context, String method)
      throws MissingDataException, BadInputException;
}
