package org.aparejo.base.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The hidden files that a file's new content is written to before it takes the old one's place. */
final class Drafts {
  /** The process's number, which earlier versions left out, and a UUID. */
  private static final Pattern NAME =
      Pattern.compile(
          "\\.(?:aparejo-(\\d{1,18})-)?\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}\\.tmp");

  /** No writer goes this long without writing. */
  private static final Duration STALE_AFTER = Duration.ofHours(1);

  private Drafts() {}

  /** A name beside the file that nothing has. */
  static Path beside(Path file) {
    return file.resolveSibling(
        ".aparejo-" + ProcessHandle.current().pid() + "-" + UUID.randomUUID() + ".tmp");
  }

  /** Deletes those that a killed run left in the folder. One that cannot be deleted stays. */
  static void clearStale(Path folder) {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, ".*.tmp")) {
      for (Path file : files) {
        if (isStale(file.toFile())) {
          file.toFile().delete();
        }
      }
    } catch (IOException | java.nio.file.DirectoryIteratorException e) {
      // Tidying must not stop the write, which tells of a folder that is wrong.
    }
  }

  private static boolean isStale(File file) {
    Matcher name = NAME.matcher(file.getName());
    return name.matches()
        && file.isFile()
        && (name.group(1) != null && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()
            || Instant.ofEpochMilli(file.lastModified()).plus(STALE_AFTER).isBefore(Instant.now()));
  }
}
