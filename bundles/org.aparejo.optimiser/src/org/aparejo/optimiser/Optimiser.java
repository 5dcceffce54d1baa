package org.aparejo.optimiser;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Text;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.MethodInfo;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.loader.Contribution;
import org.aparejo.core.loader.ContributionException;
import org.aparejo.core.loader.Slot;
import org.aparejo.core.runner.Runner;
import org.aparejo.core.wallarea.WallAreaMethod;
import org.aparejo.cost.Bill;
import org.aparejo.editing.Structure;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.validation.Places;
import org.aparejo.optimiser.internal.search.Advisor;
import org.aparejo.optimiser.internal.search.Found;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Finds the cheapest schemes for a house. It works on a copy, so it is safe on any thread that owns
 * the house.
 */
public record Optimiser(Engine engine) {
  /**
   * The id of the first scheme that it adds. The others have {@code -2} and {@code -3} after it.
   */
  public static final String SCHEME = "auto";

  /** The ids of the installed methods that it can work with. */
  public List<String> methods() {
    return engine.methodIds().stream().filter(id -> termsOf(id).isPresent()).toList();
  }

  /** The first of the house's methods that it can work with, or else the default. */
  public String methodFor(House house) {
    return house.getMethods().stream()
        .filter(methods()::contains)
        .findFirst()
        .orElse(Engine.DEFAULT_METHOD);
  }

  /**
   * @param cancelled asked often; once it is true, the best so far is given
   * @throws BadInputException if the house contradicts itself, or the brief names what is not there
   */
  public Advice advise(House house, Brief brief, BooleanSupplier cancelled)
      throws BadInputException {
    String method = brief.method().orElseGet(() -> methodFor(house));
    Contribution<WallAreaMethod> terms =
        termsOf(method)
            .orElseThrow(
                () ->
                    new BadInputException(
                        Problem.onLine(0, Texts.of("noTerms", method, Text.list(methods())))));
    Planner.plan(house, brief.from());
    Planner.plan(house, brief.wallsFrom());
    Evaluation asFound = engine.evaluate(Planner.plan(house), List.of(method));
    Advisor advisor = new Advisor(engine, house, brief, method, terms, cancelled);
    List<Text> notes = new ArrayList<>(advisor.notes());
    if (asFound.findings().stream()
            .allMatch(
                finding -> finding.verdict().isSatisfied() || finding.verdict() == Verdict.OPEN)
        && !advisor.found().isEmpty()) {
      notes.add(Texts.of("soundAsFound"));
    }
    House result = EcoreUtil.copy(house);
    List<Scheme> schemes = new ArrayList<>();
    for (Found found : advisor.found()) {
      schemes.add(
          add(
              result,
              found.scheme(),
              schemes.isEmpty() ? SCHEME : SCHEME + "-" + (schemes.size() + 1),
              notes));
    }
    for (Scheme scheme : brief.acceptsReadings() ? schemes : List.<Scheme>of()) {
      evaluate(result, scheme, method)
          .awaitedReadings()
          .forEach(reading -> result.getAcceptedReadings().add(reading.id()));
    }
    List<Proposal> proposals = new ArrayList<>();
    for (Found found : advisor.found()) {
      Evaluation evaluation = evaluate(result, schemes.get(proposals.size()), method);
      proposals.add(
          new Proposal(
              schemes.get(proposals.size()),
              evaluation,
              Bill.of(engine.workKinds(), evaluation.plan(), brief.prices()),
              found.standing(),
              found.without(),
              found.changes()));
    }
    return new Advice(
        result,
        method,
        asFound,
        List.copyOf(proposals),
        List.copyOf(advisor.obstacles()),
        List.copyOf(notes));
  }

  /**
   * What a scheme is called in the house, so that a partial one or a last resort stays marked as
   * such.
   */
  public static Text name(Proposal proposal) {
    Text works =
        Texts.of(
            proposal.partial() ? "name.partial" : "name.full",
            Text.join(
                ", ",
                proposal.bill().byHeading().entrySet().stream()
                    .sorted(Comparator.comparingDouble(part -> -part.getValue().knownCost()))
                    .limit(2)
                    .map(part -> part.getKey().label())
                    .toList()));
    return proposal.lastResort().map(loss -> Text.join(" ", List.of(loss, works))).orElse(works);
  }

  private Evaluation evaluate(House house, Scheme scheme, String method) throws BadInputException {
    return engine.evaluate(Planner.plan(house, Optional.of(scheme.getId())), List.of(method));
  }

  /** Whatever had the id before is kept under another. */
  private static Scheme add(House house, Scheme found, String id, List<Text> notes) {
    Scheme scheme = (Scheme) Structure.copyScheme(house, found).change().get().get(0);
    if (Places.find(house, id).orElse(scheme) instanceof Element earlier && earlier != scheme) {
      String free =
          IntStream.iterate(1, number -> number + 1)
              .mapToObj(number -> id + "-old" + number)
              .filter(name -> Places.find(house, name).isEmpty())
              .findFirst()
              .orElseThrow();
      earlier.setId(free);
      house.getAssessments().stream()
          .filter(record -> id.equals(record.getScheme()))
          .forEach(record -> record.setScheme(free));
      notes.add(Texts.of("renamed", id, free));
    }
    scheme.setId(id);
    return scheme;
  }

  private Optional<Contribution<WallAreaMethod>> termsOf(String method) {
    try {
      List<String> lineage = engine.method(method).map(MethodInfo::lineage).orElse(List.of());
      return Runner.behind(engine)
          .contributions()
          .find(Slot.WALL_AREA, each -> !Collections.disjoint(each.words("methods"), lineage));
    } catch (ContributionException broken) {
      return Optional.empty();
    }
  }
}
