package org.aparejo.solver;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Loads OR-Tools' native libraries. Google's own loader cannot read them out of a bundle. */
final class Natives {
  static final String VERSION = "9.15.6755";

  /** Windows does not look beside a library for those that it needs, so they go first. */
  private static final List<String> WINDOWS_ORDER =
      List.of(
          "zlib1",
          "bz2",
          "abseil_dll",
          "re2",
          "libutf8_validity",
          "libprotobuf",
          "highs",
          "libscip",
          "ortools",
          "jniortools");

  private static boolean loaded;

  private Natives() {}

  /**
   * Must come before any use of OR-Tools. Only the first call that succeeds does anything.
   *
   * @throws SolverUnavailableException if this system has no libraries, or cannot load them
   */
  static synchronized void load() {
    if (!loaded) {
      String platform = platform(System.getProperty("os.name"), System.getProperty("os.arch"));
      load(platform, Natives::userCache, folder -> link(platform, folder));
      loaded = true;
    }
  }

  /** As Google names it. */
  static String platform(String os, String arch) {
    String system =
        os.startsWith("Windows")
            ? "win32"
            : os.startsWith("Mac") ? "darwin" : os.toLowerCase(Locale.ROOT);
    return system + "-" + (arch.equals("amd64") || arch.equals("x86_64") ? "x86-64" : arch);
  }

  static void load(String platform, Supplier<Path> cache, Consumer<Path> link) {
    try {
      NativeFiles files = NativeFiles.of(platform);
      try {
        Path folder = cache.get().resolve("ortools-" + VERSION + "-" + platform);
        files.keepIn(folder);
        link.accept(folder);
      } catch (IOException | InvalidPathException | UnsatisfiedLinkError unusableCache) {
        try {
          linkFromTemporaryFolder(files, link);
        } catch (IOException | UnsatisfiedLinkError e) {
          e.addSuppressed(unusableCache);
          throw e;
        }
      }
    } catch (IOException | UnsatisfiedLinkError e) {
      throw new SolverUnavailableException(platform, e);
    }
  }

  /** Beside the launcher's own caches. */
  private static Path userCache() {
    String named = System.getenv(File.separatorChar == '\\' ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
    if (named != null && Path.of(named).isAbsolute()) {
      return Path.of(named, "aparejo", "solver");
    }
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
    return Path.of(home, ".cache", "aparejo", "solver");
  }

  private static void linkFromTemporaryFolder(NativeFiles files, Consumer<Path> link)
      throws IOException {
    Path folder = Files.createTempDirectory("aparejo-solver").toAbsolutePath();
    try {
      files.unpackTo(folder);
      link.accept(folder);
    } finally {
      // A loaded library needs its file no longer, except on Windows, which refuses to delete it.
      try (Stream<Path> all = Files.walk(folder)) {
        all.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
      }
    }
  }

  private static void link(String platform, Path folder) {
    for (String name : platform.startsWith("win32") ? WINDOWS_ORDER : List.of("jniortools")) {
      System.load(folder.resolve(System.mapLibraryName(name)).toString());
    }
  }
}
