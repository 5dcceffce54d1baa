package org.aparejo.checks.ntc;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.aparejo.analysis.StackedPier;
import org.aparejo.analysis.Stacks;
import org.aparejo.analysis.lateral.Lateral;
import org.aparejo.analysis.lateral.Loading;
import org.aparejo.analysis.lateral.PierLoads;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.extension.Check;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.wall.WallPanel;

/** Every confined pier of a house, under the engineer's seismic coefficient. */
public final class HouseCheck implements Check {
  @Override
  public List<Finding> check(Context context, String method)
      throws MissingDataException, BadInputException {
    Plan plan = context.plan();
    List<Finding> findings = new ArrayList<>(PierLoads.caveats(plan));
    Ntc.QUESTIONS.forEach(question -> findings.add(question.asAnswered(plan)));
    Stacks stacks = context.get(Stacks.class);
    Set<StackedPier> resisting = new HashSet<>();
    for (Level level : plan.levels()) {
      stacks.on(level).stream().filter(pier -> resists(pier, resisting)).forEach(resisting::add);
      List<StackedPier> loose =
          stacks.on(level).stream().filter(pier -> !resisting.contains(pier)).toList();
      findings.add(
          PierRules.rule("confinement")
              .finding(
                  Verdict.of(loose.isEmpty()),
                  loose.isEmpty()
                      ? Texts.of("confinement.all")
                      : Texts.of("confinement.loose", StackedPier.names(loose)))
              .storey(level.storey())
              .elements(StackedPier.wallIds(loose))
              .build());
    }
    try {
      Lateral lateral = Lateral.of(context, resisting::contains, Loading.typed(plan.design()));
      findings.addAll(lateral.defects());
      for (PierLoads pier : PierLoads.of(context, lateral)) {
        findings.addAll(new PierRules(pier).findings());
      }
    } catch (MissingDataException e) {
      findings.add(PierRules.rule("forces").finding(Verdict.OPEN, e.what()).build());
    }
    return findings;
  }

  /** Confined, and on the ground or half on piers that resist. */
  private static boolean resists(StackedPier pier, Set<StackedPier> below) {

    return pier.pier().isConfined()
        && pier.isCarriedBy(below::contains)
        && !WallPanel.of(
                pier.pier().stretches().get(0).wall(),
                pier.line(),
                pier.pier().run().setting().columns(),
                1,
                0,
                0)
            .ties()
            .isEmpty();
  }
}
