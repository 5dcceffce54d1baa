package org.aparejo.retrofit.internal.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.loader.Contribution;
import org.aparejo.core.wallarea.WallAreaMethod;
import org.aparejo.model.casa.House;
import org.aparejo.retrofit.Brief;
import org.aparejo.retrofit.MeasureKind;
import org.aparejo.retrofit.cost.Bill;
import org.aparejo.retrofit.cost.Work;
import org.aparejo.retrofit.internal.mip.Deadline;
import org.aparejo.retrofit.internal.mip.Solved;

/**
 * Decides what to search for: the cheapest scheme, others that differ, a partial one, or the reason
 * for none.
 */
public final class Advisor {
  /** A partial scheme's ratio is the best to within this. */
  private static final double RATIO_STEP = 0.001;

  /** A kind of measure that takes less of the cost does not make a scheme different. */
  private static final double MAIN_SHARE = 0.15;

  private static final Map<MeasureKind, Work.Kind> BILLED_AS =
      Map.of(
          MeasureKind.PLASTER,
          Work.Kind.PLASTER,
          MeasureKind.MESH,
          Work.Kind.MESH,
          MeasureKind.CONCRETE,
          Work.Kind.CONCRETE,
          MeasureKind.INFILL,
          Work.Kind.INFILL,
          MeasureKind.WALL,
          Work.Kind.NEW_WALL,
          MeasureKind.CONFINE,
          Work.Kind.COLUMN,
          MeasureKind.ROOF,
          Work.Kind.LIGHT_ROOF);

