package org.aparejo.works.lintel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.PlanBeam;
import org.aparejo.core.plan.PlanLeaf;
import org.aparejo.core.plan.PlanParapet;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.works.Takeoff;
import org.aparejo.works.concrete.Overhead;
import org.aparejo.works.concrete.Rebar;

/**
 * The even load on a lintel: all the wall and floors within one span's height of it. The masonry is
 * taken to arch over whatever is higher. Each floor spans onto the wall.
 *
 * @param masonryM the height of wall that it carries
 * @param floorsDeadKnM of the floors together
 * @param guessed the slabs that give no weight
 */
record LintelLoad(
    double masonryKpa,
    double masonryM,
    double floorsDeadKnM,
    double liveKnM,
    List<String> guessed) {
  static final double CONCRETE_KN_M3 = 24;

  /** For a masonry that gives none: that of solid brick. */
  private static final double USUAL_KN_M3 = 18;

  /** Of 30 mm of plaster on each face, whichever coats the wall has or gets. */
  private static final double COATS_KPA = 1.3;

  /** For a concrete floor that gives no weight: that of a whole storey in AIS 410-23, 5.9.3.1. */
  private static final double FLOOR_KPA = 5.05;

  private static final double FINISH_KPA = 1.6;
  private static final double LIGHT_KPA = 1;

  static LintelLoad of(Takeoff on, PlanWall wall, Segment opening, double headM) {
    double spanM = opening.length();
    Point middle = opening.middle();
    Segment across = new Segment(middle, middle.plus(opening.direction().left()));
    List<String> guessed = new ArrayList<>();
    double deadKnM = 0;
    double liveKnM = 0;
    double aboveM = -headM;
    for (PlanStorey storey :
        on.plan().storeys().subList(on.storey().index(), on.plan().storeys().size())) {
      boolean own = storey.index() == on.storey().index();
      if (!own && new Overhead(on.plan(), storey).walls(middle).isEmpty()) {
        break;
      }
      aboveM += storey.heightM().orElse(0);
      if (own || aboveM <= spanM) {
        Span strip = strip(storey, across);
        for (PlanSlab slab : storey.members().slabs()) {
          double widthM = inside(slab.outline(), across, strip);
          deadKnM += widthM * deadKpa(slab);
          liveKnM += widthM * slab.liveLoadKpa();
          if (widthM > 0 && slab.deadLoadKpa().isEmpty()) {
            guessed.add(slab.id());
          }
        }
      }
    }
    aboveM +=
        on.storey().members().parapets().stream()
            .filter(parapet -> parapet.line().distance(middle) <= Overhead.REACH_M)
            .mapToDouble(PlanParapet::heightM)
            .max()
            .orElse(0);
    double thicknessM =
        wall.thicknessM()
            + wall.leaves().stream().mapToDouble(PlanLeaf::thicknessM).max().orElse(0);
    return new LintelLoad(
        wall.masonry().densityKnM3().orElse(USUAL_KN_M3) * thicknessM + COATS_KPA,
        new Span(0, spanM).clamp(aboveM),
        deadKnM,
        liveKnM,
        guessed);
  }

  double deadKnM(ConcreteSection lintel) {
    return masonryKpa * masonryM + floorsDeadKnM + CONCRETE_KN_M3 * lintel.areaMm2() / 1e6;
  }

  double factoredKnM(ConcreteSection lintel) {
    return Math.max(1.4 * deadKnM(lintel), 1.2 * deadKnM(lintel) + 1.6 * liveKnM);
  }

  List<Step> steps(ConcreteSection lintel) {
    Text source = Lintels.TEXTS.text("load.source");
    Unit unit = Unit.KILONEWTON_PER_METRE;
    return List.of(
        Step.given("qm", Lintels.TEXTS.text("step.qm"), Unit.KILOPASCAL.of(masonryKpa), source),
        Step.given("Dl", Lintels.TEXTS.text("step.Dl"), unit.of(floorsDeadKnM), source),
        new Step(
            "D",
            Lintels.TEXTS.text("step.D"),
            Formula.of(
                "{qm}·{hm} + {Dl} + 24·{b}·{h}",
                masonryKpa,
                masonryM,
                floorsDeadKnM,
                lintel.widthM(),
                lintel.depthM()),
            unit.of(deadKnM(lintel)),
            source),
        Step.given("L", Lintels.TEXTS.text("step.L"), unit.of(liveKnM), source),
        new Step(
            "wu",
            Lintels.TEXTS.text("step.wu"),
            Formula.of(
                "max(1.4·{D}; 1.2·{D} + 1.6·{L})", deadKnM(lintel), deadKnM(lintel), liveKnM),
            unit.of(factoredKnM(lintel)),
            Rebar.clause("C.9.2.1")));
  }

  private static double deadKpa(PlanSlab slab) {
    return slab.deadLoadKpa()
        .orElse(
            slab.concrete()
                ? Math.max(FLOOR_KPA, CONCRETE_KN_M3 * Overhead.thicknessM(slab) + FINISH_KPA)
                : LIGHT_KPA);
  }

  /** Halfway to the next wall or beam on each side, and without end where there is none. */
  private static Span strip(PlanStorey storey, Segment across) {
    double before = Double.NEGATIVE_INFINITY;
    double after = Double.POSITIVE_INFINITY;
    for (Segment support :
        Stream.concat(
                storey.members().walls().stream().filter(PlanWall::structural).map(PlanWall::line),
                storey.members().beams().stream().map(PlanBeam::line))
            .toList()) {
      double at = across.crossing(support).orElse(0);
      if (Math.abs(at) > 3 * Overhead.REACH_M
          && support.distance(across.at(at)) <= Tolerance.SNAP_M) {
        before = at < 0 ? Math.max(before, at / 2) : before;
        after = at > 0 ? Math.min(after, at / 2) : after;
      }
    }
    return new Span(before, after);
  }

  /** The length of a part of an endless line that lies in an outline. */
  private static double inside(Outline outline, Segment line, Span part) {
    double[] crossings =
        outline.sides().stream()
            .filter(side -> line.across(side.from()) > 0 != line.across(side.to()) > 0)
            .flatMapToDouble(side -> line.crossing(side).stream())
            .sorted()
            .toArray();
    double lengthM = 0;
    for (int i = 1; i < crossings.length; i += 2) {
      lengthM += part.clamp(crossings[i]) - part.clamp(crossings[i - 1]);
    }
    return lengthM;
  }
}
