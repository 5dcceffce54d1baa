package org.aparejo.optimiser.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.editing.Measures;
import org.aparejo.editing.Structure;
import org.aparejo.model.casa.Addition;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.Scheme;
import org.aparejo.optimiser.Brief;
import org.aparejo.optimiser.internal.choices.Piers;
import org.aparejo.solver.Deadline;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * The schemes that a search starts from: the engineer's own, with each combination of the walls
 * that they offer.
 */
final class Starts {
  private final Trials trials;
  private final Scheme template;
  private final List<String> optional = new ArrayList<>();

  Starts(Trials trials) throws BadInputException {
    this.trials = trials;
    Brief brief = trials.brief;
    template =
        EcoreUtil.copy(
            brief.from().map(trials::drawn).orElseGet(CasaFactory.eINSTANCE::createScheme));
    template.setId("trial scheme");
    // A weight typed for the scheme knows nothing of the jackets that will be added to it.
    template.setSeismicWeight(null);
    brief
        .wallsFrom()
        .ifPresent(
            id -> addOptionalWalls(trials.drawn(id), brief.from().equals(brief.wallsFrom())));
    if (optional.size() > Brief.MOST_OPTIONAL_WALLS) {
      throw new BadInputException(
          Problem.at(
              brief.wallsFrom().orElseThrow(),
              Texts.of("manyWalls", brief.wallsFrom().orElseThrow(), Brief.MOST_OPTIONAL_WALLS)));
    }
  }

  /** With none of the optional walls. */
  Trial plain() throws BadInputException {
    return withWalls(0);
  }

  /**
   * Those whose walls are allowed and priced, as many as there is time for. The plain one is the
   * first.
   */
  List<Trial> all(Deadline deadline) throws BadInputException {
    List<Trial> starts = new ArrayList<>(List.of(plain()));
    for (int mask = 1;
        mask < 1 << optional.size() && trials.allowed.contains("wall") && !deadline.hasPassed();
        mask++) {
      Trial trial = withWalls(mask);
      if (trial.bill().unpriced().size() == starts.get(0).bill().unpriced().size()) {
        starts.add(trial);
      }
    }
    return starts;
  }

  private Trial withWalls(int mask) throws BadInputException {
    Measures measures = trials.open(template);
    List<EObject> unbuilt =
        Piers.subset(optional, ~mask).stream().map(id -> measures.get(id, EObject.class)).toList();
    if (!unbuilt.isEmpty()) {
      Structure.delete(measures.house(), unbuilt).change().get();
      measures.scheme().getAdditions().removeIf(addition -> addition.eContents().isEmpty());
    }
    return trials.check(measures, List.of());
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
