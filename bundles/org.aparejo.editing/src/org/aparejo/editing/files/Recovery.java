package org.aparejo.editing.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Text;
import org.aparejo.model.casa.House;
import org.aparejo.model.file.HouseFile;

/**
 * Copies of unsaved work, which outlive a killed process. Each is a house, and a note of whose it
 * is.
 */
public record Recovery(Path folder) {
  private static final String OWNER = ".path";

  public void keep(Path file, House house) throws IOException, BadInputException {
    Files.createDirectories(folder);
    if (!Files.exists(entry(file, OWNER))) {
      Files.writeString(entry(file, OWNER), file.toUri().toString());
    }
    HouseFile.save(house, entry(file, ".casa"));
  }

  public void discard(Path file) throws IOException {
    Files.deleteIfExists(entry(file, ".casa"));
    Files.deleteIfExists(entry(file, OWNER));
  }

  /**
   * The unsaved work on a file, if some was left.
   *
   * @throws BadInputException if it cannot be read, as by an older release; it says where the copy
   *     now is
   */
  public Optional<House> find(Path file) throws BadInputException {
    Path copy = entry(file, ".casa");
    try {
      return Files.exists(copy) ? Optional.of(HouseFile.read(copy).house()) : Optional.empty();
    } catch (BadInputException unreadable) {
      throw new BadInputException(
          Problem.onLine(
              0,
              Text.join(
                  " ",
                  List.of(
                      unreadable.problems().get(0).cause(),
                      Text.verbatim("(" + setAside(copy) + ")")))));
    }
  }

  /** The files that have unsaved work. */
  public List<Path> pending() throws IOException {
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> owners =
        Files.newDirectoryStream(Files.createDirectories(folder), "*" + OWNER)) {
      for (Path owner : owners) {
        // The copy is written after the note, so a note that has one is whole.
        if (Files.exists(
            owner.resolveSibling(owner.getFileName().toString().replace(OWNER, ".casa")))) {
          files.add(Path.of(java.net.URI.create(Files.readString(owner))));
        }
      }
    }
    return files;
  }

  /** Under another name it is safe from being discarded or written over. */
  private static Path setAside(Path copy) {
    try {
      return Files.move(copy, StoredHouse.unusedLike(copy.resolveSibling("unread.casa")));
    } catch (IOException stuck) {
      return copy;
    }
  }

  private Path entry(Path file, String ending) {
    return folder.resolve(
        UUID.nameUUIDFromBytes(file.toUri().toString().getBytes(StandardCharsets.UTF_8)) + ending);
  }
}
