package org.aparejo.checks.nsr10.ties;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.nsr10.common.Clauses;
import org.aparejo.checks.nsr10.common.Texts;
import org.aparejo.checks.nsr10.common.Title;
import org.aparejo.checks.nsr10.common.Trial;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.ConcreteSection;

/**
 * The least that a kind of tie element must have, whatever its loads. What is zero is not limited.
 *
 * @param bars the choices, any of which will do
 * @param bySide whether stirrups are also held to 1.5 times the least side
 */
record Minima(
    double widthM,
    double depthM,
    double areaMm2,
    List<Bars> bars,
    double steelRatio,
    boolean bySide,
    double endSpacingM,
    double concreteMpa,
    double yieldMpa) {
  static final int STIRRUP = 2;
  private static final double SPACING_M = 0.2;
  private static final double CLOSE_M = 0.1;
  private static final double AREA_MM2 = 20_000;
  private static final double NARROW_M = 0.11;

  /** By the definition of a tie beam in E.1.2. */
  private static final double SHALLOWEST_M = 0.15;

  private static final double CONCRETE_MPA = 17.5;
  private static final double STEEL_RATIO = 0.0075;

  /** So many bars, of this number or larger. */
  record Bars(int count, int number) {
    boolean areIn(ConcreteSection section) {
      return section.bars() >= count && section.bar() >= number;
    }
  }

  static Minima ofColumn(Title title, boolean closeAtEnds) {
    return title == Title.E
        ? new Minima(
            0,
            0,
            AREA_MM2,
            List.of(new Bars(4, 3), new Bars(3, 4)),
            0,
            false,
            CLOSE_M,
            CONCRETE_MPA,
            240)
        : new Minima(
            0,
            0,
            AREA_MM2,
            List.of(new Bars(3, 3)),
            STEEL_RATIO,
            true,
            closeAtEnds ? CLOSE_M : 0,
            CONCRETE_MPA,
            0);
  }

  /** Inside a solid slab a beam needs its steel, but no size of its own. */
  static Minima ofBeam(Title title, ConcreteSection section, double wallM, boolean inSlab) {
    boolean narrow = !Tolerance.atLeast(Math.max(section.widthM(), wallM), NARROW_M);
    List<Bars> bars = beamBars(title, narrow, inSlab);
    double widthM = inSlab ? 0 : wallM;
    double areaMm2 = inSlab ? 0 : AREA_MM2;
    return title == Title.E
        ? new Minima(
            widthM,
            inSlab ? 0 : SHALLOWEST_M,
            areaMm2,
            bars,
            0,
            false,
            CLOSE_M,
            CONCRETE_MPA,
            narrow || inSlab ? 420 : 240)
        : new Minima(widthM, 0, areaMm2, bars, STEEL_RATIO, true, 0, CONCRETE_MPA, 0);
  }

  /** In a slab both titles ask for two No. 4. Four No. 3 have more steel, and three have less. */
  private static List<Bars> beamBars(Title title, boolean narrow, boolean inSlab) {
    Bars usual = new Bars(title == Title.E || inSlab ? 4 : 3, 3);
    Bars pair = new Bars(2, 4);
    if (narrow) {
      return List.of(pair);
    }
    return inSlab ? List.of(pair, usual) : List.of(usual);
  }

  /** Table E.2.2-1. */
  static Minima ofFoundation(int storeys, double wallM) {
    return storeys == 1
        ? new Minima(Math.max(0.25, wallM), 0.2, 0, List.of(new Bars(4, 3)), 0, false, 0, 17, 420)
        : new Minima(Math.max(0.3, wallM), 0.3, 0, List.of(new Bars(4, 4)), 0, false, 0, 17, 420);
  }

  /** With sides no smaller than these. */
  Minima atLeast(double width, double depth) {
    return new Minima(
        Math.max(widthM, width),
        Math.max(depthM, depth),
        areaMm2,
        bars,
        steelRatio,
        bySide,
        endSpacingM,
        concreteMpa,
        yieldMpa);
  }

  Minima withoutSides() {
    return new Minima(0, 0, areaMm2, bars, steelRatio, bySide, endSpacingM, concreteMpa, yieldMpa);
  }

  boolean fits(ConcreteSection section) {
    return Tolerance.atLeast(section.widthM(), widthM)
        && Tolerance.atLeast(section.depthM(), depthM);
  }

  double spacingM(ConcreteSection section) {
    return bySide && section.hasSize()
        ? Math.min(SPACING_M, 1.5 * section.leastSideM())
        : SPACING_M;
  }

  /** The comparisons that can be made of what is given. */
  List<Trial> trials(ConcreteSection section, Text clause) {
    Limits limits = new Limits(clause);
    if (section.hasSize()) {
      limits.least("b", 1000 * section.widthM(), 1000 * widthM, Unit.MILLIMETRE);
      limits.least("h", 1000 * section.depthM(), 1000 * depthM, Unit.MILLIMETRE);
      limits.least("Ag", section.areaMm2(), areaMm2, Unit.SQUARE_MILLIMETRE);
    }
    if (section.hasBars()) {
      Bars wanted =
          bars.stream().filter(each -> each.areIn(section)).findFirst().orElse(bars.get(0));
      limits.least("n", section.bars(), wanted.count(), Unit.NONE);
      limits.least("Nb", section.bar(), wanted.number(), Unit.NONE);
      limits.least(
          "Ast", section.steelMm2(), steelRatio * section.areaMm2(), Unit.SQUARE_MILLIMETRE);
    }
    if (section.hasStirrups()) {
      limits.least("Ne", section.stirrup(), STIRRUP, Unit.NONE);
      limits.most("s", section.stirrupSpacingM(), spacingM(section));
      limits.most(
          "se", section.spacingAtEndsM(), endSpacingM > 0 ? endSpacingM : spacingM(section));
    }
    limits.least("f'c", section.concreteMpa(), concreteMpa, Unit.MEGAPASCAL);
    limits.least("fy", section.yieldMpa(), yieldMpa, Unit.MEGAPASCAL);
    return limits.trials;
  }

  private static final class Limits {
    final List<Trial> trials = new ArrayList<>();
    private final Text clause;

    Limits(Text clause) {
      this.clause = clause;
    }

    void least(String symbol, double given, double limit, Unit unit) {
      if (given > 0 && limit > 0) {
        trials.add(
            Trial.atLeast(
                Texts.of("step." + symbol),
                List.of(),
                Clauses.drawn(symbol, symbol, unit.of(given)),
                Step.given(symbol + ",min", Texts.of("step.limit"), unit.of(limit), clause)));
      }
    }

    void most(String symbol, double givenM, double limitM) {
      trials.add(
          Trial.atMost(
              Texts.of("step." + symbol),
              List.of(),
              Clauses.drawn(symbol, symbol, Unit.MILLIMETRE.of(1000 * givenM)),
              Step.given(
                  symbol + ",max",
                  Texts.of("step.limit"),
                  Unit.MILLIMETRE.of(1000 * limitM),
                  clause)));
    }
  }
}
