package org.aparejo.checks.nsr10.d10;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.aparejo.analysis.Combination;
import org.aparejo.analysis.GravityLoads;
import org.aparejo.analysis.StackedPier;
import org.aparejo.analysis.lateral.BlockResponse;
import org.aparejo.analysis.lateral.FloorResponse;
import org.aparejo.analysis.lateral.PierResponse;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.checks.nsr10.common.Clauses;
import org.aparejo.checks.nsr10.common.Texts;
import org.aparejo.checks.nsr10.common.Thicknesses;
import org.aparejo.checks.nsr10.common.Title;
import org.aparejo.checks.nsr10.common.Trial;
import org.aparejo.checks.nsr10.common.Trials;
import org.aparejo.checks.nsr10.ties.FramedPier;
import org.aparejo.checks.nsr10.ties.FramedPiers;
import org.aparejo.checks.nsr10.ties.Sizing;
import org.aparejo.checks.nsr10.ties.Tie;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.PierMark;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.PlanFoundation;
import org.aparejo.hazard.Spectrum;

/**
 * Judges the piers of one storey. Each has a finding for each rule; what is missing is told once
 * for all.
 */
final class StoreyPiers {
  private static final Rule AXIAL = Clauses.rule("axial", "D.10.7.4, D.5.5");
  private static final Rule FLEXURE = Clauses.rule("flexure", "D.10.7.6");
  private static final Rule SHEAR = Clauses.rule("shear", "D.10.7.7");
  private static final Rule STRUT = Clauses.rule("strut", "D.10.7.8");
  private static final Rule COLUMN_SHEAR = Clauses.rule("column-shear", "D.10.7.9");
  private static final Rule BEAM_SHEAR = Clauses.rule("beam-shear", "D.10.7.9");
  private static final Rule BEAM_TENSION = Clauses.rule("beam-tension", "D.10.7.10");
  private static final Rule TRANSVERSE_FLEXURE = Clauses.rule("out-of-plane-flexure", "D.10.7.5.1");
  private static final Rule TRANSVERSE_SHEAR = Clauses.rule("out-of-plane-shear", "D.10.7.5.2");

  private final FloorResponse floor;
  private final FramedPiers framing;
  private final GravityLoads gravity;
  private final Tie foundation;
  private final OutOfPlane outOfPlane;
  private final Map<Direction, Thickening> thickening = new EnumMap<>(Direction.class);
  private final List<Finding> findings = new ArrayList<>();
  private final Map<Rule, Lack> lacks = new LinkedHashMap<>();

  /** The first thing that a rule lacked, and all the piers that it could not judge. */
  private record Lack(Text what, List<StackedPier> piers) {}

  private interface Judgement {
    Finding.Builder make() throws MissingDataException;
  }

  StoreyPiers(Context context, BlockResponse block, FloorResponse floor)
      throws MissingDataException, BadInputException {
    this.floor = floor;
    framing = context.get(FramedPiers.class);
    gravity = context.get(GravityLoads.class);
    foundation = Tie.beam(PlanFoundation.PLACE, context.plan().foundation().section());
    outOfPlane =
        new OutOfPlane(
            context.get(Spectrum.class).plateau().value(),
            block,
            floor,
            Title.D10.structural(context, floor.level()));
    Stream.of(Direction.values())
        .forEach(direction -> thickening.put(direction, new Thickening(block, floor, direction)));
  }

  List<Finding> judge() {
    for (PierResponse response : floor.piers()) {
      try {
        judge(
            LoadedPier.of(
                framing.of(response.pier()).orElseThrow(),
                response,
                gravity.on(response.pier()),
                floor.heightM()),
            response);
      } catch (MissingDataException e) {
        lack(PierCheck.STRENGTH, response.pier(), e);
      }
    }
    lacks.forEach(
        (rule, lack) ->
            findings.add(
                Clauses.open(
                        rule,
                        floor.level(),
                        Texts.of("missing.piers", lack.what(), lack.piers().size()))
                    .elements(StackedPier.wallIds(lack.piers()))
                    .piers(lack.piers().stream().map(StoreyPiers::mark).toList())
                    .build()));
    return findings;
  }

