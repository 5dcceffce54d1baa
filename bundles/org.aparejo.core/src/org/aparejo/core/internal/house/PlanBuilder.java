package org.aparejo.core.internal.house;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Outline;
import org.aparejo.core.internal.geometry.Blocks;
import org.aparejo.core.internal.geometry.StoreyGeometry;
import org.aparejo.core.plan.Alterations;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Members;
import org.aparejo.core.plan.PlacedWork;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanAnswer;
import org.aparejo.core.plan.PlanDesign;
import org.aparejo.core.plan.PlanFoundation;
import org.aparejo.core.plan.PlanLot;
import org.aparejo.core.plan.PlanNeighbour;
import org.aparejo.core.plan.PlanPit;
import org.aparejo.core.plan.PlanScheme;
import org.aparejo.core.plan.PlanSite;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PluginValues;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.model.casa.Answer;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.DesignBasis;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.Foundation;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Lot;
import org.aparejo.model.casa.PluginDatum;
import org.aparejo.model.casa.Repair;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Site;
import org.aparejo.model.casa.SoilPit;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.TitleBlock;
import org.aparejo.model.validation.Places;
import org.eclipse.emf.ecore.EObject;

/** Makes the plan of a house that is known not to contradict itself. */
public final class PlanBuilder {
  private PlanBuilder() {}

  public static Plan build(House house, Optional<Scheme> scheme) {
    Plan found = build(house, Optional.empty(), Optional.empty());
    return scheme.map(chosen -> build(house, chosen, found)).orElse(found);
  }

  public static Plan build(House house, Scheme scheme, Plan found) {
    return build(house, Optional.of(scheme), Optional.of(found));
  }

  private static Plan build(House house, Optional<Scheme> scheme, Optional<Plan> found) {
    Works works = scheme.map(Works::new).orElseGet(Works::new);
    MemberCopier copier = new MemberCopier(works);
    List<PlanStorey> storeys = new ArrayList<>();
    Map<String, Members> demolished = new HashMap<>();
    Optional<PlanStorey> below = Optional.empty();
    for (Storey storey : works.kept(house.getStoreys())) {
      PlanStorey derived =
          StoreyGeometry.derive(
              storey.getId(), Values.optional(storey.getHeight()), copier.standing(storey), below);
      storeys.add(derived);
      below = Optional.of(derived);
      if (!works.removed.isEmpty() || !works.cuts.isEmpty()) {
        demolished.put(storey.getId(), copier.demolished(storey));
      }
    }
    return new Plan(
        Values.text(house.getName()),
        List.copyOf(house.getMethods()),
        site(house.getSite() == null ? CasaFactory.eINSTANCE.createSite() : house.getSite()),
        foundation(
            house.getFoundation() == null
                ? CasaFactory.eINSTANCE.createFoundation()
                : house.getFoundation(),
            house.getPits()),
        design(
            house.getDesign() == null
                ? CasaFactory.eINSTANCE.createDesignBasis()
                : house.getDesign()),
        scheme.map(Scheme::getRepair).map(Repair::getWorkmanship).orElse(house.getWorkmanship()),
        Values.optional(house.getSeismicWeight()),
        Math.max(house.getPlannedStoreys(), scheme.map(Scheme::getPlannedStoreys).orElse(0)),
        List.copyOf(storeys),
        Blocks.of(storeys),
        answers(house, scheme),
        scheme.map(chosen -> scheme(chosen, works, demolished, found)),
        pluginValues(house),
        found.map(Plan::lot).orElseGet(() -> lot(house, storeys)),
        Set.copyOf(house.getAcceptedReadings()),
        ArchitectureCopier.of(house, works));
  }

  private static Optional<PlanLot> lot(House house, List<PlanStorey> storeys) {
    Optional<Lot> drawn = Optional.ofNullable(house.getLot());
    List<Double> streets =
        Stream.of(
                drawn
                    .map(Lot::getStreet)
                    .or(() -> Optional.ofNullable(house.getTitleBlock()).map(TitleBlock::getFront)),
                drawn.map(Lot::getSideStreet))
            .flatMap(Optional::stream)
            .toList();
    return drawn
        .map(Lot::getOutline)
        .filter(Outline::isSimple)
        .map(outline -> new PlanLot(outline, streets, false))
        .or(
            () ->
                storeys.stream()
                    .findFirst()
                    .flatMap(ground -> PlanLot.around(ground.members(), streets)));
  }

  private static Alterations alterations(Scheme scheme, Works works) {
    Map<String, ConcreteSection> footings = new HashMap<>();
    scheme
        .getFootings()
        .forEach(
            footing ->
                footings.put(
                    footing.getWall().getId(),
                    footing.getSection() == null
                        ? TypicalWork.STRIP
                        : Values.section(footing.getSection())));
    return new Alterations(
        Map.copyOf(footings),
        ids(works.stripped),
        ids(works.parted),
        scheme.getJoints().stream().map(Cuts::joint).toList(),
        scheme.getWorks().stream()
            .map(
                work ->
                    new PlacedWork(
                        work.getKind(),
                        work.getElement().getId(),
                        work.getPluginData().stream()
                            .collect(
                                Collectors.toUnmodifiableMap(
                                    PluginDatum::getKey,
                                    datum -> Values.text(datum.getValue()),
                                    (first, last) -> last))))
            .toList());
  }

