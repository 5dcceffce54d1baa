package org.aparejo.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.aparejo.base.files.UserFiles;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Text;
import org.aparejo.model.casa.House;
import org.aparejo.model.internal.Texts;
import org.aparejo.model.validation.Limits;

/**
 * Reads and saves houses.
 *
 * <p>Reading refuses what the model cannot hold, so that saving never drops anything. A house that
 * merely contradicts itself is read and saved, so that it can be mended; the engine refuses it.
 */
public final class HouseFile {
  public static final String EXTENSION = "casa";

  private static final int MOST_BYTES = Limits.FILE_MEGABYTES * 1_000_000;

  private HouseFile() {}

  public static LoadedHouse read(Path file) throws BadInputException {
    return read(bytes(file));
  }

  /** The file's content, up to just past the most that a house may take. */
  public static byte[] bytes(Path file) throws BadInputException {
    try (InputStream in = UserFiles.open(file)) {
      return in.readNBytes(MOST_BYTES + 1);
    } catch (IOException e) {
      throw UserFiles.unreadable(e);
    }
  }

  public static LoadedHouse read(byte[] content) throws BadInputException {
    return salvage(content).whole();
  }

  /** As {@link #read}, but goes on past bad values, repeated ids and unknown references. */
  public static SalvagedHouse salvage(byte[] content) throws BadInputException {
    if (content.length > MOST_BYTES) {
      throw unreadable(Texts.of("file.tooLarge", Limits.FILE_MEGABYTES));
    }
    return salvage(Encoding.decode(content));
  }

  public static LoadedHouse parse(String xml) throws BadInputException {
    return salvage(xml).whole();
  }

  private static SalvagedHouse salvage(String xml) throws BadInputException {
    if (xml.isBlank()) {
      throw new BadInputException(Problem.onLine(1, Texts.of("file.empty")));
    }
    return ModelBuilder.build(Formats.CURRENT.upgrade(XmlReader.read(xml)));
  }

  /** The text that {@link #save} writes. */
  public static String toXml(House house) {
    return XmlWriter.write(house);
  }

  /**
   * Replaces the file in one step: after a crash it holds the old house or the new one.
   *
   * @throws BadInputException if the house would not open again; the file is then left as it was
   */
  public static void save(House house, Path file) throws IOException, BadInputException {
    byte[] content = toXml(house).getBytes(StandardCharsets.UTF_8);
    read(content);
    UserFiles.replace(file, out -> out.write(content));
  }

  private static BadInputException unreadable(Text cause) {
    return new BadInputException(Problem.onLine(0, cause));
  }
}
