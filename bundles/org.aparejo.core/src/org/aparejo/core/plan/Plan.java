package org.aparejo.core.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;

/**
 * A house as every method reads it.
 *
 * @param methods the ids that the house names
 * @param workmanship CQ, after the scheme's repair
 * @param seismicWeightKpa as typed for the house as found
 * @param plannedStoreys zero where no further storey is foreseen
 * @param storeys from the ground up
 * @param scheme empty for the house as found
 * @param lot empty where there are no walls to infer it from
 * @param acceptedReadings the ids of the lenient readings that the engineer accepts
 */
public record Plan(
    String name,
    List<String> methods,
    PlanSite site,
    PlanFoundation foundation,
    PlanDesign design,
    double workmanship,
    OptionalDouble seismicWeightKpa,
    int plannedStoreys,
    List<PlanStorey> storeys,
    List<Block> blocks,
    List<PlanAnswer> answers,
    Optional<PlanScheme> scheme,
    PluginValues pluginValues,
    Optional<PlanLot> lot,
    Set<String> acceptedReadings,
    Architecture architecture) {
  /**
   * @deprecated Only Aparejo makes plans.
   */
  @Deprecated
  public Plan(
      String name,
      List<String> methods,
      PlanSite site,
      PlanFoundation foundation,
      PlanDesign design,
      double workmanship,
      OptionalDouble seismicWeightKpa,
      int plannedStoreys,
      List<PlanStorey> storeys,
      List<Block> blocks,
      List<PlanAnswer> answers,
      Optional<PlanScheme> scheme,
      PluginValues pluginValues) {
    this(
        name,
        methods,
        site,
        foundation,
        design,
        workmanship,
        seismicWeightKpa,
        plannedStoreys,
        storeys,
        blocks,
        answers,
        scheme,
        pluginValues,
        Optional.empty(),
        Set.of(),
        Architecture.NONE);
  }

  /** The house before its scheme. Empty if it has none. */
  public Optional<Plan> asFound() {
    return scheme.flatMap(PlanScheme::asFound);
  }

  /**
   * Whether a wall of the ground storey stands on a foundation beam: the house's, its own as a new
   * wall, or one that the scheme adds.
   */
  public boolean isFounded(PlanWall wall) {
    return foundation.section().hasSize()
        || wall.added()
        || scheme
            .filter(works -> works.alterations().footings().containsKey(wall.id()))
            .isPresent();
  }

  /** The same house on another site. */
  public Plan at(PlanSite other) {
    return changed(other, scheme);
  }

  /** The same members under a scheme that says something else, for trying works out. */
  public Plan with(PlanScheme other) {
    return changed(site, Optional.of(other));
  }

  private Plan changed(PlanSite other, Optional<PlanScheme> works) {
    return new Plan(
        name,
        methods,
        other,
        foundation,
        design,
        workmanship,
        seismicWeightKpa,
        plannedStoreys,
        storeys,
        blocks,
        answers,
        works,
        pluginValues,
        lot,
        acceptedReadings,
        architecture);
  }

  /** From the ground up. */
  public List<Level> levels() {
    return storeys.stream().flatMap(storey -> storey.levels().stream()).toList();
  }

  public List<PlanWall> walls() {
    return storeys.stream().flatMap(storey -> storey.members().walls().stream()).toList();
  }

  public Optional<PlanAnswer> answer(String checklist, String item) {
    for (PlanAnswer answer : answers) {
      if (answer.item().equals(item) && answer.checklist().equals(checklist)) {
        return Optional.of(answer);
      }
    }
    return Optional.empty();
  }

  /** Whether piers in the same line on the next storey cover half of this pier of the storey. */
  public boolean continuesUpward(PlanStorey storey, Pier pier) {
    if (storey.index() + 1 == storeys.size()) {
      return false;
    }
    List<Span> covered = new ArrayList<>();
    for (Run above : storeys.get(storey.index() + 1).runs().near(pier.line().box())) {
      above.piers().forEach(upper -> covered.add(pier.run().inLineWith(above, upper.span())));
    }
    return Spans.of(covered).coversHalfOf(pier.span());
  }

  /** The ids of the structural walls that are marked as damaged. */
  public List<String> damagedWalls() {
    return walls().stream()
        .filter(wall -> wall.structural() && wall.damaged())
        .map(PlanWall::id)
        .toList();
  }
}
