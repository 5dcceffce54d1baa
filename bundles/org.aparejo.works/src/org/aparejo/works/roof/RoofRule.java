package org.aparejo.works.roof;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.works.concrete.Overhead;
import org.aparejo.works.concrete.Trial;
import org.aparejo.works.design.Trials;
import org.aparejo.works.design.Working;

/** The purlins of new light roofs, and what holds them down. */
final class RoofRule {
  private static final Catalog TEXTS = LightRoofs.TEXTS;
  private static final Rule RULE =
      Trial.rule(TEXTS, "roof-fixing", "AIS 410-23, 7.4.11; NSR-10 B.2.4.2, B.6.1.3");

  private RoofRule() {}

  static Optional<Finding> check(Plan plan, PlanStorey storey, List<Roof> roofs) {
    Overhead over = new Overhead(plan, storey);
    List<Point> bare =
        roofs.stream()
            .flatMap(roof -> roof.purlins().seats().stream())
            .map(Purlins.Seat::on)
            .filter(at -> over.beam(at).isEmpty())
            .toList();
    if (!bare.isEmpty()) {
      List<String> walls =
          bare.stream()
              .flatMap(at -> over.walls(at).stream())
              .filter(wall -> wall.structural() && !wall.tieBeam())
              .map(PlanWall::id)
              .distinct()
              .toList();
      return Optional.of(
          RULE.finding(Verdict.FAIL, TEXTS.text("bare", Text.list(walls)))
              .storey(storey.id())
              .elements(walls)
              .defects(List.of(Defect.of(Defect.UNTIED, storey.id(), walls)))
              .build());
    }
    List<Trial> trials = roofs.stream().flatMap(RoofRule::trials).toList();
    List<String> loose =
        roofs.stream()
            .filter(roof -> !roof.purlins().areHeld())
            .map(roof -> roof.slab().id())
            .distinct()
            .toList();
    if (!loose.isEmpty() && Trials.areMet(trials)) {
      return Optional.of(
          RULE.finding(Verdict.OPEN, TEXTS.text("unheld", Text.list(loose)))
              .storey(storey.id())
              .elements(loose)
              .build());
    }
    return Trials.finding(RULE, storey, trials, TEXTS.text("remedy"))
        .map(
            finding ->
                finding
                    .notes(List.of(TEXTS.text("note.beams")))
                    .onWord(Trials.ifBelow(Roof.WIND, plan))
                    .build());
  }

  private static Stream<Trial> trials(Roof roof) {
    String id = roof.slab().id();
    return Stream.of(
        Trials.atLeast(
            id,
            TEXTS.text("trial.purlins"),
            Unit.KILONEWTON_METRE.of(roof.tube().strengthKnM()),
            roof.momentKnM(),
            () -> steps(roof)),
        Trials.atLeast(
            id,
            TEXTS.text("trial.fixings"),
            Unit.KILONEWTON.of(Roof.FIXING_KN),
            roof.upliftKn(),
            () -> steps(roof)));
  }

  private static List<Step> steps(Roof roof) {
    double wind = roof.windKpa();
    double live = roof.liveKpa();
    double s = roof.spacingM();
    double span = roof.purlins().spanM();
    return new Working(TEXTS)
        .with(Roof.WIND.step("W", roof.on().plan()))
        .given("D", Unit.KILOPASCAL.of(roof.deadKpa()))
        .given("s", Unit.METRE.of(s))
        .given("l", Unit.METRE.of(span))
        .by("B.4.8.3")
        .given("G", Unit.KILOPASCAL.of(live))
        .by("B.2.4-3, B.2.4-4")
        .worked(
            "pu",
            Unit.KILOPASCAL.of(roof.pressureKpa()),
            "1.2·{D} + max(1.6·{G} + 0.5·{W}; {W} + 0.5·{G})",
            roof.deadKpa(),
            live,
            wind,
            wind,
            live)
        .byStatics()
        .worked(
            "Mu",
            Unit.KILONEWTON_METRE.of(roof.momentKnM()),
            "{pu}·{s}·{l}²/8",
            roof.pressureKpa(),
            s,
            span)
        .by("B.2.4-6")
        .worked("Tu", Unit.KILONEWTON.of(roof.upliftKn()), "1.25·{W}·{s}·{l}", wind, s, span)
        .from(TEXTS.text("source.steel"))
        .worked(
            "φMn",
            Unit.KILONEWTON_METRE.of(roof.tube().strengthKnM()),
            "0.9·{Fy}·{S}/1000000",
            Tube.YIELD_MPA,
            roof.tube().modulusMm3())
        .worked(
            "φTn",
            Unit.KILONEWTON.of(Roof.FIXING_KN),
            "2·0.9·{Fy}·{b}·{t}²/(4·{e})/1000",
            250,
            100,
            6,
            30)
        .steps();
  }
}
