package org.aparejo.cost;

import java.util.List;
import java.util.Set;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.core.works.Bars;
import org.aparejo.core.works.Material;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;

/** What a builder buys and hires for a bill, in the units that it is sold in. */
public record ShoppingList(List<Purchase> purchases, List<BarOrder> bars) {
  private static final Input BAR = Input.named("input-bar");
  private static final Input MESH = Input.named("input-mesh");
  private static final Set<Input> UNITS =
      Set.of(
          Input.named("input-clay-block"),
          Input.named("input-concrete-block"),
          Input.named("input-brick"));

  /** A sheet of 6 m by 2.35 m. */
  private static final double SHEET_M2 = 14.1;

  private static final double LEAST_AMOUNT = 1e-6;

  /**
   * One material or machine.
   *
   * @param net before waste
   * @param byAnalyses false where the works give the amount themselves, as they do for masonry
   *     units
   */
  public record Purchase(Input input, Text label, Text unit, double net, boolean byAnalyses) {
    /** With waste, and rounded up to what can be bought. */
    public double toBuy() {
      return roundedUp(net * (1 + input.wastePercent() / 100), input.step());
    }
  }

  public static ShoppingList of(Bill bill) {
    List<BarOrder> bars =
        BarOrder.of(bill.works().stream().flatMap(work -> work.bars().stream()).toList());
    return new ShoppingList(
        Input.ALL.stream()
            .filter(input -> input.step() > 0)
            .map(input -> purchase(input, bill))
            .filter(purchase -> purchase.net() > LEAST_AMOUNT)
            .toList(),
        bars);
  }

  static double roundedUp(double amount, double step) {
    return Math.ceil(Numbers.round(amount / step, 6)) * step;
  }

  private static Purchase purchase(Input input, Bill bill) {
    if (input.equals(BAR)) {
      double scheduledKg =
          bill.works().stream().flatMap(work -> work.bars().stream()).mapToDouble(Bars::kg).sum();
      return new Purchase(
          input,
          Texts.of("buy.looseSteel"),
          input.unit(),
          bill.amount(PriceItem.STEEL) - scheduledKg,
          false);
    }
    if (input.equals(MESH) && bill.amount(Material.MESH) > 0) {
      return new Purchase(
          input,
          Texts.of("buy.mesh"),
          Texts.of("unit.sheet"),
          bill.amount(Material.MESH) / SHEET_M2,
          false);
    }
    boolean units = UNITS.contains(input);
    double net =
        units
            ? bill.works().stream().mapToDouble(work -> units(input, work, bill.prices())).sum()
            : bill.amount(input);
    return new Purchase(input, input.label(), input.unit(), net, !units);
  }

  /** A work knows the size of its own units, where an analysis has only a usual one. */
  private static double units(Input input, PlanWork work, PriceList prices) {
    Bill own = new Bill(List.of(work), prices);
    boolean alone = UNITS.stream().allMatch(kind -> own.amount(kind) > 0 == kind.equals(input));
    return alone && work.amount(Material.UNITS) > 0
        ? work.amount(Material.UNITS)
        : own.amount(input);
  }
}
