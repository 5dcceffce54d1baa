package org.aparejo.optimiser.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.works.Sacrifice;

/**
 * Weighs the works that would add strength to a layout which coats and ties cannot mend. A work
 * gains about as much in one layout as in the next, so it remembers the gains, and weighs again
 * only the best.
 */
final class Strengthening {
  /**
   * Offers of one kind and weight are passed over after so many, or once so many have gained
   * nothing.
   */
  private static final int MOST_ALIKE = 6;

  private static final int MOST_MISSES = 2;

  /** So many of those that were weighed before are weighed again. */
  private static final int MOST_AGAIN = 3;

  /** A smaller gain in the shortfall is not worth a work. */
  private static final double LEAST_GAIN = 0.002;

  private static final double TWIST_SHARE = 0.25;

  /** Makes the program of a layout. */
  interface Sizer {
    Sizing size(Trial layout) throws MissingDataException, BadInputException;
  }

  /** A layout with one work more. */
  record Child(Sizing sizing, double gain, int burden) {
    double worth() {
      return gain / burden;
    }
  }

  private final Trials trials;
  private final Mending mending;
  private final Sizer sizer;

  /** By the defect that they were weighed for, and then by the offer's key. */
  private final Map<Defect, Map<String, Double>> gains = new HashMap<>();

  Strengthening(Trials trials, Mending mending, Sizer sizer) {
    this.trials = trials;
    this.mending = mending;
    this.sizer = sizer;
  }

  /** Those that gain something against its worst shortfall, or failing that against the next. */
  List<Child> children(Sizing parent) throws MissingDataException, BadInputException {
    Map<Defect, Double> lacks =
        new LinkedHashMap<>(
            parent.shortfall() > 0 ? parent.shortfalls() : parent.strain().shortfalls());
    if (lacks.isEmpty()) {
      parent.layout.defects().stream()
          .filter(defect -> defect.is(Defect.SHORT_OF_WALL, Defect.TWISTED))
          .forEach(defect -> lacks.put(defect, 0.0));
    }
    // Whatever adds wall area also frees the coats to balance the house.
    for (Defect want :
        lacks.keySet().stream()
            .sorted(
                Comparator.comparingDouble(
                    defect -> -lacks.get(defect) * (defect.is(Defect.TWISTED) ? TWIST_SHARE : 1)))
            .toList()) {
      List<Child> children = children(parent, want);
      if (!children.isEmpty()) {
        return children;
      }
    }
    return List.of();
  }

  /** From the least sacrifice, until one looks sound. */
  private List<Child> children(Sizing parent, Defect want)
      throws MissingDataException, BadInputException {
    Map<String, Double> known = gains.computeIfAbsent(want, any -> new HashMap<>());
    Map<String, Integer> misses = new HashMap<>();
    List<Child> children = new ArrayList<>();
    // Coats and ties are the program's to choose, since it knows where they can be built.
    List<Trial.Step> offers =
        trials.offers(parent.layout, List.of(want)).stream()
            .filter(
                step ->
                    step.offer().sacrifice().isPresent()
                        || !want.is(Defect.THIN, Defect.UNCONFINED))
            .toList();
    for (Trial.Step step : worthWeighing(offers, known, parent.shortfall())) {
      if (mending.deadline().hasPassed()
          || children.stream()
              .anyMatch(
                  child -> child.sizing().shortfall() == 0 && child.burden() < step.burden())) {
        break;
      }
      Optional<Child> child =
          misses.getOrDefault(likeness(step), 0) < MOST_MISSES
              ? child(parent, step)
              : Optional.empty();
      known.put(step.offer().key(), child.map(Child::gain).orElse(0.0));
      child.ifPresentOrElse(children::add, () -> misses.merge(likeness(step), 1, Integer::sum));
    }
    return children;
  }

  /**
   * The new ones, those that gained the most for their burden, and the lightest that would close
   * the gap.
   */
  private static List<Trial.Step> worthWeighing(
      List<Trial.Step> offers, Map<String, Double> known, double shortfall) {
    Map<String, Integer> alike = new HashMap<>();
    List<Trial.Step> steps =
        offers.stream()
            .filter(step -> step.weight() < Sacrifice.LAST_RESORT)
            .sorted(Comparator.comparingInt(Trial.Step::burden))
            .toList();
    ToDoubleFunction<Trial.Step> gain = step -> known.getOrDefault(step.offer().key(), 0.0);
    Set<Trial.Step> again =
        new HashSet<>(
            steps.stream()
                .filter(step -> gain.applyAsDouble(step) > 0)
                .sorted(
                    Comparator.comparingDouble(step -> -gain.applyAsDouble(step) / step.burden()))
                .limit(MOST_AGAIN)
                .toList());
    steps.stream()
        .filter(step -> gain.applyAsDouble(step) > shortfall)
        .limit(MOST_AGAIN)
        .forEach(again::add);
    return steps.stream()
        .filter(
            step ->
                known.containsKey(step.offer().key())
                    ? again.contains(step)
                    : alike.merge(likeness(step), 1, Integer::sum)
                        <= MOST_ALIKE - (known.isEmpty() ? 0 : MOST_AGAIN))
        .toList();
  }

  private Optional<Child> child(Sizing parent, Trial.Step step)
      throws MissingDataException, BadInputException {
    Optional<Trial> layout =
        trials
            .extend(parent.layout, List.of(step))
            .map(mending::routine)
            .filter(next -> Mending.faults(next).size() <= Mending.faults(parent.layout).size());
    if (layout.isEmpty()) {
      return Optional.empty();
    }
    Sizing sizing = sizer.size(layout.get());
    if (parent.shortfall() > 0 && sizing.shortfall() == 0) {
      return Optional.of(new Child(sizing, parent.shortfall(), step.burden()));
    }
    double gain =
        sizing.shortfall() > 0
            ? parent.shortfall() - sizing.shortfall()
            : Math.max(LEAST_GAIN, parent.strain().shortfall() - sizing.strain().shortfall());
    return Optional.of(new Child(sizing, gain, step.burden())).filter(any -> gain >= LEAST_GAIN);
  }

  private static String likeness(Trial.Step step) {
    return step.kind() + " " + step.burden();
  }
}
