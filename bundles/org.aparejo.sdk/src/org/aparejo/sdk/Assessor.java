package org.aparejo.sdk;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.jar.Manifest;
import org.aparejo.base.input.BadInputException;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.runner.Runner;
import org.aparejo.model.casa.House;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.spi.RegistryStrategy;

/**
 * The engine without OSGi, with the real {@code plugin.xml} of the project under test and of every
 * bundle that it requires.
 */
public final class Assessor {
  private static final Engine ENGINE = new Runner(Contributions.of(registry()));

  private Assessor() {}

  public static Engine engine() {
    return ENGINE;
  }

  /** What a method finds in the house as found. */
  public static FindingsAssert assertFindings(House house, String method) throws BadInputException {
    return new FindingsAssert(
        ENGINE.evaluate(Planner.plan(house), List.of(method)).findings(), method);
  }

  /** What a method finds after the works of a scheme, with the design checks of those works. */
  public static FindingsAssert assertFindings(House house, String scheme, String method)
      throws BadInputException {
    return new FindingsAssert(
        ENGINE.evaluate(Planner.plan(house, Optional.of(scheme)), List.of(method)).findings(),
        method);
  }

  private static IExtensionRegistry registry() {
    IExtensionRegistry registry =
        RegistryFactory.createRegistry(new RegistryStrategy(null, null), null, null);
    try {
      for (URL declarations : declarations()) {
        String name = symbolicName(new URL(declarations, "META-INF/MANIFEST.MF"));
        try (InputStream in = declarations.openStream()) {
          if (!name.startsWith("org.eclipse.")
              && !registry.addContribution(
                  in, ContributorFactorySimple.createContributor(name), false, name, null, null)) {
            throw new IllegalStateException(declarations + " is not well formed");
          }
        }
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException(e);
    }
    return registry;
  }

  /**
   * A project that is being built has its classes in {@code target/classes}, and its {@code
   * plugin.xml} at its top.
   */
  private static List<URL> declarations() throws IOException, URISyntaxException {
    ClassLoader loader = Assessor.class.getClassLoader();
    List<URL> found = Collections.list(loader.getResources("plugin.xml"));
    for (URL root : Collections.list(loader.getResources(""))) {
      if (root.getPath().endsWith("/target/classes/")) {
        Path file = Path.of(root.toURI()).resolve("../../plugin.xml").normalize();
        found.addAll(Files.exists(file) ? List.of(file.toUri().toURL()) : List.of());
      }
    }
    return found;
  }

  private static String symbolicName(URL manifest) throws IOException {
    try (InputStream in = manifest.openStream()) {
      return new Manifest(in)
          .getMainAttributes()
          .getValue("Bundle-SymbolicName")
          .split(";")[0]
          .strip();
    }
  }
}
