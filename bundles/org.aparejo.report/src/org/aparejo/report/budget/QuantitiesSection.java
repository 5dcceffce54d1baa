package org.aparejo.report.budget;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.report.Document;
import org.aparejo.core.report.Report;
import org.aparejo.core.report.ReportSection;
import org.aparejo.cost.Budget;
import org.aparejo.cost.BudgetChapter;
import org.aparejo.cost.Input;
import org.aparejo.report.pages.Pages;

/** The quantities by chapter, for a contractor to price. It shows none of our prices. */
public final class QuantitiesSection implements ReportSection {
  private static final Text BLANK = Text.verbatim("_".repeat(18));

  @Override
  public void write(Evaluation evaluation, Report report, Document document) {
    report
        .printing()
        .flatMap(
            printing -> BudgetDocuments.begin(Texts.of("tender"), printing.dossier(), document))
        .ifPresent(budget -> write(budget, document));
  }

  private static void write(Budget budget, Document document) {
    document.paragraph(Texts.of("tender.about"));
    List<List<Text>> rows = new ArrayList<>();
    for (BudgetChapter chapter : budget.chapters()) {
      rows.add(
          List.of(
              Text.verbatim(Integer.toString(chapter.number())),
              BudgetTables.title(chapter),
              Text.EMPTY,
              Text.EMPTY,
              Text.EMPTY,
              Text.EMPTY));
      chapter
          .lines()
          .forEach(
              line ->
                  rows.add(
                      List.of(
                          Text.verbatim(line.number()),
                          line.label(),
                          line.unit(),
                          BudgetTables.quantity(line.quantity()),
                          BLANK,
                          BLANK)));
    }
    document.table(
        Texts.columns("number", "item", "unit", "quantity#", "unitPrice#", "amount#"), rows);
    document.heading(Texts.of("tender.offer"));
    List<List<Text>> offer =
        new ArrayList<>(List.of(List.of(Texts.of("direct"), Text.EMPTY, BLANK)));
    Stream.of(
            Input.ADMINISTRATION,
            Input.CONTINGENCY,
            Input.PROFIT,
            Input.TAX_ON_PROFIT,
            Input.TAX_ON_ALL)
        .forEach(rate -> offer.add(List.of(rate.label(), Text.verbatim("______ %"), BLANK)));
    offer.add(List.of(Texts.of("total"), Text.EMPTY, BLANK));
    document.table(Texts.columns("concept", "percent#", "amount#"), offer);
    if (document instanceof Pages pages) {
      pages.signature(
          Stream.of("bidder", "taxId", "days", "date")
              .map(key -> new Pages.Fact(Texts.of("tender." + key), Text.EMPTY))
              .toList());
    }
    document.heading(Texts.of("tender.scope"));
    document.table(
        Texts.columns("item", "unit", "scope"),
        budget.bill().items().stream()
            .map(
                item ->
                    List.of(
                        item.label(),
                        Text.verbatim(item.unit().symbol()),
                        budget.bill().prices().analysis(item).scope()))
            .toList());
  }
}
