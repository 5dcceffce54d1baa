package org.aparejo.core.loader;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.core.internal.Texts;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;

/** One element of a bundle's {@code plugin.xml}. Its class is loaded when first used. */
public final class Contribution<T> {
  private static final int DEFAULT_ORDER = 1000;

  private final IConfigurationElement element;
  private final Slot<T> slot;
  private final Optional<Watchdog> watchdog;
  private final String bundle;
  private volatile Optional<T> instance = Optional.empty();

  /** Something to do with a contributed object, which may throw one checked exception. */
  public interface Use<T, R, E extends Exception> {
    R apply(T contributed) throws E, MissingDataException, BadInputException;
  }

  Contribution(IConfigurationElement element, Slot<T> slot, boolean shipped) {
    this.element = element;
    this.slot = slot;
    bundle = element.getContributor().getName();
    watchdog =
        shipped || slot.patienceSeconds() == 0
            ? Optional.empty()
            : Optional.of(new Watchdog(slot.patienceSeconds()));
  }

  public String id() {
    return attribute("id");
  }

  /** The symbolic name of the bundle that declares it. */
  public String bundle() {
    return bundle;
  }

  /** Empty where it is left out. */
  public String attribute(String name) {
    return Objects.toString(element.getAttribute(name), "").strip();
  }

  /** The words of an attribute that is a list. */
  public List<String> words(String name) {
    String list = attribute(name);
    return list.isEmpty() ? List.of() : List.of(list.split("[\\s,]+"));
  }

  int order() {
    String order = attribute("order");
    return order.matches("\\d{1,9}") ? Integer.parseInt(order) : DEFAULT_ORDER;
  }

  /**
   * Runs code on the contributed object.
   *
   * @throws ContributionException if it cannot be loaded, returns null, throws anything unchecked,
   *     or is a plug-in's and hangs
   */
  public <R, E extends Exception> R call(Use<T, R, E> use)
      throws E, MissingDataException, BadInputException {
    try {
      return watchdog.isEmpty() || Watchdog.isWatching() ? run(use) : runWatched(use);
    } catch (ContributionException e) {
      // Another contribution, which this one relied on, is to blame.
      throw e;
    } catch (RuntimeException | Error e) {
      throw broke(e);
    }
  }

  /** As {@link #call}, for code that has no quarrel with the input. */
  public <R> R get(Function<T, R> use) {
    try {
      return call(use::apply);
    } catch (MissingDataException | BadInputException e) {
      throw broke(e);
    }
  }

  public ContributionException fault(Text reason) {
    return new ContributionException(bundle, id(), reason);
  }

  private <R, E extends Exception> R run(Use<T, R, E> use)
      throws E, MissingDataException, BadInputException {
    return Objects.requireNonNull(use.apply(instance.orElseGet(this::load)), "it returned null");
  }

  @SuppressWarnings("unchecked") // The cast is erased, so whatever was thrown is thrown again.
  private <R, E extends Exception> R runWatched(Use<T, R, E> use) throws E {
    try {
      return watchdog.orElseThrow().run(() -> run(use));
    } catch (TimeoutException e) {
      throw fault(Texts.of("contribution.hung", slot.patienceSeconds()));
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (E) e.getCause();
    }
  }

  private ContributionException broke(Throwable cause) {
    ContributionException fault = fault(Texts.of("contribution.threw", cause.toString()));
    fault.initCause(cause);
    return fault;
  }

  private synchronized T load() {
    if (instance.isEmpty()) {
      try {
        Object made = element.createExecutableExtension("class");
        Class<T> type = slot.type();
        if (!type.isInstance(made)) {
          throw fault(Texts.of("contribution.type", type.getName()));
        }
        instance = Optional.of(type.cast(made));
      } catch (CoreException e) {
        throw fault(
            Texts.of("contribution.load", attribute("class"), String.valueOf(e.getMessage())));
      }
    }
    return instance.get();
  }
}
