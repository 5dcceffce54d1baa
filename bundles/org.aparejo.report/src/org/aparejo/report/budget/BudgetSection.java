package org.aparejo.report.budget;

import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.report.Document;
import org.aparejo.core.report.Report;
import org.aparejo.core.report.ReportSection;
import org.aparejo.cost.Budget;
import org.aparejo.cost.Programme;
import org.aparejo.cost.ShoppingList;

/** The whole budget: its total, its chapters, what to buy, how long it takes, and its analyses. */
public final class BudgetSection implements ReportSection {
  @Override
  public void write(Evaluation evaluation, Report report, Document document) {
    report
        .printing()
        .flatMap(printing -> BudgetDocuments.begin(Texts.of("title"), printing.dossier(), document))
        .ifPresent(budget -> write(budget, document));
  }

  private static void write(Budget budget, Document document) {
    Programme programme = Programme.of(budget.bill());
    document.heading(Texts.of("summary"));
    BudgetTables.summary(budget, document);
    document.paragraph(Texts.of("duration", programme.days(), programme.weeks()));
    budget.notes().forEach(document::paragraph);
    document.paragraph(Texts.of("administration"));

    BudgetDocuments.newPage(document);
    document.heading(Texts.of("chapters"));
    document.paragraph(Texts.of("chapters.about"));
    BudgetTables.chapters(budget, document);

    BudgetDocuments.newPage(document);
    document.heading(Texts.of("shopping"));
    SiteTables.shopping(ShoppingList.of(budget.bill()), document);
    document.heading(Texts.of("programme"));
    SiteTables.programme(programme, budget.bill().prices().rates(), document);
    document.heading(Texts.of("analyses"));
    document.paragraph(Texts.of("analyses.about"));
    budget
        .analyses()
        .forEach(price -> new AnalysisTable(price, budget.bill().prices()).write(document));
    document.heading(Texts.of("inputs"));
    BudgetTables.inputs(budget, document);
  }
}
