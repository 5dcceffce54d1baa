package org.aparejo.checks.nsr10.common;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aparejo.analysis.MasonryStrength;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.nsr10.ties.FramedPier;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.PlanMasonry;

/** The units and mortar of one level's structural walls. */
record Materials(Title title, Block block, Level level) {
  private static final double SOLID_CLAY_MPA = 15;
  private static final double HORIZONTAL_CORES_MPA = 3;
  private static final double VERTICAL_CORES_MPA = 5;

  List<Finding> of(List<FramedPier> piers) {
    Map<PlanMasonry, Set<String>> uses = new LinkedHashMap<>();
    piers.forEach(
        each ->
            each.pier()
                .pier()
                .stretches()
                .forEach(
                    stretch ->
                        uses.computeIfAbsent(stretch.wall().masonry(), key -> new LinkedHashSet<>())
                            .add(stretch.wall().id())));
    List<Finding> findings = new ArrayList<>();
    uses.forEach(
        (masonry, walls) -> {
          List<Finding.Builder> both =
              masonry.id().isEmpty()
                  ? List.of(
                      unitRule()
                          .finding(Verdict.OPEN, Texts.of("missing.masonry", Text.list(walls))))
                  : List.of(units(masonry), mortar(masonry));
          both.forEach(
              finding ->
                  findings.add(
                      finding
                          .storey(level.storey())
                          .subject(masonry.id())
                          .elements(walls)
                          .build()));
        });
    return findings;
  }

  private Rule unitRule() {
    return title.rule("units", "E.3.2.1", "D.10.3.2");
  }

  private Finding.Builder units(PlanMasonry masonry) {
    if (masonry.material() == PlanMasonry.Material.UNKNOWN
        || masonry.material() == PlanMasonry.Material.OTHER) {
      return unitRule().finding(Verdict.OPEN, Texts.of("missing.material", masonry.id()));
    }
    if (title == Title.E) {
      return unitRule().finding(Verdict.PASS, Texts.of("units.allowed", masonry.id()));
    }
    boolean horizontal = masonry.kind().hasHorizontalCores();
    if (horizontal && level.index() < block.storeys() - 2) {
      return unitRule()
          .finding(Verdict.FAIL, Texts.of("units.tooLow", masonry.id()))
          .remedies(List.of(Texts.of("remedy.units")));
    }
    // A unit of no listed kind is held to the highest figure of its material.
    boolean cored =
        masonry.kind() == PlanMasonry.Kind.CORED_BRICK
            || masonry.material() == PlanMasonry.Material.CONCRETE;
    double leastMpa =
        horizontal ? HORIZONTAL_CORES_MPA : cored ? VERTICAL_CORES_MPA : SOLID_CLAY_MPA;
    Trial trial =
        Trial.atLeast(
            Text.verbatim(masonry.id()),
            List.of(),
            Clauses.drawn("f'cu", "f'cu", Unit.MEGAPASCAL.of(masonry.unitStrengthMpa())),
            Clauses.limit("f'cu,min", Unit.MEGAPASCAL.of(leastMpa), "D.10.3.2.1"));
    return Trials.finding(unitRule(), level, List.of(), List.of(trial))
        .remedies(trial.isMet() ? List.of() : List.of(Texts.of("remedy.units")));
  }

  /**
   * Type N, of 7.5 MPa, is enough for Title E, but Title D keeps it for systems of least
   * dissipation.
   */
  private Finding.Builder mortar(PlanMasonry masonry) {
    Rule rule = title.rule("mortar", "E.3.3.1", "D.3.4, D.10.2.1");
    Step least =
        Step.given(
            "f'cp,min",
            Texts.of("step.limit"),
            Unit.MEGAPASCAL.of(
                MasonryStrength.mortarMpa(
                    title == Title.E ? PlanMasonry.Mortar.N : PlanMasonry.Mortar.S)),
            rule.clause());
    if (masonry.mortar().isEmpty()) {
      return rule.finding(Verdict.OPEN, Texts.of("missing.mortar", masonry.id(), least.result()));
    }
    Trial trial =
        Trial.atLeast(
            Text.verbatim(masonry.id()),
            List.of(),
            Clauses.drawn(
                "f'cp",
                "f'cp",
                Unit.MEGAPASCAL.of(MasonryStrength.mortarMpa(masonry.mortar().get()))),
            least);
    return Trials.finding(rule, level, List.of(), List.of(trial))
        .remedies(trial.isMet() ? List.of() : List.of(Texts.of("remedy.mortar")));
  }
}
