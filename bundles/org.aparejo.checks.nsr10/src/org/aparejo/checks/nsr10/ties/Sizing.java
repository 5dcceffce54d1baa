package org.aparejo.checks.nsr10.ties;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.ConcreteSection;

/**
 * Finds the smallest section that passes. It never takes anything away from the one that is given.
 */
public final class Sizing {
  /** More steel than this share of the section would not fit, and the section grows instead. */
  private static final double MOST_STEEL = 0.04;

  private static final double GROWTH_M = 0.05;
  private static final int MOST_GROWTHS = 8;
  private static final double SMALLEST_SIDE_M = 0.1;
  private static final double USUAL_YIELD_MPA = 420;

  /** By rising area. */
  private static final List<Minima.Bars> CAGES =
      Stream.of(2, 4, 6, 8)
          .flatMap(
              count ->
                  IntStream.rangeClosed(count == 2 ? 4 : 3, count == 2 ? 4 : 7)
                      .mapToObj(number -> new Minima.Bars(count, number)))
          .sorted(
              Comparator.comparingDouble(
                  cage -> cage.count() * ConcreteSection.barAreaMm2(cage.number())))
          .toList();

  /** By rising steel for each metre. */
  private static final List<Stirrups> STIRRUPS =
      List.of(
          new Stirrups(2, 0.2),
          new Stirrups(2, 0.15),
          new Stirrups(2, 0.1),
          new Stirrups(2, 0.075),
          new Stirrups(3, 0.1),
          new Stirrups(3, 0.075),
          new Stirrups(3, 0.05));

  private record Stirrups(int number, double spacingM) {}

  /** What is added before the concrete is. */
  public enum Steel {
    BARS,
    STIRRUPS
  }

  private Sizing() {}

  public static double roundedUp(double metres, double stepM) {
    return Tolerance.rounded(Math.ceil(metres / stepM - Tolerance.ROUNDING) * stepM);
  }

  /**
   * Strengthens the ties alike, until together they pass.
   *
   * @param across whether they grow through the wall, rather than in its plane
   */
  public static Optional<List<Tie>> smallest(
      List<Tie> ties, Steel steel, boolean across, Predicate<List<Tie>> passes) {
    List<UnaryOperator<ConcreteSection>> options =
        steel == Steel.BARS
            ? CAGES.stream()
                .filter(cage -> cage.count() > 2)
                .<UnaryOperator<ConcreteSection>>map(cage -> section -> withAtLeast(section, cage))
                .toList()
            : STIRRUPS.stream()
                .<UnaryOperator<ConcreteSection>>map(each -> section -> withAtLeast(section, each))
                .toList();
    for (int growths = 0; growths <= MOST_GROWTHS; growths++) {
      List<Tie> before = List.of();
      for (UnaryOperator<ConcreteSection> option : options) {
        List<Tie> tried = new ArrayList<>();
        for (Tie tie : ties) {
          Tie grown = tie.grown(growths * GROWTH_M, across);
          tried.add(grown.with(option.apply(grown.section())));
        }
        if (!tried.equals(before)
            && (steel == Steel.STIRRUPS || tried.stream().allMatch(Sizing::hasRoom))
            && passes.test(tried)) {
          return Optional.of(tried);
        }
        before = tried;
      }
    }
    return Optional.empty();
  }

  /** With whatever is missing or too small brought up to the minima. */
  static ConcreteSection meeting(ConcreteSection given, Minima minima) {
    ConcreteSection section = sized(given, minima);
    if (!hasEnoughBars(section, minima)) {
      ConcreteSection bare = section;
      section =
          CAGES.stream()
              .map(cage -> bare.withBars(cage.count(), cage.number()))
              .filter(each -> each.steelMm2() >= bare.steelMm2() && hasEnoughBars(each, minima))
              .findFirst()
              .orElse(bare);
    }
    double widestM = Math.floor(100 * minima.spacingM(section) + Tolerance.ROUNDING) / 100;
    double spacingM =
        section.stirrupSpacingM() > 0
                && Tolerance.atMost(section.stirrupSpacingM(), minima.spacingM(section))
            ? section.stirrupSpacingM()
            : widestM;
    double atEndsM =
        Math.min(
            section.endSpacingM() > 0 ? section.endSpacingM() : spacingM,
            minima.endSpacingM() > 0 ? Math.min(minima.endSpacingM(), spacingM) : spacingM);
    return section
        .withStirrups(Math.max(section.stirrup(), Minima.STIRRUP), spacingM, atEndsM)
        .withStrengths(
            Math.max(section.concreteMpa(), minima.concreteMpa()),
            section.yieldMpa() > 0
                ? Math.max(section.yieldMpa(), minima.yieldMpa())
                : USUAL_YIELD_MPA);
  }

  private static ConcreteSection sized(ConcreteSection given, Minima minima) {
    double widthM = Math.max(given.widthM(), minima.widthM());
    double depthM = Math.max(given.depthM(), minima.depthM());
    widthM = widthM > 0 ? widthM : SMALLEST_SIDE_M;
    depthM = depthM > 0 ? depthM : SMALLEST_SIDE_M;
    double areaM2 = minima.areaMm2() / 1e6;
    if (Tolerance.atLeast(widthM * depthM, areaM2)) {
      return given.withSize(widthM, depthM);
    }
    // It grows in the plane of its wall, where it does not stand out.
    return minima.widthM() == 0 && minima.depthM() > 0
        ? given.withSize(roundedUp(areaM2 / depthM, 0.01), depthM)
        : given.withSize(widthM, roundedUp(areaM2 / widthM, 0.01));
  }

  private static boolean hasEnoughBars(ConcreteSection section, Minima minima) {
    return minima.bars().stream().anyMatch(each -> each.areIn(section))
        && Tolerance.atLeast(section.steelMm2(), minima.steelRatio() * section.areaMm2());
  }

  private static boolean hasRoom(Tie tie) {
    return tie.section().steelMm2() <= MOST_STEEL * tie.section().areaMm2();
  }

  private static ConcreteSection withAtLeast(ConcreteSection section, Minima.Bars cage) {
    // A narrow beam must keep its No. 4 bars, even where more of a smaller number would be
    // stronger.
    ConcreteSection other = section.withBars(cage.count(), cage.number());
    return other.steelMm2() > section.steelMm2() && cage.number() >= Math.min(4, section.bar())
        ? other
        : section;
  }

  private static ConcreteSection withAtLeast(ConcreteSection section, Stirrups stirrups) {
    boolean more =
        ConcreteSection.barAreaMm2(stirrups.number()) / stirrups.spacingM()
            > ConcreteSection.barAreaMm2(section.stirrup()) / section.spacingAtEndsM();
    return more
        ? section.withStirrups(
            Math.max(section.stirrup(), stirrups.number()),
            section.stirrupSpacingM(),
            Math.min(section.spacingAtEndsM(), stirrups.spacingM()))
        : section;
  }
}
