package org.aparejo.core.loader;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.aparejo.core.internal.Texts;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;

/**
 * The one loader of Aparejo's extension points. Built-in and third-party bundles are alike to it.
 */
public final class Contributions {
  static final String NAMESPACE = "org.aparejo.core";

  private final IExtensionRegistry registry;
  private final Map<Slot<?>, List<?>> loaded = new ConcurrentHashMap<>();

  private final SortedMap<String, String> plugins;
  private final List<PluginFault> faults;

  /** The plug-ins are installed once, when they are first asked for. */
  private static final class Installed {
    static final Plugins PLUGINS = new Plugins(Platform.getExtensionRegistry());
    static final Contributions ALL =
        new Contributions(Platform.getExtensionRegistry(), PLUGINS.versions(), PLUGINS.faults());
  }

  private Contributions(
      IExtensionRegistry registry, SortedMap<String, String> plugins, List<PluginFault> faults) {
    this.registry = registry;
    this.plugins = Collections.unmodifiableSortedMap(plugins);
    this.faults =
        Stream.concat(
                faults.stream(), StrayChecks.among(all(Slot.CHECK), ids(Slot.METHOD)).stream())
            .toList();
  }

  /** Those of the running product, with what is in its {@code dropins}. */
  public static Contributions installed() {
    return Installed.ALL;
  }

  public static Contributions of(IExtensionRegistry registry) {
    return new Contributions(registry, new TreeMap<>(), List.of());
  }

  /** The versions of the bundles that were added to the product, by their names. */
  public SortedMap<String, String> plugins() {
    return plugins;
  }

  /** The plug-ins that cannot work. The user must be told of them. */
  public List<PluginFault> faults() {
    return faults;
  }

  /** By their {@code order}, then by bundle, then as declared. */
  @SuppressWarnings("unchecked")
  public <T> List<Contribution<T>> all(Slot<T> slot) {
    return (List<Contribution<T>>) loaded.computeIfAbsent(slot, unused -> load(slot));
  }

  /**
   * The one with this id.
   *
   * @throws ContributionException if two claim it, since neither may quietly replace the other
   */
  public <T> Optional<Contribution<T>> find(Slot<T> slot, String id) {
    return find(slot, contribution -> contribution.id().equals(id));
  }

  /** As {@link #find(Slot, String)}, for the one that meets a condition. */
  public <T> Optional<Contribution<T>> find(Slot<T> slot, Predicate<Contribution<T>> wanted) {
    List<Contribution<T>> found = all(slot).stream().filter(wanted).toList();
    if (found.size() > 1) {
      throw found.get(1).fault(Texts.of("contribution.clash", found.get(0).bundle()));
    }
    return found.stream().findFirst();
  }

  public List<String> ids(Slot<?> slot) {
    return all(slot).stream().map(Contribution::id).distinct().toList();
  }

  private <T> List<Contribution<T>> load(Slot<T> slot) {
    List<Contribution<T>> found = new ArrayList<>();
    for (IConfigurationElement element :
        registry.getConfigurationElementsFor(NAMESPACE, slot.point())) {
      if (element.getName().equals(slot.element())) {
        String bundle = element.getContributor().getName();
        found.add(
            new Contribution<>(
                element,
                slot,
                bundle.startsWith(Plugins.OWN_PREFIX) && !plugins.containsKey(bundle)));
      }
    }
    found.sort(
        Comparator.<Contribution<T>>comparingInt(Contribution::order)
            .thenComparing(Contribution::bundle));
    return List.copyOf(found);
  }

  /** Of a bundle that is installed. Outside the product there is none. */
  public static Optional<String> versionOf(String bundle) {
    return Optional.ofNullable(FrameworkUtil.getBundle(Contributions.class))
        .map(own -> Platform.getBundle(bundle))
        .map(found -> found.getVersion().toString());
  }
}