  private void judge(LoadedPier pier, PierResponse response) throws MissingDataException {
    List<Step> loads = joined(pier.strength(), pier.load().steps());
    List<Step> shear = List.of(response.designShear());
    List<Tie> beams = beams(pier.framed());
    List<Step> pressure = outOfPlane.pressure(pier);
    double pressureKpa = pressure.get(pressure.size() - 1).value();
    add(
        SHEAR,
        pier,
        () -> web(SHEAR, pier, joined(response.shearSteps(), loads), WebTrials::shear));
    add(FLEXURE, pier, () -> flexure(pier, response, joined(loads, shear)));
    add(
        AXIAL,
        pier,
        () -> {
          pier.requireBars();
          return web(AXIAL, pier, loads, WebTrials::axial);
        });
    add(STRUT, pier, () -> web(STRUT, pier, joined(pier.strength(), shear), WebTrials::strut));
    add(
        COLUMN_SHEAR,
        pier,
        () -> ties(COLUMN_SHEAR, shear, TieDemand.ofColumnShear(pier), Sizing.Steel.STIRRUPS));
    add(
        BEAM_SHEAR,
        pier,
        () -> ties(BEAM_SHEAR, shear, TieDemand.ofBeamShear(pier, beams), Sizing.Steel.STIRRUPS));
    add(
        BEAM_TENSION,
        pier,
        () -> ties(BEAM_TENSION, shear, TieDemand.ofBeamTension(pier, beams), Sizing.Steel.BARS));
    add(
        TRANSVERSE_FLEXURE,
        pier,
        () -> {
          List<TieDemand> demands = outOfPlane.flexure(pier, pressureKpa);
          return demands.isEmpty()
              ? TRANSVERSE_FLEXURE
                  .finding(Verdict.NOT_APPLICABLE, Texts.of("braced", pier.framed().name()))
                  .storey(floor.level().storey())
                  .elements(pier.framed().walls())
              : ties(
                  TRANSVERSE_FLEXURE,
                  joined(pressure, List.of(Combination.SEISMIC.axial(pier.load()))),
                  demands,
                  Sizing.Steel.BARS);
        });
    add(
        TRANSVERSE_SHEAR,
        pier,
        () -> {
          Trial trial = OutOfPlane.shear(pier, pressureKpa);
          return Trials.finding(TRANSVERSE_SHEAR, floor.level(), pressure, List.of(trial))
              .remedies(trial.isMet() ? List.of() : List.of(Texts.of("remedy.stronger")));
        });
  }

  /** A strut pushes on the beam below it as on the one above. */
  private List<Tie> beams(FramedPier pier) {
    Set<Tie> beams = new LinkedHashSet<>(pier.beams());
    if (floor.base().isEmpty()) {
      beams.add(foundation);
    }
    pier.pier()
        .below()
        .forEach(
            bearing -> framing.of(bearing.pier()).ifPresent(lower -> beams.addAll(lower.beams())));
    return List.copyOf(beams);
  }

  private Finding.Builder web(
      Rule rule, LoadedPier pier, List<Step> first, Function<LoadedPier, List<Trial>> judge) {
    List<Trial> trials = judge.apply(pier);
    Finding.Builder finding = Trials.finding(rule, floor.level(), first, trials);
    if (Trials.areMet(trials)) {
      return finding;
    }
    StackedPier own = pier.framed().pier();
    Predicate<LoadedPier> passes = thicker -> Trials.areMet(judge.apply(thicker));
    // Gravity does not go by stiffness, so under axial load the pier is thickened alone.
    Optional<Fix> fix =
        rule == AXIAL
            ? Thicknesses.ALL_M.stream()
                .filter(thicknessM -> passes.test(pier.thickened(thicknessM, 1)))
                .findFirst()
                .map(thicknessM -> Thicknesses.fix(List.of(own), thicknessM))
            : thickening
                .get(Direction.X.isNearest(own.line()) ? Direction.X : Direction.Y)
                .toPass(pier, passes);
    return finding
        .fixes(fix.stream().toList())
        .remedies(
            Stream.concat(
                    fix.map(Thicknesses::remedy).stream(), Stream.of(Texts.of("remedy.stronger")))
                .toList());
  }

