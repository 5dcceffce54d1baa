package org.aparejo.solver;

import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.net.URLConnection;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.osgi.framework.FrameworkUtil;

/** One platform's libraries: a fragment of this bundle in the product, and a plain jar in tests. */
final class NativeFiles {
  private static final Set<PosixFilePermission> OWNER_ONLY =
      PosixFilePermissions.fromString("rwx------");

  private final String prefix;
  private final List<String> names;

  private NativeFiles(String prefix, Stream<String> paths) {
    this.prefix = prefix;
    this.names =
        paths
            .filter(path -> !path.endsWith("/"))
            .map(path -> path.substring(path.lastIndexOf('/') + 1))
            .toList();
  }

  static NativeFiles of(String platform) throws IOException {
    String prefix = "ortools-" + platform + "/";
    if (open(prefix) instanceof JarURLConnection jar) {
      return new NativeFiles(
          prefix,
          jar.getJarFile().stream().map(ZipEntry::getName).filter(name -> name.startsWith(prefix)));
    }
    return new NativeFiles(
        prefix,
        Collections.list(FrameworkUtil.getBundle(NativeFiles.class).findEntries(prefix, "*", false))
            .stream()
            .map(URL::getPath));
  }

  private static URLConnection open(String path) throws IOException {
    URL url = NativeFiles.class.getResource("/" + path);
    if (url == null) {
      throw new FileNotFoundException(path + " is not part of this installation");
    }
    return url.openConnection();
  }

  /** Completes a lasting folder, which other processes may be completing or using. */
  void keepIn(Path folder) throws IOException {
    if (!folder.isAbsolute()) {
      throw new IOException("The user has no home folder");
    }
    // The parent too, or another user could put a folder of theirs in its place.
    makePrivate(folder.getParent());
    makePrivate(folder);
    try (FileChannel lock =
        FileChannel.open(
            folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      lock.lock();
      unpackTo(folder);
    }
  }

  /** Writes those that are missing or cut short. A file gets its name only once it is whole. */
  void unpackTo(Path folder) throws IOException {
    Path part = folder.resolve("part");
    for (String name : names) {
      URLConnection source = open(prefix + name);
      Path file = folder.resolve(name);
      try (InputStream in = source.getInputStream()) {
        if (!Files.isRegularFile(file) || Files.size(file) != source.getContentLength()) {
          try (FileOutputStream out = new FileOutputStream(part.toFile())) {
            in.transferTo(out);
            out.getFD().sync();
          }
          Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        }
      }
    }
  }

  /** What is in the folder will be run, so one that others may have written to is refused. */
  private static void makePrivate(Path folder) throws IOException {
    if (!folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      // On Windows it inherits the rights of the user's profile.
      Files.createDirectories(folder);
      return;
    }
    Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(OWNER_ONLY));
    // A new file tells who the user is, even one who has no name.
    Path mine = Files.createTempFile(folder, "owner", "");
    try {
      if (!Files.getOwner(folder).equals(Files.getOwner(mine))
          || !OWNER_ONLY.containsAll(Files.getPosixFilePermissions(folder))) {
        throw new IOException(folder + " is open to other users");
      }
    } finally {
      Files.delete(mine);
    }
  }
}
