package org.aparejo.report.budget;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.report.Document;
import org.aparejo.cost.BarOrder;
import org.aparejo.cost.Input;
import org.aparejo.cost.Programme;
import org.aparejo.cost.Rates;
import org.aparejo.cost.ShoppingList;

/** What the builder needs to run the site: what to buy, and when each work is done. */
public final class SiteTables {
  /** The most squares that fit beside a task's name. */
  private static final int CHART_SQUARES = 60;

  private SiteTables() {}

  /** Materials, bars and hire. */
  public static void shopping(ShoppingList list, Document document) {
    document.paragraph(Texts.of("shopping.about"));
    table(
        document,
        Texts.columns("material", "net#", "waste#", "buy#", "unit"),
        list.purchases().stream()
            .filter(each -> each.input().kind() == Input.Kind.MATERIAL)
            .map(
                each ->
                    List.of(
                        each.label(),
                        BudgetTables.quantity(each.net()),
                        Unit.PERCENT.of(each.input().wastePercent()),
                        BudgetTables.significant(each.toBuy()),
                        each.unit()))
            .toList());
    if (!list.bars().isEmpty()) {
      document.subheading(Texts.of("bars", BarOrder.STOCK_M));
      document.table(
          Texts.columns("bar", "scheduled#", "stock#", "bought#", "waste#"),
          list.bars().stream().map(SiteTables::row).toList());
      int splices = list.bars().stream().mapToInt(BarOrder::splices).sum();
      document.paragraph(
          splices == 0
              ? Texts.of("bars.about")
              : Text.join(
                  " ",
                  List.of(
                      Texts.of("bars.about"),
                      Texts.of("bars.splices", splices, BarOrder.LAP_DIAMETERS))));
    }
    table(
        document,
        Texts.columns("hire", "quantity#", "unit"),
        list.purchases().stream()
            .filter(each -> each.input().kind() == Input.Kind.EQUIPMENT)
            .map(each -> List.of(each.label(), BudgetTables.significant(each.toBuy()), each.unit()))
            .toList());
  }

  /** The name of a bar, by its number and in inches, as it is asked for. */
  public static Text bar(int number) {
    int divisor = Math.min(8, Integer.lowestOneBit(number));
    return Texts.of("bar", number, number / divisor + (divisor == 8 ? "" : "/" + 8 / divisor));
  }

  static void programme(Programme programme, Rates rates, Document document) {
    document.paragraph(
        Texts.of(
            "programme.about",
            rates.of(Input.MASONS),
            rates.of(Input.HELPERS),
            Programme.DAYS_A_WEEK));
    document.table(
        Texts.columns(
            "chapter", "masonDays#", "helperDays#", "workDays#", "cureDays#", "from#", "to#"),
        programme.tasks().stream().map(SiteTables::row).toList());
    programme.tasks().stream()
        .filter(task -> !task.complete())
        .forEach(task -> document.paragraph(Texts.of("programme.partial", task.heading().label())));
    int daysEach = Math.max(1, (programme.days() + CHART_SQUARES - 1) / CHART_SQUARES);
    document.table(
        List.of(
            Document.TableColumn.words(Texts.of("column.chapter")),
            Document.TableColumn.words(Texts.of("programme.chart", programme.days(), daysEach))),
        programme.tasks().stream()
            .map(
                task -> List.of(task.heading().label(), chartBar(task, programme.days(), daysEach)))
            .toList());
  }

  private static void table(
      Document document, List<Document.TableColumn> columns, List<List<Text>> rows) {
    if (!rows.isEmpty()) {
      document.table(columns, rows);
    }
  }

  private static List<Text> row(BarOrder order) {
    return List.of(
        bar(order.number()),
        Numbers.fixed(order.scheduledKg(), 1),
        Numbers.fixed(order.count(), 0),
        Numbers.fixed(order.boughtKg(), 1),
        Unit.PERCENT.of(Numbers.round(order.wastePercent(), 0)));
  }

  private static List<Text> row(Programme.Task task) {
    boolean timed = task.workDays() > 0;
    return List.of(
        task.heading().label(),
        Numbers.fixed(task.masonDays(), 1),
        Numbers.fixed(task.helperDays(), 1),
        Numbers.fixed(task.workDays(), 0),
        Numbers.fixed(task.cureDays(), 0),
        timed ? Numbers.fixed(task.firstDay(), 0) : Text.EMPTY,
        timed ? Numbers.fixed(task.lastDay(), 0) : Text.EMPTY);
  }

  /** In letters of one width, so that every format shows it. */
  private static Text chartBar(Programme.Task task, int days, int daysEach) {
    int first = (task.firstDay() - 1) / daysEach;
    int lastWorked = Math.floorDiv(task.firstDay() + task.workDays() - 2, daysEach);
    int last = Math.floorDiv(task.lastDay() - 1, daysEach);
    return Text.verbatim(
        IntStream.range(0, task.workDays() == 0 ? 0 : (days + daysEach - 1) / daysEach)
            .mapToObj(
                square -> square < first || square > last ? "░" : square <= lastWorked ? "█" : "▒")
            .collect(Collectors.joining()));
  }
}
