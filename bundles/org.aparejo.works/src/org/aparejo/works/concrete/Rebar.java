package org.aparejo.works.concrete;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.works.Bars;

/**
 * An uncoated deformed bar in concrete of normal weight, by NSR-10 C.7 and C.12. It has a clear
 * cover of one diameter, two diameters to the next bar, and no more than 300 mm of fresh concrete
 * under it. Lengths are rounded up to 10 mm.
 *
 * @param number in eighths of an inch
 */
public record Rebar(int number, double concreteMpa, double yieldMpa) {
  /** AIS 410-23, Table 4.3-1. */
  public static final double YIELD_MPA = 420;

  /** The length in which bars are sold. */
  public static final double STOCK_M = 6;

  static final Catalog TEXTS = new Catalog(Rebar.class);

  /** C.12.1.2. */
  private static final double MOST_ROOT_MPA = 8.3;

  /** Of the usual steel. */
  public static Rebar of(int number, double concreteMpa) {
    return new Rebar(number, concreteMpa, YIELD_MPA);
  }

  /** The lengthwise bar of a section that has its bars and strengths. */
  public static Rebar of(ConcreteSection section) {
    return new Rebar(section.bar(), section.concreteMpa(), section.yieldMpa());
  }

  /** Up to the next 10 mm, as a builder measures. */
  public static double roundedUpM(double metres) {
    return Math.ceil(100 * metres - Tolerance.ROUNDING) / 100;
  }

  /** The least whole number that is enough. */
  public static int count(double needed) {
    return (int) Math.ceil(needed - Tolerance.ROUNDING);
  }

  public static Text clause(String number) {
    return Text.verbatim("NSR-10 " + number);
  }

  public double diameterMm() {
    return number * 25.4 / 8;
  }

  public double diameterM() {
    return diameterMm() / 1000;
  }

  public double areaMm2() {
    return ConcreteSection.barAreaMm2(number);
  }

  /** Of a straight bar in tension. */
  public double developmentM() {
    return roundedUpM(Math.max(0.3, straightM()));
  }

  public Step development() {
    return step(
        "ld",
        Formula.of(
            "max(300; {fy}·{db}/(" + divisor() + "·√{f'c}))", yieldMpa, diameterMm(), concreteMpa),
        developmentM(),
        "C.12.2.2");
  }

  /** From the face of the support to the outside of a standard hook. */
  public double hookedM() {
    return hookedM(1);
  }

  public Step hooked() {
    return step(
        "ldh",
        Formula.of(
            "max(150; 8·{db}; 0.24·{fy}·{db}/√{f'c})",
            diameterMm(),
            yieldMpa,
            diameterMm(),
            concreteMpa),
        hookedM(),
        "C.12.5.2");
  }

  /** The same, with 65 mm of cover at its sides and 50 mm beyond its tail, as in a footing. */
  public double coveredHookM() {
    return hookedM(0.7);
  }

  public Step coveredHook() {
    return step(
        "ldh",
        Formula.of(
            "max(150; 8·{db}; 0.7·0.24·{fy}·{db}/√{f'c})",
            diameterMm(),
            yieldMpa,
            diameterMm(),
            concreteMpa),
        coveredHookM(),
        "C.12.5.3(a)");
  }

  /** Class B, which lets all the bars be spliced at one place. */
  public double lapM() {
    return roundedUpM(Math.max(0.3, 1.3 * straightM()));
  }

  public Step lap() {
    return step(
        "ls",
        Formula.of(
            "max(300; 1.3·{fy}·{db}/(" + divisor() + "·√{f'c}))",
            yieldMpa,
            diameterMm(),
            concreteMpa),
        lapM(),
        "C.12.15.1");
  }

  /** The straight end of a hook of 90°, past its bend. */
  public double extensionM() {
    return roundedUpM(12 * diameterM());
  }

  public Step extension() {
    return step("lext", Formula.of("12·{db}", diameterMm()), extensionM(), "C.7.1.2");
  }

  /** The whole leg of a hook of 90°, from the outside of the bar: its bend and its extension. */
  public double hookLegM() {
    return roundedUpM((12 + bendDiameters() / 2.0 + 1) * diameterM());
  }

  /** On the inside of the bar. It is not rounded. */
  public double bendM() {
    return bendDiameters() * diameterM();
  }

  public Step bend() {
    return step("D", Formula.of(bendDiameters() + "·{db}", diameterMm()), bendM(), "C.7.2.1");
  }

  /** The same for a stirrup (C.7.2.2). */
  public double stirrupBendM() {
    return number <= 5 ? 4 * diameterM() : bendM();
  }

  /** The straight end of a stirrup's hook of 135°. */
  public double stirrupHookM() {
    return roundedUpM(Math.max(0.075, 6 * diameterM()));
  }

  public Step stirrupHook() {
    return step("le", Formula.of("max(75; 6·{db})", diameterMm()), stirrupHookM(), "C.7.1.4");
  }

  /**
   * So many bars along a run, with a square leg at either end where that is not zero. One that is
   * longer than the stock is made of equal pieces, which lap.
   */
  public List<Bars> cut(Text role, int count, double firstLegM, double runM, double lastLegM) {
    double wholeM = firstLegM + runM + lastLegM;
    // A lap of over half a bar would leave no end to the pieces.
    double lapM = Math.min(lapM(), STOCK_M / 2);
    int pieces = Math.max(1, count((wholeM - lapM) / (STOCK_M - lapM)));
    double pieceM = roundedUpM((wholeM + (pieces - 1) * lapM) / pieces);
    List<Bars> bars = new ArrayList<>();
    for (int i = 0; i < pieces; i++) {
      double firstM = i == 0 ? firstLegM : 0;
      double lastM = i == pieces - 1 ? lastLegM : 0;
      List<Double> legsM =
          Stream.of(firstM, Tolerance.rounded(pieceM - firstM - lastM), lastM)
              .filter(legM -> legM > 0)
              .toList();
      if (!legsM.isEmpty()) {
        Bars.Form form =
            List.of(Bars.Form.STRAIGHT, Bars.Form.L, Bars.Form.U).get(legsM.size() - 1);
        // The long leg of an L comes first, so that a bar and its mirror image are one.
        bars.add(
            new Bars(
                role,
                number,
                form,
                form == Bars.Form.L
                    ? legsM.stream().sorted(Comparator.reverseOrder()).toList()
                    : legsM,
                count));
      }
    }
    return Bars.merged(bars);
  }

  private double hookedM(double factor) {
    return roundedUpM(
        Math.max(
            Math.max(0.15, 8 * diameterM()), factor * 0.24 * yieldMpa / rootMpa() * diameterM()));
  }

  private double straightM() {
    return yieldMpa / (divisor() * rootMpa()) * diameterM();
  }

  private double divisor() {
    return number <= 6 ? 2.1 : 1.7;
  }

  private double rootMpa() {
    return Math.min(MOST_ROOT_MPA, Math.sqrt(concreteMpa));
  }

  private int bendDiameters() {
    if (number <= 8) {
      return 6;
    }
    return number <= 11 ? 8 : 10;
  }

  private Step step(String symbol, Formula formula, double lengthM, String clause) {
    return new Step(
        symbol,
        TEXTS.text("bar." + symbol, number),
        formula,
        Unit.MILLIMETRE.of(1000 * lengthM),
        clause(clause));
  }
}
