package org.aparejo.report.workbook;

import java.util.List;
import java.util.stream.Collectors;
import org.aparejo.base.text.Numbers;
import org.aparejo.cost.BarOrder;
import org.aparejo.cost.Budget;
import org.aparejo.cost.BudgetChapter;
import org.aparejo.cost.Input;
import org.aparejo.cost.Programme;
import org.aparejo.cost.ShoppingList;
import org.aparejo.report.budget.SiteTables;

/** The shopping list and the programme, which follow the analyses and the quantities. */
record SiteSheets(Budget budget, InputSheet inputs, PriceSheets prices, QuantitySheet quantities) {
  void shopping(Grid grid) {
    ShoppingList list = ShoppingList.of(budget.bill());
    grid.head(Texts.series("shopping.head"));
    for (ShoppingList.Purchase purchase : list.purchases()) {
      Input input = purchase.input();
      String step = Numbers.exact(input.step());
      grid.row(
          List.of(
              purchase.label(),
              purchase.unit(),
              purchase.byAnalyses() ? prices.total(input) : purchase.net(),
              inputs.waste(input),
              grid.live(
                  "ROUNDUP(ROUND(C#*(1+D#/100)/" + step + ",6),0)*" + step, purchase.toBuy())));
      grid.format(2, "0.00");
    }
    for (BarOrder order : list.bars()) {
      double net = order.count() * order.scheduledKg() / order.boughtKg();
      grid.row(
          List.of(
              Texts.of("shopping.bar", SiteTables.bar(order.number()), BarOrder.STOCK_M),
              "un",
              net,
              grid.live("100*(E#/C#-1)", order.wastePercent()),
              order.count()));
      grid.format(2, "0.00");
      grid.format(3, "0");
    }
    grid.row(List.of());
    grid.note(Texts.of("shopping.about"), 4);
  }

  void programme(Grid grid) {
    String masons = inputs.value(Input.MASONS).formula();
    String crew = "(" + masons + "+" + inputs.value(Input.HELPERS).formula() + ")";
    List<Programme.Task> tasks = Programme.of(budget.bill()).tasks();
    grid.head(Texts.series("programme.head"));
    for (BudgetChapter chapter : budget.chapters()) {
      Programme.Task task = tasks.get(chapter.number() - 1);
      grid.row(
          List.of(
              chapter.heading().label(),
              days(chapter, Input.MASON),
              days(chapter, Input.HELPER),
              grid.live(
                  "ROUNDUP(ROUND(MAX(B#/" + masons + ",(B#+C#)/" + crew + "),6),0)",
                  task.workDays()),
              task.cureDays(),
              chapter.number() == 1
                  ? 1
                  : new Grid.Live("G" + (grid.next() - 1) + "+1", task.firstDay()),
              grid.live("F#+D#+E#-1", task.lastDay()),
              task.complete() ? "" : Texts.of("programme.partial")));
      grid.format(1, "0.0");
      grid.format(2, "0.0");
      grid.editable(4);
    }
    grid.row(List.of());
    grid.note(Texts.of("programme.about"), 6);
  }

  private Grid.Live days(BudgetChapter chapter, Input worker) {
    String sum =
        chapter.bill().items().stream()
            .flatMap(
                item ->
                    prices.amount(item, worker).stream()
                        .map(cell -> cell + "*" + quantities.of(chapter, item).formula()))
            .collect(Collectors.joining("+"));
    return new Grid.Live(sum.isEmpty() ? "0" : sum, chapter.bill().amount(worker));
  }
}
