package org.aparejo.retrofit.internal.search;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.input.Problem;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.wallarea.WallAreaTerms;
import org.aparejo.editing.Measures;
import org.aparejo.editing.Structure;
import org.aparejo.model.casa.Addition;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Slab;
import org.aparejo.retrofit.Brief;
import org.aparejo.retrofit.MeasureKind;
import org.aparejo.retrofit.internal.choices.Piers;
import org.aparejo.retrofit.internal.mip.Deadline;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Makes a layout for every combination of the optional walls, with and without a light roof. */
final class Layouts {
  private final Bench bench;
  private final Scheme template;
  private final List<String> optional = new ArrayList<>();
  private final List<String> roofSlabs;

  Layouts(Bench bench) throws BadInputException {
    this.bench = bench;
    Brief brief = bench.brief;
    template =
        EcoreUtil.copy(
            brief.from().map(bench::drawn).orElseGet(CasaFactory.eINSTANCE::createScheme));
    template.setId("trial scheme");
    // A weight typed for the scheme knows nothing of the jackets that will be added to it.
    template.setSeismicWeight(null);
    brief
        .wallsFrom()
        .ifPresent(id -> addOptionalWalls(bench.drawn(id), brief.from().equals(brief.wallsFrom())));
    if (optional.size() > Brief.MOST_OPTIONAL_WALLS) {
      throw new BadInputException(
          Problem.at(
              brief.wallsFrom().orElseThrow(),
              Texts.of("manyWalls", brief.wallsFrom().orElseThrow(), Brief.MOST_OPTIONAL_WALLS)));
    }
    Plan plan = bench.check(withWalls(0)).plan();
    // The relief is not given under a storey that is foreseen, nor to a house of one storey.
    roofSlabs =
        plan.storeys().isEmpty() || plan.plannedStoreys() > plan.storeys().size()
            ? List.of()
            : plan.storeys().get(plan.storeys().size() - 1).members().slabs().stream()
                .filter(PlanSlab::concrete)
                .map(PlanSlab::id)
                .toList();
  }

  private Layouts(Layouts first, Scheme settled) {
    bench = first.bench;
    roofSlabs = first.roofSlabs;
    template = EcoreUtil.copy(settled);
    bench.brief.wallsFrom().ifPresent(id -> addOptionalWalls(bench.drawn(id), false));
  }

  /** The same on top of some works, which have none of the optional walls. */
  Layouts after(Scheme settled) {
    return new Layouts(this, settled);
  }

  /** With neither walls nor roof, and with all the remedies or none. */
  Bench.Trial plain(boolean mended) throws BadInputException {
    return new Mending(bench, bench.brief.kinds()).apply(withWalls(0), kind -> mended);
  }

  boolean hasOptionalWalls() {
    return !optional.isEmpty();
  }

  /** Those whose walls and roof are allowed and priced, as many as there is time for. */
  List<Layout> all(boolean mended, Deadline deadline)
      throws MissingDataException, BadInputException {
    Set<MeasureKind> kinds = bench.brief.kinds();
    int masks = kinds.contains(MeasureKind.WALL) ? 1 << optional.size() : 1;
    boolean mayRoof = kinds.contains(MeasureKind.ROOF) && !roofSlabs.isEmpty();
    List<Layout> layouts = new ArrayList<>();
    for (int mask = 0; mask < masks && (mask == 0 || !deadline.hasPassed()); mask++) {
      for (boolean roof : mayRoof ? List.of(false, true) : List.of(false)) {
        make(mask, roof, mended).ifPresent(layouts::add);
      }
    }
    return layouts;
  }

  private Optional<Layout> make(int mask, boolean roof, boolean mended)
      throws MissingDataException, BadInputException {
    Measures measures = withWalls(mask);
    Set<MeasureKind> uses = EnumSet.noneOf(MeasureKind.class);
    uses.addAll(mask > 0 ? Set.of(MeasureKind.WALL) : Set.of());
    if (roof) {
      uses.add(MeasureKind.ROOF);
      roofSlabs.forEach(id -> measures.lightRoof(bench.element(id, Slab.class)));
    }
    // Walls that lose their slab need tie beams, however small the budget.
    Bench.Trial trial =
        new Mending(bench, bench.brief.kinds())
            .apply(measures, kind -> mended || roof && kind == MeasureKind.TIE_BEAM);
    Set<String> chosen = new HashSet<>(Piers.subset(optional, mask));
    chosen.addAll(roof ? roofSlabs : List.of());
    if (trial.bill().works().stream()
        .anyMatch(
            work ->
                chosen.contains(work.element())
                    && !work.unpriced(bench.brief.prices()).isEmpty())) {
      return Optional.empty();
    }
    WallAreaTerms terms = bench.terms(trial.context());
    return Optional.of(
        new Layout(
            trial,
            terms,
            uses,
            trial.failingRules().stream().filter(terms.rulesMendedByWalls()::contains).count()));
  }

  private Measures withWalls(int mask) {
    Measures measures = bench.open(template);
    List<EObject> unbuilt =
        Piers.subset(optional, ~mask).stream().map(id -> bench.element(id, EObject.class)).toList();
    if (!unbuilt.isEmpty()) {
      Structure.delete(bench.house, unbuilt).change().get();
      measures.scheme().getAdditions().removeIf(addition -> addition.eContents().isEmpty());
    }
    return measures;
  }

  private void addOptionalWalls(Scheme source, boolean inTemplate) {
    for (Addition drawn : source.getAdditions()) {
      drawn.getWalls().forEach(wall -> optional.add(wall.getId()));
      if (!inTemplate) {
        Addition copy = CasaFactory.eINSTANCE.createAddition();
        copy.setStorey(drawn.getStorey());
        copy.getWalls().addAll(EcoreUtil.copyAll(drawn.getWalls()));
        template.getAdditions().add(copy);
      }
    }
  }
}
