package org.aparejo.lab;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.model.casa.Masonry;

/**
 * The results of one test on several specimens.
 *
 * @param name its file's
 */
public record Series(
    String name, Trial trial, Trial.Standard standard, List<Step> specimens, List<Text> notes) {
  private static final int FEWEST = 3;
  private static final int FEWEST_MEXICAN = 9;

  /** The manual takes no more of a unit that was not tested. */
  private static final double UNTESTED_UNIT_MPA = 2;

  public static Series read(Path file, Trial trial, Trial.Standard standard, Hints hints)
      throws BadInputException {
    LabSheet sheet = LabSheet.read(file, trial.choices(), hints);
    List<Step> specimens = new ArrayList<>();
    for (int row = 0; row < sheet.lines().size(); row++) {
      specimens.add(new Specimens(sheet, trial, standard).of(row));
    }
    if (specimens.size() < FEWEST) {
      throw Texts.refusal(0, "tooFew", specimens.size());
    }
    List<Text> notes = new ArrayList<>(sheet.notes());
    notes.add(
        Texts.of(
            sheet.has(Measure.FORCE) ? "note.worked" : "note.given",
            Texts.of("standard." + standard)));
    if (standard == Trial.Standard.NTC && specimens.size() < FEWEST_MEXICAN) {
      notes.add(Texts.of("note.few"));
    }
    return new Series(String.valueOf(file.getFileName()), trial, standard, specimens, notes);
  }

  public double mean() {
    return values().average().orElseThrow();
  }

  /** Of the sample. */
  public double deviation() {
    double mean = mean();
    return Math.sqrt(
        values().map(value -> Math.pow(value - mean, 2)).sum() / (specimens.size() - 1));
  }

  /** The Mexican one, for units, prisms and diagonal tests. */
  public Optional<Step> design() {
    double least = trial.leastVariation();
    double variation = deviation() / mean();
    return Optional.of(
            step(
                "xd",
                Formula.of("{xm}/(1 + 2.5·max({c}; " + least + "))", mean(), variation),
                mean() / (1 + 2.5 * Math.max(variation, least))))
        .filter(any -> least > 0);
  }

  /** It is never less than zero, however wide the scatter. */
  public Step characteristic() {
    double[] sorted = values().sorted().toArray();
    double rank = 0.05 * (sorted.length - 1);
    double fifth =
        sorted[(int) rank] + (rank - (int) rank) * (sorted[(int) rank + 1] - sorted[(int) rank]);
    double spread = deviation() * Math.sqrt((sorted.length - 1.0) / sorted.length);
    return step(
        "xk",
        Formula.of("{P5}·(1 − 2.7·{σ}/({xm}·√{n}))", fifth, spread, mean(), sorted.length),
        mean() > 0
            ? Math.max(0, fifth * (1 - 2.7 * spread / (mean() * Math.sqrt(sorted.length))))
            : 0);
  }

  /**
   * NSR-10's f'm to design with, for prisms: a share (D.3.7.4) of the sample's value (D.3.7.2.2).
   */
  public Optional<Step> byNsr10() {
    double least = values().min().orElseThrow();
    // The code gives no share for exactly ten, so they take the lower.
    double share = specimens.size() >= 30 ? 0.85 : specimens.size() > 10 ? 0.80 : 0.75;
    return Optional.of(
            step(
                "f'm",
                Formula.of("{k}·min({xm}; 1.25·{xmin})", share, mean(), least),
                share * Math.min(mean(), 1.25 * least)))
        .filter(any -> trial == Trial.PRISMS && standard == Trial.Standard.NSR);
  }

  public List<Step> statistics() {
    return Stream.of(
            Optional.of(
                step("xm", Formula.of("{Σx}/{n}", values().sum(), specimens.size()), mean())),
            Optional.of(step("s", Formula.NONE, deviation())),
            design(),
            Optional.of(characteristic()),
            byNsr10())
        .flatMap(Optional::stream)
        .toList();
  }

  /**
   * The value that a house takes: its code's own, or where that has none the characteristic one.
   */
  public Step adopted() {
    return (standard == Trial.Standard.NTC ? design() : byNsr10()).orElseGet(this::characteristic);
  }

  /** Whether a masonry has a property that it gives. */
  public boolean isOfMasonry() {
    return Set.of(Trial.UNITS, Trial.PRISMS, Trial.DIAGONAL, Trial.MODULUS).contains(trial);
  }

  /** Sets the property that it gives and cites the series. Returns what to tell the engineer. */
  public Text applyTo(Masonry masonry) {
    double value = Math.floor(adopted().value() * 1000) / 1000;
    switch (trial) {
      case UNITS -> masonry.setUnitStrength(value);
      case PRISMS -> masonry.setStrength(value);
      case DIAGONAL -> masonry.setShearStrength(value);
      case MODULUS -> masonry.setModulus(value);
      default -> throw new IllegalStateException("Not of a masonry: " + trial);
    }
    String cited = Objects.toString(masonry.getTestReport(), "");
    masonry.setTestReport(
        cited.contains(name) ? cited : cited.isBlank() ? name : cited + "; " + name);
    // The mark vouches for the units too, and would let a typed strength count in the wall area.
    masonry.setTested(
        masonry.isTested()
            || trial == Trial.UNITS
            || masonry.getUnitStrength() <= UNTESTED_UNIT_MPA);
    return Texts.of(
        masonry.isTested() ? "applied" : "applied.unmarked",
        masonry.getId(),
        Unit.MEGAPASCAL.of(value),
        adopted().meaning());
  }

  private DoubleStream values() {
    return specimens.stream().mapToDouble(Step::value);
  }

  private Step step(String symbol, Formula formula, double value) {
    return new Step(
        symbol,
        Texts.of("step." + symbol),
        formula,
        specimens.get(0).result().unit().of(value),
        Texts.of("source." + symbol));
  }
}
