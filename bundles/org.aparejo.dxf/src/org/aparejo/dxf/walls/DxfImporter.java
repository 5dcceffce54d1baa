package org.aparejo.dxf.walls;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.core.extension.Importer;
import org.aparejo.dxf.DxfDrawing;
import org.aparejo.model.file.LoadedHouse;

/**
 * Opens a drawing as a house of one storey, by the proposed unit and layers. All else stays open.
 */
public final class DxfImporter implements Importer {
  @Override
  public LoadedHouse read(Path file) throws BadInputException {
    DxfDrawing drawing = DxfDrawing.read(file);
    Reading reading = Guess.reading(drawing, Optional.empty(), Set.of(), Optional.empty());
    Recognised found = Recogniser.recognise(drawing, reading, Optional.empty(), Set.of());
    if (found.walls().isEmpty()) {
      throw new BadInputException(Problem.onLine(0, found.summary()));
    }
    Import imported =
        new Import(
            reading,
            List.of(new Import.Plate(found, new Point(0, 0))),
            OptionalDouble.empty(),
            Optional.empty());
    return new LoadedHouse(
        imported.house(String.valueOf(file.getFileName()), Optional.empty()), Map.of());
  }
}
