package org.aparejo.checks.building;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanNeighbour;
import org.aparejo.core.plan.PlanSite;
import org.aparejo.hazard.Microzone;
import org.aparejo.hazard.Sites;

/** The site is no cliff, no neighbour pounds the house, and a typed earthquake is not too weak. */
final class HazardRules {
  /** No site that a code maps has a lower plateau, and no masonry earns a larger reduction. */
  private static final double LEAST_COEFFICIENT_G = 0.1;

  private static final double MOST_REDUCTION = 4;

  /** NSR-10 E.2.1.2 and the 2015 manual both stop there. */
  private static final double STEEPEST_UNSTUDIED_PERCENT = 30;

  /** That of confined masonry in NSR-10 Table A.3-1. */
  private static final double USUAL_REDUCTION = 2;

  /** As item 5.2 of the 2015 manual has it. */
  private static final double GAP_PER_STOREY_M = 0.03;

  private HazardRules() {}

  static void judge(Plan plan, List<Flaw> found) throws BadInputException {
    PlanSite site = plan.site();
    double slopePercent = site.slopePercent().orElse(0);
    if (!site.slopeStudy() && !Tolerance.atMost(slopePercent, STEEPEST_UNSTUDIED_PERCENT)) {
      found.add(
          Flaw.of(BuildingRule.SLOPE, Verdict.OPEN, "", List.of(), "steep")
              .typed("i", Unit.PERCENT.of(slopePercent))
              .limit(Unit.PERCENT.of(STEEPEST_UNSTUDIED_PERCENT)));
    }
    if (site.fa().isPresent()) {
      judgeSiteFactor(site, found);
    } else if (site.microzone().isEmpty()) {
      askForMicrozone(site, found);
    }
    if (plan.design().seismicCoefficient().isPresent()) {
      judgeCoefficient(site, plan.design().seismicCoefficient().getAsDouble(), found);
    }
    judgeReduction(plan.design().reductionFactor().orElse(1), found);
    site.neighbours().forEach(neighbour -> judgeGap(plan, neighbour, found));
  }

  /** A city's own zones replace the soil profiles, and some of them shake more. */
  private static void askForMicrozone(PlanSite site, List<Flaw> found) {
    Microzone.all().stream()
        .filter(zone -> site.municipality().filter(zone.municipality()::equals).isPresent())
        .findFirst()
        .ifPresent(
            zone ->
                found.add(
                    Flaw.of(BuildingRule.MICROZONE, Verdict.OPEN, "", List.of(), "noMicrozone")
                        .telling(Text.verbatim(zone.city()))
                        .settledBy(Flaw.Settling.SIGHT)));
  }

  /** Where no table gives a factor, it is held against soil D, which AIS 410 then assumes. */
  private static void judgeSiteFactor(PlanSite site, List<Flaw> found) throws BadInputException {
    Optional<Step> own = plateau(site);
    Optional<Step> ofSite = plateau(withoutFactors(site));
    Optional<Step> tabled = ofSite.isPresent() ? ofSite : plateau(withoutFactors(site.on("D")));
    if (own.isPresent()
        && tabled.isPresent()
        && !Tolerance.atLeast(own.get().value(), tabled.get().value())) {
      String key = ofSite.isPresent() ? "lowSiteFactor" : "underSoilD";
      found.add(
          Flaw.of(BuildingRule.SITE_FACTOR, Verdict.PASS, "", List.of(), key)
              .with(own.get())
              .with(tabled.get()));
    }
  }

  private static void judgeReduction(double typed, List<Flaw> found) {
    if (!Tolerance.atMost(typed, USUAL_REDUCTION)) {
      boolean possible = Tolerance.atMost(typed, MOST_REDUCTION);
      found.add(
          Flaw.of(
                  BuildingRule.COEFFICIENT,
                  possible ? Verdict.PASS : Verdict.OPEN,
                  "",
                  List.of(),
                  possible ? "ownReduction" : "highReduction")
              .typed("R", Unit.NONE.of(typed))
              .limit(Unit.NONE.of(possible ? USUAL_REDUCTION : MOST_REDUCTION)));
    }
  }

  private static void judgeGap(Plan plan, PlanNeighbour neighbour, List<Flaw> found) {
    double leastM = GAP_PER_STOREY_M * plan.storeys().size();
    double gapM = neighbour.gapM().orElse(0);
    if (!neighbour.slabsAligned().orElse(false) && !Tolerance.atLeast(gapM, leastM)) {
      found.add(
          Flaw.of(BuildingRule.POUNDING, Verdict.OPEN, "", List.of(), "pounding")
              .typed("g", Unit.METRE.of(gapM))
              .limit(Unit.METRE.of(leastM))
              .telling(Text.verbatim(neighbour.name())));
    }
  }

  private static void judgeCoefficient(PlanSite site, double typedG, List<Flaw> found)
      throws BadInputException {
    Optional<Step> tabled = plateau(site);
    if (tabled.isPresent() && typedG < tabled.get().value() - 0.005) {
      found.add(flaw("underSite").typed("c", Unit.GRAVITY.of(typedG)).with(tabled.get()));
    } else if (!Tolerance.atLeast(typedG, LEAST_COEFFICIENT_G)) {
      found.add(
          flaw("lowCoefficient")
              .typed("c", Unit.GRAVITY.of(typedG))
              .limit(Unit.GRAVITY.of(LEAST_COEFFICIENT_G)));
    }
  }

  private static Flaw flaw(String key) {
    return Flaw.of(BuildingRule.COEFFICIENT, Verdict.OPEN, "", List.of(), key);
  }

  /** Empty where the site says too little. The methods that need it then say so. */
  private static Optional<Step> plateau(PlanSite site) throws BadInputException {
    try {
      return Optional.of(Sites.spectrum(site).plateau());
    } catch (MissingDataException e) {
      return Optional.empty();
    }
  }

  private static PlanSite withoutFactors(PlanSite site) {
    return new PlanSite(
        site.municipality(),
        site.aa(),
        site.av(),
        site.soil(),
        site.microzone(),
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        site.importance(),
        site.slopePercent(),
        site.slopeStudy(),
        site.neighbours());
  }
}
