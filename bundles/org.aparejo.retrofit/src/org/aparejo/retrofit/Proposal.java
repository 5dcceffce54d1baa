package org.aparejo.retrofit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.wallarea.WallAreaMethod;
import org.aparejo.model.casa.Scheme;
import org.aparejo.retrofit.cost.Bill;

/**
 * One scheme that the optimiser offers.
 *
 * @param scheme in the {@linkplain Advice#house advice's house}
 * @param evaluation by the ordinary checks
 * @param partial whether the budget left it short of passing
 * @param gap the share of its cost by which another may yet be cheaper, or for a partial scheme the
 *     ratio by which another may be stronger; zero where it is proved to be the best
 * @param without what it was denied, so as to differ from those before it
 */
public record Proposal(
    Scheme scheme,
    Evaluation evaluation,
    Bill bill,
    boolean partial,
    double gap,
    Set<MeasureKind> without) {
  /** The least of provided over required wall area; empty where none could be worked out. */
  public static OptionalDouble weakestRatio(Evaluation evaluation) {
    return weakest(evaluation).stream().mapToDouble(Comparison::ratio).findFirst();
  }

  /** The figures of the storey and direction with the {@link #weakestRatio}. */
  public static Optional<Comparison> weakest(Evaluation evaluation) {
    return evaluation.findings().stream()
        .filter(finding -> finding.rule().id().equals(WallAreaMethod.WALL_AREA))
        .flatMap(finding -> finding.comparison().stream())
        .min(Comparator.comparingDouble(Comparison::ratio));
  }

  /** Whether it is of a wall area that is met by its figures, and yet open. */
  public static boolean awaitsConfirmation(Finding finding) {
    return finding.verdict() == Verdict.OPEN
        && finding.rule().id().equals(WallAreaMethod.WALL_AREA)
        && finding.comparison().filter(Comparison::isMet).isPresent();
  }

  /** What it is, and how sure it is that there is no better. */
  public Text claim() {
    Text gapText = Unit.PERCENT.of(Math.ceil(gap * 1e4) / 100);
    List<Text> sentences =
        new ArrayList<>(
            List.of(
                Texts.of(
                    (partial ? "claim.partial" : "claim.full") + (gap == 0 ? "" : ".gap"),
                    gapText)));
    if (evaluation.findings().stream().anyMatch(Proposal::awaitsConfirmation)) {
      sentences.add(Texts.of("claim.unconfirmed"));
    }
    if (!without.isEmpty()) {
      sentences.add(
          Texts.of(
              "claim.without",
              Text.join(", ", without.stream().sorted().map(MeasureKind::label).toList())));
    }
    return Text.join(" ", sentences);
  }

  /** What still fails, is out of scope, or could not be checked. */
  public List<Finding> failures() {
    return evaluation.findings().stream()
        .filter(finding -> !finding.verdict().isSatisfied() && finding.verdict() != Verdict.OPEN)
        .toList();
  }

  /** What only a visit or a study can close. */
  public List<Finding> openItems() {
    return evaluation.findings(Verdict.OPEN);
  }

  /** What the wall-area findings add, each once. */
  public List<Text> notes() {
    return evaluation.findings().stream()
        .filter(finding -> finding.rule().id().equals(WallAreaMethod.WALL_AREA))
        .flatMap(
            finding ->
                finding.notes().stream()
                    .map(note -> Text.join(": ", List.of(finding.place(), note))))
        .toList();
  }
}