  private static PlanSite site(Site site) {
    return new PlanSite(
        Values.unlessBlank(site.getMunicipality()),
        Values.optional(site.getAa()),
        Values.optional(site.getAv()),
        site.isSetSoil() ? Optional.of(site.getSoil().getLiteral()) : Optional.empty(),
        Values.unlessBlank(site.getMicrozone()),
        Values.optional(site.getFa()),
        Values.optional(site.getFv()),
        Values.optional(site.getImportance()).orElse(1),
        slopePercent(site),
        site.isSlopeStudy(),
        site.getNeighbours().stream()
            .map(
                next ->
                    new PlanNeighbour(
                        next.getName(),
                        Values.optional(next.getGap()),
                        Optional.ofNullable(next.getSlabsAligned())))
            .toList());
  }

  /** The steeper, where it is given both ways. */
  private static OptionalDouble slopePercent(Site site) {
    return DoubleStream.concat(
            Values.optional(site.getSlope()).stream(),
            Values.optional(site.getSlopeDegrees()).stream()
                .map(degrees -> 100 * Math.tan(Math.toRadians(degrees))))
        .max();
  }

  private static PlanFoundation foundation(Foundation foundation, List<SoilPit> pits) {
    return new PlanFoundation(
        Values.section(foundation.getSection()),
        Values.optional(foundation.getUndersideDepth()),
        pits.stream().map(PlanBuilder::pit).toList());
  }

  private static PlanPit pit(SoilPit pit) {
    return new PlanPit(
        pit.getId(),
        pit.getAt(),
        Values.optional(pit.getDepth()),
        Values.text(pit.getSoil()),
        Values.text(pit.getFound()),
        Values.optional(pit.getBearingDepth()),
        Values.optional(pit.getAllowableBearing()));
  }

  private static PlanDesign design(DesignBasis design) {
    return new PlanDesign(
        Values.optional(design.getR0X()),
        Values.optional(design.getR0Y()),
        Values.optional(design.getPhiA()),
        Values.optional(design.getPhiP()),
        Values.optional(design.getPhiR()),
        Values.optional(design.getAx()),
        Values.text(design.getReason()),
        Values.optional(design.getSeismicCoefficient()),
        Values.optional(design.getReductionFactor()));
  }

  private static Set<String> ids(Set<? extends Element> elements) {
    return elements.stream().map(Element::getId).collect(Collectors.toUnmodifiableSet());
  }

  private static PlanScheme scheme(
      Scheme scheme, Works works, Map<String, Members> demolished, Optional<Plan> found) {
    return new PlanScheme(
        scheme.getId(),
        Values.text(scheme.getName()),
        Values.optional(scheme.getSeismicWeight()),
        scheme.getRemedies().stream()
            .map(
                remedy ->
                    new PlanScheme.Remedy(
                        Values.text(remedy.getChecklist()),
                        Values.text(remedy.getItem()),
                        remedy.getDescription(),
                        Values.optional(remedy.getCost()),
                        Places.of(remedy),
                        Values.text(remedy.getDefect())))
            .toList(),
        new PlanScheme.Touched(
            ids(works.tied.keySet()),
            ids(works.repaired),
            ids(works.lintelled),
            ids(works.lightRoofs.keySet())),
        Map.copyOf(demolished),
        alterations(scheme, works),
        found);
  }

  private static List<PlanAnswer> answers(House house, Optional<Scheme> scheme) {
    Map<List<String>, PlanAnswer> answers = new LinkedHashMap<>();
    // A reason to overrule the house as found says nothing of what the works make of it.
    house.getAnswers().forEach(found -> answers.put(key(found), answer(found, scheme.isEmpty())));
    scheme.ifPresent(
        chosen ->
            chosen.getAnswers().forEach(after -> answers.put(key(after), answer(after, true))));
    return List.copyOf(answers.values());
  }

  static List<String> key(Answer answer) {
    return List.of(Values.text(answer.getChecklist()), Values.text(answer.getItem()));
  }

  private static PlanAnswer answer(Answer answer, boolean mayOverrule) {
    PlanAnswer.Observed observed =
        switch (answer.getVerdict()) {
          case OPEN -> PlanAnswer.Observed.UNKNOWN;
          case PASS -> PlanAnswer.Observed.PASS;
          case FAIL -> PlanAnswer.Observed.FAIL;
          case NOT_APPLICABLE -> PlanAnswer.Observed.NOT_APPLICABLE;
        };
    return new PlanAnswer(
        Values.text(answer.getChecklist()),
        Values.text(answer.getItem()),
        observed,
        Values.text(answer.getNote()),
        mayOverrule ? Values.text(answer.getOverrule()) : "",
        Places.of(answer),
        Values.text(answer.getTakenFrom()));
  }

  private static PluginValues pluginValues(House house) {
    Map<PluginValues.Key, String> values = new HashMap<>();
    for (EObject object : Places.contents(house)) {
      if (object instanceof PluginDatum datum) {
        EObject holder = datum.eContainer();
        String owner = holder instanceof Element element ? element.getId() : Places.of(holder);
        values.put(
            new PluginValues.Key(owner, datum.getPlugin(), datum.getKey()),
            Objects.toString(datum.getValue(), ""));
      }
    }
    return new PluginValues(Map.copyOf(values));
  }
}
