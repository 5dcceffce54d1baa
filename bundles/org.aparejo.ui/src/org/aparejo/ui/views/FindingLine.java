package org.aparejo.ui.views;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.summary.DefectList;

/**
 * One line of the list of findings.
 *
 * @param key the same after another check, for a line that folds
 * @param rows those that it stands for
 * @param words worked out only when it is painted
 */
public record FindingLine(
    Kind kind, String key, Verdict verdict, List<DefectList.Row> rows, Text words, boolean open) {
  private static final int MOST_NAMES = 2;

  /** What a line is. */
  public enum Kind {
    /** Tells that only the selection's findings are listed. */
    FILTER,
    /** A rule, over its defects. */
    RULE,
    DEFECT,
    /** A finding that needs no more than its rule's title. */
    BRIEF,
    /** All that passes, or all that does not apply. */
    FOLD
  }

  boolean folds() {
    return kind == Kind.RULE || kind == Kind.FOLD;
  }

  /**
   * @param filter the names of the elements whose findings are wanted; empty for all
   * @param toggled the keys of the lines that are not folded as they start
   */
  static List<FindingLine> of(
      DefectList defects, Set<String> filter, Set<String> toggled, boolean severalMethods) {
    List<FindingLine> lines = new ArrayList<>();
    if (!filter.isEmpty()) {
      Text words =
          Texts.text("filtered", DefectWords.names(filter.stream().sorted().toList(), MOST_NAMES));
      lines.add(new FindingLine(Kind.FILTER, "", Verdict.NOT_APPLICABLE, List.of(), words, false));
    }
    Map<Verdict, List<DefectList.Row>> satisfied = new LinkedHashMap<>();
    for (DefectList.Group group : defects.groups()) {
      List<DefectList.Row> rows =
          group.rows().stream().filter(row -> isWanted(row, filter)).toList();
      Verdict verdict = group.first().verdict();
      if (verdict.isSatisfied()) {
        rows.forEach(row -> satisfied.computeIfAbsent(verdict, any -> new ArrayList<>()).add(row));
      } else if (verdict == Verdict.OPEN && rows.size() == 1) {
        lines.add(brief(rows.get(0), severalMethods));
      } else if (!rows.isEmpty()) {
        boolean open = verdict == Verdict.OPEN == toggled.contains(group.key());
        Text title = title(group.first(), Text.EMPTY, severalMethods);
        lines.add(new FindingLine(Kind.RULE, group.key(), verdict, rows, title, open));
        rows.stream().filter(any -> open).map(FindingLine::defect).forEach(lines::add);
      }
    }
    satisfied.forEach(
        (verdict, rows) -> {
          boolean open = toggled.contains(verdict.id());
          Text words = Texts.text("folded." + verdict.id(), rows.size());
          lines.add(new FindingLine(Kind.FOLD, verdict.id(), verdict, rows, words, open));
          rows.stream().filter(any -> open).forEach(row -> lines.add(brief(row, severalMethods)));
        });
    return lines;
  }

  /** A contradiction anywhere holds back every verdict, so it is never filtered out. */
  static boolean isWanted(DefectList.Row row, Set<String> filter) {
    return filter.isEmpty()
        || row.finding().verdict() == Verdict.ERROR
        || !Collections.disjoint(filter, row.part().elements())
        || row.finding().piers().stream()
            .anyMatch(mark -> !Collections.disjoint(filter, mark.pier().wallIds()));
  }

  private static FindingLine defect(DefectList.Row row) {
    Text words = DefectWords.of(row.finding(), row.part(), MOST_NAMES);
    return new FindingLine(Kind.DEFECT, "", row.finding().verdict(), List.of(row), words, false);
  }

  private static FindingLine brief(DefectList.Row row, boolean severalMethods) {
    Text words = title(row.finding(), row.finding().place(), severalMethods);
    return new FindingLine(Kind.BRIEF, "", row.finding().verdict(), List.of(row), words, false);
  }

  private static Text title(Finding finding, Text place, boolean severalMethods) {
    return language ->
        (finding.rule().title().in(language) + " " + place.onOneLine(language)).strip()
            + (severalMethods ? " [" + finding.method() + "]" : "");
  }
}
