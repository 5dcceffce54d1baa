package org.aparejo.ui.ide.steps;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.aparejo.model.casa.House;
import org.aparejo.model.file.Fingerprint;
import org.aparejo.ui.Settings;
import org.eclipse.core.runtime.ILog;

/**
 * Remembers which files were written from a house, by its fingerprint. It is kept in the workspace,
 * so that exporting does not change the house.
 */
public final class ExportLog {
  private ExportLog() {}

  public static void record(House house, List<Path> files) {
    try {
      Path entry = entryOf(house);
      Files.createDirectories(entry.getParent());
      Files.write(entry, files.stream().map(file -> file.toUri().toString()).toList());
    } catch (IOException e) {
      ILog.of(ExportLog.class).warn("The export could not be remembered", e);
    }
  }

  /** Whether documents were written from the house as it now is, and are still there. */
  static boolean isCurrent(House house) {
    try {
      List<String> files = Files.readAllLines(entryOf(house));
      return !files.isEmpty()
          && files.stream().allMatch(file -> Files.exists(Path.of(URI.create(file))));
    } catch (IOException | IllegalArgumentException neverOrDamaged) {
      return false;
    }
  }

  private static Path entryOf(House house) {
    return Settings.stateFolder().resolve("exported").resolve(Fingerprint.of(house));
  }
}