  private Finding.Builder flexure(LoadedPier pier, PierResponse response, List<Step> first)
      throws MissingDataException {
    pier.requireBars();
    ConfinedWall wall = pier.wall();
    Flexure flexure = new Flexure(wall);
    List<Trial> trials = WebTrials.flexure(pier, flexure, response.designMoment());
    Finding.Builder finding =
        Trials.finding(FLEXURE, floor.level(), first, trials)
            .plot(
                () ->
                    flexure.plot(
                        Combination.ALL.stream()
                            .map(
                                each ->
                                    new Point(
                                        each.hasEarthquake() ? pier.momentKnM() : 0,
                                        each.axialKn(pier.load())))
                            .toList()));
    if (Trials.areMet(trials)) {
      return finding;
    }
    List<Tie> ends = List.of(wall.first().tie(), wall.last().tie());
    Optional<List<Tie>> stronger =
        Sizing.smallest(
            ends,
            Sizing.Steel.BARS,
            false,
            tried -> WebTrials.bearsMoment(pier, wall.withEnds(tried.get(0), tried.get(1))));
    return resized(
        finding,
        stronger.orElse(List.of()).stream().filter(tie -> !ends.contains(tie)).toList(),
        stronger.isPresent());
  }

  private Finding.Builder ties(
      Rule rule, List<Step> first, List<TieDemand> demands, Sizing.Steel steel) {
    List<Trial> trials =
        demands.stream().map(demand -> demand.trial().apply(demand.tie())).toList();
    Finding.Builder finding = Trials.finding(rule, floor.level(), first, trials);
    List<Tie> stronger = new ArrayList<>();
    int unmet = 0;
    for (int i = 0; i < trials.size(); i++) {
      TieDemand demand = demands.get(i);
      if (!trials.get(i).isMet()) {
        unmet++;
        Sizing.smallest(
                List.of(demand.tie()),
                steel,
                rule == TRANSVERSE_FLEXURE,
                tried -> demand.trial().apply(tried.get(0)).isMet())
            .ifPresent(stronger::addAll);
      }
    }
    return unmet == 0 ? finding : resized(finding, stronger, stronger.size() == unmet);
  }

  private static Finding.Builder resized(
      Finding.Builder finding, List<Tie> stronger, boolean suffices) {
    Map<String, ConcreteSection> sections = new LinkedHashMap<>();
    Map<ConcreteSection, List<Text>> users = new LinkedHashMap<>();
    for (Tie tie : stronger) {
      sections.put(tie.element(), tie.section());
      users.computeIfAbsent(tie.section(), key -> new ArrayList<>()).add(tie.name());
    }
    List<Text> remedies = new ArrayList<>();
    users.forEach(
        (section, names) ->
            remedies.add(Texts.of("remedy.resize", Text.join(", ", names), section.describe())));
    if (!suffices) {
      remedies.add(Texts.of("remedy.relieve"));
    }
    return finding
        .remedies(remedies)
        .fixes(sections.isEmpty() ? List.of() : List.of(Fix.sections(sections)));
  }

  private void add(Rule rule, LoadedPier loaded, Judgement judgement) {
    StackedPier pier = loaded.framed().pier();
    try {
      findings.add(judgement.make().subject(pier.name()).piers(List.of(mark(pier))).build());
    } catch (MissingDataException e) {
      lack(rule, pier, e);
    }
  }

  private void lack(Rule rule, StackedPier pier, MissingDataException missing) {
    lacks
        .computeIfAbsent(rule, key -> new Lack(missing.what(), new ArrayList<>()))
        .piers()
        .add(pier);
  }

  private static PierMark mark(StackedPier pier) {
    return new PierMark(pier.pier(), true, Texts.of("pier.resists", pier.name()));
  }

  private static List<Step> joined(List<Step> first, List<Step> second) {
    List<Step> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
