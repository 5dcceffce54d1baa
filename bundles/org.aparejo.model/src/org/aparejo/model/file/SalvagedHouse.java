package org.aparejo.model.file;

import java.util.List;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;

/**
 * As much of a file as the model can hold.
 *
 * @param losses each thing that was left out, or renamed because its id was repeated
 */
public record SalvagedHouse(LoadedHouse loaded, List<Problem> losses) {
  LoadedHouse whole() throws BadInputException {
    BadInputException.throwIfAny(losses);
    return loaded;
  }
}
