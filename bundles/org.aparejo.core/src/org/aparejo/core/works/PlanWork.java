package org.aparejo.core.works;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.aparejo.base.geometry.Outline;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.ConcreteSection;

/**
 * One work on one element, with its real size and steel.
 *
 * @param storey its id; empty for the house as a whole
 * @param element its id, or the words that describe the work
 * @param extent how much there is of it, with the sum that gives that; empty where a height is
 *     missing, and for a lump sum
 * @param recipe what one unit of the extent takes
 * @param lumpSum of a work that is only described
 * @param section of a concrete member
 * @param marks where the plans are to show it, for a work that the plan's members do not show
 */
public record PlanWork(
    Heading heading,
    String storey,
    String element,
    Optional<Step> extent,
    Recipe recipe,
    OptionalDouble lumpSum,
    Optional<ConcreteSection> section,
    List<Outline> marks) {
  public static PlanWork of(
      Heading heading, String storey, String element, Optional<Step> extent, Recipe recipe) {
    return new PlanWork(
        heading,
        storey,
        element,
        extent,
        recipe,
        OptionalDouble.empty(),
        Optional.empty(),
        List.of());
  }

  /** One that has only words, and perhaps a sum. */
  public static PlanWork described(Heading heading, String words, OptionalDouble lumpSum) {
    return new PlanWork(
        heading, "", words, Optional.empty(), Recipe.NOTHING, lumpSum, Optional.empty(), List.of());
  }

  public PlanWork with(ConcreteSection built) {
    return new PlanWork(
        heading, storey, element, extent, recipe, lumpSum, Optional.of(built), marks);
  }

  public PlanWork marked(List<Outline> places) {
    return new PlanWork(
        heading, storey, element, extent, recipe, lumpSum, section, List.copyOf(places));
  }

  public boolean isDescribed() {
    return storey.isEmpty() && extent.isEmpty();
  }

  public double amount(PriceItem item) {
    return size() * recipe.items().getOrDefault(item, 0.0);
  }

  public double amount(Material material) {
    return size() * recipe.materials().getOrDefault(material, 0.0);
  }

  private double size() {
    return extent.map(Step::value).orElse(0.0);
  }
}
