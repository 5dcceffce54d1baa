package org.aparejo.core.wall;

import java.util.Optional;
import org.aparejo.base.input.MissingDataException;

/** Predicts the strength of one wall. One instance serves all threads. */
public interface WallMethod {
  /** Empty for a kind of wall that the method is not for. */
  Optional<WallPrediction> predict(WallPanel panel) throws MissingDataException;
}
