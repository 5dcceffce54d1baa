package org.aparejo.checks.manual.checklist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import org.aparejo.analysis.aids.Asymmetry;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.manual.piers.ColumnDuty;
import org.aparejo.checks.manual.piers.CountedPiers;
import org.aparejo.checks.manual.piers.JudgedPier;
import org.aparejo.checks.manual.piers.Supports;
import org.aparejo.core.finding.Comparison.Bound;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Orientation;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.Run;

/** The items on where the walls stand. */
public final class LayoutItems {
  private static final int LEAST_LINES = 2;
  public static final double WIDEST_SPACING_M = 4.0;

  /** A shorter pier does not count. */
  private static final double SHORTEST_PIER_M = 1.0;

  private static final double OUTER_SHARE = 0.25;

  private LayoutItems() {}

  /** Item 3.2, with the widest spacing that a level's walls along a direction may have. */
  public static void wallLines(
      Inspection house, Tally tally, ToDoubleBiFunction<Level, Direction> widestM) {
    for (Level level : house.plan().levels()) {
      Optional<Box> box = level.slabBox();
      if (box.isEmpty()) {
        tally.lack(level.storey(), List.of(), Texts.of("missing.slab"));
      } else {
        for (Direction direction : Direction.values()) {
          judgeLines(
              house.piers(), level, direction, widestM.applyAsDouble(level, direction), tally);
        }
      }
    }
  }

  /** Item 5.1, with the least length of an outer pier on a side of a given length. */
  public static void torsion(Inspection house, Tally tally, DoubleUnaryOperator leastPierM) {
    for (Level level : house.plan().levels()) {
      tally.applies();
      Optional<Box> box = level.slabBox();
      if (box.isEmpty()) {
        tally.lack(level.storey(), List.of(), Texts.of("missing.slab"));
      } else {
        judgeSides(house.piers(), level, leastPierM, tally);
      }
    }
  }

  /** Item 5.3. */
  static void discontinuities(Inspection house, Tally tally) {
    for (Level level : house.plan().levels()) {
      for (Run run : level.index() == 0 ? List.<Run>of() : level.runs()) {
        tally.applies();
        judgeSupport(house, level, run, tally);
      }
    }
  }

  private static void judgeSupport(Inspection house, Level level, Run run, Tally tally) {
    List<Pier> hanging =
        house.piers().of(run).stream()
            .filter(judged -> !judged.supported())
            .map(JudgedPier::pier)
            .toList();
    double sideM = ColumnDuty.leastSideM(house.plan().storeys().size() - 1);
    // One frame under a whole run takes fewer columns than one under each pier.
    boolean framed = hanging.size() > 1 && hanging.size() == house.piers().of(run).size();
    for (Pier pier : hanging) {
      List<String> walls = framed ? run.wallIds() : pier.wallIds();
      tally.fail(level.storey(), pier.wallIds(), Texts.of("5.3.unsupported"));
      tally.blame(Defect.of(Defect.HANGING, level.storey(), walls).at(pier.line()));
      if (!framed) {
        tally.offer(support(level.storey(), walls, List.of(pier.line()), sideM));
      }
    }
    if (framed) {
      tally.offer(support(level.storey(), run.wallIds(), List.of(run.line()), sideM));
    }
  }

  /** Carries lines of wall on columns of this side, at spans that item 5.3 accepts. */
  static Fix support(String storey, List<String> walls, List<Segment> lines, double sideM) {
    return Fix.support(
        walls,
        lines.stream()
            .map(line -> new Fix.Prop(storey, line, Supports.LONGEST_SPAN_M, sideM))
            .toList());
  }

