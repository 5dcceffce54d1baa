package org.aparejo.report.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aparejo.base.text.Numbers;
import org.aparejo.core.works.PriceItem;
import org.aparejo.cost.Budget;
import org.aparejo.cost.Input;
import org.aparejo.cost.PriceList;
import org.aparejo.cost.UnitPrice;
import org.aparejo.cost.Yield;

/** The analyses, and the unit prices. A listed price stands until the reader clears its cell. */
final class PriceSheets {
  private final Grid prices;
  private final Grid analyses;
  private final Budget budget;
  private final PriceList list;
  private final InputSheet inputs;
  private final List<PriceItem> items;
  private final Map<List<Object>, String> amounts = new HashMap<>();

  PriceSheets(
      Grid prices, Grid analyses, Budget budget, InputSheet inputs, QuantitySheet quantities) {
    this.prices = prices;
    this.analyses = analyses;
    this.budget = budget;
    this.inputs = inputs;
    list = budget.bill().prices();
    items = budget.analyses().stream().map(UnitPrice::item).toList();
    prices.head(Texts.series("prices.head"));
    analyses.head(Texts.series("analyses.head"));
    for (UnitPrice price : budget.analyses()) {
      row(price, price.lines().isEmpty() ? "" : analysis(price), quantities.of(price.item()));
    }
    prices.row(List.of());
    prices.note(Texts.of("prices.about"), 8);
  }

  Grid.Live price(PriceItem item) {
    return new Grid.Live(cell("G", item), list.of(item).orElse(0));
  }

  /** The cell that says how much of an input one unit of an item takes, if it takes any. */
  Optional<String> amount(PriceItem item, Input input) {
    return Optional.ofNullable(amounts.get(List.of(item, input)));
  }

  /** In the whole scheme, before waste. */
  Grid.Live total(Input input) {
    int last = analyses.next() - 1;
    return new Grid.Live(
        "SUMIF("
            + analyses.reference("J2:J" + last)
            + ",\""
            + input.key()
            + "\","
            + analyses.reference("I2:I" + last)
            + ")",
        budget.bill().amount(input));
  }

  private void row(UnitPrice price, Object builtUp, Grid.Live quantity) {
    double formworkM2 = Yield.of(price.item()).formworkM2();
    Object formwork =
        formworkM2 == 0
            ? 0
            : prices.live(
                "IF(ISNUMBER(D#),ROUND(MIN(E#*G"
                    + row(PriceItem.FORMWORK)
                    + ","
                    + Numbers.exact(UnitPrice.MOST_FORMWORK)
                    + "*D#),"
                    + list.rates().decimals()
                    + "),0)",
                price.formwork());
    boolean analysed = builtUp instanceof Grid.Live && price.price().isPresent();
    prices.row(
        List.of(
            price.item().label(),
            price.item().unit().symbol(),
            builtUp,
            price.listed(),
            formworkM2,
            formwork,
            prices.live(
                "IF(ISNUMBER(D#),D#-F#," + (analysed ? "C#" : "0") + ")", price.price().orElse(0)),
            analysed ? prices.live("G#-C#", price.difference()) : "",
            quantity,
            price.source()));
    prices.money(list, 2, 3, 5, 6, 7);
    prices.format(8, "0.00#");
    prices.editable(3);
  }

  /** Gives the cell of its sum. */
  private Grid.Live analysis(UnitPrice price) {
    PriceItem item = price.item();
    int first = analyses.next();
    List<String> labour = new ArrayList<>();
    for (UnitPrice.Line line : price.lines()) {
      Input input = line.input();
      amounts.put(List.of(item, input), analyses.reference("D" + analyses.next()));
      if (input.kind() == Input.Kind.LABOUR) {
        labour.add("G" + analyses.next());
      }
      analyses.row(
          List.of(
              item.label(),
              input.label(),
              input.unit(),
              line.amount(),
              inputs.waste(input),
              inputs.value(input),
              analyses.live("D#*(1+E#/100)*F#", line.cost()),
              list.rates().source(input),
              new Grid.Live(
                  "D" + analyses.next() + "*" + cell("I", item),
                  line.amount() * budget.bill().amount(item)),
              input.key()));
      analyses.money(list, 5, 6);
      analyses.format(8, "0.00#");
      analyses.editable(3);
    }
    analyses.row(
        List.of(
            item.label(),
            Input.TOOLS.label(),
            "%",
            inputs.value(Input.TOOLS),
            "",
            new Grid.Live(
                labour.isEmpty() ? "0" : String.join("+", labour), price.cost(Input.Kind.LABOUR)),
            analyses.live("D#/100*F#", price.tools()),
            list.rates().source(Input.TOOLS)));
    analyses.money(list, 5, 6);
    int sum = analyses.next();
    analyses.row(
        List.of(
            item.label(),
            Texts.of("analyses.sum", item.unit().symbol()),
            "",
            "",
            "",
            "",
            new Grid.Live(
                "ROUND(SUM(G" + first + ":G" + (sum - 1) + ")," + list.rates().decimals() + ")",
                price.builtUp())));
    analyses.money(list, 6);
    analyses.bold(6);
    return new Grid.Live(analyses.reference("G" + sum), price.builtUp());
  }

  private String cell(String column, PriceItem item) {
    return prices.reference(column + row(item));
  }

  private int row(PriceItem item) {
    return 2 + items.indexOf(item);
  }
}
