package org.aparejo.base.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Text;

/** Opens and replaces the files that users name, and says plainly why that fails. */
public final class UserFiles {
  /** Writes a file's content. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Reads one file. */
  public interface Reader<T> {
    T read(Path file) throws BadInputException;
  }

  private UserFiles() {}

  /** A fault names the file. */
  public static <T> T read(Path file, Reader<T> reader) throws BadInputException {
    try {
      return reader.read(file);
    } catch (BadInputException e) {
      throw new BadInputException(Problem.onLine(0, e.problems().get(0).in(file.toString())));
    }
  }

  /** A fault names its file. */
  public static <T> List<T> readAll(List<Path> files, Reader<T> reader) throws BadInputException {
    List<T> all = new ArrayList<>();
    for (Path file : files) {
      all.add(read(file, reader));
    }
    return all;
  }

  public static InputStream open(Path file) throws BadInputException {
    if (Files.isDirectory(file)) {
      throw new BadInputException(Problem.onLine(0, Texts.of("file.folder")));
    }
    try {
      return Files.newInputStream(file);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  public static BadInputException unreadable(IOException cause) {
    return new BadInputException(
        Problem.onLine(
            0,
            cause instanceof NoSuchFileException
                ? Texts.of("file.absent")
                : cause instanceof AccessDeniedException
                    ? Texts.of("file.denied")
                    : Texts.of("file.unreadable", String.valueOf(cause.getMessage()))));
  }

  /** Why a file could not be written. */
  public static Text unwritable(IOException cause) {
    return cause instanceof NoSuchFileException
        ? Texts.of("write.noFolder")
        : cause instanceof AccessDeniedException
            ? Texts.of("write.denied")
            : Texts.of(
                "write.failed",
                String.valueOf(
                    cause instanceof java.nio.file.FileSystemException system
                        ? system.getReason()
                        : cause.getMessage()));
  }

  /** The kind of UTF-16 that a text starting with these bytes is in, by its mark or its zeros. */
  public static Optional<Charset> utf16(byte[] content) {
    String head = new String(content, 0, Math.min(2, content.length), StandardCharsets.ISO_8859_1);
    if (head.equals("þÿ") || head.indexOf(0) == 0) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    return head.equals("ÿþ") || head.indexOf(0) == 1
        ? Optional.of(StandardCharsets.UTF_16LE)
        : Optional.empty();
  }

  /** Whether both exist and are one file, by whatever path or link. */
  public static boolean areSame(Path one, Path other) {
    try {
      return Files.exists(one) && Files.isSameFile(one, other);
    } catch (IOException absent) {
      return false;
    }
  }

  /** In one step: after a failure or a crash the file is the old one or the new one, whole. */
  public static void replace(Path file, Content content) throws IOException {
    boolean exists = Files.exists(file);
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    if (exists && !(Files.isWritable(target) && Files.isRegularFile(target))) {
      throw new AccessDeniedException(file.toString());
    }
    Drafts.clearStale(target.getParent());
    Path draft = Drafts.beside(target);
    // For a run that is interrupted, which does not reach the end of this block.
    draft.toFile().deleteOnExit();
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        OutputStream out =
            new java.io.BufferedOutputStream(java.nio.channels.Channels.newOutputStream(channel));
        content.writeTo(out);
        out.flush();
        channel.force(true);
      }
      if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
