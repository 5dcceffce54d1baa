package org.aparejo.editing.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.aparejo.base.input.BadInputException;
import org.aparejo.model.casa.House;
import org.aparejo.model.file.HouseFile;
import org.aparejo.model.file.SalvagedHouse;

/**
 * A house's file, with what it held when it was last read or saved, to tell when others change it.
 */
public final class StoredHouse {
  private final Path file;
  private byte[] known = new byte[0];
  private String stamp = "";

  /** Whether the file holds something that the model could not, which saving would destroy. */
  private boolean salvaged;

  public StoredHouse(Path file) {
    this.file = file.toAbsolutePath().normalize();
  }

  public Path file() {
    return file;
  }

  public SalvagedHouse read() throws BadInputException {
    acknowledge();
    salvaged = true;
    SalvagedHouse read = HouseFile.salvage(HouseFile.bytes(file));
    salvaged = !read.losses().isEmpty();
    return read;
  }

  /** Cheap enough to ask often: the content is read only when its time or size has moved. */
  public boolean looksChanged() {
    return !stamp().equals(stamp) && hasChanged();
  }

  public boolean hasChanged() {
    String now = stamp();
    boolean changed = !Arrays.equals(content(), known);
    stamp = changed ? stamp : now;
    return changed;
  }

  /** Takes the file's present content as known. */
  public void acknowledge() {
    stamp = stamp();
    known = content();
  }

  /** A file that could not be read whole is first copied to a {@code .bak} beside it. */
  public void save(House house) throws IOException, BadInputException {
    if (salvaged && Files.exists(file)) {
      Files.copy(file, unusedLike(file.resolveSibling(file.getFileName() + ".bak")));
    }
    HouseFile.save(house, file);
    salvaged = false;
    acknowledge();
  }

  /**
   * Brings a photograph beside the house unless it is already there, and gives its relative path.
   */
  public String adopt(Path photo) throws IOException {
    Path folder = file.getParent();
    Path kept = photo.toAbsolutePath().normalize();
    if (!kept.startsWith(folder)) {
      Path album = Files.createDirectories(folder.resolve("fotos"));
      kept = Files.copy(photo, unusedLike(album.resolve(photo.getFileName().toString())));
    }
    return folder.relativize(kept).toString().replace(File.separatorChar, '/');
  }

  /** The path itself if nothing is there, or else with a number before its extension. */
  public static Path unusedLike(Path wanted) {
    Path path = wanted;
    for (int n = 2; Files.exists(path); n++) {
      path =
          wanted.resolveSibling(
              wanted.getFileName().toString().replaceFirst("(\\.[^.]*)?$", " " + n + "$1"));
    }
    return path;
  }

  private byte[] content() {
    try {
      return HouseFile.bytes(file);
    } catch (BadInputException gone) {
      return new byte[0];
    }
  }

  private String stamp() {
    try {
      return Files.getLastModifiedTime(file) + " " + Files.size(file);
    } catch (IOException gone) {
      return "";
    }
  }
}
