package org.aparejo.checks.manual.checklist;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.SpatialIndex;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.manual.piers.ColumnDuty;
import org.aparejo.checks.manual.piers.JudgedPier;
import org.aparejo.core.finding.Comparison.Bound;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanParapet;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.Run;

/** The items on free columns, slab voids and parapets. */
public final class ElementItems {
  private static final double SHORTEST_COLUMN_M = 1.5;

  /** A void this near a wall's face leaves too little slab between them to carry shear. */
  private static final double BESIDE_WALL_M = 0.5;

  private static final double MOST_VOID_PERCENT = 25;
  private static final double LONGEST_VOID_M = 2.5;

  /** Height over thickness; the manual prints the ratio upside down. */
  private static final double MOST_PARAPET_SLENDERNESS = 1.5;

  private ElementItems() {}

  /** Item 6.1, with the least side of a column under so many storeys of wall. */
  public static void freeColumns(Inspection house, Tally tally, IntToDoubleFunction leastSideM) {
    for (PlanStorey storey : house.plan().storeys()) {
      for (PlanColumn column : storey.members().columns()) {
        if (!storey.isTieColumn(column)) {
          judgeColumn(house.plan(), storey, column, leastSideM, tally);
        }
      }
    }
  }

  /** Item 6.2. */
  public static void slabVoids(Inspection house, Tally tally) {
    for (Level level : house.plan().levels()) {
      for (PlanSlab slab : level.members().slabs()) {
        if (slab.concrete() && !slab.voids().isEmpty()) {
          tally.applies();
        }
      }
      List<Segment> edges =
          level.members().slabs().stream()
              .filter(PlanSlab::concrete)
              .flatMap(slab -> slab.voids().stream())
              .flatMap(hole -> hole.sides().stream())
              .toList();
      SpatialIndex<Segment> index = new SpatialIndex<>(edges, Segment::box);
      for (Run run : edges.isEmpty() ? List.<Run>of() : level.runs()) {
        double reachM = BESIDE_WALL_M + run.thicknessM() / 2;
        Spans beside =
            Spans.of(
                index.near(run.line().box().grown(reachM)).stream()
                    .map(edge -> run.line().alongside(edge, reachM))
                    .toList());
        judgeVoids(house, level, run, beside, tally);
      }
    }
  }

  /** Item 6.3. */
  public static void parapets(Inspection house, Tally tally) {
    tally.offer(Fix.Kind.REMOVE);
    for (PlanStorey storey : house.plan().storeys()) {
      for (PlanParapet parapet : storey.members().parapets()) {
        tally.applies();
        if (!parapet.braced()) {
          Step ratio =
              Measurement.of(
                  "λ",
                  "parapet",
                  Formula.of("{h}/{t}", parapet.heightM(), parapet.thicknessM()),
                  Unit.NONE.of(parapet.heightM() / parapet.thicknessM()));
          tally.measure(
              storey.id(), List.of(parapet.id()), ratio, Bound.AT_MOST, MOST_PARAPET_SLENDERNESS);
        }
      }
    }
  }

  private static void judgeColumn(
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
      tally.measure(storey.id(), named, side, Bound.AT_LEAST, leastM);
      if (!Tolerance.atLeast(column.leastSideM(), leastM)) {
        tally.columnsBySide.computeIfAbsent(leastM, unused -> new ArrayList<>()).add(column.id());
      }
    }
    try {
      Step height =
          Measurement.of(
              "h", "columnHeight", Unit.METRE.of(storey.levelAt(column.at()).knownHeightM()));
      tally.measure(storey.id(), named, height, Bound.AT_LEAST, SHORTEST_COLUMN_M);
    } catch (MissingDataException e) {
      tally.lack("", List.of(), e.what());
    }
  }

  private static void judgeVoids(
      Inspection house, Level level, Run run, Spans beside, Tally tally) {
    double voidM = beside.lengthWithin(run.line().span());
    double wallM =
        house.piers().of(run).stream()
            .filter(JudgedPier::isCounted)
            .mapToDouble(each -> each.pier().lengthM())
            .sum();
    if (voidM <= Tolerance.SNAP_M || wallM == 0) {
      return;
    }
    List<String> walls = Inspection.wallIds(run);
    Step share =
        Measurement.of(
            "r",
            "voidShare",
            Formula.of("100·{Lv}/{L}", voidM, wallM),
            Unit.PERCENT.of(100 * voidM / wallM));
    tally.measure(level.storey(), walls, share, Bound.LESS_THAN, MOST_VOID_PERCENT);
    for (Span part : beside.parts()) {
      tally.measure(
          level.storey(),
          walls,
          Measurement.of("Lv", "voidLength", Unit.METRE.of(part.length())),
          Bound.AT_MOST,
          LONGEST_VOID_M);
    }
    if (!run.setting().underBeam().covers(run.line().span().grown(-run.thicknessM() / 2))) {
      tally.fail(level.storey(), walls, Texts.of("6.2.noBeam"));
      tally.offer(Fix.Kind.TIE_BEAM);
    }
  }
}
