package org.aparejo.core.drafts;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.aparejo.core.internal.house.Drafting;
import org.aparejo.core.plan.Members;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanScheme;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Scheme;

/**
 * What can be drawn of a house. It may contradict itself, so no check takes it.
 *
 * @param demolished what the scheme takes away, by the storey's id
 * @param works what else it does that the members do not show
 * @param frontDegrees where the front faces, anticlockwise from X
 */
public record Draft(
    List<PlanStorey> storeys,
    Map<String, Members> demolished,
    PlanScheme.Touched works,
    OptionalDouble frontDegrees) {
  /** What can be drawn of a house, even of one that contradicts itself. It reads the model. */
  public static Draft of(House house, Optional<Scheme> scheme) {
    return Drafting.of(house, scheme);
  }

  /** What can be drawn of a plan. */
  public static Draft of(Plan plan, OptionalDouble frontDegrees) {
    return new Draft(
        plan.storeys(),
        plan.scheme().map(PlanScheme::demolished).orElse(Map.of()),
        plan.scheme()
            .map(PlanScheme::works)
            .orElse(new PlanScheme.Touched(Set.of(), Set.of(), Set.of(), Set.of())),
        frontDegrees);
  }

  public Optional<PlanStorey> storey(String id) {
    return storeys.stream().filter(storey -> storey.id().equals(id)).findFirst();
  }
}
