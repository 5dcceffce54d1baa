package org.aparejo.core.works;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.ConcreteSection;

/**
 * One work on one element, with its real size and steel.
 *
 * @param storey its id; empty for the house as a whole
 * @param element its id, or the words that describe the work
 * @param extent how much there is of it, with the sum that gives that; empty where a height is
 *     missing, and for a lump sum
 * @param recipe what one unit of the extent takes, its bars included
 * @param lumpSum of a work that is only described
 * @param section of a concrete member
 * @param marks where the plan editor is to show it, for a work that the plan's members do not show
 * @param places where the sheets draw it. A coat on both faces has two
 * @param bars all of them, and not those of one unit of the extent
 * @param specification a few words for the table of members, such as its size and steel
 */
public record PlanWork(
    Heading heading,
    String storey,
    String element,
    Optional<Step> extent,
    Recipe recipe,
    OptionalDouble lumpSum,
    Optional<ConcreteSection> section,
    List<Outline> marks,
    List<Place> places,
    List<Bars> bars,
    Optional<Text> specification) {

  public static PlanWork of(
      Heading heading, String storey, String element, Optional<Step> extent, Recipe recipe) {
    return plain(heading, storey, element, extent, recipe, OptionalDouble.empty());
  }

  /** One that has only words, and perhaps a sum. */
  public static PlanWork described(Heading heading, String words, OptionalDouble lumpSum) {
    return plain(heading, "", words, Optional.empty(), Recipe.NOTHING, lumpSum);
  }

  /** The section is also its specification, until it is given another. */
  public PlanWork with(ConcreteSection built) {
    return new PlanWork(
        heading,
        storey,
        element,
        extent,
        recipe,
        lumpSum,
        Optional.of(built),
        marks,
        places,
        bars,
        specification.or(() -> Optional.of(language -> built.describe().in(language))));
  }

  public PlanWork specified(Text words) {
    return new PlanWork(
        heading,
        storey,
        element,
        extent,
        recipe,
        lumpSum,
        section,
        marks,
        places,
        bars,
        Optional.of(words));
  }

  public PlanWork marked(List<Outline> outlines) {
    return new PlanWork(
        heading,
        storey,
        element,
        extent,
        recipe,
        lumpSum,
        section,
        List.copyOf(outlines),
        places,
        bars,
        specification);
  }

  /** With one more place. */
  public PlanWork at(Place place) {
    return new PlanWork(
        heading,
        storey,
        element,
        extent,
        recipe,
        lumpSum,
        section,
        marks,
        Stream.concat(places.stream(), Stream.of(place)).toList(),
        bars,
        specification);
  }

  /** With more bars, whose weight it adds to the steel that is ordered and priced. */
  public PlanWork reinforced(List<Bars> more) {
    List<Bars> real = more.stream().filter(each -> each.count() > 0).toList();
    double kg = real.stream().mapToDouble(Bars::kg).sum();
    return real.isEmpty()
        ? this
        : taking(
            Recipe.NOTHING.with(PriceItem.STEEL, Material.STEEL, kg),
            Stream.concat(bars.stream(), real.stream()).toList());
  }

  /** With amounts that the whole work takes, such as so many anchors. */
  public PlanWork taking(Recipe whole) {
    return taking(whole, bars);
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

  /** A work that cannot be measured takes nothing, and so lists no bars. */
  private PlanWork taking(Recipe whole, List<Bars> allBars) {
    return size() <= 0
        ? this
        : new PlanWork(
            heading,
            storey,
            element,
            extent,
            recipe.plus(whole, 1 / size()),
            lumpSum,
            section,
            marks,
            places,
            allBars,
            specification);
  }

  private double size() {
    return extent.map(Step::value).orElse(0.0);
  }

  private static PlanWork plain(
      Heading heading,
      String storey,
      String element,
      Optional<Step> extent,
      Recipe recipe,
      OptionalDouble lumpSum) {
    return new PlanWork(
        heading,
        storey,
        element,
        extent,
        recipe,
        lumpSum,
        Optional.empty(),
        List.of(),
        List.of(),
        List.of(),
        Optional.empty());
  }
}
