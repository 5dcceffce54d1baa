package org.aparejo.optimiser;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Reading;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.wallarea.WallAreaMethod;
import org.aparejo.core.works.Offer;
import org.aparejo.core.works.Sacrifice;
import org.aparejo.core.works.WorkKinds;
import org.aparejo.cost.Bill;
import org.aparejo.model.casa.Scheme;
import org.aparejo.works.Clearance;

/**
 * One scheme that the optimiser offers.
 *
 * @param scheme in the {@linkplain Advice#house advice's house}
 * @param evaluation by the ordinary checks
 * @param without the ids of the kinds of work that it was denied, so as to differ from those before
 *     it
 * @param changes its works that the owner gives something up for. Each can be {@linkplain
 *     Brief#veto vetoed}
 */
public record Proposal(
    Scheme scheme,
    Evaluation evaluation,
    Bill bill,
    Standing standing,
    Set<String> without,
    List<Offer> changes) {
  /** How far a scheme gets. */
  public enum Reach {
    /** Nothing fails. */
    WHOLE,
    /** It is what the budget buys. */
    WITHIN_BUDGET,
    /** No scheme that passes was found, and this one comes nearest. */
    NEAREST
  }

  /**
   * How far a scheme gets, and how sure it is that none is better.
   *
   * @param gap the share of its cost by which another with its layout may yet be cheaper; within a
   *     budget, the ratio by which another may be stronger
   * @param finished whether the search came to its end, and was not stopped by the time limit or
   *     the user
   */
  public record Standing(Reach reach, double gap, boolean finished) {}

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

  /** What fails, is out of scope, or could not be checked. */
  public static List<Finding> failures(Evaluation evaluation) {
    return evaluation.findings().stream()
        .filter(finding -> !finding.verdict().isSatisfied() && finding.verdict() != Verdict.OPEN)
        .toList();
  }

  /** Whether the house does not pass with it. */
  public boolean partial() {
    return standing.reach() != Reach.WHOLE;
  }

  public double gap() {
    return standing.gap();
  }

  /** Whether no better one is left among those that the search covers. */
  public boolean isProved() {
    return standing.finished() && gap() == 0 && standing.reach() != Reach.NEAREST;
  }

  /** What it is, and how sure it is that there is no better. */
  public Text claim(WorkKinds kinds) {
    List<Text> sentences = new ArrayList<>(List.of(Texts.of("claim." + standing.reach())));
    lastResort().ifPresent(loss -> sentences.add(Texts.of("claim.lastResort", loss)));
    Text gapText = Unit.PERCENT.of(Math.ceil(gap() * 1e4) / 100);
    if (!bill.unpriced().isEmpty()) {
      sentences.add(Texts.of("claim.unpriced"));
    } else if (isProved() || gap() > 0 && standing.reach() != Reach.NEAREST) {
      sentences.add(Texts.of((isProved() ? "proved." : "gap.") + searched(), gapText));
    }
    if (!standing.finished()) {
      sentences.add(Texts.of("claim.stopped"));
    }
    if (!evaluation.awaitedReadings().isEmpty()) {
      sentences.add(
          Texts.of(
              "claim.readings",
              Text.join(
                  "; ", evaluation.awaitedReadings().stream().map(Reading::clause).toList())));
    }
    if (!without.isEmpty()) {
      sentences.add(
          Texts.of(
              "claim.without",
              Text.join(
                  ", ", kinds.ids().stream().filter(without::contains).map(kinds::name).toList())));
    }
    return Text.join(" ", sentences);
  }

  /** What the owner gives up for it: its changes, and the openings that its columns narrow. */
  public List<Text> sacrifices() {
    return Stream.concat(
            changes.stream().flatMap(change -> change.sacrifice().stream()).map(Sacrifice::what),
            narrowings().stream())
        .toList();
  }

  /** What it takes from the owner only because nothing else was found to pass, such as a storey. */
  public Optional<Text> lastResort() {
    return changes.stream()
        .flatMap(change -> change.sacrifice().stream())
        .filter(loss -> loss.weight() >= Sacrifice.LAST_RESORT)
        .map(Sacrifice::what)
        .findFirst();
  }

  /** The openings that a new column takes a little of. No veto rules these out. */
  public List<Text> narrowings() {
    return evaluation.findings(Verdict.PASS).stream()
        .filter(finding -> finding.rule().equals(Clearance.RULE))
        .map(Finding::message)
        .toList();
  }

  public List<Finding> failures() {
    return failures(evaluation);
  }

  /** What only a visit, a study or the acceptance of a reading can close. */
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

  /** The name of the schemes that a proof or a gap speaks of. */
  private String searched() {
    return standing.reach() == Reach.WHOLE
            && changes.stream()
                .flatMap(change -> change.sacrifice().stream())
                .anyMatch(loss -> loss.weight() > Sacrifice.SLIGHT)
        ? "LAYOUT"
        : standing.reach().name();
  }
}
