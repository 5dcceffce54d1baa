package org.aparejo.core.plan;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.internal.Texts;

/**
 * The size and steel of a column or beam. What is zero is not known.
 *
 * @param widthM of a column, along its own X; of a beam, across it
 * @param bar the longitudinal bars' number, in eighths of an inch
 * @param endSpacingM of the stirrups near the ends; zero where they are no closer there
 */
public record ConcreteSection(
    double widthM,
    double depthM,
    int bars,
    int bar,
    int stirrup,
    double stirrupSpacingM,
    double endSpacingM,
    double concreteMpa,
    double yieldMpa) {
  public static final ConcreteSection UNKNOWN = new ConcreteSection(0, 0, 0, 0, 0, 0, 0, 0, 0);

  /** Nominal areas by bar number. A number that is not made takes the next one down. */
  private static final int[] BAR_MM2 = {
    0, 0, 32, 71, 129, 199, 284, 387, 510, 645, 819, 1006, 1006, 1006, 1452, 1452, 1452, 1452, 2581
  };

  /**
   * Under these a member is no tie by any method. They lie well under what the codes ask of one, so
   * that only a token is caught, and each method still judges the rest.
   */
  private static final double LEAST_TIE_SIDE_M = 0.085;

  private static final double LEAST_TIE_MM2 = 12_000;
  private static final double LEAST_TIE_CONCRETE_MPA = 13;
  private static final double WIDEST_TIE_STIRRUPS_M = 0.4;

  /** A little under the yield force of one No. 3 bar of the usual steel. */
  private static final double LEAST_BAR_KN = 29;

  private static final double USUAL_YIELD_MPA = 420;

  public static double barAreaMm2(int number) {
    return BAR_MM2[number];
  }

  public double areaMm2() {
    return widthM * depthM * 1e6;
  }

  public double leastSideM() {
    return Math.min(widthM, depthM);
  }

  /** Of all its longitudinal bars. */
  public double steelMm2() {
    return bars * barAreaMm2(bar);
  }

  /** Between the stirrups next to a joint. */
  public double spacingAtEndsM() {
    return endSpacingM > 0 ? endSpacingM : stirrupSpacingM;
  }

  public boolean hasSize() {
    return widthM > 0 && depthM > 0;
  }

  public boolean hasBars() {
    return bars > 0 && bar > 0;
  }

  public boolean hasStirrups() {
    return stirrup > 0 && stirrupSpacingM > 0;
  }

  public boolean hasStrengths() {
    return concreteMpa > 0 && yieldMpa > 0;
  }

  /** Whether all is known of it. */
  public boolean isComplete() {
    return hasSize() && hasBars() && hasStirrups() && hasStrengths();
  }

  /** Whether nothing that is known of it rules it out. One bar may frame a window. */
  public boolean canBeTieColumn() {
    double yieldKn = steelMm2() * (yieldMpa > 0 ? yieldMpa : USUAL_YIELD_MPA) / 1000;
    return reaches(widthM, LEAST_TIE_SIDE_M)
        && reaches(depthM, LEAST_TIE_SIDE_M)
        && reaches(areaMm2(), LEAST_TIE_MM2)
        && reaches(concreteMpa, LEAST_TIE_CONCRETE_MPA)
        && Tolerance.atMost(stirrupSpacingM, WIDEST_TIE_STIRRUPS_M)
        && (!hasBars() || yieldKn >= Math.min(bars, 2) * LEAST_BAR_KN);
  }

  /** Whether nothing that is known of it rules it out. */
  public boolean canBeTieBeam() {
    return bars != 1 && canBeTieColumn();
  }

  private static boolean reaches(double zeroIfUnknown, double least) {
    return zeroIfUnknown == 0 || Tolerance.atLeast(zeroIfUnknown, least);
  }

  public ConcreteSection withSize(double width, double depth) {
    return new ConcreteSection(
        width, depth, bars, bar, stirrup, stirrupSpacingM, endSpacingM, concreteMpa, yieldMpa);
  }

  public ConcreteSection withBars(int count, int number) {
    return new ConcreteSection(
        widthM,
        depthM,
        count,
        number,
        stirrup,
        stirrupSpacingM,
        endSpacingM,
        concreteMpa,
        yieldMpa);
  }

  public ConcreteSection withStirrups(int number, double spacingM, double atEndsM) {
    return new ConcreteSection(
        widthM, depthM, bars, bar, number, spacingM, atEndsM, concreteMpa, yieldMpa);
  }

  public ConcreteSection withStrengths(double concrete, double steel) {
    return new ConcreteSection(
        widthM, depthM, bars, bar, stirrup, stirrupSpacingM, endSpacingM, concrete, steel);
  }

  /** As a drawing would call it out, without what is not known. */
  public Text describe() {
    List<Text> parts =
        new ArrayList<>(
            List.of(
                hasSize()
                    ? Texts.of("section.size", 1000 * widthM, 1000 * depthM)
                    : Texts.of("section.unsized")));
    if (hasBars()) {
      parts.add(Texts.of("section.bars", bars, bar));
    }
    if (hasStirrups()) {
      parts.add(
          Texts.of(
              spacingAtEndsM() < stirrupSpacingM ? "section.closer" : "section.stirrups",
              stirrup,
              1000 * stirrupSpacingM,
              1000 * spacingAtEndsM()));
    }
    if (concreteMpa > 0) {
      parts.add(Text.join(" ", List.of(Text.verbatim("f'c"), Unit.MEGAPASCAL.of(concreteMpa))));
    }
    if (yieldMpa > 0) {
      parts.add(Text.join(" ", List.of(Text.verbatim("fy"), Unit.MEGAPASCAL.of(yieldMpa))));
    }
    return Text.join(", ", parts);
  }
}
