package org.aparejo.works.support;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Quantity;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanBeam;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.works.concrete.Cage;
import org.aparejo.works.concrete.Overhead;
import org.aparejo.works.concrete.Trial;
import org.aparejo.works.design.Loads;
import org.aparejo.works.design.Masses;
import org.aparejo.works.design.SiteAnswer;
import org.aparejo.works.design.Trials;
import org.aparejo.works.design.Weight;
import org.aparejo.works.design.Working;

/** The strength of a storey's new free columns and their beams, and the slab over them. */
final class PropRules {
  private static final Catalog TEXTS = Supports.TEXTS;
  private static final Rule STRENGTH =
      Trial.rule(TEXTS, "prop-strength", "AIS 410-23, 7.4.5, 7.4.9; NSR-10 C.10, C.11");
  private static final Rule SLAB = Trial.rule(TEXTS, "prop-slab", "AIS 410-23, 7.4.5");

  private PropRules() {}

  static List<Finding> check(Plan plan, PlanStorey storey) {
    return Stream.concat(
            strength(plan, storey).stream(),
            plan
                .asFound()
                .flatMap(found -> slab(plan, storey, found.storeys().get(storey.index())))
                .stream())
        .map(finding -> finding.storey(storey.id()).build())
        .toList();
  }

  private static List<PlanColumn> posts(PlanStorey storey) {
    return storey.members().columns().stream()
        .filter(column -> column.added() && Loads.isFree(storey, column.at()))
        .toList();
  }

  private static Optional<Finding.Builder> strength(Plan plan, PlanStorey storey) {
    List<PlanColumn> posts = posts(storey);
    List<PlanBeam> beams = Loads.propBeams(storey);
    if (posts.isEmpty() && beams.isEmpty()) {
      return Optional.empty();
    }
    try {
      Masses.require(plan);
    } catch (MissingDataException e) {
      return Optional.of(STRENGTH.finding(Verdict.OPEN, e.what()));
    }
    List<Trial> trials = new ArrayList<>();
    posts.forEach(post -> trials.add(column(plan, storey, post)));
    posts.stream()
        .map(post -> steel(Cage.of(plan, post.section()).section(), post.id()))
        .filter(trial -> !trial.comparison().isMet())
        .forEach(trials::add);
    beams.forEach(
        beam ->
            trials.addAll(
                PropBeam.of(plan, storey, beam, Loads.columnsUnder(storey, beam.line())).trials()));
    return Trials.finding(STRENGTH, storey, trials, TEXTS.text("remedy"));
  }

  /** 1 % of half of its section, and no less than four No. 3 bars. */
  private static Trial steel(ConcreteSection section, String id) {
    Quantity least =
        Unit.SQUARE_MILLIMETRE.of(
            Math.max(0.005 * section.areaMm2(), 4 * ConcreteSection.barAreaMm2(3)));
    return Trials.atLeast(
        id,
        TEXTS.text("trial.steel"),
        Unit.SQUARE_MILLIMETRE.of(section.steelMm2()),
        least.value(),
        () ->
            new Working(TEXTS)
                .by("C.10.8.4, C.10.9")
                .worked("Amin", least, "max(0.005·{b·h}; 4·71)", section.areaMm2())
                .steps());
  }

