package org.aparejo.report.workbook;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Step;
import org.aparejo.report.output.Findings;
import org.dhatim.fastexcel.Workbook;

/**
 * The steps of every rule that goes by direction, such as the wall area, each as a formula on those
 * before it.
 */
final class StepSheet {
  private static final Pattern SYMBOL = Pattern.compile("\\{([^}]*)}");
  private static final int FIRST_OPERAND = 8;

  private record Placed(Step step, int row) {}

  private final Grid grid;
  private final List<Placed> placed = new ArrayList<>();

  private StepSheet(Grid grid) {
    this.grid = grid;
  }

  static Grid write(Workbook book, Evaluation evaluation, Language language) {
    Grid grid = new Grid(book, Texts.of("steps"), language, 12, 46, 12, 7, 34, 34, 2, 2);
    grid.head(Texts.series("steps.head"));
    for (Finding finding : evaluation.findings()) {
      if (finding.direction().isPresent() && !finding.steps().isEmpty()) {
        grid.row(List.of());
        grid.head(
            List.of(
                Text.EMPTY,
                Text.join(", ", List.of(Findings.title(finding, evaluation), finding.place())),
                finding.verdict().label()));
        StepSheet sheet = new StepSheet(grid);
        finding.steps().forEach(sheet::write);
        finding.comparison().ifPresent(sheet::compare);
      }
    }
    return grid;
  }

  /** A value that is no earlier step's gets a cell of its own to the right, after its symbol. */
  private void write(Step step) {
    List<Object> inputs = new ArrayList<>();
    List<LiveFormula.Term> operands = new ArrayList<>();
    Iterator<Double> values = step.formula().values().iterator();
    SYMBOL
        .matcher(step.formula().pattern())
        .results()
        .map(match -> match.group(1))
        .forEach(
            symbol -> {
              double value = values.next();
              operands.add(
                  new LiveFormula.Term(
                      earlier(symbol, value)
                          .orElseGet(
                              () -> {
                                inputs.addAll(List.of(symbol + " =", value));
                                return Grid.column(FIRST_OPERAND + inputs.size() - 1) + grid.next();
                              }),
                      value));
            });
    Optional<String> live = LiveFormula.of(step, operands);
    placed.add(new Placed(step, grid.next()));
    List<Object> cells =
        new ArrayList<>(
            List.of(
                step.symbol(),
                step.meaning(),
                live.<Object>map(formula -> new Grid.Live(formula, step.value()))
                    .orElse(step.value()),
                step.result().unit().symbol(),
                step.formula().symbolic(),
                step.source(),
                "",
                ""));
    cells.addAll(live.isPresent() ? inputs : List.of());
    grid.row(cells);
  }

  private Optional<String> earlier(String symbol, double value) {
    if (symbol.startsWith("Σ")) {
      List<Placed> terms =
          placed.stream()
              .filter(
                  each -> each.step().symbol().matches(Pattern.quote(symbol.substring(1)) + "\\d+"))
              .toList();
      if (!terms.isEmpty()
          && LiveFormula.agree(
              terms.stream().mapToDouble(each -> each.step().value()).sum(), value)) {
        int first = terms.get(0).row();
        int last = terms.get(terms.size() - 1).row();
        return Optional.of(
            last - first + 1 == terms.size()
                ? "SUM(C" + first + ":C" + last + ")"
                : terms.stream()
                    .map(each -> "C" + each.row())
                    .collect(Collectors.joining("+", "(", ")")));
      }
    }
    return last(each -> each.symbol().equals(symbol) && LiveFormula.agree(each.value(), value));
  }

  private Optional<String> last(Predicate<Step> wanted) {
    return placed.stream()
        .filter(each -> wanted.test(each.step()))
        .reduce((one, later) -> later)
        .map(each -> "C" + each.row());
  }

  private void compare(Comparison figures) {
    int row = grid.next();
    grid.row(
        List.of(
            "",
            Texts.of("provided"),
            figure(figures.provided(), figures.unit()),
            figures.unit().symbol()));
    grid.row(
        List.of(
            "",
            Texts.of("required"),
            figure(figures.required(), figures.unit()),
            figures.unit().symbol()));
    if (figures.bound() == Comparison.Bound.AT_LEAST && figures.required() > 0) {
      grid.row(
          List.of(
              "", Texts.of("ratio"), new Grid.Live("C" + row + "/C" + (row + 1), figures.ratio())));
    }
  }

  private Object figure(double value, Unit unit) {
    return last(step -> step.value() == value && step.result().unit().equals(unit))
        .<Object>map(cell -> new Grid.Live(cell, value))
        .orElse(value);
  }
}
