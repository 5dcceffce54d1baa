package org.aparejo.checks.nsr10.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aparejo.analysis.Stacks;
import org.aparejo.analysis.lateral.Defects;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.extension.Check;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanParapet;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.hazard.Seismicity;
import org.aparejo.hazard.Zone;

/** Whether the method covers the house, and whether its loads have a way down. */
public final class ScopeCheck implements Check {
  private static final int MOST_STOREYS = 2;
  private static final double MOST_BUILT_M2 = 2000;

  @Override
  public List<Finding> check(Context context, String method)
      throws MissingDataException, BadInputException {
    Title title = Title.of(method);
    Plan plan = context.plan();
    Rule scope = title.rule("scope", "E.1.1.1.1", "A.3.2.3");
    List<Finding> findings = new ArrayList<>();
    try {
      findings.add(scope(context, title, scope).build());
    } catch (MissingDataException e) {
      findings.add(scope.finding(Verdict.OPEN, e.what()).build());
    }

    List<String> damaged = plan.damagedWalls();
    if (!damaged.isEmpty() || plan.workmanship() > 1) {
      findings.add(
          title
              .rule("condition", "E.3.2, E.3.3", "D.10.8")
              .finding(Verdict.FAIL, Texts.of("condition"))
              .elements(damaged)
              .build());
    }
    for (Level level : plan.levels()) {
      findings.addAll(Defects.ofLoadPath(plan, level, context.get(Stacks.class)));
      parapets(title, level).ifPresent(findings::add);
    }
    return findings;
  }

  private static Finding.Builder scope(Context context, Title title, Rule rule)
      throws MissingDataException, BadInputException {
    Plan plan = context.plan();
    int storeys = Math.max(plan.storeys().size(), plan.plannedStoreys());
    if (plan.site().importance() > 1) {
      return rule.finding(Verdict.OUT_OF_SCOPE, Texts.of("scope.group"));
    }
    if (plan.storeys().isEmpty()) {
      throw new MissingDataException(Texts.of("missing.storeys"));
    }
    Finding.Builder finding =
        title == Title.E ? ofTitleE(plan, storeys, rule) : ofTitleD(context, storeys, rule);
    if (storeys > plan.storeys().size() && finding.build().verdict() == Verdict.PASS) {
      throw new MissingDataException(Texts.of("missing.planned", storeys));
    }
    return finding;
  }

  private static Finding.Builder ofTitleE(Plan plan, int storeys, Rule rule) {
    double builtM2 = plan.levels().stream().mapToDouble(Level::areaM2).sum();
    if (storeys > MOST_STOREYS) {
      return rule.finding(Verdict.OUT_OF_SCOPE, Texts.of("scope.storeys", storeys));
    }
    return builtM2 < MOST_BUILT_M2
        ? rule.finding(Verdict.PASS, Texts.of("scope.e", storeys, Unit.SQUARE_METRE.of(builtM2)))
        : rule.finding(Verdict.OUT_OF_SCOPE, Texts.of("scope.area", Unit.SQUARE_METRE.of(builtM2)));
  }

  /** Table A.3-1, for confined masonry. */
  private static Finding.Builder ofTitleD(Context context, int storeys, Rule rule)
      throws MissingDataException, BadInputException {
    Seismicity seismicity = context.get(Seismicity.class);
    Zone zone = seismicity.zone();
    double heightM = 0;
    for (PlanStorey storey : context.plan().storeys()) {
      heightM += storey.levels().get(0).knownHeightM();
    }
    Comparison limit =
        zone == Zone.HIGH
            ? Comparison.atMost(storeys, MOST_STOREYS, Unit.NONE)
            : Comparison.atMost(heightM, zone == Zone.LOW ? 18 : 12, Unit.METRE);
    Text figures =
        Texts.of(
            zone == Zone.HIGH ? "scope.d.storeys" : "scope.d.height",
            zone.label(),
            limit.required(),
            limit.provided());
    return rule.finding(limit.isMet() ? Verdict.PASS : Verdict.OUT_OF_SCOPE, figures)
        .comparison(limit)
        .steps(seismicity.steps());
  }

  private static Optional<Finding> parapets(Title title, Level level) {
    List<String> unsound =
        level.members().parapets().stream()
            .filter(
                parapet ->
                    !parapet.braced()
                        || title == Title.E && !Tolerance.atMost(parapet.heightM(), 1.5))
            .map(PlanParapet::id)
            .toList();
    return unsound.isEmpty()
        ? Optional.empty()
        : Optional.of(
            title
                .rule("parapets", "E.5.4.1", "D.10.6.7, A.9")
                .finding(Verdict.FAIL, Texts.of("parapets." + title, Text.list(unsound)))
                .storey(level.storey())
                .elements(unsound)
                .build());
  }
}
