package org.aparejo.report.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.UnitSystem;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.report.Dossier;
import org.aparejo.core.report.Report;
import org.aparejo.core.report.ReportFormat;
import org.aparejo.core.works.Captions;
import org.aparejo.cost.Bill;
import org.aparejo.report.budget.BudgetDocuments;
import org.aparejo.report.output.Findings;
import org.aparejo.report.output.Publisher;
import org.aparejo.report.output.Wording;
import org.aparejo.report.pages.Heads;
import org.dhatim.fastexcel.Workbook;

/** A workbook that a reviewer can follow. Its figures are in SI, at full precision. */
public final class XlsxFormat implements ReportFormat {
  @Override
  public void write(Report report, OutputStream out) throws IOException {
    Dossier dossier = report.printing().orElseThrow().dossier();
    String document = report.printing().orElseThrow().document();
    Optional<Bill> bill = Publisher.bill(dossier);
    Language language = report.language().with(UnitSystem.SI);
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    List<Grid> grids = new ArrayList<>();
    try (Workbook book = new Workbook(plain, "Aparejo", null)) {
      boolean budgetAlone = BudgetDocuments.includes(document) && bill.isPresent();
      if (!budgetAlone) {
        grids.add(summary(book, dossier, language));
        grids.add(walls(book, dossier.plan(), language));
        grids.add(findings(book, dossier.evaluation(), language));
        grids.add(StepSheet.write(book, dossier.evaluation(), language));
      }
      List<Text> heading =
          List.of(
              Text.join(
                  " · ", List.of(Text.verbatim(dossier.plan().name()), Heads.fingerprint(dossier))),
              Heads.standing(dossier));
      bill.ifPresent(
          works ->
              grids.addAll(
                  document.equals(BudgetDocuments.QUANTITIES)
                      ? List.of(BudgetSheets.blank(book, works, heading, language))
                      : BudgetSheets.write(book, works, heading, language)));
    }
    Results.store(plain.toByteArray(), grids, out);
  }

  private static Grid summary(Workbook book, Dossier dossier, Language language) {
    Grid grid = new Grid(book, Texts.of("summary"), language, 28, 100);
    grid.row(List.of(Texts.of("house"), dossier.plan().name()));
    grid.row(List.of(Texts.of("verdict"), Heads.standing(dossier)));
    grid.row(List.of(Texts.of("fingerprint"), dossier.fingerprint()));
    Heads.identification(dossier.identification())
        .forEach(fact -> grid.row(List.of(fact.name(), fact.value())));
    grid.row(List.of("", Texts.of("caveat")));
    dossier
        .evaluation()
        .methods()
        .forEach(
            method -> method.notices().forEach(notice -> grid.row(List.of(method.id(), notice))));
    return grid;
  }

  private static Grid walls(Workbook book, Plan plan, Language language) {
    Grid grid =
        new Grid(book, Texts.of("walls"), language, 8, 10, 9, 9, 9, 9, 11, 12, 12, 24, 34, 12, 10);
    grid.head(Texts.series("walls.head"));
    for (PlanStorey storey : plan.storeys()) {
      for (PlanWall wall : storey.members().walls()) {
        Segment line = wall.line();
        grid.row(
            List.of(
                storey.id(),
                wall.id(),
                line.from().x(),
                line.from().y(),
                line.to().x(),
                line.to().y(),
                new Grid.Live(
                    "SQRT((E#-C#)^2+(F#-D#)^2)".replace("#", Integer.toString(grid.next())),
                    line.length()),
                wall.openings().stream()
                    .filter(opening -> !opening.filled())
                    .mapToDouble(opening -> opening.line().length())
                    .sum(),
                wall.thicknessM(),
                Captions.unit(wall.masonry()),
                Wording.plaster(wall.plaster()),
                Texts.of("is." + wall.structural()),
                Texts.of("is." + wall.added())));
      }
    }
    return grid;
  }

  private static Grid findings(Workbook book, Evaluation evaluation, Language language) {
    Grid grid =
        new Grid(
            book, Texts.of("findings"), language, 14, 18, 28, 8, 9, 12, 12, 11, 4, 11, 7, 30, 100);
    grid.head(Texts.series("findings.head"));
    for (Finding finding : evaluation.findings()) {
      Optional<Comparison> figures = finding.comparison();
      grid.row(
          List.of(
              finding.method(),
              finding.rule().id(),
              finding.rule().title(),
              finding.storey().orElse(""),
              finding.direction().map(Direction::name).orElse(""),
              finding.subject().orElse(""),
              finding.verdict().label(),
              figures.stream().mapToDouble(Comparison::provided).findFirst(),
              figures.map(each -> each.bound().sign()).orElse(""),
              figures.stream().mapToDouble(Comparison::required).findFirst(),
              figures.map(each -> each.unit().symbol()).orElse(""),
              finding.rule().clause(),
              Text.join(" ", Findings.account(finding))));
    }
    return grid;
  }
}
