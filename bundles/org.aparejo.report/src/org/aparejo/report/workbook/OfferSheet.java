package org.aparejo.report.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.cost.Budget;
import org.aparejo.cost.BudgetChapter;
import org.aparejo.cost.Input;
import org.dhatim.fastexcel.Workbook;

/** The chapters of a budget, and the sums that lead from them to its total. */
record OfferSheet(Grid grid, Budget budget, Cells cells) {
  private static final int QUANTITY = 3;
  private static final int PRICE = 4;
  private static final int AMOUNT = 5;

  /** Where its figures come from. Each is something that {@link Grid#row} takes. */
  interface Cells {
    Object quantity(BudgetChapter chapter, BudgetChapter.Line line);

    Object price(BudgetChapter.Line line);

    Object percent(Input rate);

    Text remark(BudgetChapter.Line line);

    Text remark(Input rate);

    boolean hasOurPrices();
  }

  static Grid grid(Workbook book, Text name, Language language) {
    return new Grid(book, name, language, 6, 48, 7, 11, 14, 16, 60);
  }

  void write(List<Text> heading, List<Text> notes) {
    grid.head(Texts.series("budget.head"));
    List<Grid.Live> chapters = budget.chapters().stream().map(this::chapter).toList();
    Grid.Live direct = sum(Texts.of("budget.direct"), chapters);
    List<Grid.Live> parts =
        new ArrayList<>(
            List.of(
                direct, charge(Input.ADMINISTRATION, direct), charge(Input.CONTINGENCY, direct)));
    Grid.Live profit = charge(Input.PROFIT, direct);
    parts.add(profit);
    Grid.Live beforeTax = sum(Texts.of("budget.beforeTax"), parts);
    List<Grid.Live> total =
        List.of(
            beforeTax, charge(Input.TAX_ON_PROFIT, profit), charge(Input.TAX_ON_ALL, beforeTax));
    boolean whole = !cells.hasOurPrices() || budget.wholeTotal().isPresent();
    sum(
        Texts.of(whole ? "budget.total" : "budget.atLeast", budget.bill().prices().currency()),
        total);
    grid.row(List.of());
    heading.forEach(line -> grid.note(line, AMOUNT));
    notes.forEach(line -> grid.note(line, AMOUNT));
  }

  /** Gives the cell of its subtotal. */
  private Grid.Live chapter(BudgetChapter chapter) {
    grid.row(List.of(Integer.toString(chapter.number()), chapter.heading().label()));
    grid.bold(AMOUNT);
    int first = grid.next() - 1;
    double subtotal = 0;
    for (BudgetChapter.Line line : chapter.lines()) {
      Object quantity = cells.quantity(chapter, line);
      Object price = cells.price(line);
      double amount = Grid.number(quantity) * Grid.number(price);
      subtotal += amount;
      grid.row(
          List.of(
              line.number(),
              line.label(),
              line.unit(),
              quantity,
              price,
              grid.live("D#*E#", amount),
              cells.remark(line)));
      grid.format(QUANTITY, "0.00#");
      grid.money(budget.bill().prices(), PRICE, AMOUNT);
      if (!(price instanceof Grid.Live)) {
        grid.editable(PRICE);
      }
    }
    return amount(
        Texts.of("budget.subtotal", chapter.number()),
        new Grid.Live("SUM(F" + first + ":F" + (grid.next() - 1) + ")", subtotal));
  }

  private Grid.Live sum(Text label, List<Grid.Live> parts) {
    String formula =
        parts.isEmpty()
            ? "0"
            : parts.stream().map(Grid.Live::formula).collect(Collectors.joining("+"));
    return amount(label, new Grid.Live(formula, parts.stream().mapToDouble(Grid::number).sum()));
  }

  private Grid.Live amount(Text label, Grid.Live amount) {
    grid.row(List.of("", label, "", "", "", amount));
    grid.money(budget.bill().prices(), AMOUNT);
    grid.bold(AMOUNT);
    return new Grid.Live("F" + (grid.next() - 1), amount.value());
  }

  private Grid.Live charge(Input rate, Grid.Live base) {
    Object percent = cells.percent(rate);
    int row = grid.next();
    double amount = Grid.number(base) * Grid.number(percent) / 100;
    grid.row(
        List.of(
            "",
            rate.label(),
            "%",
            percent,
            "",
            new Grid.Live(base.formula() + "*D" + row + "/100", amount),
            cells.remark(rate)));
    grid.money(budget.bill().prices(), AMOUNT);
    if (!(percent instanceof Grid.Live)) {
      grid.editable(QUANTITY);
    }
    return new Grid.Live("F" + row, amount);
  }
}
