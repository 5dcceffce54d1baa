package org.aparejo.optimiser.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.works.Sacrifice;
import org.aparejo.optimiser.internal.program.Goal;
import org.aparejo.solver.Deadline;

/**
 * Looks for a scheme that leaves no defect: first with the layout as it is, then with the least
 * change to it, and last with a storey less.
 */
final class Search {
  /** So many works are added, one after another, to a layout that coats and ties cannot mend. */
  private static final int MOST_ADDED = 14;

  /** So many layouts that look sound are solved before another work is added. */
  private static final int MOST_SOLVED = 4;

  private static final double SHORTEST_PIER_M = 1;

  private static final Comparator<Sizing> NEAREST =
      Comparator.<Sizing>comparingInt(each -> Mending.faults(each.layout).size())
          .thenComparingDouble(Sizing::shortfall)
          .thenComparingInt(each -> each.layout.weight())
          .thenComparingDouble(Sizing::bound);

  private final Trials trials;
  private final Deadline deadline;
  private final Mending mending;
  private final List<Sizing> tried = new ArrayList<>();
  private List<Trial> rivals = List.of();
  private boolean stopped;

  Search(Trials trials, Deadline deadline) {
    this.trials = trials;
    this.deadline = deadline;
    mending = new Mending(trials, deadline);
  }

  /** Whether the deadline kept it from anything. */
  boolean wasStopped() {
    return stopped;
  }

  /** The layouts that the best scheme was chosen among. */
  List<Trial> rivals() {
    return rivals;
  }

  /** Of the layouts that keep all the storeys, the one that comes nearest to passing. */
  Sizing nearest() {
    return tried.stream()
        .filter(each -> each.layout.weight() < Sacrifice.LAST_RESORT)
        .min(NEAREST)
        .orElseThrow();
  }

  /** The best scheme whose coats and ties pass. It may have faults that nothing allowed mends. */
  Optional<Sizing.Outcome> run(List<Trial> starts) throws MissingDataException, BadInputException {
    Optional<Sizing.Outcome> best = keepingStoreys(starts);
    Trial lower = starts.get(0);
    while (!isClean(best) && !stopped) {
      Trial higher = lower;
      lower =
          trials
              .offers(
                  higher,
                  higher.defects().stream()
                      .filter(defect -> defect.is(Defect.TOO_TALL, Defect.SHORT_OF_WALL))
                      .toList())
              .stream()
              .filter(step -> step.weight() >= Sacrifice.LAST_RESORT)
              .flatMap(step -> trials.extend(higher, List.of(step)).stream())
              .findFirst()
              .orElse(higher);
      if (lower == higher) {
        break;
      }
      Optional<Sizing.Outcome> next = keepingStoreys(List.of(lower));
      best = isClean(next) ? next : best;
    }
    return best;
  }

  /** Of some layouts whose owners give up the same. */
  Sizing.Outcome cheapest(List<Sizing> layouts, double most)
      throws MissingDataException, BadInputException {
    Sizing.Outcome best = new Sizing.Outcome(Optional.empty(), most, Set.of(), false);
    double bound = most;
    List<Sizing> byBound =
        layouts.stream()
            .filter(each -> each.shortfall() == 0)
            .sorted(Comparator.comparingDouble(Sizing::bound))
            .toList();
    for (Sizing layout : byBound) {
      double cutoff = Math.min(most, best.cost());
      if (layout.bound() < cutoff * (1 - Sizing.Outcome.ROUNDING)) {
        Sizing.Outcome next =
            layout.solve(
                Goal.PASS,
                cutoff,
                deadline.share(layout == byBound.get(byBound.size() - 1) ? 1 : 2));
        stopped |= next.stopped();
        bound = Math.min(bound, next.bound());
        best = next.cost() < best.cost() ? next : best;
      }
    }
    return new Sizing.Outcome(best.trial(), bound, best.uses(), stopped);
  }

  private Optional<Sizing.Outcome> keepingStoreys(List<Trial> starts)
      throws MissingDataException, BadInputException {
    List<Trial> untouched = new ArrayList<>();
    for (Trial start : starts) {
      if (untouched.isEmpty() || !isLate()) {
        untouched.add(mending.routine(start));
      }
    }
    List<Trial> sound =
        untouched.stream()
            .filter(each -> Mending.faults(each).isEmpty())
            .flatMap(this::withThinPostsStripped)
            .flatMap(this::withSlightChanges)
            .toList();
    List<Sizing> sized = size(sound);
    rivals = sound;
    Sizing.Outcome alone = cheapest(sized, Double.POSITIVE_INFINITY);
    if (alone.trial().isPresent()) {
      return Optional.of(alone);
    }
    if (sized.isEmpty()) {
      int least =
          IntStream.range(0, untouched.size())
              .boxed()
              .min(Comparator.comparingInt(i -> Mending.faults(untouched.get(i)).size()))
              .orElseThrow();
      sized = size(mending.layouts(List.of(starts.get(least))));
      Optional<Sizing.Outcome> changed = leastChanged(sized);
      if (changed.isPresent()) {
        return changed;
      }
    }
    return strengthen(
        Collections.min(
            sized.stream()
                .filter(
                    each ->
                        each.layout.changes().size() <= untouched.get(0).changes().size()
                            || sound.isEmpty())
                .toList(),
            NEAREST));
  }

