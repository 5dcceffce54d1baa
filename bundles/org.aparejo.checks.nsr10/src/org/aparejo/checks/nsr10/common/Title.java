package org.aparejo.checks.nsr10.common;

import java.util.List;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.checks.nsr10.ConfinedResponse;
import org.aparejo.checks.nsr10.ties.FramedPier;
import org.aparejo.checks.nsr10.ties.FramedPiers;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.plan.Level;

/** The two ways through NSR-10. */
public enum Title {
  E("nsr10-e"),
  D10(ConfinedResponse.METHOD);

  private final String method;

  Title(String method) {
    this.method = method;
  }

  public static Title of(String method) {
    return method.equals(E.method) ? E : D10;
  }

  public String method() {
    return method;
  }

  /** A rule that both have, each under its own clause. */
  public Rule rule(String id, String clauseOfE, String clauseOfD10) {
    return Clauses.rule(id, this == E ? clauseOfE : clauseOfD10);
  }

  /** The piers of a level that it takes as structural walls. */
  public List<FramedPier> structural(Context context, Level level)
      throws MissingDataException, BadInputException {
    List<FramedPier> framed = context.get(FramedPiers.class).on(level);
    return framed.stream()
        .filter(each -> this == D10 ? each.continuous() : each.pier().pier().isGrounded())
        .toList();
  }
}
