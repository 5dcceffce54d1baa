package org.aparejo.report.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Step;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;
import org.aparejo.cost.Bill;
import org.dhatim.fastexcel.Workbook;

/** The quantities of a scheme, and a budget that follows from them and from the unit prices. */
final class BudgetSheets {
  private static final int FIRST_ITEM = 7;

  private BudgetSheets() {}

  static List<Grid> write(Workbook book, Bill bill, Language language) {
    Grid quantities = quantities(book, bill, language);
    return List.of(quantities, budget(book, bill, quantities, language));
  }

  private static Grid quantities(Workbook book, Bill bill, Language language) {
    Grid quantities = new Grid(book, Texts.of("quantities"), language, 26, 8, 16, 11, 6, 44, 14);
    List<PriceItem> items = bill.items();
    quantities.head(
        Stream.concat(
                Texts.series("quantities.head").stream(),
                items.stream()
                    .map(item -> Texts.of("quantities.rate", item.label(), item.unit().symbol())))
            .toList());
    for (PlanWork work : bill.works()) {
      List<Object> cells =
          new ArrayList<>(
              List.of(
                  work.heading().label(),
                  work.storey(),
                  work.element(),
                  work.extent().stream().mapToDouble(Step::value).findFirst(),
                  work.extent().map(step -> step.result().unit().symbol()).orElse(""),
                  work.extent().map(Step::equation).orElse(Text.EMPTY),
                  work.lumpSum()));
      items.forEach(item -> cells.add(work.recipe().items().getOrDefault(item, 0.0)));
      quantities.row(cells);
    }
    return quantities;
  }

  private static Grid budget(Workbook book, Bill bill, Grid quantities, Language language) {
    List<PriceItem> items = bill.items();
    int last = Math.max(2, quantities.next() - 1);
    Function<String, String> range = column -> quantities.reference(column + "2:" + column + last);
    Grid budget = new Grid(book, Texts.of("budget"), language, 52, 12, 6, 14, 16);
    budget.head(Texts.series("budget.head"));
    for (PriceItem item : items) {
      int row = budget.next();
      OptionalDouble price = bill.prices().of(item);
      budget.row(
          List.of(
              item.label(),
              new Grid.Live(
                  "SUMPRODUCT("
                      + range.apply("D")
                      + ","
                      + range.apply(Grid.column(FIRST_ITEM + items.indexOf(item)))
                      + ")",
                  bill.amount(item)),
              item.unit().symbol(),
              price,
              price.isPresent()
                  ? new Grid.Live("B" + row + "*D" + row, bill.amount(item) * price.getAsDouble())
                  : Texts.of("budget.unpriced")));
      budget.format(1, "0.00");
      budget.format(4, "#,##0");
    }
    budget.row(
        List.of(
            Texts.of("budget.lumps"),
            "",
            "",
            "",
            new Grid.Live(
                "SUM(" + range.apply("G") + ")",
                bill.works().stream().mapToDouble(work -> work.lumpSum().orElse(0)).sum())));
    budget.row(
        List.of(
            Texts.of(
                bill.unpriced().isEmpty() ? "budget.total" : "budget.atLeast",
                bill.prices().currency()),
            "",
            "",
            "",
            new Grid.Live("SUM(E2:E" + (budget.next() - 1) + ")", bill.knownCost())));
    budget.format(4, "#,##0");
    budget.row(List.of());
    bill.notes().forEach(note -> budget.row(List.of(note)));
    return budget;
  }
}
