package org.aparejo.checks.building;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.ConcreteSection;

/** The figures of a column or beam are those of a house, and were not typed in another unit. */
final class SectionFit {
  private static final double MOST_STEEL_PERCENT = 8;
  private static final int THICKEST_BAR = 7;
  private static final int THICKEST_STIRRUP = 4;
  private static final double CLOSEST_STIRRUPS_M = 0.04;
  private static final double STRONGEST_CONCRETE_MPA = 50;

  /** Over that of the drawn wire in ready-made cages. */
  private static final double STRONGEST_STEEL_MPA = 650;

  private static final double LONGEST_SIDE_M = 1;

  private SectionFit() {}

  static void judge(String storey, String id, ConcreteSection section, List<Flaw> found) {
    doubt(section)
        .ifPresent(
            key ->
                found.add(
                    Flaw.of(BuildingRule.TIE_FIT, Verdict.OPEN, storey, List.of(id), key)
                        .telling(section.describe())));
  }

  private static Optional<String> doubt(ConcreteSection section) {
    boolean crowded =
        section.hasSize()
            && !Tolerance.atMost(100 * section.steelMm2() / section.areaMm2(), MOST_STEEL_PERCENT);
    if (crowded || section.bar() > THICKEST_BAR || section.stirrup() > THICKEST_STIRRUP) {
      return Optional.of("muchSteel");
    }
    if (section.concreteMpa() > STRONGEST_CONCRETE_MPA
        || section.yieldMpa() > STRONGEST_STEEL_MPA) {
      return Optional.of("strongTie");
    }
    boolean close = section.spacingAtEndsM() > 0 && section.spacingAtEndsM() < CLOSEST_STIRRUPS_M;
    return close || Math.max(section.widthM(), section.depthM()) > LONGEST_SIDE_M
        ? Optional.of("oddTie")
        : Optional.empty();
  }
}
