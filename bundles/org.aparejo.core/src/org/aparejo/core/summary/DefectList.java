package org.aparejo.core.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.aparejo.base.geometry.Point;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.FindingPart;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Plan;

/**
 * Findings as one row a defect, grouped by rule. What is out of scope comes first, then the
 * failures in the method's order of urgency and by their margin, then what is open, then the rest.
 */
public record DefectList(List<Group> groups) {
  public static final DefectList EMPTY = new DefectList(List.of());

  /** The rows of one rule and method that have one verdict. It is not empty. */
  public record Group(List<Row> rows) {
    public Finding first() {
      return rows.get(0).finding();
    }

    /** The same after another check. */
    public String key() {
      return keyOf(first());
    }
  }

  /** A part of a finding, or all of one that has none. */
  public record Row(Finding finding, FindingPart part, Optional<Mark> mark) {}

  /** A defect's numbered sign on a storey's plan. */
  public record Mark(int number, String storey, Point at) {}

  /**
   * @param plan empty for a house that contradicts itself, which gets no marks
   * @param urgent for a method's id, those of the rules that it mends first, in its order
   */
  public static DefectList of(
      List<Finding> findings, Optional<Plan> plan, Function<String, List<String>> urgent) {
    Map<String, List<Row>> byRule = new LinkedHashMap<>();
    for (Finding finding : findings) {
      List<FindingPart> parts = finding.parts();
      for (FindingPart part : parts.isEmpty() ? List.of(FindingPart.whole(finding)) : parts) {
        byRule
            .computeIfAbsent(keyOf(finding), key -> new ArrayList<>())
            .add(new Row(finding, part, Optional.empty()));
      }
    }
    Map<String, List<String>> orders = new HashMap<>();
    Comparator<Group> order =
        Comparator.comparing((Group group) -> group.first().verdict())
            .reversed()
            .thenComparingInt(group -> urgency(group.first(), orders, urgent))
            .thenComparingDouble(group -> margin(group.rows().get(0)));
    DefectPlaces places = new DefectPlaces(plan.map(Plan::storeys).orElse(List.of()));
    List<Group> groups = new ArrayList<>();
    byRule.values().stream()
        .map(
            rows ->
                new Group(
                    rows.stream().sorted(Comparator.comparingDouble(DefectList::margin)).toList()))
        .sorted(order)
        .forEachOrdered(
            group -> groups.add(new Group(group.rows().stream().map(places::marked).toList())));
    return new DefectList(List.copyOf(groups));
  }

  public List<Row> rows() {
    return groups.stream().flatMap(group -> group.rows().stream()).toList();
  }

  private static String keyOf(Finding finding) {
    return finding.method() + " " + finding.rule().id() + " " + finding.verdict().id();
  }

  private static int urgency(
      Finding finding, Map<String, List<String>> known, Function<String, List<String>> urgent) {
    int place =
        finding.verdict() == Verdict.FAIL
            ? known.computeIfAbsent(finding.method(), urgent).indexOf(finding.rule().id())
            : -1;
    return place < 0 ? Integer.MAX_VALUE : place;
  }

  /** A failure with no figure lacks its thing altogether. Other verdicts keep their order. */
  private static double margin(Row row) {
    return row.finding().verdict() == Verdict.FAIL
        ? row.part().comparison().map(Comparison::ratio).orElse(0.0)
        : 0;
  }
}
