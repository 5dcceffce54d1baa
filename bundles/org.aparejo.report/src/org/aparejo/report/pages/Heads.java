package org.aparejo.report.pages;

import java.util.List;
import org.aparejo.base.text.Text;
import org.aparejo.core.engine.SchemeName;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.MethodInfo;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.report.Dossier;
import org.aparejo.core.report.Identification;
import org.aparejo.report.output.Grounds;

/** What every kind of document says of the house. */
public final class Heads {
  private Heads() {}

  public static List<Pages.Fact> identification(Identification given) {
    return List.of(
        fact("owner", given.owner()),
        fact("phone", given.phone()),
        fact("address", given.address()),
        fact("chip", given.chip()),
        fact("project", given.project()),
        fact("coordinates", given.coordinates()),
        fact("date", given.date()),
        fact("engineer", given.engineer()),
        fact("licence", given.licence()));
  }

  /** As found, or with which scheme. */
  public static Text state(Plan plan) {
    return plan.scheme()
        .map(
            scheme ->
                SchemeName.of(plan)
                    .map(name -> Texts.of("state.named", scheme.id(), name))
                    .orElse(Texts.of("state.scheme", scheme.id())))
        .orElse(Texts.of("state.found"));
  }

  /** The verdict, so that no drawing is taken for that of a house that passes. */
  public static Text standing(Dossier dossier) {
    Evaluation evaluation = dossier.evaluation();
    return Texts.of(
        "standing",
        state(dossier.plan()),
        Text.join("; ", evaluation.methods().stream().map(MethodInfo::name).toList()),
        evaluation.verdict().label(),
        Grounds.tally(evaluation));
  }

  public static Text fingerprint(Dossier dossier) {
    return Texts.of("fingerprint", dossier.mark());
  }

  private static Pages.Fact fact(String key, String value) {
    return new Pages.Fact(Texts.of(key), Text.verbatim(value));
  }
}
