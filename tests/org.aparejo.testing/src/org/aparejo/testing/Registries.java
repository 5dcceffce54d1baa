package org.aparejo.testing;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.spi.RegistryStrategy;

/** Equinox's extension registry without OSGi, filled from the bundles' real plugin.xml files. */
public final class Registries {
  private Registries() {}

  /** The core, and the bundles named without their {@code org.aparejo.} prefix. */
  public static IExtensionRegistry of(String... bundles) {
    IExtensionRegistry registry =
        RegistryFactory.createRegistry(new RegistryStrategy(null, null), null, null);
    for (String bundle : Stream.concat(Stream.of("core"), Stream.of(bundles)).toList()) {
      String name = "org.aparejo." + bundle;
      add(
          registry,
          name,
          TestFiles.text(TestFiles.ROOT.resolve("bundles/" + name + "/plugin.xml")));
    }
    return registry;
  }

  /** Adds one bundle's elements to a point of the core. */
  public static IExtensionRegistry extend(
      IExtensionRegistry registry, String bundle, String point, String elements) {
    add(
        registry,
        bundle,
        "<plugin><extension point='org.aparejo.core."
            + point
            + "'>"
            + elements
            + "</extension></plugin>");
    return registry;
  }

  private static void add(IExtensionRegistry registry, String bundle, String xml) {
    InputStream in = new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8));
    if (!registry.addContribution(
        in, ContributorFactorySimple.createContributor(bundle), false, bundle, null, null)) {
      throw new IllegalArgumentException(xml);
    }
  }
}
