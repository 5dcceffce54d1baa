package org.aparejo.editing.steps;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Question;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.PlanScheme;
import org.aparejo.core.plan.PlanSite;
import org.aparejo.editing.Parts;
import org.aparejo.editing.visit.Standing;
import org.aparejo.editing.visit.Visit;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Site;
import org.aparejo.model.casa.Storey;

/**
 * Works out which steps of a job are done.
 *
 * @param evaluation of the house as it is shown; empty if the house contradicts itself
 * @param contradictions one finding for each
 * @param verdicts those that are known, of the house as found and of its schemes
 * @param exported whether its documents were written from the house as it now is
 */
public record JobProgress(
    House house,
    Optional<Evaluation> evaluation,
    List<Finding> contradictions,
    List<Verdict> verdicts,
    boolean exported) {
  private static final Set<String> FOR_NEW_HOUSES = Set.of("nsr10-e", "nsr10-d10");

  /** Whether it is only checked by the titles for new houses. */
  public static boolean isNew(House house) {
    return !house.getMethods().isEmpty() && FOR_NEW_HOUSES.containsAll(house.getMethods());
  }

  /** Whether it has walls or columns, a height, and a slab or roof. */
  public static boolean isDrawn(Storey storey) {
    return lackOf(storey).isEmpty();
  }

  /** The five steps, in order. */
  public List<StepState> states() {
    return List.of(site(), walls(), visit(), isNew(house) ? sizing() : retrofit(), documents());
  }

  private StepState site() {
    if (contradictions.stream().anyMatch(JobProgress::isOfSite)) {
      return JobStep.SITE.pending(0, "site.mend");
    }
    Optional<Site> placed = Optional.ofNullable(house.getSite()).filter(JobProgress::isPlaced);
    // A method that takes its hazard from elsewhere leaves nothing open for want of the site.
    boolean needless =
        evaluation.isPresent() && walls().done() && open().stream().allMatch(this::isQuestion);
    if (needless || placed.filter(JobProgress::hasGround).isPresent()) {
      return JobStep.SITE.done("site.done");
    }
    return JobStep.SITE.pending(0, placed.isPresent() ? "site.soil" : "site.place");
  }

  private StepState walls() {
    int faults = (int) contradictions.stream().filter(each -> !isOfSite(each)).count();
    if (faults > 0) {
      return JobStep.WALLS.pending(faults, "walls.mend");
    }
    for (Storey storey : house.getStoreys()) {
      Optional<String> lack = lackOf(storey);
      if (lack.isPresent()) {
        return JobStep.WALLS.pending(0, lack.get(), String.valueOf(storey.getId()));
      }
    }
    return house.getStoreys().isEmpty()
        ? JobStep.WALLS.pending(0, "walls.storey")
        : JobStep.WALLS.done("walls.done");
  }

  private StepState visit() {
    if (evaluation.isEmpty() || !walls().done()) {
      return JobStep.VISIT.pending(0, "later");
    }
    List<Finding> findings = evaluation.get().findings();
    // The checklist's own count. The findings as found only sort its items, so any will do.
    int left =
        (int)
            new Visit(house, shownScheme(), questions(), findings, findings)
                .items().stream().filter(item -> item.standing() == Standing.LEFT).count();
    return left == 0
        ? JobStep.VISIT.done("visit.done")
        : JobStep.VISIT.pending(left, "visit.answer");
  }

  private StepState retrofit() {
    if (verdicts.contains(Verdict.PASS)) {
      boolean asFound =
          house.getSchemes().isEmpty()
              || evaluation
                  .filter(each -> each.plan().scheme().isEmpty() && each.verdict() == Verdict.PASS)
                  .isPresent();
      return JobStep.RETROFIT.done(asFound ? "retrofit.needless" : "retrofit.done");
    }
    if (verdicts.contains(Verdict.OPEN)) {
      return unsettled(JobStep.RETROFIT);
    }
    return JobStep.RETROFIT.pending(
        0, verdicts.contains(Verdict.FAIL) ? "retrofit.find" : "blocked");
  }

  private StepState sizing() {
    Verdict verdict = evaluation.map(Evaluation::verdict).orElse(Verdict.ERROR);
    return switch (verdict) {
      case PASS -> JobStep.SIZING.done("sizing.done");
      case FAIL ->
          JobStep.SIZING.pending(
              evaluation.orElseThrow().findings(Verdict.FAIL).size(), "sizing.size");
      case OPEN -> unsettled(JobStep.SIZING);
      default -> JobStep.SIZING.pending(0, "blocked");
    };
  }

  /** Nothing fails, but nothing passes yet either. */
  private StepState unsettled(JobStep step) {
    return step.pending(0, open().stream().anyMatch(this::awaitsReading) ? "reading" : "unsettled");
  }

  private StepState documents() {
    return exported
        ? JobStep.DOCUMENTS.done("documents.done")
        : JobStep.DOCUMENTS.pending(0, "documents.write");
  }

  private List<Finding> open() {
    return evaluation.map(each -> each.findings(Verdict.OPEN)).orElse(List.of());
  }

  private Optional<Scheme> shownScheme() {
    Optional<String> id = evaluation.flatMap(each -> each.plan().scheme()).map(PlanScheme::id);
    return house.getSchemes().stream()
        .filter(scheme -> id.equals(Optional.of(Parts.nameOf(scheme))))
        .findFirst();
  }

  private List<Question> questions() {
    return evaluation.orElseThrow().methods().stream()
        .flatMap(method -> method.questions().stream())
        .toList();
  }

  private boolean isQuestion(Finding finding) {
    return finding.question().isPresent()
        || questions().stream().anyMatch(question -> question.rule().equals(finding.rule()));
  }

  private boolean awaitsReading(Finding finding) {
    Set<String> accepted = evaluation.orElseThrow().plan().acceptedReadings();
    return finding.readings().stream().anyMatch(reading -> reading.awaits(accepted));
  }

  /** The key of the advice on the first thing that it lacks. */
  private static Optional<String> lackOf(Storey storey) {
    if (storey.getWalls().isEmpty() && storey.getColumns().isEmpty()) {
      return Optional.of("walls.draw");
    }
    if (storey.getHeight() == null) {
      return Optional.of("walls.height");
    }
    return storey.getSlabs().isEmpty() ? Optional.of("walls.slab") : Optional.empty();
  }

  private static boolean isPlaced(Site site) {
    return site.getMunicipality() != null || site.getMicrozone() != null || site.getAa() != null;
  }

  private static boolean hasGround(Site site) {
    return site.isSetSoil() || site.getMicrozone() != null || site.getFa() != null;
  }

  private static boolean isOfSite(Finding contradiction) {
    return contradiction.elements().stream().anyMatch(name -> name.startsWith(PlanSite.PLACE));
  }
}
