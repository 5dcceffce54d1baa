package org.aparejo.optimiser.internal.choices;

import java.util.List;
import java.util.Map;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.PlanJacket;

/**
 * One way to treat a candidate.
 *
 * @param treatment the strongest of the new coats, seen along the run
 * @param finish the coats that it then has all along
 * @param jackets the new ones, by the id of their wall
 * @param pier as it then is
 * @param areaM2 all that it then gives, by direction
 * @param addedKn zero where the weights are not known
 * @param classM its cells' drawn length in each finish class
 */
public record Option(
    int variable,
    Treatment treatment,
    Treatment finish,
    Map<String, List<PlanJacket>> jackets,
    Pier pier,
    Map<Direction, Double> areaM2,
    double addedKn,
    double[] classM) {}
