package org.aparejo.optimiser.internal.search;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.works.Offer;
import org.aparejo.core.works.Sacrifice;
import org.aparejo.cost.Bill;
import org.aparejo.model.casa.Scheme;
import org.aparejo.optimiser.Proposal;

/**
 * A scheme, and what the method makes of it.
 *
 * @param steps the offers that it has taken, each with the id of its kind of work
 */
record Trial(Scheme scheme, Context context, Evaluation evaluation, Bill bill, List<Step> steps) {
  /** An offer of a kind of work. */
  record Step(String kind, Offer offer) {
    int weight() {
      return offer.sacrifice().map(Sacrifice::weight).orElse(0);
    }

    /**
     * Its weight, when it is forced on the owner and not chosen for its price. A slight sacrifice
     * is then no longer slight.
     */
    int burden() {
      return offer.sacrifice().isPresent() && weight() == 0
          ? 2 * Sacrifice.GRAVE
          : Math.max(1, weight());
    }
  }

  Plan plan() {
    return context.plan();
  }

  double cost() {
    return bill.knownCost();
  }

  /** Of all that the owner gives up. */
  int weight() {
    return steps.stream().mapToInt(Step::weight).sum();
  }

  int burden() {
    return steps.stream()
        .filter(step -> step.offer().sacrifice().isPresent())
        .mapToInt(Step::burden)
        .sum();
  }

  Set<String> keys() {
    return steps.stream().map(step -> step.offer().key()).collect(Collectors.toSet());
  }

  List<Finding> failures() {
    return Proposal.failures(evaluation);
  }

  List<Defect> defects() {
    return failures().stream().flatMap(finding -> finding.defects().stream()).distinct().toList();
  }

  double ratio() {
    return Proposal.weakestRatio(evaluation).orElse(0);
  }

  List<Offer> changes() {
    return steps.stream().map(Step::offer).filter(offer -> offer.sacrifice().isPresent()).toList();
  }
}
