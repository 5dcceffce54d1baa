package org.aparejo.core.summary;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.aparejo.base.text.Quantity;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Step;
import org.aparejo.core.wallarea.WallAreaMethod;

/**
 * The wall area of one level and direction by several methods, factor by factor.
 *
 * @param findings one for each method
 */
public record FactorTable(List<Finding> findings) {
  /** The terms of single piers, which differ from one method to the next. */
  private static final Pattern TERM = Pattern.compile("A\\d+");

  /**
   * One factor.
   *
   * @param step that of the first method that has it
   * @param values one for each method, which may have none
   */
  public record Row(Step step, List<Optional<Quantity>> values) {
    public boolean differs() {
      return values.stream().distinct().count() > 1;
    }
  }

  /** One for each place where two or more methods have figures. */
  public static List<FactorTable> of(List<Finding> findings) {
    return findings.stream()
        .filter(
            finding ->
                finding.rule().id().equals(WallAreaMethod.WALL_AREA)
                    && finding.comparison().isPresent())
        .collect(
            Collectors.groupingBy(
                finding -> List.of(finding.place(), finding.elements()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .filter(group -> group.size() > 1)
        .map(FactorTable::new)
        .toList();
  }

  public Text place() {
    return findings.get(0).place();
  }

  /** In the order of the longest calculation. */
  public List<Row> rows() {
    Map<String, Step> bySymbol = new LinkedHashMap<>();
    findings.stream()
        .map(FactorTable::factors)
        .sorted(Comparator.comparingInt(steps -> -steps.size()))
        .flatMap(List::stream)
        .forEach(step -> bySymbol.putIfAbsent(step.symbol(), step));
    return bySymbol.values().stream()
        .map(
            first ->
                new Row(
                    first,
                    findings.stream()
                        .map(
                            finding ->
                                factors(finding).stream()
                                    .filter(step -> step.symbol().equals(first.symbol()))
                                    .findFirst()
                                    .map(Step::result))
                        .toList()))
        .toList();
  }

  private static List<Step> factors(Finding finding) {
    return finding.steps().stream().filter(step -> !TERM.matcher(step.symbol()).matches()).toList();
  }
}