  /**
   * Pinned at both ends and braced by the walls. With under 1 % of steel only a part of its section
   * counts, and its load may not magnify a moment by more than 1.4.
   */
  private static Trial column(Plan plan, PlanStorey storey, PlanColumn post) {
    ConcreteSection section = Cage.of(plan, post.section()).section();
    double aboveM = plan.storeys().stream().skip(storey.index()).mapToDouble(Masses::heightM).sum();
    Weight load =
        Loads.of(plan)
            .onColumn(storey, post.at())
            .plus(Weight.ofDead(Masses.CONCRETE_KN_M3 * section.areaMm2() / 1e6 * aboveM));
    double steelMm2 = section.steelMm2();
    double areaMm2 = Math.min(section.areaMm2(), 100 * steelMm2);
    double fc = section.concreteMpa();
    double crushingKn =
        0.52 * (0.85 * fc * (areaMm2 - steelMm2) + section.yieldMpa() * steelMm2) / 1000;
    double inertiaM4 = section.areaMm2() / 1e6 * Math.pow(section.leastSideM(), 2) / 12;
    double stiffnessKnM2 = 0.2 * 3_900_000 * Math.sqrt(fc) * inertiaM4;
    double heightM = Masses.heightM(storey);
    double bucklingKn =
        0.75 * (1 - 1 / 1.4) * Math.PI * Math.PI * stiffnessKnM2 / (heightM * heightM);
    return Trials.atLeast(
        post.id(),
        TEXTS.text("trial.column"),
        Unit.KILONEWTON.of(Math.min(crushingKn, bucklingKn)),
        load.factored(),
        () ->
            new Working(TEXTS)
                .with(load.factoredSteps("Pu", Unit.KILONEWTON))
                .by("C.10.8.4")
                .worked(
                    "Ag",
                    Unit.SQUARE_MILLIMETRE.of(areaMm2),
                    "min({b·h}; 100·{Ast})",
                    section.areaMm2(),
                    steelMm2)
                .by("C.10.3.6.2")
                .worked(
                    "φPn",
                    Unit.KILONEWTON.of(crushingKn),
                    "0.8·0.65·(0.85·{f'c}·({Ag} − {Ast}) + {fy}·{Ast})/1000",
                    fc,
                    areaMm2,
                    steelMm2,
                    section.yieldMpa(),
                    steelMm2)
                .by("C.10.10.6")
                .worked(
                    "EI",
                    new Unit("kN·m²").of(stiffnessKnM2),
                    "0.2·3900000·√{f'c}·{Ig}",
                    fc,
                    inertiaM4)
                .worked(
                    "Pmax",
                    Unit.KILONEWTON.of(bucklingKn),
                    "0.75·(1 − 1/1.4)·π²·{EI}/{h}²",
                    stiffnessKnM2,
                    heightM)
                .steps());
  }

  /**
   * A new column or wall under an old cantilever makes a span of it, which the model cannot check.
   */
  private static Optional<Finding.Builder> slab(Plan plan, PlanStorey storey, PlanStorey found) {
    Map<String, Point> props = new LinkedHashMap<>();
    posts(storey).forEach(post -> props.put(post.id(), post.at()));
    storey.members().walls().stream()
        .filter(wall -> wall.added() && wall.structural())
        .forEach(wall -> props.put(wall.id(), wall.line().middle()));
    if (props.isEmpty()) {
      return Optional.empty();
    }
    Region held =
        Region.hullOf(
            Stream.concat(
                    found.runs().items().stream()
                        .flatMap(run -> Stream.of(run.line().from(), run.line().to())),
                    found.members().columns().stream().map(PlanColumn::at))
                .toList());
    Overhead over = new Overhead(plan, storey);
    props
        .values()
        .removeIf(
            at ->
                held.isEmpty()
                    || held.distance(at) <= Pier.TIE_REACH_M
                    || over.slab(at, Overhead.REACH_M).isEmpty());
    if (props.isEmpty()) {
      return Optional.empty();
    }
    int outCm =
        Masses.pieces(
            props.values().stream().mapToDouble(held::distance).max().orElseThrow(), 0.01);
    Text demand = TEXTS.text("slab.demand", storey.id(), Unit.METRE.of(outCm / 100.0));
    return Optional.of(
        new SiteAnswer(SLAB, SLAB.id() + "-" + (storey.index() + 1), outCm, demand)
            .finding(plan, TEXTS.text("slab.asked", Text.list(props.keySet()), demand))
            .elements(props.keySet()));
  }
}
