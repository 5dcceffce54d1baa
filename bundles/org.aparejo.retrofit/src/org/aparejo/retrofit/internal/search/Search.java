package org.aparejo.retrofit.internal.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Plan;
import org.aparejo.editing.Measures;
import org.aparejo.retrofit.MeasureKind;
import org.aparejo.retrofit.internal.choices.Site;
import org.aparejo.retrofit.internal.mip.Costs;
import org.aparejo.retrofit.internal.mip.Deadline;

/** Finds the cheapest scheme over the layouts, and has the ordinary checks confirm it. */
final class Search {
  /**
   * What one search came to.
   *
   * @param bound no scheme costs less; at least the cutoff if it is proved that there is none
   * @param uses the kinds of measure that were chosen
   */
  record Outcome(Optional<Bench.Trial> trial, double bound, Set<MeasureKind> uses) {
    /** The bill rounds jackets outwards by a tenth of a millimetre, and the bound does not. */
    static final double ROUNDING = 1e-4;

    double gap() {
      return bound < cost() * (1 - ROUNDING) ? 1 - bound / cost() : 0;
    }

    double cost() {
      return trial.map(each -> each.bill().knownCost()).orElse(Double.POSITIVE_INFINITY);
    }
  }

  private final Bench bench;
  private final Balance balance;
  private final Map<List<Object>, List<Formulation>> formulations = new HashMap<>();
  private final Set<Text> blocked = new LinkedHashSet<>();
  private List<Finding> refused = List.of();

  Search(Bench bench, Balance balance) {
    this.bench = bench;
    this.balance = balance;
  }

  /** Among the layouts that leave the fewest rules failing, and have a scheme at all. */
  Outcome cheapest(
      List<Layout> layouts, Goal goal, Set<MeasureKind> kinds, double cutoff, Deadline deadline)
      throws MissingDataException, BadInputException {
    Map<Long, List<Layout>> groups =
        layouts.stream()
            .filter(layout -> kinds.containsAll(layout.uses()))
            .sorted(Comparator.comparingDouble(Layout::cost))
            .collect(
                Collectors.groupingBy(
                    layout -> goal.isPartial() ? 0 : layout.unmended(),
                    TreeMap::new,
                    Collectors.toList()));
    Outcome best = new Outcome(Optional.empty(), cutoff, Set.of());
    for (List<Layout> group : groups.values()) {
      Outcome next = cheapestOf(group, goal, kinds, cutoff, deadline);
      best = new Outcome(next.trial(), Math.min(best.bound(), next.bound()), next.uses());
      if (best.trial().isPresent()) {
        break;
      }
    }
    return best;
  }

  /** Every layout has a share of the time first. Those that it left undecided then get the rest. */
  private Outcome cheapestOf(
      List<Layout> group, Goal goal, Set<MeasureKind> kinds, double most, Deadline deadline)
      throws MissingDataException, BadInputException {
    Outcome best = new Outcome(Optional.empty(), most, Set.of());
    double[] bounds = new double[group.size()];
    for (int shares : group.size() > 1 ? List.of(8, 1) : List.of(1)) {
      for (int i = 0; i < group.size(); i++) {
        double cutoff = Math.min(most, best.cost());
        if (bounds[i] < cutoff * (1 - Outcome.ROUNDING)) {
          Outcome next = solve(group.get(i), goal, kinds, cutoff, deadline.share(shares));
          bounds[i] = Math.max(bounds[i], next.bound());
          best = next.cost() < best.cost() ? next : best;
        }
      }
    }
    return new Outcome(best.trial(), DoubleStream.of(bounds).reduce(most, Math::min), best.uses());
  }

  /** Why columns could not be built, in the searches so far. */
  List<Text> blocked() {
    return List.copyOf(blocked);
  }

  /** What the checks held against the last scheme that they did not confirm. */
  List<Finding> refused() {
    return refused;
  }

  private Outcome solve(
      Layout layout, Goal goal, Set<MeasureKind> kinds, double cutoff, Deadline deadline)
      throws MissingDataException, BadInputException {
    double bound = layout.cost();
    if (bound >= cutoff || deadline.hasPassed()) {
      return new Outcome(Optional.empty(), bound, Set.of());
    }
    List<Formulation> blocks = formulate(layout, kinds);
    List<BitSet> chosen = new ArrayList<>();
    for (Formulation block : blocks) {
      BlockSearch.Best best =
          BlockSearch.run(
              block, goal, cutoff - bound, deadline.share(blocks.size() - chosen.size()));
      bound += best.bound();
      if (!Double.isFinite(best.cost())) {
        return new Outcome(Optional.empty(), bound, Set.of());
      }
      chosen.add(best.chosen());
    }
    Measures measures = bench.open(layout.trial().scheme());
    Set<MeasureKind> uses = new HashSet<>(layout.uses());
    for (int i = 0; i < blocks.size(); i++) {
      uses.addAll(new SchemeWriter(bench, measures).write(blocks.get(i), chosen.get(i)));
    }
    Bench.Trial trial = bench.check(measures);
    return new Outcome(
        Optional.of(trial)
            .filter(each -> each.bill().knownCost() <= cutoff && isConfirmed(each, layout, goal)),
        bound,
        uses);
  }

  private boolean isConfirmed(Bench.Trial trial, Layout layout, Goal goal) {
    if (goal.isPartial()) {
      return Tolerance.atLeast(trial.ratio(), goal.ratio());
    }
    List<Finding> against = new ArrayList<>(trial.unmet());
    if (goal.aim() == Goal.Aim.WHOLE) {
      trial.evaluation().findings(Verdict.FAIL).stream()
          .filter(finding -> !layout.trial().failingRules().contains(finding.rule().id()))
          .forEach(against::add);
    }
    refused = against.isEmpty() ? refused : against;
    return against.isEmpty();
  }

  private List<Formulation> formulate(Layout layout, Set<MeasureKind> kinds)
      throws MissingDataException, BadInputException {
    List<Object> key = List.of(layout.trial().scheme(), Set.copyOf(kinds));
    if (!formulations.containsKey(key)) {
      List<Formulation> blocks = new ArrayList<>();
      Plan plan = layout.trial().plan();
      for (Block block : plan.blocks()) {
        blocks.add(
            new Formulation(
                new Site(
                    plan,
                    block,
                    layout.terms(),
                    bench.brief,
                    kinds,
                    bench.plasteredFaces(),
                    new Costs()),
                layout.trial().context(),
                balance));
      }
      blocks.forEach(block -> blocked.addAll(block.ties.blocked()));
      formulations.put(key, blocks);
    }
    return formulations.get(key);
  }
}
