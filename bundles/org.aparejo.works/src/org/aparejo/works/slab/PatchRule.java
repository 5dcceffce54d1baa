package org.aparejo.works.slab;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Quantity;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.works.concrete.Epoxy;
import org.aparejo.works.concrete.Trial;
import org.aparejo.works.concrete.Usual;
import org.aparejo.works.design.Bending;
import org.aparejo.works.design.Trials;
import org.aparejo.works.design.Working;

/** A patch as a simple span, held at the old slab by shear friction. */
final class PatchRule {
  private static final Catalog TEXTS = SlabChanges.TEXTS;
  private static final Rule RULE =
      Trial.rule(TEXTS, "slab-patch", "AIS 410-23, 7.4.8; NSR-10 C.10, C.11.6");

  private PatchRule() {}

  static Optional<Finding> check(PlanStorey storey, List<Patch> patches) {
    List<Trial> trials =
        patches.stream()
            .filter(patch -> patch.spanM().isPresent())
            .flatMap(PatchRule::trials)
            .toList();
    List<String> loose =
        patches.stream()
            .filter(patch -> patch.spanM().isEmpty())
            .map(patch -> patch.slab().id())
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
                    .onWord(
                        Usual.onWord(
                            patches.get(0).on().plan(), Usual.EPOXY_BOND, Usual.OLD_CONCRETE))
                    .build());
  }

  private static Stream<Trial> trials(Patch patch) {
    double spanM = patch.spanM().orElseThrow();
    double wu = patch.load().factored();
    double spacingM = patch.spacingM();
    Bending bending = patch.bending(spacingM);
    Epoxy dowel = Epoxy.inOld(patch.on().plan(), Patch.BAR);
    double tensionKn = dowel.tensionKn(Patch.EMBEDDED_M);
    Quantity friction = Unit.KILONEWTON_PER_METRE.of(0.75 * 0.6 * tensionKn / spacingM);
    Supplier<List<Step>> steps =
        () ->
            new Working(TEXTS)
                .given("D", Unit.KILOPASCAL.of(patch.load().dead()))
                .given("L", Unit.KILOPASCAL.of(patch.load().live()))
                .given("l", Unit.METRE.of(spanM))
                .by("B.2.4.2")
                .worked(
                    "wu",
                    Unit.KILOPASCAL.of(wu),
                    "max(1.4·{D}; 1.2·{D} + 1.6·{L})",
                    patch.load().dead(),
                    patch.load().dead(),
                    patch.load().live())
                .byStatics()
                .worked("Mu", Unit.KILONEWTON_METRE.of(patch.momentKnM()), "{wu}·{l}²/8", wu, spanM)
                .worked("Vu", Unit.KILONEWTON_PER_METRE.of(wu * spanM / 2), "{wu}·{l}/2", wu, spanM)
                .with(bending.steps())
                .with(dowel.tension(Patch.EMBEDDED_M))
                .by("C.11.6.4")
                .worked("φVn", friction, "0.75·0.6·{T}/{s}", tensionKn, spacingM)
                .steps();
    String id = patch.slab().id();
    return Stream.of(
        Trials.atLeast(
            id,
            TEXTS.text("trial.bending"),
            Unit.KILONEWTON_METRE.of(bending.strengthKnM()),
            patch.momentKnM(),
            steps),
        Trials.atLeast(id, TEXTS.text("trial.dowels"), friction, wu * spanM / 2, steps));
  }
}
