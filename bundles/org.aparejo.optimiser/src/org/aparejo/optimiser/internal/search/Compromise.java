package org.aparejo.optimiser.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.finding.Finding;
import org.aparejo.optimiser.Proposal;
import org.aparejo.optimiser.internal.program.Goal;
import org.aparejo.solver.Deadline;

/** The schemes that do not pass: what a budget buys, and the nearest to passing. */
record Compromise(Trials trials, Deadline deadline) {
  /** The weakest ratio is the best to within this. */
  private static final double RATIO_STEP = 0.001;

  /**
   * The highest ratio that was reached.
   *
   * @param gap by which another scheme may be higher
   */
  private record Strongest(Trial trial, double gap, boolean stopped) {}

  /**
   * The works that the method puts before strength, then as much wall area as the money buys, then
   * any other remedies.
   */
  Found withinBudget(Trial plain, double budget) throws MissingDataException, BadInputException {
    Mending mending = new Mending(trials, deadline);
    List<Finding> urgent =
        trials.terms(plain).rulesBeforeStrength().stream()
            .flatMap(
                rule ->
                    plain.failures().stream().filter(finding -> finding.rule().id().equals(rule)))
            .toList();
    Strongest best =
        strongest(
            new Sizing(trials, mending.within(plain, urgent, budget), trials.allowed, deadline),
            budget);
    Trial trial = mending.within(best.trial(), best.trial().failures(), budget);
    return new Found(
        trial.scheme(),
        new Proposal.Standing(Proposal.Reach.WITHIN_BUDGET, best.gap(), !best.stopped()),
        Set.of(),
        trial.changes());
  }

  /** It gives up the limit on torsion first, and wall area last. */
  Trial nearest(Sizing layout) throws MissingDataException, BadInputException {
    for (Goal goal :
        List.of(Goal.PASS, new Goal(1, true, Goal.Twisting.NO_NEW_IRREGULARITY), Goal.share(1))) {
      Optional<Trial> trial =
          layout.solve(goal, Double.POSITIVE_INFINITY, deadline.share(2)).trial();
      if (trial.isPresent()) {
        return trial.get();
      }
    }
    return strongest(layout, Double.POSITIVE_INFINITY).trial();
  }

  /** By halving the ratio to reach. */
  private Strongest strongest(Sizing layout, double budget)
      throws MissingDataException, BadInputException {
    Trial best = layout.layout;
    double reached = best.ratio();
    double tooHigh = 1 + RATIO_STEP;
    double unreachable = 1;
    boolean stopped = false;
    for (double ratio = 1;
        reached < 1 && tooHigh - reached > RATIO_STEP;
        ratio = Math.min(1, (reached + tooHigh) / 2)) {
      Sizing.Outcome next = layout.solve(Goal.share(ratio), budget, deadline.share(3));
      stopped |= next.stopped();
      if (next.trial().isPresent()) {
        best = next.trial().get();
        reached = Math.max(ratio, best.ratio());
      } else {
        tooHigh = ratio;
        unreachable = next.bound() >= budget * (1 - Sizing.Outcome.ROUNDING) ? ratio : unreachable;
      }
    }
    return new Strongest(
        best, unreachable - reached > RATIO_STEP ? unreachable - reached : 0, stopped);
  }
}
