package org.aparejo.drawing.set.details;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.text.Text;
import org.aparejo.drawing.set.WorkRegister;

/** Writes many marks shortly, as in "C1–C4, C7". */
final class MarkRuns {
  private MarkRuns() {}

  /** The entries are in the register's order. */
  static Text of(List<WorkRegister.Entry> entries) {
    List<String> marks = entries.stream().map(WorkRegister.Entry::mark).distinct().toList();
    List<String> runs = new ArrayList<>();
    int first = 0;
    for (int i = 0; i < marks.size(); i++) {
      if (i + 1 == marks.size() || !marks.get(i + 1).equals(next(marks.get(i)))) {
        if (i - first >= 2) {
          runs.add(marks.get(first) + "–" + marks.get(i));
        } else {
          runs.addAll(marks.subList(first, i + 1));
        }
        first = i + 1;
      }
    }
    return Text.list(runs);
  }

  private static String next(String mark) {
    String letters = mark.replaceFirst("\\d{1,9}$", "");
    return letters + (Integer.parseInt("0" + mark.substring(letters.length())) + 1);
  }
}
