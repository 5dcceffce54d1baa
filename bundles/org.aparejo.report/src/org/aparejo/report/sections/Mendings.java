package org.aparejo.report.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Question;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.report.Dossier;
import org.aparejo.core.works.Restrictions;
import org.aparejo.core.works.WorkKinds;
import org.aparejo.core.works.Worksite;
import org.aparejo.report.output.Findings;
import org.aparejo.report.output.Publisher;

/** Tells which of a scheme's works answer what failed in the house as found. */
final class Mendings {
  private final Dossier dossier;
  private final WorkKinds kinds;
  private final Worksite site;

  /** The ids of the kinds that the scheme has works of. */
  private final List<String> used;

  Mendings(Dossier dossier) {
    this.dossier = dossier;
    kinds = Publisher.kinds(dossier);
    site = new Worksite(dossier.asFound().plan(), new Restrictions(Map.of(), Set.of()));
    used = kindsUsed(dossier);
  }

  static List<String> kindsUsed(Dossier dossier) {
    WorkKinds kinds = Publisher.kinds(dossier);
    return dossier.plan().scheme().isEmpty()
        ? List.of()
        : kinds.ids().stream()
            .filter(
                id ->
                    !kinds
                        .ask(id, kind -> kind.works(dossier.asFound().plan(), dossier.plan()))
                        .isEmpty())
            .toList();
  }

  Text of(Finding found, Question question) {
    if (found.verdict().compareTo(Verdict.OPEN) <= 0) {
      return Findings.NONE;
    }
    List<Text> measures = new ArrayList<>();
    used.stream()
        .filter(
            id ->
                found.defects().stream()
                    .anyMatch(defect -> !kinds.offers(id, defect, site).isEmpty()))
        .forEach(id -> measures.add(kinds.name(id)));
    dossier.plan().scheme().orElseThrow().remedies().stream()
        .filter(
            remedy ->
                remedy.checklist().equals(question.checklist())
                    && remedy.item().equals(question.item()))
        .forEach(remedy -> measures.add(Text.verbatim(remedy.description())));
    if (stillFails(found)) {
      measures.add(Texts.of("checklist.unmended"));
    }
    return measures.isEmpty() ? Texts.of("checklist.together") : Text.join("; ", measures);
  }

  private boolean stillFails(Finding found) {
    return dossier.evaluation().findings().stream()
        .anyMatch(
            after ->
                after.method().equals(found.method())
                    && after.rule().id().equals(found.rule().id())
                    && after.verdict().compareTo(Verdict.OPEN) > 0);
  }
}
