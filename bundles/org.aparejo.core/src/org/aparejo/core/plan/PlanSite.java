package org.aparejo.core.plan;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The site as the engineer gave it.
 *
 * @param municipality the DANE code
 * @param soil the letter of the soil profile
 */
public record PlanSite(
    Optional<String> municipality,
    OptionalDouble aa,
    OptionalDouble av,
    Optional<String> soil,
    Optional<String> microzone,
    OptionalDouble fa,
    OptionalDouble fv,
    double importance,
    OptionalDouble slopePercent,
    boolean slopeStudy,
    List<PlanNeighbour> neighbours) {
  /** Where a problem with the site is, for {@link org.aparejo.base.input.Problem#at}. */
  public static final String PLACE = "//@site";

  /** The same site on another soil profile. */
  public PlanSite on(String profile) {
    return new PlanSite(
        municipality,
        aa,
        av,
        Optional.of(profile),
        microzone,
        fa,
        fv,
        importance,
        slopePercent,
        slopeStudy,
        neighbours);
  }
}
