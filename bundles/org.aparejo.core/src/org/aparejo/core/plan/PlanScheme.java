package org.aparejo.core.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * What a scheme says besides what it builds.
 *
 * @param seismicWeightKpa of a typical floor after the works
 * @param works what it does that the plan's members do not show
 * @param demolished what it takes away from each storey that remains, by the storey's id
 * @param asFound the house before the works
 */
public record PlanScheme(
    String id,
    String name,
    OptionalDouble seismicWeightKpa,
    List<Remedy> remedies,
    Touched works,
    Map<String, Members> demolished,
    Alterations alterations,
    Optional<Plan> asFound) {
  /**
   * @deprecated Only Aparejo makes plans.
   */
  @Deprecated
  public PlanScheme(
      String id,
      String name,
      OptionalDouble seismicWeightKpa,
      List<Remedy> remedies,
      Touched works,
      Map<String, Members> demolished) {
    this(
        id,
        name,
        seismicWeightKpa,
        remedies,
        works,
        demolished,
        Alterations.NONE,
        Optional.empty());
  }

  /** With these foundation beams under old walls, by the wall's id. */
  public PlanScheme withFootings(Map<String, ConcreteSection> footings) {
    return new PlanScheme(
        id,
        name,
        seismicWeightKpa,
        remedies,
        works,
        demolished,
        new Alterations(
            Map.copyOf(footings),
            alterations.stripped(),
            alterations.parted(),
            alterations.joints(),
            alterations.placed()),
        asFound);
  }

  /**
   * By id: the walls that get a tie beam or a repair, the openings that get a lintel, and the slabs
   * that a light roof replaces.
   */
  public record Touched(
      Set<String> tied, Set<String> repaired, Set<String> lintelled, Set<String> roofed) {}

  /**
   * Work that mends one defect of a checklist item, on the engineer's word.
   *
   * @param cost a lump sum, in the currency of the price list
   * @param place where it is in the house, for {@link org.aparejo.base.input.Problem#at}
   * @param defect the id of the element or storey that has it, or the name of a neighbour; empty
   *     for what the item's answer found
   */
  public record Remedy(
      String checklist,
      String item,
      String description,
      OptionalDouble cost,
      String place,
      String defect) {
    /** For what the item's answer found. */
    public Remedy(
        String checklist, String item, String description, OptionalDouble cost, String place) {
      this(checklist, item, description, cost, place, "");
    }
  }
}
