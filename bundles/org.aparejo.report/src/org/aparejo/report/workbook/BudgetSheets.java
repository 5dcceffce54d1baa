package org.aparejo.report.workbook;

import java.util.List;
import java.util.OptionalDouble;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.cost.Bill;
import org.aparejo.cost.Budget;
import org.aparejo.cost.BudgetChapter;
import org.aparejo.cost.Input;
import org.dhatim.fastexcel.Workbook;

/** The sheets of a budget, in which each figure follows from the inputs and the quantities. */
final class BudgetSheets {
  private BudgetSheets() {}

  /** The grids are in the order of their sheets. The heading says which house and scheme it is. */
  static List<Grid> write(Workbook book, Bill bill, List<Text> heading, Language language) {
    Budget budget = new Budget(bill);
    Grid sums = OfferSheet.grid(book, Texts.of("budget"), language);
    Grid prices =
        new Grid(book, Texts.of("prices"), language, 40, 7, 13, 13, 13, 13, 14, 13, 13, 20);
    Grid analyses =
        new Grid(book, Texts.of("analyses"), language, 36, 40, 9, 10, 14, 12, 12, 16, 14, 20);
    Grid inputs = new Grid(book, Texts.of("inputs"), language, 42, 9, 12, 15, 20, 90);
    Grid amounts = new Grid(book, Texts.of("quantities"), language, 26, 8, 16, 11, 6, 44, 14);
    Grid shopping = new Grid(book, Texts.of("shopping"), language, 50, 10, 12, 15, 12);
    Grid programme = new Grid(book, Texts.of("programme"), language, 40, 16, 16, 14, 14, 10, 10);
    QuantitySheet quantities = new QuantitySheet(amounts, budget);
    InputSheet given = new InputSheet(inputs, budget);
    PriceSheets priced = new PriceSheets(prices, analyses, budget, given, quantities);
    new OfferSheet(sums, budget, new Linked(quantities, priced, given))
        .write(heading, budget.notes());
    SiteSheets site = new SiteSheets(budget, given, priced, quantities);
    site.shopping(shopping);
    site.programme(programme);
    return List.of(sums, prices, analyses, inputs, amounts, shopping, programme);
  }

  /** One sheet that has the quantities and none of our prices. */
  static Grid blank(Workbook book, Bill bill, List<Text> heading, Language language) {
    Grid grid = OfferSheet.grid(book, Texts.of("offer"), language);
    new OfferSheet(grid, new Budget(bill), new Blank(bill))
        .write(heading, List.of(Texts.of("offer.about")));
    return grid;
  }

  private record Linked(QuantitySheet quantities, PriceSheets prices, InputSheet inputs)
      implements OfferSheet.Cells {
    @Override
    public Object quantity(BudgetChapter chapter, BudgetChapter.Line line) {
      return line.item().<Object>map(item -> quantities.of(chapter, item)).orElse(line.quantity());
    }

    @Override
    public Object price(BudgetChapter.Line line) {
      return line.item().<Object>map(prices::price).orElse(line.price());
    }

    @Override
    public Object percent(Input rate) {
      return inputs.value(rate);
    }

    @Override
    public Text remark(BudgetChapter.Line line) {
      return line.source();
    }

    @Override
    public Text remark(Input rate) {
      return inputs.rates().source(rate);
    }

    @Override
    public boolean hasOurPrices() {
      return true;
    }
  }

  private record Blank(Bill bill) implements OfferSheet.Cells {
    @Override
    public Object quantity(BudgetChapter chapter, BudgetChapter.Line line) {
      return Numbers.round(line.quantity(), line.quantity() < 1 ? 3 : 2);
    }

    @Override
    public Object price(BudgetChapter.Line line) {
      return OptionalDouble.empty();
    }

    @Override
    public Object percent(Input rate) {
      return OptionalDouble.empty();
    }

    @Override
    public Text remark(BudgetChapter.Line line) {
      return line.item().map(item -> bill.prices().analysis(item).scope()).orElse(Text.EMPTY);
    }

    @Override
    public Text remark(Input rate) {
      return Text.EMPTY;
    }

    @Override
    public boolean hasOurPrices() {
      return false;
    }
  }
}
