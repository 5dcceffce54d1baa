package org.aparejo.checks.manual.scope;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Quantity;
import org.aparejo.base.text.Unit;
import org.aparejo.core.extension.Check;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Orientation;

/** Gives the scope of each block, and holds back a plan that is drawn askew. */
public final class ScopeCheck implements Check {
  private static final Rule ORIENTATION =
      new Rule("orientation", Texts.of("orientation.title"), Texts.of("orientation.clause"));

  @Override
  public List<Finding> check(Context context, String method)
      throws MissingDataException, BadInputException {
    List<Scope.OfBlock> blocks = context.get(Scope.class).blocks();
    if (blocks.isEmpty()) {
      return List.of(ScopeAnalysis.RULE.finding(Verdict.OPEN, Texts.of("unknown.walls")).build());
    }
    List<Finding> findings = new ArrayList<>();
    for (Scope.OfBlock each : blocks) {
      findings.add(each.finding());
      // Askew, the walls of the strong direction would lend their area to the weak one.
      Orientation.turnToSquare(
              each.block().levels().stream().flatMap(level -> level.runs().stream()).toList())
          .ifPresent(degrees -> findings.add(askew(degrees)));
    }
    return findings;
  }

  private static Finding askew(double degrees) {
    Quantity turn = Unit.DEGREE.of(degrees);
    return ORIENTATION
        .finding(Verdict.OPEN, Texts.of("orientation.askew"))
        .fixes(List.of(Fix.turn(degrees)))
        .remedies(List.of(Texts.of("orientation.remedy", turn)))
        .steps(
            List.of(Step.given("θ", Texts.of("orientation.step"), turn, Texts.of("source.drawn"))))
        .build();
  }
}
