package org.aparejo.core.loader;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;
import org.aparejo.core.internal.Texts;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** The bundles of the running product that are not its own, and what is wrong with any of them. */
final class Plugins {
  static final String OWN_PREFIX = "org.aparejo.";

  private final SortedMap<String, Bundle> added = new TreeMap<>();
  private final List<PluginFault> faults = new ArrayList<>();

  Plugins(IExtensionRegistry registry) {
    BundleContext framework = FrameworkUtil.getBundle(Platform.class).getBundleContext();
    faults.addAll(Dropins.install(framework));
    for (Bundle bundle : framework.getBundles()) {
      String name = Objects.toString(bundle.getSymbolicName(), "");
      if (!name.isEmpty() && isAdded(bundle, name)) {
        added.put(name, bundle);
        trouble(bundle, registry)
            .ifPresent(reason -> faults.add(new PluginFault(name, reason, declarations(bundle))));
      }
    }
  }

  /** By name, with their versions. */
  SortedMap<String, String> versions() {
    SortedMap<String, String> versions = new TreeMap<>();
    added.forEach((name, bundle) -> versions.put(name, bundle.getVersion().toString()));
    return versions;
  }

  List<PluginFault> faults() {
    return List.copyOf(faults);
  }

  /** Dropped in, or put there by p2 and meant for this product. */
  private static boolean isAdded(Bundle bundle, String name) {
    if (Dropins.holds(bundle)) {
      return true;
    }
    if (name.startsWith(OWN_PREFIX)) {
      return false;
    }
    return bundle.getState() == Bundle.INSTALLED
        ? declarations(bundle).orElse("").contains(OWN_PREFIX)
        : bundle.adapt(BundleWiring.class).getRequiredWires(null).stream()
            .anyMatch(
                wire ->
                    String.valueOf(wire.getProvider().getSymbolicName()).startsWith(OWN_PREFIX));
  }

  private static Optional<Text> trouble(Bundle bundle, IExtensionRegistry registry) {
    try {
      // This runs none of its code, and for one that did not resolve it says why.
      if (bundle.getState() == Bundle.INSTALLED
          || Optional.ofNullable(bundle.getHeaders("").get(Constants.BUNDLE_ACTIVATIONPOLICY))
              .isPresent()) {
        bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
      }
    } catch (BundleException e) {
      return Optional.of(
          Texts.of(
              "plugin.unresolved",
              String.valueOf(e.getMessage())
                  .replaceFirst("Could not resolve module: \\S+ \\[\\d+]", "")
                  .strip()
                  .replaceAll("\\s+", " ")));
    }
    IExtension[] extensions =
        registry.getExtensions(ContributorFactoryOSGi.createContributor(bundle));
    if (extensions.length == 0 && declarations(bundle).orElse("").contains("<extension ")) {
      return Optional.of(Texts.of("plugin.ignored"));
    }
    return Stream.of(extensions)
        .filter(extension -> extension.getExtensionPointUniqueIdentifier().startsWith(OWN_PREFIX))
        .flatMap(
            extension ->
                Stream.of(extension.getConfigurationElements())
                    .map(
                        element ->
                            extension.getExtensionPointUniqueIdentifier()
                                + " <"
                                + element.getName()
                                + ">"))
        .filter(
            declared ->
                Slot.ALL.stream()
                    .noneMatch(
                        slot ->
                            declared.equals(
                                Contributions.NAMESPACE
                                    + "."
                                    + slot.point()
                                    + " <"
                                    + slot.element()
                                    + ">")))
        .findFirst()
        .map(declared -> Texts.of("plugin.unknown", declared));
  }

  /** Blank for a bundle that has no {@code plugin.xml}. */
  private static Optional<String> declarations(Bundle bundle) {
    Optional<java.net.URL> entry = Optional.ofNullable(bundle.getEntry("plugin.xml"));
    if (entry.isEmpty()) {
      return Optional.of("");
    }
    try (InputStream in = entry.get().openStream()) {
      return Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
