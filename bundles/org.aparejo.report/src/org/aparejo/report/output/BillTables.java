package org.aparejo.report.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Step;
import org.aparejo.core.report.Document;
import org.aparejo.core.works.PlanWork;
import org.aparejo.cost.Bill;
import org.aparejo.report.Texts;

/** Writes a scheme's bill into a document. */
public final class BillTables {
  private BillTables() {}

  /** By kind of work, by material and by priced item. */
  public static void summary(Bill bill, Document document) {
    List<List<Text>> kinds = new ArrayList<>();
    bill.byHeading()
        .forEach((kind, part) -> kinds.add(List.of(kind.label(), part.extent(), part.cost())));
    kinds.add(List.of(Texts.of("bill.total"), Text.EMPTY, bill.cost()));
    document.table(
        List.of(words("bill.work"), figures("bill.quantity"), figures("bill.cost")), kinds);
    document.entry(
        Texts.of("bill.materials"),
        List.of(
            Text.join(
                "; ",
                bill.materials().entrySet().stream()
                    .map(each -> Text.join(" ", List.of(each.getKey().label(), each.getValue())))
                    .toList())));
    bill.notes().forEach(document::paragraph);
  }

  /** Every measure with the sum that gives its quantity, and every item with its price. */
  public static void details(Bill bill, Document document, Consumer<Text> head) {
    head.accept(Texts.of("bill.measures"));
    document.table(
        List.of(
            words("bill.work"),
            words("bill.element"),
            words("bill.quantity"),
            figures("bill.cost")),
        bill.works().stream()
            .collect(
                Collectors.groupingBy(
                    work ->
                        List.of(
                            work.heading(),
                            work.storey(),
                            work.recipe(),
                            work.extent()
                                .map(step -> step.equation().in(Language.ENGLISH))
                                .orElse(work.element())),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values()
            .stream()
            .map(alike -> row(new Bill(alike, bill.prices())))
            .toList());
    head.accept(Texts.of("bill.items"));
    document.table(
        List.of(
            words("bill.item"),
            figures("bill.quantity"),
            figures("bill.unitPrice"),
            figures("bill.cost")),
        bill.items().stream()
            .map(
                item ->
                    List.<Text>of(
                        item.label(),
                        item.unit().of(bill.amount(item)),
                        bill.unitPrice(item),
                        bill.cost(item)))
            .toList());
  }

  private static Document.TableColumn words(String key) {
    return new Document.TableColumn(Texts.of(key), false);
  }

  private static Document.TableColumn figures(String key) {
    return new Document.TableColumn(Texts.of(key), true);
  }

  /** Of works that are all alike. */
  private static List<Text> row(Bill alike) {
    PlanWork first = alike.works().get(0);
    Text each = first.extent().map(Step::equation).orElse(Text.EMPTY);
    return List.of(
        first.heading().label(),
        Text.verbatim(
            (first.storey()
                    + " "
                    + alike.works().stream()
                        .map(PlanWork::element)
                        .collect(Collectors.joining(", ")))
                .strip()),
        alike.works().size() == 1 || first.extent().isEmpty()
            ? each
            : Texts.of("bill.times", alike.works().size(), each),
        alike.cost());
  }
}