  private final Bench bench;
  private final Brief brief;
  private final Deadline deadline;
  private final Layouts layouts;
  private final List<Offer> offers = new ArrayList<>();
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
    bench = new Bench(engine, house, brief, method, contribution);
    layouts = new Layouts(bench);
    try {
      advise();
    } catch (MissingDataException e) {
      obstacles.add(e.what());
    }
  }

  /** The cheapest first. */
  public List<Offer> offers() {
    return offers;
  }

  public List<Text> obstacles() {
    return obstacles;
  }

  public List<Text> notes() {
    return notes;
  }

  private void advise() throws MissingDataException, BadInputException {
    Bench.Trial plain = layouts.plain(true);
    obstacles.addAll(Obstacles.before(plain, bench));
    if (!obstacles.isEmpty()) {
      return;
    }
    notes.addAll(Obstacles.unpriced(brief));
    Search search =
        new Search(
            bench,
            new Balance(
                List.of(
                    new Balance.Reference(bench.found.plan(), bench.terms(bench.found)),
                    new Balance.Reference(plain.plan(), bench.terms(plain.context())))));
    List<Layout> mended = layouts.all(true, deadline.share(2));
    // The cheapest scheme may take most of the time, but not all that its sequels need.
    Deadline first =
        brief.schemes() > 1 || brief.budget().isPresent() ? deadline.share(2) : deadline;
    Goal goal = Goal.WHOLE;
    Search.Outcome best =
        search.cheapest(mended, goal, brief.kinds(), Double.POSITIVE_INFINITY, first);
    if (best.trial().isEmpty()) {
      goal = new Goal(Goal.Aim.AREA, 1);
      best =
          search.cheapest(mended, goal, brief.kinds(), Double.POSITIVE_INFINITY, deadline.share(2));
      best.trial().ifPresent(unused -> notes.add(Texts.of("areaOnly")));
    }
    if (best.trial().isPresent() && best.cost() <= budget()) {
      offer(best, Set.of());
      offerOthers(search, mended, goal, best);
      return;
    }
    Offer strongest = strongest(search);
    if (best.trial().isPresent()) {
      obstacles.add(
          Texts.of("overBudget", best.trial().get().bill().cost(), brief.prices().money(budget())));
    } else {
      obstacles.addAll(explain(search, mended, best, strongest));
    }
    offers.addAll(brief.budget().isPresent() ? List.of(strongest) : List.of());
  }

  private double budget() {
    return brief.budget().orElse(Double.POSITIVE_INFINITY);
  }

  private void offer(Search.Outcome outcome, Set<MeasureKind> without) {
    offers.add(new Offer(outcome.trial().orElseThrow().scheme(), false, outcome.gap(), without));
  }

  /**
   * Each is the cheapest that does without one of the main kinds of measure of every one before.
   */
  private void offerOthers(Search search, List<Layout> mended, Goal goal, Search.Outcome first)
      throws MissingDataException, BadInputException {
    List<Set<MeasureKind>> denials = List.of(Set.of());
    for (Search.Outcome last = first;
        offers.size() < brief.schemes() && last.trial().isPresent(); ) {
      denials = extend(denials, mainKinds(last));
      Deadline turn = deadline.share(brief.schemes() - offers.size());
      Search.Outcome best = new Search.Outcome(Optional.empty(), budget(), Set.of());
      Set<MeasureKind> without = Set.of();
      for (int i = 0; i < denials.size(); i++) {
        Set<MeasureKind> kinds = new HashSet<>(brief.kinds());
        kinds.removeAll(denials.get(i));
        Search.Outcome next =
            search.cheapest(
                mended,
                goal,
                kinds,
                Math.min(budget(), best.cost()),
                turn.share(denials.size() - i));
        if (next.cost() < best.cost()) {
          best = next;
          without = denials.get(i);
        }
      }
      if (best.trial().isPresent()) {
        offer(best, without);
      }
      last = best;
    }
  }

  private static List<Set<MeasureKind>> extend(
      List<Set<MeasureKind>> denials, List<MeasureKind> kinds) {
    return denials.stream()
        .flatMap(
            denied ->
                kinds.stream()
                    .map(
                        kind ->
                            Stream.concat(denied.stream(), Stream.of(kind))
                                .collect(Collectors.toSet())))
        .distinct()
        .toList();
  }

  private static List<MeasureKind> mainKinds(Search.Outcome outcome) {
    Map<Work.Kind, Bill> parts = outcome.trial().orElseThrow().bill().byKind();
    return outcome.uses().stream()
        .sorted()
        .filter(
            kind ->
                parts.containsKey(BILLED_AS.get(kind))
                    && parts.get(BILLED_AS.get(kind)).knownCost() >= MAIN_SHARE * outcome.cost())
        .toList();
  }

  /** The scheme within the budget whose weakest ratio is highest, by halving the ratio to reach. */
  private Offer strongest(Search search) throws MissingDataException, BadInputException {
    Bench.Trial best = urgentWorks();
    List<Layout> bare = layouts.after(best.scheme()).all(false, deadline.share(3));
    double tooHigh = 1 + RATIO_STEP;
    double unreachable = 1;
    for (double ratio = 1;
        best.ratio() < 1 && tooHigh - best.ratio() > RATIO_STEP;
        ratio = Math.min(1, (best.ratio() + tooHigh) / 2)) {
      Search.Outcome next =
          search.cheapest(
              bare, new Goal(Goal.Aim.PARTIAL, ratio), brief.kinds(), budget(), deadline.share(4));
      if (next.trial().isPresent()) {
        best = next.trial().get();
      } else {
        tooHigh = ratio;
        unreachable = next.bound() >= budget() - Solved.CENT ? ratio : unreachable;
      }
    }
    double gap = unreachable - best.ratio();
    return new Offer(
        new Mending(bench, brief.kinds())
            .within(best, best.evaluation().findings(Verdict.FAIL), budget())
            .scheme(),
        true,
        gap > RATIO_STEP ? gap : 0,
        Set.of());
  }

  /** The remedies that the method puts before strength, in its order, as far as the budget goes. */
  private Bench.Trial urgentWorks() throws MissingDataException, BadInputException {
    Bench.Trial plain = layouts.plain(false);
    List<Finding> failures = plain.evaluation().findings(Verdict.FAIL);
    return new Mending(bench, brief.kinds())
        .within(
            plain,
            bench.terms(plain.context()).rulesBeforeStrength().stream()
                .flatMap(
                    rule -> failures.stream().filter(finding -> finding.rule().id().equals(rule)))
                .toList(),
            budget());
  }

  private List<Text> explain(
      Search search, List<Layout> mended, Search.Outcome failed, Offer strongest)
      throws MissingDataException, BadInputException {
    if (Double.isFinite(failed.bound())) {
      return search.refused().isEmpty()
          ? List.of(Texts.of("outOfTime"))
          : search.refused().stream().map(finding -> Obstacles.told("refused", finding)).toList();
    }
    List<Text> reasons = new ArrayList<>();
    if (search
        .cheapest(
            mended,
            new Goal(Goal.Aim.UNBALANCED, 1),
            brief.kinds(),
            Double.POSITIVE_INFINITY,
            deadline)
        .trial()
        .isPresent()) {
      reasons.add(Texts.of("torsion"));
    }
    bench
        .check(bench.open(strongest.scheme()))
        .unmet()
        .forEach(finding -> reasons.add(Obstacles.told("atBest", finding)));
    reasons.addAll(search.blocked());
    reasons.addAll(Obstacles.limits(bench, layouts.hasOptionalWalls()));
    return reasons;
  }
}
