package org.aparejo.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.aparejo.base.files.UserFiles;
import org.aparejo.base.input.BadInputException;
import org.aparejo.core.command.Invocation;
import org.aparejo.editing.files.StoredHouse;
import org.aparejo.model.casa.House;
import org.aparejo.model.file.HouseFile;

/** The file that a command saves a house to. Nothing that was in it is lost. */
final class HouseOutput {
  private final Path file;
  private final boolean inPlace;
  private final StoredHouse stored;

  /** Make it before the source is read, so that any later change to that is seen. */
  HouseOutput(Path file, Path source) {
    this.file = file;
    inPlace = UserFiles.areSame(source, file);
    stored = new StoredHouse(file);
    stored.acknowledge();
  }

  Path folder() {
    return file.toAbsolutePath().getParent();
  }

  void save(House house, Invocation invocation) throws BadInputException, WriteFailure {
    if (inPlace && stored.hasChanged()) {
      throw new WriteFailure(file, Texts.of("output.changed"));
    }
    try {
      byte[] content = HouseFile.toXml(house).getBytes(StandardCharsets.UTF_8);
      Optional<Path> kept =
          !inPlace && Files.isWritable(file) && Files.isRegularFile(file) && differs(content)
              ? Optional.of(backUp())
              : Optional.empty();
      HouseFile.save(house, file);
      kept.ifPresent(
          backup -> invocation.tell(Texts.of("output.kept", file.toString(), backup.toString())));
    } catch (IOException e) {
      throw new WriteFailure(file, e);
    }
  }

  private boolean differs(byte[] content) throws IOException {
    return Files.size(file) > 0
        && (Files.size(file) != content.length
            || !Arrays.equals(Files.readAllBytes(file), content));
  }

  /** An earlier backup of something else gets a number, so that a second run loses nothing. */
  private Path backUp() throws IOException {
    Path backup = file.resolveSibling(file.getFileName() + ".bak");
    if (Files.exists(backup) && Files.mismatch(backup, file) >= 0) {
      Files.move(backup, StoredHouse.unusedLike(backup));
    }
    UserFiles.replace(backup, out -> Files.copy(file, out));
    return backup;
  }
}
