package org.aparejo.cost;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;
import org.aparejo.core.works.PriceItem;

/** A bill with the builder's overheads and profit (AIU) and the tax: what a contract would cost. */
public record Budget(Bill bill) {
  /** A percentage of a base. */
  public record Charge(Input rate, double percent, double base) {
    public double amount() {
      return base * percent / 100;
    }
  }

  /** One for each heading, in the order of building. */
  public List<BudgetChapter> chapters() {
    List<BudgetChapter> chapters = new ArrayList<>();
    bill.byHeading().entrySet().stream()
        .sorted(Comparator.comparingInt(part -> part.getKey().order()))
        .forEach(
            part ->
                chapters.add(
                    new BudgetChapter(chapters.size() + 1, part.getKey(), part.getValue())));
    return chapters;
  }

  /** Of the bill's items, and of the formwork if that comes off one of their prices. */
  public List<UnitPrice> analyses() {
    List<PriceItem> items = bill.items();
    return Stream.concat(
            items.stream(),
            items.stream()
                .filter(item -> Yield.of(item).formworkM2() > 0)
                .map(any -> PriceItem.FORMWORK))
        .distinct()
        .sorted(PriceItem.ORDER)
        .map(bill.prices()::analysis)
        .toList();
  }

  /** Those that its analyses take, then the percentages and the crew. */
  public List<Input> inputs() {
    List<UnitPrice> analyses = analyses();
    return Input.ALL.stream()
        .filter(
            input ->
                !input.kind().isMoney()
                    || analyses.stream()
                        .anyMatch(price -> Yield.of(price.item()).amount(input) > 0))
        .toList();
  }

  /** Administration, contingency and profit, each on the direct cost. */
  public List<Charge> aiu() {
    double direct = bill.knownCost();
    return List.of(
        charge(Input.ADMINISTRATION, direct),
        charge(Input.CONTINGENCY, direct),
        charge(Input.PROFIT, direct));
  }

  /** The direct cost with the AIU. */
  public double beforeTax() {
    return bill.knownCost() + sum(aiu());
  }

  /** On the profit, and on the whole. */
  public List<Charge> taxes() {
    return List.of(
        charge(Input.TAX_ON_PROFIT, charge(Input.PROFIT, bill.knownCost()).amount()),
        charge(Input.TAX_ON_ALL, beforeTax()));
  }

  /** Of what is priced. */
  public double knownTotal() {
    return beforeTax() + sum(taxes());
  }

  /** Empty where a price is missing. */
  public OptionalDouble wholeTotal() {
    return bill.unpriced().isEmpty() ? OptionalDouble.of(knownTotal()) : OptionalDouble.empty();
  }

  /** In words, which never show a missing price as nothing to pay. */
  public Text total() {
    return bill.inWords(knownTotal());
  }

  /** Those of the bill, and the caveats. */
  public List<Text> notes() {
    return Stream.concat(bill.notes().stream(), caveats().stream()).toList();
  }

  /** What is doubtful in the tax, and what the total leaves out. */
  public List<Text> caveats() {
    List<Text> notes = new ArrayList<>();
    Rates rates = bill.prices().rates();
    if (rates.isAssumed(Input.TAX_ON_PROFIT)) {
      notes.add(Texts.of("note.foreignTax"));
    }
    if (rates.of(Input.TAX_ON_PROFIT) > 0 && rates.of(Input.TAX_ON_ALL) > 0) {
      notes.add(Texts.of("note.twoTaxes"));
    }
    notes.add(Texts.of("note.leftOut"));
    return notes;
  }

  private Charge charge(Input rate, double base) {
    return new Charge(rate, bill.prices().rates().of(rate), base);
  }

  private static double sum(List<Charge> charges) {
    return charges.stream().mapToDouble(Charge::amount).sum();
  }
}
