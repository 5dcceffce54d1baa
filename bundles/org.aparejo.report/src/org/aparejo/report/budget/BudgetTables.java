package org.aparejo.report.budget;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.report.Document;
import org.aparejo.cost.Budget;
import org.aparejo.cost.BudgetChapter;
import org.aparejo.cost.PriceList;
import org.aparejo.cost.Rates;

/** The tables of a budget's sums. */
public final class BudgetTables {
  private BudgetTables() {}

  /** From the direct cost to the total. */
  public static void totals(Budget budget, Document document) {
    document.table(Texts.columns("concept", "percent#", "amount#", "source"), totals(budget));
  }

  /** Each chapter's cost, and the totals. */
  static void summary(Budget budget, Document document) {
    List<List<Text>> rows = new ArrayList<>();
    for (BudgetChapter chapter : budget.chapters()) {
      rows.add(
          List.of(
              Text.verbatim(Integer.toString(chapter.number())),
              chapter.heading().label(),
              chapter.bill().extent(),
              chapter.bill().cost()));
    }
    document.table(Texts.columns("number", "chapter", "quantity#", "direct#"), rows);
    totals(budget, document);
  }

  static void chapters(Budget budget, Document document) {
    PriceList prices = budget.bill().prices();
    List<List<Text>> rows = new ArrayList<>();
    for (BudgetChapter chapter : budget.chapters()) {
      rows.add(
          List.of(
              Text.verbatim(Integer.toString(chapter.number())),
              title(chapter),
              Text.EMPTY,
              Text.EMPTY,
              Text.EMPTY,
              Text.EMPTY,
              Text.EMPTY));
      chapter.lines().forEach(line -> rows.add(row(line, prices)));
      rows.add(sum(Texts.of("subtotal", chapter.number()), chapter.bill().cost()));
    }
    rows.add(sum(Texts.of("direct"), budget.bill().cost()));
    document.table(
        Texts.columns("number", "item", "unit", "quantity#", "unitPrice#", "amount#", "source"),
        rows);
  }

  static void inputs(Budget budget, Document document) {
    PriceList prices = budget.bill().prices();
    Rates rates = prices.rates();
    document.table(
        Texts.columns("input", "unit", "value#", "source"),
        budget.inputs().stream()
            .map(
                input ->
                    List.of(
                        input.label(), input.unit(), prices.figure(input), rates.grounds(input)))
            .toList());
  }

  static Text title(BudgetChapter chapter) {
    return language -> chapter.heading().label().in(language).toUpperCase(Locale.ROOT);
  }

  /** A small one keeps a third decimal, since it may be of dear concrete. */
  static Text quantity(double amount) {
    return Numbers.fixed(
        amount, Math.abs(amount - Math.rint(amount)) < 1e-6 ? 0 : amount < 1 ? 3 : 2);
  }

  static Text significant(double value) {
    return language -> Numbers.significant(value, language);
  }

  private static List<List<Text>> totals(Budget budget) {
    PriceList prices = budget.bill().prices();
    List<List<Text>> rows = new ArrayList<>();
    rows.add(List.of(Texts.of("direct"), Text.EMPTY, budget.bill().cost(), Text.EMPTY));
    budget.aiu().forEach(charge -> rows.add(row(charge, prices)));
    rows.add(
        List.of(Texts.of("beforeTax"), Text.EMPTY, prices.money(budget.beforeTax()), Text.EMPTY));
    budget.taxes().stream()
        .filter(charge -> charge.percent() > 0)
        .forEach(charge -> rows.add(row(charge, prices)));
    rows.add(List.of(Texts.of("total"), Text.EMPTY, budget.total(), Text.EMPTY));
    return rows;
  }

  private static List<Text> row(Budget.Charge charge, PriceList prices) {
    return List.of(
        charge.rate().label(),
        Unit.PERCENT.of(charge.percent()),
        prices.money(charge.amount()),
        prices.rates().source(charge.rate()));
  }

  private static List<Text> row(BudgetChapter.Line line, PriceList prices) {
    boolean priced = line.price().isPresent();
    double price = line.price().orElse(0);
    return List.of(
        Text.verbatim(line.number()),
        line.label(),
        line.unit(),
        quantity(line.quantity()),
        priced ? prices.figure(price) : Text.EMPTY,
        priced ? prices.figure(price * line.quantity()) : Text.EMPTY,
        line.source());
  }

  private static List<Text> sum(Text label, Text amount) {
    return List.of(Text.EMPTY, label, Text.EMPTY, Text.EMPTY, Text.EMPTY, amount, Text.EMPTY);
  }
}
