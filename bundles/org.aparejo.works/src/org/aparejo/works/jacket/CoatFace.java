package org.aparejo.works.jacket;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.Face;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.Bars;
import org.aparejo.core.works.PriceItem;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.works.Takeoff;
import org.aparejo.works.Tally;
import org.aparejo.works.concrete.Meeting;
import org.aparejo.works.concrete.Rebar;
import org.aparejo.works.concrete.Usual;

/**
 * One face of a mesh or concrete jacket, with what holds its edges.
 *
 * @param piers the spans of its wall that it covers from floor to top
 * @param turns how many of their ends turn onto a cross wall
 * @param wraps how many go round a jamb or the wall's end
 * @param crossings how many cross walls interrupt them
 */
record CoatFace(
    PlanWall wall,
    PlanJacket jacket,
    Face face,
    Coat coat,
    List<Span> piers,
    Dowels above,
    Dowels below,
    int turns,
    int wraps,
    int crossings) {
  /** Of a tie, over the steel that it holds. */
  static final double HOOK_M = 0.10;

  /** From a face to where a slab is looked for, clear of a void's rim. */
  private static final double BESIDE_M = 0.15;

  /** Of the floor that is opened down to the foundation. */
  private static final double TRENCH_M = 0.20;

  /** None for plain plaster. */
  static List<CoatFace> of(Takeoff on, PlanWall wall, PlanJacket jacket) {
    if (jacket.kind() == PlanJacket.Kind.PLASTER) {
      return List.of();
    }
    Coat coat = Coat.of(on, wall, jacket);
    return Jackets.faces(jacket).stream().map(face -> of(on, wall, jacket, coat, face)).toList();
  }

  private static CoatFace of(Takeoff on, PlanWall wall, PlanJacket jacket, Coat coat, Face face) {
    Segment line = wall.line();
    Span covered = line.shadow(jacket.line());
    List<PlanWall> walls = on.storey().members().walls();
    List<Span> piers = new ArrayList<>();
    int turns = 0;
    int wraps = 0;
    int crossings = 0;
    for (Span solid : wall.solids()) {
      Span pier = solid.intersection(covered);
      if (pier.length() > Tolerance.SNAP_M) {
        piers.add(pier);
        for (double end : List.of(pier.start(), pier.end())) {
          Meeting met = Meeting.at(walls, line, end);
          if (met.isOn(face)) {
            turns++;
          } else if (!met.onward() && !solid.grown(-Tolerance.SNAP_M).contains(end)) {
            wraps++;
          }
        }
        crossings +=
            (int)
                Meeting.within(walls, line, pier).stream()
                    .filter(at -> Meeting.at(walls, line, at).isOn(face))
                    .count();
      }
    }
    Point beside =
        line.at(
            covered.middle(), (face == Face.RIGHT ? -1 : 1) * (wall.thicknessM() / 2 + BESIDE_M));
    return new CoatFace(
        wall,
        jacket,
        face,
        coat,
        piers,
        Dowels.above(on, coat, wall, beside),
        Dowels.below(on, coat, wall, jacket.line(), beside),
        turns,
        wraps,
        crossings);
  }

  /** Of its turns and wraps. */
  double edgesM2() {
    return coat.heightM() * (turns * coat.returnM() + wraps * (masonryM() + Coat.WRAP_M));
  }

  /** Without its ties, which both faces share. */
  List<Bars> bars() {
    double leafM = Jackets.leavesM(wall, jacket, face);
    List<Bars> bars =
        new ArrayList<>(List.of(above.bars(count(above), leafM), below.bars(count(below), leafM)));
    bars.addAll(
        coat.bar()
            .cut(
                Jackets.TEXTS.text("role.end"),
                2 * piers.size() * coat.endBars(),
                0,
                coat.heightM(),
                0));
    bars.addAll(
        coat.crossingBar()
            .cut(Jackets.TEXTS.text("role.crossing"), crossingBars(), 0, crossingBarM(), 0));
    return bars;
  }

  /**
   * Of a concrete jacket, over an area of it. Bars that an opening cuts short are not taken off.
   */
  List<Bars> grid() {
    double spacingM = TypicalWork.GRID_SPACING_M;
    double runM = jacket.line().length() + edgesM2() / Math.max(coat.heightM(), spacingM);
    Text role = Jackets.TEXTS.text("role.grid");
    return coat.mesh().isPresent()
        ? List.of()
        : Stream.concat(
                coat.bar().cut(role, Rebar.count(runM / spacingM), 0, coat.heightM(), 0).stream(),
                coat.bar().cut(role, Rebar.count(coat.heightM() / spacingM), 0, runM, 0).stream())
            .toList();
  }

  /** They pass through the wall to hold two faces, and stop inside it to hold one. */
  Bars ties(double areaM2) {
    int count = Rebar.count(areaM2 / Math.pow(Usual.TIE_SPACING.in(coat.plan()), 2));
    Text role = Jackets.TEXTS.text("role.tie");
    int number = coat.lightBar().number();
    return jacket.faces() == 2
        ? new Bars(
            role,
            number,
            Bars.Form.Z,
            List.of(HOOK_M, Rebar.roundedUpM(masonryM() + 4 * coat.thicknessM() / 3), HOOK_M),
            count)
        : new Bars(
            role,
            number,
            Bars.Form.L,
            List.of(Rebar.roundedUpM(masonryM() - 0.02 + 2 * coat.thicknessM() / 3), HOOK_M),
            count);
  }

  /** Its holes, and opening the floor and making it good. */
  void addTo(Tally tally) {
    double lengthM = piers.stream().mapToDouble(Span::length).sum();
    tally
        .add(PriceItem.ANCHOR, count(above) + count(below))
        .add(PriceItem.WALL_TIE, crossingBars());
    if (below.seat() != Dowels.Seat.SIDE) {
      // Upstairs only the finish comes up, under the coat itself.
      double floorM2 = lengthM * (below.seat() == Dowels.Seat.FOUNDATION ? TRENCH_M : TRENCH_M / 2);
      tally
          .add(PriceItem.DEMOLISH_FLOOR, floorM2)
          .add(PriceItem.MAKE_GOOD_FLOOR, floorM2)
          .rubble(
              floorM2
                  * (below.seat() == Dowels.Seat.FOUNDATION ? Math.max(0.1, below.riseM()) : 0.03));
    }
    if (coat.mesh().isEmpty() && above.seat() == Dowels.Seat.SLAB) {
      tally.add(PriceItem.POCKET, Rebar.count(lengthM / Usual.POCKET_SPACING.in(coat.plan())));
    }
  }

  /** A lap on each side of the thickest usual cross wall. */
  double crossingBarM() {
    return Rebar.roundedUpM(2 * coat.crossingBar().lapM() + 0.15);
  }

  private int crossingBars() {
    return crossings * Rebar.count(coat.heightM() / coat.crossingSpacingM());
  }

  private int count(Dowels dowels) {
    return piers.stream().mapToInt(pier -> dowels.count(pier.length())).sum();
  }

  private double masonryM() {
    return wall.thicknessM()
        + Jackets.leavesM(wall, jacket, Face.LEFT)
        + Jackets.leavesM(wall, jacket, Face.RIGHT);
  }
}
