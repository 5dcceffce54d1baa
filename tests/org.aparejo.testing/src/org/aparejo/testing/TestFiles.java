package org.aparejo.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The examples and fixtures of this checkout. */
public final class TestFiles {
  public static final Path ROOT = Path.of(System.getProperty("aparejo.root"));

  private TestFiles() {}

  public static Path example(String name) {
    return ROOT.resolve("examples/houses/" + name + ".casa");
  }

  public static Path fixture(String name) {
    return ROOT.resolve("tests/fixtures/" + name);
  }

  public static String text(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
