package org.aparejo.analysis.lateral;

import java.util.List;
import java.util.stream.Stream;
import org.aparejo.analysis.StackedPier;
import org.aparejo.core.finding.Step;

/**
 * What the earthquake does to one pier.
 *
 * @param stiffness in its storey, in kN/m
 * @param shearX unreduced, from the earthquake along X, with accidental torsion unamplified
 * @param designShear Vu: both directions combined, over R
 * @param designMoment Mu, at its foot
 * @param drift the greater of the two directions, unreduced, in % of the height
 * @param shearSteps all the steps that lead to the design shear, itself the last
 */
public record PierResponse(
    StackedPier pier,
    Step stiffness,
    Step shearX,
    Step shearY,
    Step designShear,
    Step designMoment,
    Step drift,
    List<Step> shearSteps) {
  public List<Step> steps() {
    return Stream.concat(shearSteps.stream(), Stream.of(designMoment, drift)).toList();
  }
}
