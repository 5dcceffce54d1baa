package org.aparejo.report.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Reading;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanLot;
import org.aparejo.report.Texts;

/**
 * What a verdict rests on besides computation: our readings of the codes, and the engineer's word.
 */
public final class Grounds {
  /** How a reading stands in a house. */
  public enum Standing {
    SAFEST,
    ACCEPTED,
    AWAITING;

    public static Standing of(Reading reading, Plan plan) {
      if (reading.awaits(plan.acceptedReadings())) {
        return AWAITING;
      }
      return reading.lenient() ? ACCEPTED : SAFEST;
    }

    /** The same in every language, as in JSON. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }

    public Text label() {
      return Texts.of("reading." + key());
    }
  }

  private Grounds() {}

  /** Each thing that is taken on the engineer's word, after the rule that it is taken for. */
  public static List<Text> onWord(Evaluation evaluation) {
    return Findings.distinct(
        evaluation.findings().stream()
            .flatMap(
                finding ->
                    finding.onWord().stream()
                        .map(
                            taken ->
                                Text.join(
                                    ": ", // Each method repeats the rules for every building, and
                                    // one answer settles them all.
                                    List.of(
                                        finding.question().isPresent()
                                            ? finding.rule().title()
                                            : Findings.title(finding, evaluation),
                                        taken)))));
  }

  /** A line for each ground that a reader of the verdict must know of, with its count. */
  public static List<Text> counts(Evaluation evaluation) {
    List<Text> lines = new ArrayList<>();
    if (!evaluation.awaitedReadings().isEmpty()) {
      lines.add(Texts.of("readings.count", evaluation.awaitedReadings().size()));
    }
    if (!onWord(evaluation).isEmpty()) {
      lines.add(Texts.of("onWord.count", onWord(evaluation).size()));
    }
    return lines;
  }

  /** How many findings there are of each verdict, and how much is taken on the engineer's word. */
  public static Text tally(Evaluation evaluation) {
    int taken = onWord(evaluation).size();
    return taken == 0
        ? evaluation.tally()
        : Text.join("; ", List.of(evaluation.tally(), Texts.of("onWord.short", taken)));
  }

  /** Empty where no reading awaits the engineer. */
  public static Optional<Text> howToAccept(Evaluation evaluation) {
    return Optional.of(evaluation.awaitedReadings())
        .filter(awaited -> !awaited.isEmpty())
        .map(
            awaited ->
                Texts.of(
                    "readings.how",
                    awaited.stream().map(Reading::id).collect(Collectors.joining(" "))));
  }

  /** Empty where the house draws its lot. */
  public static Optional<Text> inferredLot(Plan plan) {
    return plan.lot().filter(PlanLot::inferred).map(lot -> Texts.of("lot.inferred"));
  }
}
