package org.aparejo.drawing.set.details;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.works.Bars;
import org.aparejo.drawing.set.MarkRuns;
import org.aparejo.drawing.set.WorkRegister;

/** The bars of a scheme that are cut and bent alike: one row of the schedule. */
record BarType(Bending bending, List<Use> uses) {
  /** Nobody cuts a bar closer than this. */
  private static final int STEP_MM = 5;

  /** What makes two bars the same. */
  record Bending(int number, Bars.Form form, List<Long> legsMm) {
    static Bending of(Bars bars) {
      List<Long> legs =
          new ArrayList<>(
              bars.legsM().stream()
                  .map(leg -> STEP_MM * Math.round(1000 * leg / STEP_MM))
                  .toList());
      // A bar turned end for end is the same bar, and so is a stirrup on its side.
      int last = bars.form() == Bars.Form.STIRRUP ? 1 : legs.size() - 1;
      if (legs.get(0) > legs.get(last)) {
        Collections.swap(legs, 0, last);
      }
      return new Bending(bars.number(), bars.form(), List.copyOf(legs));
    }
  }

  /** Some of them, in one work. */
  record Use(WorkRegister.Entry entry, Bars bars) {}

  /** By diameter, form and length. */
  static List<BarType> of(List<WorkRegister.Entry> entries) {
    Map<Bending, List<Use>> uses = new LinkedHashMap<>();
    for (WorkRegister.Entry entry : entries) {
      for (Bars bars : entry.work().bars()) {
        uses.computeIfAbsent(Bending.of(bars), any -> new ArrayList<>()).add(new Use(entry, bars));
      }
    }
    return uses.entrySet().stream()
        .map(each -> new BarType(each.getKey(), List.copyOf(each.getValue())))
        .sorted(
            Comparator.<BarType>comparingInt(type -> type.bending().number())
                .thenComparing(type -> type.bending().form())
                .thenComparingDouble(BarType::cutLengthM))
        .toList();
  }

  int count() {
    return uses.stream().mapToInt(use -> use.bars().count()).sum();
  }

  double cutLengthM() {
    return lengthM() / count();
  }

  double lengthM() {
    return uses.stream().mapToDouble(use -> use.bars().count() * use.bars().cutLengthM()).sum();
  }

  double kg() {
    return uses.stream().mapToDouble(use -> use.bars().kg()).sum();
  }

  Text roles() {
    Map<String, Text> roles = new LinkedHashMap<>();
    uses.forEach(use -> roles.put(use.bars().role().in(Language.ENGLISH), use.bars().role()));
    return Text.join("; ", List.copyOf(roles.values()));
  }

  /** How many go in each member, such as "4 in each of C1–C3; 2 in V1". */
  Text members() {
    Map<String, Integer> counts = new HashMap<>();
    Map<String, WorkRegister.Entry> entries = new LinkedHashMap<>();
    for (Use use : uses) {
      counts.merge(use.entry().mark(), use.bars().count(), Integer::sum);
      entries.put(use.entry().mark(), use.entry());
    }
    Map<Integer, List<WorkRegister.Entry>> byCount = new LinkedHashMap<>();
    entries.forEach(
        (mark, entry) ->
            byCount.computeIfAbsent(counts.get(mark), any -> new ArrayList<>()).add(entry));
    return Text.join(
        "; ",
        byCount.entrySet().stream()
            .map(
                each ->
                    Texts.of(
                        each.getValue().size() == 1 ? "bars.in" : "bars.inEach",
                        each.getKey(),
                        MarkRuns.of(each.getValue())))
            .toList());
  }
}
