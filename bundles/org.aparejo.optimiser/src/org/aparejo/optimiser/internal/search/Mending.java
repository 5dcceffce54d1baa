package org.aparejo.optimiser.internal.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.works.Sacrifice;
import org.aparejo.solver.Deadline;

/** Mends the defects that the wall-area program does not, by what the kinds of work offer. */
record Mending(Trials trials, Deadline deadline) {
  /** What the program mends by coats and ties. */
  private static final String[] STRENGTH = {
    Defect.SHORT_OF_WALL,
    Defect.TWISTED,
    Defect.THIN,
    Defect.THIN_MASONRY,
    Defect.UNCONFINED,
    Defect.HEAVY,
    Defect.TOO_TALL
  };

  /**
   * Mending one of these moves walls, or makes one count, and so changes those after it and all the
   * rest.
   */
  private static final List<String> FIRST =
      List.of(
          Defect.DAMAGED,
          Defect.OVERHANG,
          Defect.REENTRANT,
          Defect.SHARED,
          Defect.HANGING,
          Defect.LONG_BALCONY,
          Defect.WIDE_BAY,
          Defect.OPEN_SIDE,
          Defect.LONG_VOID);

  /** So many layouts are carried from one defect to the next, and each tries so many offers. */
  private static final int BEAM = 3;

  private static final int OFFERS = 4;

  /** A fault that is left weighs about as much as a work to mend it. */
  private static final Comparator<Trial> PROMISE =
      Comparator.<Trial>comparingInt(
              trial ->
                  trial.weight()
                      + Sacrifice.MAJOR
                          * (int)
                              faults(trial).stream()
                                  .filter(fault -> rank(fault) < FIRST.size())
                                  .count())
          .thenComparingDouble(Trial::cost);

  /**
   * Each is the defects of one finding that have the same elements, and any work that mends one may
   * mend them all.
   */
  static List<List<Defect>> faults(Trial trial) {
    return trial.failures().stream()
        .flatMap(finding -> faults(finding).stream())
        .distinct()
        .sorted(Comparator.comparingInt(Mending::rank))
        .toList();
  }

  /** With every work that costs the owner only money. */
  Trial routine(Trial start) {
    Trial trial = start;
    for (boolean changed = true; changed; ) {
      Trial before = trial;
      trial =
          take(
              trial,
              faults(trial).stream()
                  .flatMap(fault -> routineSteps(before, fault).stream())
                  .toList());
      changed = trial != before && !deadline.hasPassed();
    }
    return trial;
  }

  /** With the routine works for these defects. */
  Trial routine(Trial trial, List<Defect> defects) {
    return take(
        trial,
        defects.stream().flatMap(defect -> routineSteps(trial, List.of(defect)).stream()).toList());
  }

  /** Adds one finding's routine works after another, in their order, as long as the money lasts. */
  Trial within(Trial start, List<Finding> failures, double budget) {
    Trial best = start;
    for (Finding finding : failures) {
      Trial before = best;
      Trial next =
          take(
              best,
              faults(finding).stream()
                  .flatMap(fault -> routineSteps(before, fault).stream())
                  .toList());
      if (next.cost() <= budget
          && next.bill().unpriced().size() == best.bill().unpriced().size()
          && next.ratio() >= best.ratio()) {
        best = next;
      }
    }
    return best;
  }

  /**
   * The most promising ways to mend all that can be, changing the layout where nothing else does.
   */
  List<Trial> layouts(List<Trial> starts) {
    List<Trial> done = new ArrayList<>();
    Set<Set<String>> seen = new HashSet<>();
    for (List<Trial> beam = starts; !beam.isEmpty(); ) {
      List<Trial> next = new ArrayList<>();
      for (Trial trial : beam) {
        List<Trial> children = deadline.hasPassed() ? List.of() : children(trial);
        if (children.isEmpty()) {
          done.add(trial);
        }
        children.stream().filter(child -> seen.add(child.keys())).forEach(next::add);
      }
      beam = next.stream().sorted(PROMISE).limit(BEAM).toList();
    }
    return done;
  }

  /**
   * The ways to mend its first fault that can be mended. Those that move no wall are mended
   * together.
   */
  private List<Trial> children(Trial trial) {
    List<List<Defect>> faults = faults(trial);
    for (List<Defect> fault : faults) {
      Trial routine =
          take(
              trial,
              (rank(fault) < FIRST.size() ? List.of(fault) : faults)
                  .stream().flatMap(each -> routineSteps(trial, each).stream()).toList());
      List<Trial> children =
          routine != trial
              ? List.of(routine)
              : trials.offers(trial, fault).stream()
                  .flatMap(step -> trials.extend(trial, List.of(step)).stream())
                  .limit(OFFERS)
                  .toList();
      if (!children.isEmpty()) {
        return children;
      }
    }
    return List.of();
  }

  /** Of the first kind that has any for the fault. */
  private List<Trial.Step> routineSteps(Trial trial, List<Defect> fault) {
    return trials.allowed.stream()
        .map(
            kind ->
                fault.stream()
                    .flatMap(
                        defect ->
                            trials.offers(trial, kind, defect).stream()
                                .filter(step -> step.weight() == 0)
                                .limit(1))
                    .toList())
        .filter(steps -> !steps.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** All at once if they go together, and else those that do. With none, the same trial. */
  private Trial take(Trial trial, List<Trial.Step> steps) {
    Set<String> keys = new HashSet<>();
    List<Trial.Step> distinct =
        steps.stream().filter(step -> keys.add(step.offer().key())).toList();
    return distinct.isEmpty()
        ? trial
        : trials
            .extend(trial, distinct)
            .orElseGet(
                () -> {
                  Trial reached = trial;
                  for (Trial.Step step : distinct) {
                    reached = trials.extend(reached, List.of(step)).orElse(reached);
                  }
                  return reached;
                });
  }

  /** A finding that confinement may mend is left to the program whole. */
  private static Collection<List<Defect>> faults(Finding finding) {
    List<Defect> defects = finding.defects();
    return defects.stream().anyMatch(defect -> defect.is(Defect.SHORT_OF_WALL, Defect.UNCONFINED))
        ? List.of()
        : defects.stream()
            .filter(defect -> !defect.is(STRENGTH))
            .collect(
                Collectors.groupingBy(
                    defect -> defect.elements().isEmpty() ? defect : defect.elements(),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values();
  }

  private static int rank(List<Defect> fault) {
    return fault.stream()
        .mapToInt(defect -> FIRST.indexOf(defect.kind()))
        .filter(index -> index >= 0)
        .min()
        .orElse(FIRST.size());
  }
}
