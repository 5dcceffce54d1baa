package org.aparejo.report.sections;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.report.Dossier;
import org.aparejo.core.works.Heading;
import org.aparejo.core.works.PlanWork;
import org.aparejo.cost.Bill;
import org.aparejo.report.output.Findings;
import org.aparejo.report.output.Publisher;
import org.aparejo.report.pages.Heads;
import org.aparejo.report.pages.Pages;

/** What the scheme builds, and what that changes. */
public final class SchemeSection extends PaperSection {
  @Override
  void write(Dossier dossier, Pages pages) {
    Optional<Bill> bill = Publisher.bill(dossier);
    if (bill.isEmpty()) {
      return;
    }
    pages.heading(Texts.of("scheme"));
    pages.paragraph(
        Texts.of(
            "scheme.verdicts",
            dossier.asFound().verdict().label(),
            dossier.asFound().tally(),
            Heads.state(dossier.plan()),
            dossier.evaluation().verdict().label(),
            dossier.evaluation().tally()));
    pages.table(
        List.of(
            words("scheme.work"),
            words("scheme.storeys"),
            figures("scheme.extent"),
            words("scheme.how")),
        bill.get().byHeading().entrySet().stream()
            .map(part -> row(part.getKey(), part.getValue()))
            .toList());
    pages.table(
        List.of(
            words("check"),
            words("place"),
            figures("scheme.before"),
            words("verdict"),
            figures("scheme.after"),
            words("verdict")),
        changes(dossier));
    dossier
        .plan()
        .scheme()
        .orElseThrow()
        .remedies()
        .forEach(
            remedy ->
                pages.paragraph(Texts.of("scheme.remedy", remedy.item(), remedy.description())));
    pages.plans(BuildingSection.views(dossier, dossier.evaluation(), "scheme.storey"));
  }

  private static List<Text> row(Heading heading, Bill works) {
    return List.of(
        heading.label(),
        Text.list(
            works.works().stream()
                .map(PlanWork::storey)
                .filter(storey -> !storey.isEmpty())
                .distinct()
                .toList()),
        works.extent(),
        heading.sequence());
  }

  /** What goes by direction, and whatever else the scheme changes the verdict of. */
  private static List<List<Text>> changes(Dossier dossier) {
    Map<List<Object>, Finding> before = byPlace(dossier.asFound());
    Map<List<Object>, Finding> after = byPlace(dossier.evaluation());
    List<List<Text>> rows = new ArrayList<>();
    Stream.concat(after.keySet().stream(), before.keySet().stream())
        .distinct()
        .forEach(
            key -> {
              Optional<Finding> was = Optional.ofNullable(before.get(key));
              Optional<Finding> is = Optional.ofNullable(after.get(key));
              Finding either = is.or(() -> was).orElseThrow();
              if (either.direction().isPresent()
                  || !was.map(Finding::verdict).equals(is.map(Finding::verdict))) {
                rows.add(
                    Stream.of(
                            List.of(Findings.title(either, dossier.evaluation()), either.place()),
                            cells(was),
                            cells(is))
                        .flatMap(List::stream)
                        .toList());
              }
            });
    return rows;
  }

  private static Map<List<Object>, Finding> byPlace(Evaluation evaluation) {
    Map<List<Object>, Finding> found = new LinkedHashMap<>();
    evaluation.findings().stream()
        .filter(finding -> finding.workKind().isEmpty())
        .forEach(
            finding ->
                found.merge(
                    List.of(
                        finding.method(),
                        finding.rule().id(),
                        finding.direction().flatMap(any -> finding.storey()),
                        finding.direction()),
                    finding,
                    (one, other) -> Findings.governing(List.of(one, other))));
    return found;
  }

  private static List<Text> cells(Optional<Finding> finding) {
    return List.of(
        finding
            .filter(each -> each.comparison().isPresent())
            .map(each -> Text.join(" / ", Findings.figures(each).subList(0, 2)))
            .orElse(Findings.NONE),
        finding.map(each -> each.verdict().label()).orElse(Findings.NONE));
  }
}
