package org.aparejo.checks.ais410;

import java.util.List;
import org.aparejo.base.text.Quantity;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.manual.checklist.Tally;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.PlanColumn;

/** What 3.4.5 asks of a tie column or beam that is kept, and 7.4.4 and 7.4.6 of a new one. */
final class TieSections {
  private static final double LEAST_MM2 = 20_000;
  private static final int LEAST_BARS = 4;
  private static final int LEAST_BAR = 3;
  private static final int LEAST_STIRRUP = 2;
  private static final double WIDEST_STIRRUPS_M = 0.20;
  private static final double WIDEST_NEW_STIRRUPS_M = 0.15;
  private static final double CONCRETE_MPA = 17.5;
  private static final double STEEL_MPA = 420;

  private final Level level;
  private final List<String> named;
  private final Tally tally;
  private boolean sound = true;

  TieSections(Level level, String id, Tally tally) {
    this.level = level;
    this.tally = tally;
    named = List.of(id);
  }

  /** Whether nothing that is given of it falls short. An old beam may have two No. 4 bars. */
  boolean judgeBeam(ConcreteSection section, boolean added, double wallM) {
    boolean twoWillDo = !added && (section.bar() == 0 || section.bar() > LEAST_BAR);
    return judge(section, added, section.widthM(), wallM, twoWillDo ? 2 : LEAST_BARS);
  }

  /** Whether nothing that is given of it falls short. */
  boolean judgeColumn(PlanColumn column, double acrossM, double wallM) {
    return judge(column.section(), column.added(), acrossM, wallM, LEAST_BARS);
  }

  /** What is not given of an old one is left to the answer, whose demand names it. */
  private boolean judge(
      ConcreteSection section, boolean added, double acrossM, double wallM, int leastBars) {
    tally.applies();
    atLeast("b", "tieWidth", Unit.METRE.of(section.hasSize() ? acrossM : 0), wallM);
    atLeast("A", "section", Unit.SQUARE_MILLIMETRE.of(section.areaMm2()), LEAST_MM2);
    atLeast("n", "bars", Unit.NONE.of(section.bars()), leastBars);
    atLeast("#", "bar", Unit.NONE.of(section.bar()), LEAST_BAR);
    atLeast("#s", "stirrup", Unit.NONE.of(section.stirrup()), LEAST_STIRRUP);
    measure(
        "s",
        "stirrups",
        Unit.METRE.of(section.stirrupSpacingM()),
        Comparison.Bound.AT_MOST,
        added ? WIDEST_NEW_STIRRUPS_M : WIDEST_STIRRUPS_M);
    if (added) {
      atLeast("f'c", "concrete", Unit.MEGAPASCAL.of(section.concreteMpa()), CONCRETE_MPA);
      atLeast("fy", "steel", Unit.MEGAPASCAL.of(section.yieldMpa()), STEEL_MPA);
      if (!section.isComplete()) {
        tally.lack(level.storey(), named, Ais410.TEXTS.text("tie.lacking"));
      }
    }
    return sound;
  }

  private void atLeast(String symbol, String key, Quantity value, double limit) {
    measure(symbol, key, value, Comparison.Bound.AT_LEAST, limit);
  }

  /** Zero is not known. */
  private void measure(
      String symbol, String key, Quantity value, Comparison.Bound bound, double limit) {
    if (value.value() > 0) {
      sound &=
          tally.meets(
              level.storey(),
              named,
              ItemsCheck.measured(symbol, key, Formula.NONE, value),
              bound,
              limit);
    }
  }
}
