package org.aparejo.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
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
    if (Files.isDirectory(file)) {
      throw unreadable(Texts.of("file.folder"));
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(MOST_BYTES + 1);
    } catch (NoSuchFileException e) {
      throw unreadable(Texts.of("file.absent"));
    } catch (AccessDeniedException e) {
      throw unreadable(Texts.of("file.denied"));
    } catch (IOException e) {
      throw unreadable(Texts.of("file.unreadable", String.valueOf(e.getMessage())));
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
    boolean exists = Files.exists(file);
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(file.toString());
    }
    Path draft = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      writeThrough(draft, content);
      if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void writeThrough(Path file, byte[] content) throws IOException {
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      ByteBuffer buffer = ByteBuffer.wrap(content);
      while (buffer.hasRemaining()) {
        channel.write(buffer);
      }
      channel.force(true);
    }
  }

  private static BadInputException unreadable(Text cause) {
    return new BadInputException(Problem.onLine(0, cause));
  }
}
