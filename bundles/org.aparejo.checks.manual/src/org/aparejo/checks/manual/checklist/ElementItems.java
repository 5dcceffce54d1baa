package org.aparejo.checks.manual.checklist;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.manual.piers.ColumnDuty;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanParapet;
import org.aparejo.core.plan.PlanStorey;

/** The items on free columns, slab voids and parapets. */
public final class ElementItems {
  private static final double SHORTEST_COLUMN_M = 1.5;

  /** Height over thickness; the manual prints the ratio upside down. */
  private static final double MOST_PARAPET_SLENDERNESS = 1.5;

  private ElementItems() {}

  /** Item 6.1, with the least side of a column under so many storeys of wall. */
  public static void freeColumns(Inspection house, Tally tally, IntToDoubleFunction leastSideM) {
    forFreeColumns(
        house.plan(),
        (storey, column) -> {
          judgeSide(house.plan(), storey, column, leastSideM, tally);
          judgeHeight(storey, column, tally);
        });
  }

  /** Item 6.1 without its least height. */
  public static void freeColumnSides(
      Inspection house, Tally tally, IntToDoubleFunction leastSideM) {
    forFreeColumns(
        house.plan(),
        (storey, column) -> judgeSide(house.plan(), storey, column, leastSideM, tally));
  }

  /** Item 6.2. */
  public static void slabVoids(Inspection house, Tally tally) {
    SlabVoids.judgeByPiers(house, tally);
  }

  /** Item 6.3. It takes a gable for a parapet as high as its peak. */
  public static void parapets(Inspection house, Tally tally) {
    for (PlanStorey storey : house.plan().storeys()) {
      storey.members().parapets().forEach(parapet -> parapet(storey, parapet, 0, tally));
    }
  }

  /**
   * Item 6.3 for one parapet.
   *
   * @param highestM that it may be even if it is braced; zero for any height
   */
  public static void parapet(PlanStorey storey, PlanParapet parapet, double highestM, Tally tally) {
    List<String> named = List.of(parapet.id());
    tally.applies();
    Step ratio =
        Measurement.of(
            "λ",
            "parapet",
            Formula.of("{h}/{t}", parapet.heightM(), parapet.thicknessM()),
            Unit.NONE.of(parapet.heightM() / parapet.thicknessM()));
    Step height = Measurement.of("h", "parapetHeight", Unit.METRE.of(parapet.heightM()));
    boolean steady =
        parapet.braced()
            || tally.meets(
                storey.id(), named, ratio, Comparison.Bound.AT_MOST, MOST_PARAPET_SLENDERNESS);
    boolean low =
        highestM == 0
            || tally.meets(storey.id(), named, height, Comparison.Bound.AT_MOST, highestM);
    if (!steady || !low) {
      tally.blame(Defect.of(Defect.UNBRACED, storey.id(), named).by(highestM));
      if (!parapet.gable()) {
        tally.offer(Fix.Kind.REMOVE, named);
      }
    }
  }

  private static void forFreeColumns(Plan plan, BiConsumer<PlanStorey, PlanColumn> action) {
    for (PlanStorey storey : plan.storeys()) {
      for (PlanColumn column : storey.members().columns()) {
        if (!storey.isTieColumn(column)) {
          action.accept(storey, column);
        }
      }
    }
  }

  private static void judgeSide(
      Plan plan,
      PlanStorey storey,
      PlanColumn column,
      IntToDoubleFunction leastSideM,
      Tally tally) {
    List<String> named = List.of(column.id());
    if (column.leastSideM() == 0 || column.bars() == 0) {
      tally.lack(storey.id(), named, Texts.of("6.1.lacking"));
    }
    if (column.leastSideM() > 0) {
      int wallStoreys = ColumnDuty.wallStoreysOver(plan, storey.index(), column);
      Step side =
          Measurement.about("c", "columnSide", wallStoreys, Unit.METRE.of(column.leastSideM()));
      double leastM = leastSideM.applyAsDouble(wallStoreys);
      if (!tally.meets(storey.id(), named, side, Comparison.Bound.AT_LEAST, leastM)) {
        tally
            .mends
            .columnsBySide
            .computeIfAbsent(leastM, unused -> new ArrayList<>())
            .add(column.id());
      }
    }
  }

  private static void judgeHeight(PlanStorey storey, PlanColumn column, Tally tally) {
    try {
      Step height =
          Measurement.of(
              "h", "columnHeight", Unit.METRE.of(storey.levelAt(column.at()).knownHeightM()));
      tally.measure(
          storey.id(), List.of(column.id()), height, Comparison.Bound.AT_LEAST, SHORTEST_COLUMN_M);
    } catch (MissingDataException e) {
      tally.lack("", List.of(), e.what());
    }
  }
}
