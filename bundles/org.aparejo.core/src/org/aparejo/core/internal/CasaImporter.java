package org.aparejo.core.internal;

import java.nio.file.Path;
import org.aparejo.base.input.BadInputException;
import org.aparejo.core.extension.Importer;
import org.aparejo.model.file.HouseFile;
import org.aparejo.model.file.LoadedHouse;

/** Opens Aparejo's own files, by the same extension point as any other format. */
public final class CasaImporter implements Importer {
  @Override
  public LoadedHouse read(Path file) throws BadInputException {
    return HouseFile.read(file);
  }
}
