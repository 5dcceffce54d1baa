package org.aparejo.core.extension;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.aparejo.core.internal.Texts;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;

/**
 * The one loader of Aparejo's extension points. Built-in and third-party bundles are alike to it.
 */
public final class Contributions {
  private static final String NAMESPACE = "org.aparejo.core";

  private final IExtensionRegistry registry;
  private final Map<Slot<?>, List<?>> loaded = new ConcurrentHashMap<>();

  private Contributions(IExtensionRegistry registry) {
    this.registry = registry;
  }

  /** Those of the running product. */
  public static Contributions installed() {
    return of(Platform.getExtensionRegistry());
  }

  public static Contributions of(IExtensionRegistry registry) {
    return new Contributions(registry);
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
        found.add(new Contribution<>(element, slot.type()));
      }
    }
    found.sort(
        Comparator.<Contribution<T>>comparingInt(Contribution::order)
            .thenComparing(Contribution::bundle));
    return List.copyOf(found);
  }

  /** A bundle's name, with its version where it is installed. */
  public static String withVersion(String bundle) {
    return Optional.ofNullable(FrameworkUtil.getBundle(Contributions.class))
        .map(own -> Platform.getBundle(bundle))
        .map(found -> bundle + " " + found.getVersion())
        .orElse(bundle);
  }
}
