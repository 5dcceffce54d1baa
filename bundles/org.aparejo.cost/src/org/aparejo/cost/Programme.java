package org.aparejo.cost;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.core.works.Heading;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;

/**
 * An outline programme: one crew does the headings one after another. All days are working days.
 */
public record Programme(List<Task> tasks) {
  public static final int DAYS_A_WEEK = 6;

  /**
   * The work under one heading.
   *
   * @param firstDay from 1
   * @param cureDays the wait before the next heading starts
   * @param complete false if some of it has no analysis, and so no days
   */
  public record Task(
      Heading heading,
      double masonDays,
      double helperDays,
      int firstDay,
      int workDays,
      int cureDays,
      boolean complete) {
    private Task withoutCure() {
      return new Task(heading, masonDays, helperDays, firstDay, workDays, 0, complete);
    }

    public int lastDay() {
      return firstDay + workDays + cureDays - 1;
    }
  }

  public static Programme of(Bill bill) {
    double masons = bill.prices().rates().of(Input.MASONS);
    double crew = masons + bill.prices().rates().of(Input.HELPERS);
    List<Task> tasks = new ArrayList<>();
    int day = 1;
    for (BudgetChapter chapter : new Budget(bill).chapters()) {
      Bill own = chapter.bill();
      double masonDays = own.amount(Input.MASON);
      double helperDays = own.amount(Input.HELPER);
      // A mason may do a helper's work, but not the other way round.
      int workDays =
          (int)
              ShoppingList.roundedUp(
                  Math.max(masonDays / masons, (masonDays + helperDays) / crew), 1);
      int cureDays =
          own.items().stream().mapToInt(item -> Yield.of(item).cureDays()).max().orElse(0);
      if (!tasks.isEmpty() && own.items().equals(List.of(PriceItem.STEEL))) {
        // Bars alone are set in the pour of the heading before, so its wait comes after them.
        Task pour = tasks.remove(tasks.size() - 1);
        tasks.add(pour.withoutCure());
        day -= pour.cureDays();
        cureDays = Math.max(cureDays, pour.cureDays());
      }
      tasks.add(
          new Task(
              chapter.heading(),
              masonDays,
              helperDays,
              day,
              workDays,
              cureDays,
              own.works().stream().allMatch(Programme::isAnalysed)));
      day += workDays + cureDays;
    }
    return new Programme(List.copyOf(tasks));
  }

  public int days() {
    return tasks.stream().mapToInt(Task::lastDay).max().orElse(0);
  }

  public int weeks() {
    return (days() + DAYS_A_WEEK - 1) / DAYS_A_WEEK;
  }

  private static boolean isAnalysed(PlanWork work) {
    return work.extent().isPresent()
        && !work.recipe().items().isEmpty()
        && work.recipe().items().keySet().stream()
            .noneMatch(item -> Yield.of(item).takes().isEmpty());
  }
}
