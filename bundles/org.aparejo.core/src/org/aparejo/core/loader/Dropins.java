package org.aparejo.core.loader;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;
import org.aparejo.core.internal.Texts;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Installs the bundles in the {@code dropins} folders for this run. The platform's own reconciler
 * passes over a bundle that does not resolve in silence, and must write to the installation.
 */
public final class Dropins {
  private static final String LOCATION = "dropin:";
  private static final int DEPTH = 4;

  /** What an update site holds besides its bundles, for one that was copied in whole. */
  private static final Set<String> SITE_PARTS = Set.of("features", "content.jar", "artifacts.jar");

  private Dropins() {}

  /** That of the installation, and then the user's own. They need not exist. */
  public static List<Path> folders() {
    return Stream.concat(
            Stream.of(installation().resolve("dropins")),
            Optional.ofNullable(System.getProperty("aparejo.dropins")).map(Path::of).stream())
        .distinct()
        .toList();
  }

  /** The one that outlives an upgrade. It is made if need be. */
  public static Path usersFolder() throws IOException {
    List<Path> folders = folders();
    return Files.createDirectories(folders.get(folders.size() - 1));
  }

  /** The folder that the product is in. */
  public static Path installation() {
    return IPath.fromOSString(Platform.getInstallLocation().getURL().getPath()).toPath();
  }

  static boolean holds(Bundle bundle) {
    return bundle.getLocation().startsWith(LOCATION);
  }

  /** Gives the files that could not be installed. */
  static List<PluginFault> install(BundleContext framework) {
    List<PluginFault> faults = new ArrayList<>();
    List<Bundle> installed = new ArrayList<>();
    for (Path file : candidates(faults)) {
      try (InputStream reference = new java.net.URL("reference:file:" + file).openStream()) {
        Bundle bundle =
            framework.installBundle(
                LOCATION + file + "@" + Files.getLastModifiedTime(file), reference);
        if (Optional.ofNullable(bundle.getSymbolicName()).isEmpty()) {
          faults.add(fault(file, Texts.of("plugin.noBundle")));
        }
        installed.add(bundle);
      } catch (IOException | BundleException | RuntimeException e) {
        faults.add(
            fault(
                file,
                e.getCause() instanceof IOException
                    ? Texts.of("plugin.damaged")
                    : Texts.of("plugin.unreadable", String.valueOf(e.getMessage()))));
      }
    }
    if (!installed.isEmpty()) {
      framework
          .getBundle(Constants.SYSTEM_BUNDLE_ID)
          .adapt(FrameworkWiring.class)
          .resolveBundles(installed);
    }
    return faults;
  }

  private static List<Path> candidates(List<PluginFault> faults) {
    List<Path> found = new ArrayList<>();
    for (Path folder : folders().stream().filter(Files::isDirectory).toList()) {
      try {
        collect(folder.toAbsolutePath(), DEPTH, found);
      } catch (IOException e) {
        faults.add(fault(folder, Texts.of("plugin.unreadable", e.toString())));
      }
    }
    return found;
  }

  private static void collect(Path folder, int depth, List<Path> found) throws IOException {
    try (Stream<Path> listed = Files.list(folder)) {
      for (Path path : listed.sorted().toList()) {
        String name = path.getFileName().toString().toLowerCase(Locale.ROOT);
        if (SITE_PARTS.contains(name) || name.startsWith(".")) {
          continue;
        }
        if (name.endsWith(".jar") || Files.exists(path.resolve("META-INF/MANIFEST.MF"))) {
          found.add(path);
        } else if (depth > 1 && Files.isDirectory(path)) {
          collect(path, depth - 1, found);
        }
      }
    }
  }

  private static PluginFault fault(Path file, Text reason) {
    return new PluginFault(file.toString(), reason, Optional.empty());
  }
}
