package org.aparejo.report.budget;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.report.Document;
import org.aparejo.cost.Input;
import org.aparejo.cost.PriceList;
import org.aparejo.cost.UnitPrice;
import org.aparejo.cost.Yield;

/** The analysis of one unit price, as a table whose last column of figures adds up to it. */
record AnalysisTable(UnitPrice price, PriceList prices) {
  void write(Document document) {
    Text figure =
        price.price().isPresent() ? prices.figure(price.price().getAsDouble()) : Text.verbatim("—");
    document.subheading(
        Texts.of(
            "analysis",
            price.item().label(),
            figure,
            price.item().unit().symbol(),
            price.source()));
    if (price.lines().isEmpty()) {
      document.paragraph(Texts.of("analysis.none"));
      return;
    }
    List<List<Text>> rows = new ArrayList<>(price.lines().stream().map(this::row).toList());
    rows.add(
        List.of(
            Input.TOOLS.label(),
            Input.TOOLS.unit(),
            BudgetTables.significant(prices.rates().of(Input.TOOLS)),
            Text.EMPTY,
            prices.figure(price.cost(Input.Kind.LABOUR)),
            prices.figure(price.tools()),
            prices.rates().source(Input.TOOLS)));
    rows.add(sum(Texts.of("analysis.builtUp"), price.builtUp(), Texts.of("assumed")));
    if (price.listed().isPresent()) {
      rows.add(sum(Texts.of("analysis.difference"), price.difference(), Text.EMPTY));
      rows.add(sum(Texts.of("analysis.price"), price.price().orElseThrow(), price.source()));
    }
    document.table(
        Texts.columns("input", "unit", "quantity#", "waste#", "price#", "amount#", "source"), rows);
    document.paragraph(
        Texts.of(
            "analysis.parts",
            price.scope(),
            prices.figure(price.cost(Input.Kind.MATERIAL)),
            prices.figure(price.waste()),
            prices.figure(price.cost(Input.Kind.LABOUR)),
            prices.figure(price.cost(Input.Kind.EQUIPMENT) + price.tools())));
    if (price.formwork() > 0) {
      document.paragraph(
          Texts.of(
              "analysis.formwork",
              prices.figure(price.listed().orElseThrow()),
              price.listedSource(),
              Yield.of(price.item()).formworkM2(),
              prices.figure(price.formwork())));
    }
  }

  private List<Text> row(UnitPrice.Line line) {
    Input input = line.input();
    return List.of(
        input.label(),
        input.unit(),
        BudgetTables.significant(line.amount()),
        input.wastePercent() > 0 ? Unit.PERCENT.of(input.wastePercent()) : Text.EMPTY,
        prices.figure(line.price()),
        prices.figure(line.cost()),
        prices.rates().source(input));
  }

  private List<Text> sum(Text label, double amount, Text source) {
    return List.of(
        label, Text.EMPTY, Text.EMPTY, Text.EMPTY, Text.EMPTY, prices.figure(amount), source);
  }
}
