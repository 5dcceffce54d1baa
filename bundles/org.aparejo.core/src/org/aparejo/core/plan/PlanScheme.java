package org.aparejo.core.plan;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * What a scheme says besides what it builds.
 *
 * @param seismicWeightKpa of a typical floor after the works
 * @param demolished what it takes away from each storey that remains, by the storey's id
 */
public record PlanScheme(
    String id,
    String name,
    OptionalDouble seismicWeightKpa,
    List<Remedy> remedies,
    Map<String, Members> demolished) {
  /**
   * Work that mends a checklist item, on the engineer's word.
   *
   * @param place where it is in the house, for {@link org.aparejo.base.input.Problem#at}
   */
  public record Remedy(String checklist, String item, String description, String place) {}
}
