package org.aparejo.dxf.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.aparejo.base.files.UserFiles;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;

/** Has LibreDWG's {@code dwg2dxf} convert a DWG file, where that is installed. */
public final class Dwg {
  private static final long PATIENCE_SECONDS = 120;

  /** Reads the converted file while it lasts. */
  public interface Reading<T> {
    T read(Path dxf) throws IOException, BadInputException;
  }

  private Dwg() {}

  /** By its first bytes, whatever its name. */
  public static boolean is(Path file) throws IOException, BadInputException {
    try (InputStream in = UserFiles.open(file)) {
      return new String(in.readNBytes(6), StandardCharsets.ISO_8859_1).matches("AC\\d[\\d.]{3}");
    }
  }

  public static <T> T convert(Path file, String program, Reading<T> reading)
      throws IOException, BadInputException {
    Path dxf = Files.createTempFile("aparejo", ".dxf");
    try {
      // An absolute path cannot be taken for an option.
      run(
          new ProcessBuilder(
              program, "-y", "-o", dxf.toString(), file.toAbsolutePath().toString()));
      if (Files.size(dxf) == 0) {
        throw refusal("dwg.failed");
      }
      return reading.read(dxf);
    } finally {
      Files.deleteIfExists(dxf);
    }
  }

  private static void run(ProcessBuilder command) throws BadInputException {
    try {
      Process process =
          command.redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
      try {
        if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) || process.exitValue() != 0) {
          throw refusal("dwg.failed");
        }
      } finally {
        process.destroyForcibly();
      }
    } catch (IOException notInstalled) {
      throw refusal("dwg.absent");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw refusal("dwg.failed");
    }
  }

  private static BadInputException refusal(String key) {
    return new BadInputException(Problem.onLine(0, Texts.of(key)));
  }
}
