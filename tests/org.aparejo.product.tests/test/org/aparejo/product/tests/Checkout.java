package org.aparejo.product.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The source tree that was built. */
final class Checkout {
  static final Path ROOT = Path.of(System.getProperty("aparejo.root"));

  static final Path LAUNCHER =
      ROOT.resolve(
          "releng/org.aparejo.product/target/products/org.aparejo.product/linux/gtk/x86_64/aparejo");

  private Checkout() {}

  static List<Path> bundles() throws IOException {
    try (Stream<Path> folders = Files.list(ROOT.resolve("bundles"))) {
      return folders
          .filter(folder -> Files.isDirectory(folder.resolve("META-INF")))
          .sorted()
          .toList();
    }
  }

  /** The bundles' own files whose names match. */
  static List<Path> files(String pattern) throws IOException {
    try (Stream<Path> files = Files.walk(ROOT.resolve("bundles"))) {
      return files
          .filter(file -> file.getFileName().toString().matches(pattern))
          .filter(file -> !ROOT.relativize(file).toString().matches(".*\\b(target|src-gen)\\b.*"))
          .toList();
    }
  }
}
