package org.aparejo.core.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What can be drawn of a house. It may contradict itself, so no check takes it.
 *
 * @param demolished what the scheme takes away, by the storey's id
 * @param frontDegrees where the front faces, anticlockwise from X
 */
public record Draft(
    List<PlanStorey> storeys, Map<String, Members> demolished, OptionalDouble frontDegrees) {
  public Optional<PlanStorey> storey(String id) {
    return storeys.stream().filter(storey -> storey.id().equals(id)).findFirst();
  }
}
