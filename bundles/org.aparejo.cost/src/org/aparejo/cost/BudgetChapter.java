package org.aparejo.cost;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.aparejo.base.text.Text;
import org.aparejo.core.works.Heading;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;

/** The part of a budget under one heading. */
public record BudgetChapter(int number, Heading heading, Bill bill) {
  /**
   * One line to price.
   *
   * @param number such as 2.3
   * @param item empty for a work that is priced as a whole
   */
  public record Line(
      String number,
      Optional<PriceItem> item,
      Text label,
      Text unit,
      double quantity,
      OptionalDouble price,
      Text source) {}

  /** Its items, and then each work that has no quantities, so that no bidder overlooks it. */
  public List<Line> lines() {
    List<Line> lines = new ArrayList<>();
    for (PriceItem item :
        bill.items().stream()
            .sorted(Comparator.comparingInt(each -> Yield.of(each).order()))
            .toList()) {
      lines.add(
          new Line(
              number + "." + (lines.size() + 1),
              Optional.of(item),
              item.label(),
              Text.verbatim(item.unit().symbol()),
              bill.amount(item),
              bill.prices().of(item),
              bill.prices().analysis(item).source()));
    }
    for (PlanWork work : bill.works()) {
      if (work.extent().isEmpty() || work.recipe().items().isEmpty()) {
        lines.add(
            new Line(
                number + "." + (lines.size() + 1),
                Optional.empty(),
                Text.verbatim((work.storey() + " " + work.element()).strip()),
                Texts.of("unit.lump"),
                1,
                work.lumpSum(),
                Texts.of(work.lumpSum().isPresent() ? "source.engineer" : "cost.unknown")));
      }
    }
    return lines;
  }
}