  /**
   * The layout, and the same without the old plaster of its thin walls that have a pier too short
   * to count. Such a pier gets no steel, and new plaster goes only on a bare face.
   */
  private Stream<Trial> withThinPostsStripped(Trial layout) {
    List<String> thin =
        layout.defects().stream()
            .filter(defect -> defect.is(Defect.THIN))
            .flatMap(defect -> defect.elements().stream())
            .toList();
    Trial stripped =
        mending.routine(
            layout,
            trials.worksite(layout).walls(thin).stream()
                .filter(wall -> wall.plaster().faces() > 0)
                .filter(
                    wall ->
                        wall.solids().stream().anyMatch(pier -> pier.length() < SHORTEST_PIER_M))
                .map(wall -> Defect.of(Defect.OLD_PLASTER, "", List.of(wall.id())))
                .toList());
    return stripped == layout || !Mending.faults(stripped).isEmpty()
        ? Stream.of(layout)
        : Stream.of(layout, stripped);
  }

  /** The layout, and the same with each work that only may save money, such as a light roof. */
  private Stream<Trial> withSlightChanges(Trial layout) {
    return Stream.concat(
        Stream.of(layout),
        trials.offers(layout, List.of(Defect.of(Defect.HEAVY, "", List.of()))).stream()
            .filter(
                step ->
                    step.weight() == 0
                        && layout.defects().stream()
                            .anyMatch(defect -> defect.is(Defect.SHORT_OF_WALL, Defect.HEAVY)))
            .flatMap(step -> trials.extend(layout, List.of(step)).stream())
            .map(mending::routine)
            .filter(
                next ->
                    Mending.faults(next).isEmpty()
                        && next.bill().unpriced().size() == layout.bill().unpriced().size()));
  }

  /**
   * Of those with the fewest faults, the one that the owner gives up least for and that coats and
   * ties can mend.
   */
  private Optional<Sizing.Outcome> leastChanged(List<Sizing> layouts)
      throws MissingDataException, BadInputException {
    int fewest =
        layouts.stream().mapToInt(each -> Mending.faults(each.layout).size()).min().orElse(0);
    for (Sizing layout :
        layouts.stream()
            .filter(each -> each.shortfall() == 0 && Mending.faults(each.layout).size() == fewest)
            .sorted(
                Comparator.<Sizing>comparingInt(each -> each.layout.burden())
                    .thenComparingDouble(Sizing::bound))
            .limit(MOST_SOLVED)
            .toList()) {
      Sizing.Outcome outcome = cheapest(List.of(layout), Double.POSITIVE_INFINITY);
      if (outcome.trial().isPresent()) {
        rivals = List.of(layout.layout);
        return Optional.of(outcome);
      }
    }
    return Optional.empty();
  }

  /**
   * Adds the work that gains most for what it takes from the owner, and so on, until coats and ties
   * do the rest.
   */
  private Optional<Sizing.Outcome> strengthen(Sizing start)
      throws MissingDataException, BadInputException {
    Strengthening strengthening =
        new Strengthening(trials, mending, layout -> size(List.of(layout)).get(0));
    Optional<Sizing> current = Optional.of(start);
    for (int added = 0; added < MOST_ADDED && current.isPresent() && !isLate(); added++) {
      List<Strengthening.Child> children = strengthening.children(current.get());
      Optional<Sizing.Outcome> outcome =
          leastChanged(children.stream().map(Strengthening.Child::sizing).toList());
      if (outcome.isPresent()) {
        return Optional.of(pruned(start.layout, outcome.get()));
      }
      current =
          children.stream()
              .max(Comparator.comparingDouble(Strengthening.Child::worth))
              .map(Strengthening.Child::sizing);
    }
    isLate();
    return Optional.empty();
  }

  /** Without each work that those added after it have made needless. */
  private Sizing.Outcome pruned(Trial start, Sizing.Outcome found)
      throws MissingDataException, BadInputException {
    List<Trial.Step> added =
        rivals.get(0).steps().stream()
            .skip(start.steps().size())
            .filter(step -> step.offer().sacrifice().isPresent())
            .toList();
    Set<String> ids =
        start.plan().storeys().stream()
            .flatMap(storey -> storey.members().ids().stream())
            .collect(Collectors.toSet());
    Sizing.Outcome best = found;
    // A work on a new wall names it by an id that depends on the works before.
    if (added.size() > 1
        && added.stream().allMatch(step -> ids.containsAll(step.offer().elements()))) {
      List<Trial.Step> kept = new ArrayList<>(added);
      for (Trial.Step step :
          added.subList(0, added.size() - 1).stream()
              .sorted(Comparator.comparingInt(each -> -each.burden()))
              .toList()) {
        Optional<Trial> without =
            deadline.hasPassed()
                ? Optional.empty()
                : trials
                    .extend(start, kept.stream().filter(other -> other != step).toList())
                    .map(mending::routine)
                    .filter(next -> Mending.faults(next).size() <= Mending.faults(start).size());
        Optional<Sizing.Outcome> outcome = leastChanged(size(without.stream().toList()));
        if (outcome.isPresent()) {
          best = outcome.get();
          kept.remove(step);
        }
      }
    }
    return best;
  }

  private List<Sizing> size(List<Trial> layouts) throws MissingDataException, BadInputException {
    List<Sizing> sized = new ArrayList<>();
    for (Trial layout : layouts) {
      if (sized.isEmpty() || !isLate()) {
        Sizing sizing = new Sizing(trials, layout, trials.allowed, deadline);
        Trial stripped = mending.routine(layout, sizing.plastered());
        sized.add(
            stripped == layout ? sizing : new Sizing(trials, stripped, trials.allowed, deadline));
      }
    }
    isLate();
    tried.addAll(sized);
    return sized;
  }

  private boolean isLate() {
    stopped |= deadline.hasPassed();
    return deadline.hasPassed();
  }

  private static boolean isClean(Optional<Sizing.Outcome> outcome) {
    return outcome
        .flatMap(Sizing.Outcome::trial)
        .filter(trial -> trial.defects().isEmpty())
        .isPresent();
  }
}
