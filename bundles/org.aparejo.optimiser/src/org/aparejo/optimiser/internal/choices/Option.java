package org.aparejo.optimiser.internal.choices;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Span;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.model.casa.Side;

/**
 * One way to treat a candidate.
 *
 * @param treatment the strongest of the new coats, seen along the run
 * @param finish the coats that it then has, old and new, by their spans along the run
 * @param jackets the new ones, by the id of their wall
 * @param pier as it then is
 * @param areaM2 all that it then gives, by direction
 * @param addedKn zero where the weights are not known
 * @param classM its cells' drawn length in each finish class
 */
public record Option(
    int variable,
    Treatment treatment,
    List<Laid> finish,
    Map<String, List<PlanJacket>> jackets,
    Pier pier,
    Map<Direction, Double> areaM2,
    double addedKn,
    double[] classM) {
  /** The strongest new coat on one face of a part of the run. */
  Coat laidOn(Span part, Side side) {
    return coatsOn(part, side)
        .max(Comparator.naturalOrder())
        .orElse(Coat.NONE)
        .weaker(treatment.on(side));
  }

  /** The coat that one face then has all along a part of the run. */
  Coat finishOn(Span part, Side side) {
    return coatsOn(part, side).min(Comparator.naturalOrder()).orElse(Coat.NONE);
  }

  private Stream<Coat> coatsOn(Span part, Side side) {
    return finish.stream()
        .filter(laid -> laid.span().overlaps(part))
        .map(laid -> laid.treatment().on(side));
  }
}
