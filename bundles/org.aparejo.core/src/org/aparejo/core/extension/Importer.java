package org.aparejo.core.extension;

import java.nio.file.Path;
import org.aparejo.base.input.BadInputException;
import org.aparejo.model.file.LoadedHouse;

/** Makes a house from a file. */
public interface Importer {
  /** What the file does not tell must be left unset, so that it shows as open. */
  LoadedHouse read(Path file) throws BadInputException;
}
