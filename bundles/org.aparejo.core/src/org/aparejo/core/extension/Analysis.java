package org.aparejo.core.extension;

import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;

/** Works out a result that several checks can share. One instance serves all threads. */
public interface Analysis<T> {
  /** The result should be immutable. */
  T compute(Context context) throws MissingDataException, BadInputException;
}
