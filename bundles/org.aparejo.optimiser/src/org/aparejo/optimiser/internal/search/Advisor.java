package org.aparejo.optimiser.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.loader.Contribution;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.wallarea.WallAreaMethod;
import org.aparejo.cost.Bill;
import org.aparejo.model.casa.House;
import org.aparejo.optimiser.Brief;
import org.aparejo.optimiser.Proposal;
import org.aparejo.solver.Deadline;
import org.aparejo.solver.SolverUnavailableException;

/**
 * Decides what to search for: the best scheme, others that differ, one within a budget, or the
 * nearest and what stands in its way.
 */
public final class Advisor {
  /** A kind of work that takes less of the cost does not make a scheme different. */
  private static final double MAIN_SHARE = 0.15;

  private final Trials trials;
  private final Brief brief;
  private final Deadline deadline;
  private final List<Found> found = new ArrayList<>();
  private final List<Text> obstacles = new ArrayList<>();
  private final List<Text> notes = new ArrayList<>();

  public Advisor(
      Engine engine,
      House house,
      Brief brief,
      String method,
      Contribution<WallAreaMethod> contribution,
      BooleanSupplier cancelled)
      throws BadInputException {
    deadline = Deadline.after(brief.timeLimit(), cancelled);
    this.brief = brief;
    trials = new Trials(engine, house, brief, method, contribution);
    try {
      advise(new Starts(trials));
    } catch (MissingDataException e) {
      obstacles.add(e.what());
    } catch (SolverUnavailableException e) {
      obstacles.add(Texts.of("noSolver", String.valueOf(e.getCause())));
    }
    notes.addAll(trials.faults());
    trials.idleVetoes().forEach(key -> notes.add(Texts.of("idleVeto", key)));
  }

  /** The best first. */
  public List<Found> found() {
    return found;
  }

  public List<Text> obstacles() {
    return obstacles;
  }

  public List<Text> notes() {
    return notes;
  }

  private void advise(Starts starts) throws MissingDataException, BadInputException {
    Trial plain = starts.plain();
    obstacles.addAll(Obstacles.missingData(plain));
    if (!obstacles.isEmpty()) {
      return;
    }
    notes.addAll(Obstacles.unpriced(trials));
    // It leaves time for the nearest scheme, should it find none.
    Search search = new Search(trials, deadline.less(brief.budget().isPresent() ? 0.5 : 0.15));
    Optional<Sizing.Outcome> best = search.run(starts.all(deadline.share(4)));
    double budget = brief.budget().orElse(Double.POSITIVE_INFINITY);
    if (best.isPresent()
        && best.get().trial().orElseThrow().failures().isEmpty()
        && best.get().cost() <= budget) {
      add(best.get().trial().orElseThrow(), best.get().gap(), !search.wasStopped(), Set.of());
      addOthers(search.rivals(), best.get(), budget);
    } else {
      settleForLess(plain, search, best, budget);
    }
  }

  /** Where the search found nothing that passes, or nothing within the budget. */
  private void settleForLess(
      Trial plain, Search search, Optional<Sizing.Outcome> best, double budget)
      throws MissingDataException, BadInputException {
    Deadline share = deadline.share(brief.budget().isPresent() ? 3 : 1);
    Trial trial =
        best.isPresent()
            ? best.get().trial().orElseThrow()
            : new Compromise(trials, share).nearest(search.nearest());
    boolean passes = trial.failures().isEmpty();
    if (!passes) {
      obstacles.addAll(Obstacles.of(trial, search, trials));
    } else if (trial.cost() > budget) {
      obstacles.add(Texts.of("overBudget", trial.bill().cost(), brief.prices().money(budget)));
    }
    if (trial.cost() > budget) {
      found.add(new Compromise(trials, deadline).withinBudget(plain, budget));
    } else {
      add(
          trial,
          best.map(Sizing.Outcome::gap).orElse(passes ? 1.0 : 0.0),
          !search.wasStopped() && !share.hasPassed(),
          Set.of());
    }
  }

  private void add(Trial trial, double gap, boolean finished, Set<String> without) {
    found.add(
        new Found(
            trial.scheme(),
            new Proposal.Standing(
                trial.failures().isEmpty() ? Proposal.Reach.WHOLE : Proposal.Reach.NEAREST,
                gap,
                finished),
            without,
            trial.changes()));
  }

  /** Each is the cheapest that does without one of the main kinds of work of every one before. */
  private void addOthers(List<Trial> layouts, Sizing.Outcome first, double budget)
      throws MissingDataException, BadInputException {
    List<Set<String>> denials = List.of(Set.of());
    for (Optional<Sizing.Outcome> last = Optional.of(first);
        found.size() < brief.schemes() && last.isPresent(); ) {
      List<String> main = mainKinds(last.get());
      denials =
          denials.stream()
              .flatMap(
                  denied ->
                      main.stream()
                          .map(
                              kind ->
                                  Stream.concat(denied.stream(), Stream.of(kind))
                                      .collect(Collectors.toSet())))
              .distinct()
              .toList();
      Search search = new Search(trials, deadline.share(brief.schemes() - found.size()));
      Set<String> without = Set.of();
      last = Optional.empty();
      for (Set<String> denied : denials) {
        Sizing.Outcome next =
            search.cheapest(
                sizedWithout(layouts, denied), last.map(Sizing.Outcome::cost).orElse(budget));
        if (next.trial().filter(trial -> trial.failures().isEmpty()).isPresent()) {
          last = Optional.of(next);
          without = denied;
        }
      }
      if (last.isPresent()) {
        add(last.get().trial().orElseThrow(), last.get().gap(), !search.wasStopped(), without);
      }
    }
  }

  private List<Sizing> sizedWithout(List<Trial> layouts, Set<String> denied)
      throws MissingDataException, BadInputException {
    List<Sizing> sized = new ArrayList<>();
    for (Trial layout : layouts) {
      if (!deadline.hasPassed()
          && layout.steps().stream().map(Trial.Step::kind).noneMatch(denied::contains)) {
        sized.add(
            new Sizing(
                trials,
                layout,
                trials.allowed.stream().filter(kind -> !denied.contains(kind)).toList(),
                deadline));
      }
    }
    return sized;
  }

  private List<String> mainKinds(Sizing.Outcome outcome) {
    Plan plan = outcome.trial().orElseThrow().plan();
    return trials.allowed.stream()
        .filter(
            id ->
                outcome.uses().contains(id)
                    && !trials.kinds.isRemedy(id)
                    && new Bill(
                                trials.kinds.ask(
                                    id, kind -> kind.works(plan.asFound().orElseThrow(), plan)),
                                brief.prices())
                            .knownCost()
                        >= MAIN_SHARE * outcome.cost())
        .toList();
  }
}
