package org.aparejo.report.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Step;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;
import org.aparejo.cost.Bill;
import org.aparejo.cost.Budget;
import org.aparejo.cost.BudgetChapter;

/** Each work with its extent, and what one unit of that takes of each item. */
final class QuantitySheet {
  private static final int FIRST_ITEM = 6;

  private final Grid grid;
  private final Bill bill;
  private final List<PriceItem> items;

  /** The first row of each chapter, and then the row after the last. */
  private final List<Integer> starts = new ArrayList<>();

  QuantitySheet(Grid grid, Budget budget) {
    this.grid = grid;
    bill = budget.bill();
    items = budget.analyses().stream().map(price -> price.item()).toList();
    grid.head(
        Stream.concat(
                Texts.series("quantities.head").stream(),
                items.stream()
                    .map(item -> Texts.of("quantities.rate", item.label(), item.unit().symbol())))
            .toList());
    for (BudgetChapter chapter : budget.chapters()) {
      starts.add(grid.next());
      chapter.bill().works().forEach(this::row);
    }
    starts.add(grid.next());
  }

  /** In the whole scheme. */
  Grid.Live of(PriceItem item) {
    return sum(item, starts.get(0), grid.next() - 1, bill);
  }

  Grid.Live of(BudgetChapter chapter, PriceItem item) {
    return sum(
        item, starts.get(chapter.number() - 1), starts.get(chapter.number()) - 1, chapter.bill());
  }

  private Grid.Live sum(PriceItem item, int first, int last, Bill part) {
    String column = Grid.column(FIRST_ITEM + items.indexOf(item));
    return new Grid.Live(
        "SUMPRODUCT("
            + grid.reference("D" + first + ":D" + last)
            + ","
            + grid.reference(column + first + ":" + column + last)
            + ")",
        part.amount(item));
  }

  private void row(PlanWork work) {
    List<Object> cells =
        new ArrayList<>(
            List.of(
                work.heading().label(),
                work.storey(),
                work.element(),
                work.extent().stream().mapToDouble(Step::value).findFirst(),
                work.extent().map(step -> step.result().unit().symbol()).orElse(""),
                work.extent().map(Step::equation).orElse(Text.EMPTY)));
    items.forEach(item -> cells.add(work.recipe().items().getOrDefault(item, 0.0)));
    grid.row(cells);
  }
}