  private static void judgeLines(
      CountedPiers piers, Level level, Direction direction, double widestM, Tally tally) {
    List<Bay> bays = Bay.of(piers, level, direction);
    boolean spaced = true;
    for (Bay bay : bays) {
      if (!tally.meets(level.storey(), bay.walls(), bay.step(), Bound.AT_MOST, widestM)) {
        spaced = false;
        tally.blame(bay.tooWide(widestM));
      }
    }
    Step count =
        Measurement.about(
            "n", "lines", direction, Unit.NONE.of(Bay.lines(piers, level, direction)));
    if (!tally.meets(level.storey(), List.of(), count, Bound.AT_LEAST, LEAST_LINES) && spaced) {
      // A side whose openings leave it no pier is the line that is missing.
      openSides(piers, level, sideM -> SHORTEST_PIER_M).stream()
          .filter(side -> side.direction().equals(Optional.of(direction)))
          .forEach(tally::blame);
      bays.stream()
          .max(Comparator.comparingDouble(Bay::widthM))
          .ifPresent(bay -> tally.blame(bay.tooWide(widestM)));
    }
  }

  /** A side may lack its pier if the walls are still nearly symmetric. */
  private static void judgeSides(
      CountedPiers piers, Level level, DoubleUnaryOperator leastPierM, Tally tally) {
    List<Defect> open = openSides(piers, level, leastPierM);
    if (open.isEmpty()) {
      return;
    }
    boolean symmetric = true;
    for (Direction direction : Direction.values()) {
      symmetric &= judgeSymmetry(level, direction, piers.counted(level, direction), tally);
    }
    if (!symmetric) {
      open.forEach(tally::blame);
    }
  }

  /** The sides of a level that have no long enough pier near them. Empty with no slab. */
  public static List<Defect> openSides(
      CountedPiers piers, Level level, DoubleUnaryOperator leastPierM) {
    List<Defect> open = new ArrayList<>();
    for (Segment side : level.slabBox().map(box -> box.outline().sides()).orElse(List.of())) {
      Direction direction = Direction.X.isNearest(side) ? Direction.X : Direction.Y;
      double leastM = Math.max(SHORTEST_PIER_M, leastPierM.applyAsDouble(side.length()));
      double reachM = OUTER_SHARE * direction.across(level.slabBox().orElseThrow()).length();
      // The sides go anticlockwise, so the house is to the left of each.
      if (piers.counted(level, direction).stream()
          .map(JudgedPier::pier)
          .noneMatch(
              pier ->
                  Tolerance.atLeast(pier.lengthM(), leastM)
                      && direction.isNearest(pier.line())
                      && Tolerance.atMost(side.across(pier.line().middle()), reachM))) {
        open.add(
            Defect.of(Defect.OPEN_SIDE, level.storey(), List.of())
                .along(direction)
                .at(side)
                .by(leastM));
      }
    }
    return open;
  }

  /** Equation E.3.6-2 of NSR-10. */
  private static boolean judgeSymmetry(
      Level level, Direction direction, List<JudgedPier> piers, Tally tally) {
    if (piers.isEmpty()) {
      tally.fail(level.storey(), List.of(), Texts.of("5.1.noPiers", direction));
      return false;
    }
    // Along the house's own axes, since the box around a turned plan is wider than the plan.
    double turn = Orientation.turnToAlign(level.runs()).orElse(0);
    Span extent =
        direction.across(
            Box.around(
                level.members().slabs().stream()
                    .flatMap(slab -> slab.outline().corners().stream())
                    .map(corner -> corner.turned(turn))
                    .toList()));
    double lengthM = 0;
    double momentM2 = 0;
    for (JudgedPier judged : piers) {
      double counted = judged.pier().lengthM() * judged.share(direction);
      lengthM += counted;
      momentM2 +=
          counted * (direction.across(judged.pier().line().middle().turned(turn)) - extent.start());
    }
    Step eccentricity =
        new Asymmetry(momentM2, lengthM, extent.length())
            .step(Texts.of("measure.eccentricity", direction), Texts.of("source.symmetry"));
    return tally.meets(level.storey(), List.of(), eccentricity, Bound.AT_MOST, Asymmetry.MOST);
  }
}
