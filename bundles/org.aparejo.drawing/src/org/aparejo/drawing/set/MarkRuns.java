package org.aparejo.drawing.set;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.aparejo.base.text.Text;

/** Writes many marks shortly, as in "C101–C104, C107". */
public final class MarkRuns {
  private MarkRuns() {}

  /** The entries are in the register's order. */
  public static Text of(List<WorkRegister.Entry> entries) {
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
    String digits = mark.substring(letters.length());
    return letters
        + String.format(
            Locale.ROOT,
            "%0" + Math.max(1, digits.length()) + "d",
            Integer.parseInt("0" + digits) + 1);
  }
}
