package org.aparejo.works.lintel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.Bars;
import org.aparejo.core.works.Heading;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.Place;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;
import org.aparejo.core.works.Recipe;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.works.Clearance;
import org.aparejo.works.Takeoff;
import org.aparejo.works.Tally;
import org.aparejo.works.concrete.Cage;
import org.aparejo.works.concrete.Meeting;
import org.aparejo.works.concrete.Overhead;
import org.aparejo.works.concrete.Rebar;
import org.aparejo.works.concrete.Usual;

/**
 * The lintel of an opening, sized for its span and load.
 *
 * @param headM the top of the opening
 */
record LintelDesign(Takeoff on, PlanWall wall, PlanOpening opening, double headM, LintelBeam beam) {
  static final Heading HEADING = new Heading(Lintels.TEXTS, "lintel", 810);

  private static final double DEEPEST_M = 0.50;
  private static final double LONGEST_BEARING_M = 0.40;
  private static final double STEP_M = 0.05;
  private static final List<Double> WIDER_M = List.of(0.15, 0.20, 0.25, 0.30, 0.35, 0.40);

  /**
   * The depths that a lintel may have.
   *
   * @param freeM between the opening and the slab
   * @param mostM if the opening is lowered
   */
  private record Room(double freeM, double mostM) {
    /** Of one width, in the order in which they are tried. */
    List<ConcreteSection> sections(ConcreteSection least) {
      int free = depths(least, freeM);
      List<ConcreteSection> sections = new ArrayList<>();
      for (int bar = 3; bar <= 7; bar++) {
        for (int i = 0; i < free; i++) {
          sections.add(grown(least, i, bar));
        }
      }
      for (int i = free; i < depths(least, mostM); i++) {
        for (int bar = 3; bar <= 7; bar++) {
          sections.add(grown(least, i, bar));
        }
      }
      return sections;
    }

    private static int depths(ConcreteSection least, double roomM) {
      double spareM = Math.min(DEEPEST_M, roomM) - least.depthM();
      return 1 + Math.max(0, (int) Math.floor(spareM / STEP_M + Tolerance.ROUNDING));
    }

    private static ConcreteSection grown(ConcreteSection least, int steps, int bar) {
      return least
          .withSize(least.widthM(), Tolerance.rounded(least.depthM() + steps * STEP_M))
          .withBars(4, bar);
    }
  }

  static LintelDesign of(Takeoff on, PlanWall wall, PlanOpening opening) {
    double headM = Clearance.headM(opening);
    LintelLoad load = LintelLoad.of(on, wall, opening.line(), headM);
    double clearM = opening.line().length();
    Room room =
        new Room(Overhead.of(on).soffitM(opening.line().middle()) - headM, on.heightM() - headM);
    LintelBeam beam = sized(on.plan(), wall, load, clearM, TypicalWork.LINTEL_BEARING_M, room);
    // A longer bearing is of use only if the masonry then carries it. Otherwise columns must.
    for (int steps = 0;
        TypicalWork.LINTEL_BEARING_M + steps * 2 * STEP_M <= LONGEST_BEARING_M + Tolerance.ROUNDING;
        steps++) {
      double bearingM = Tolerance.rounded(TypicalWork.LINTEL_BEARING_M + steps * 2 * STEP_M);
      if (Jamb.resistanceKn(wall, Jamb.spreadM(wall, bearingM)) >= beam.reactionKn()) {
        return new LintelDesign(
            on,
            wall,
            opening,
            headM,
            steps == 0 ? beam : sized(on.plan(), wall, load, clearM, bearingM, room));
      }
    }
    return new LintelDesign(on, wall, opening, headM, beam);
  }

  /**
   * The first that is enough: it grows up to the slab, then in steel, then down into the opening,
   * and only then out of the wall.
   */
  private static LintelBeam sized(
      Plan plan, PlanWall wall, LintelLoad load, double clearM, double bearingM, Room room) {
    ConcreteSection typical = TypicalWork.tieOn(wall.thicknessM());
    LintelBeam beam = new LintelBeam(Cage.of(plan, typical), load, clearM, bearingM);
    if (beam.isEnough()) {
      return beam;
    }
    for (double widthM :
        Stream.concat(
                Stream.of(typical.widthM()),
                WIDER_M.stream().filter(each -> each > typical.widthM()))
            .toList()) {
      for (ConcreteSection section : room.sections(typical.withSize(widthM, typical.depthM()))) {
        beam = stirruped(new LintelBeam(Cage.of(plan, section), load, clearM, bearingM));
        if (beam.isEnough()) {
          return beam;
        }
      }
    }
    return beam;
  }

  /** With stirrups at half its depth, unless it is enough without. */
  private static LintelBeam stirruped(LintelBeam beam) {
    Cage cage = beam.cage();
    double spacingM =
        Math.min(cage.section().stirrupSpacingM(), Math.floor(beam.depthMm() / 20) / 100);
    return beam.isEnough()
        ? beam
        : new LintelBeam(
            new Cage(
                cage.section().withStirrups(cage.section().stirrup(), spacingM, 0), cage.coverM()),
            beam.load(),
            beam.clearM(),
            beam.bearingM());
  }

  /** Along its wall. It stops at the outer face of a corner. */
  Span span() {
    Span whole = wall.line().shadow(opening.line()).grown(beam.bearingM());
    List<PlanWall> walls = on.storey().members().walls();
    Span room = wall.line().span().grown(wall.thicknessM() / 2);
    return new Span(
        Meeting.at(walls, wall.line(), 0).onward() ? whole.start() : room.clamp(whole.start()),
        Meeting.at(walls, wall.line(), wall.line().length()).onward()
            ? whole.end()
            : room.clamp(whole.end()));
  }

  /** How far it comes down into an opening that leaves it too little wall. */
  double dropM() {
    return Math.max(0, Tolerance.rounded(headM - levelsM().start()));
  }

  /**
   * On the opening, or lower if a slab leaves no room. One in a tie beam reaches that beam's top.
   */
  Span levelsM() {
    double depthM = beam.cage().section().depthM();
    double topM =
        Math.min(
            headM + depthM, Math.max(Overhead.of(on).soffitM(opening.line().middle()), depthM));
    return LintelInBeam.of(this).map(LintelInBeam::levelsM).orElse(new Span(topM - depthM, topM));
  }

  PlanWork work() {
    Optional<LintelInBeam> joint = LintelInBeam.of(this);
    Cage cage = joint.map(LintelInBeam::cage).orElse(beam.cage());
    ConcreteSection section = cage.section();
    Span span = span();
    Span hole = wall.line().shadow(opening.line());
    return on.work(
            HEADING,
            opening.id(),
            Takeoff.length(
                Formula.of(
                    "{a1} + {b} + {a2}",
                    hole.start() - span.start(),
                    hole.length(),
                    span.end() - hole.end()),
                span.length()),
            joint.map(LintelInBeam::concrete).orElse(cage.concrete(PriceItem.TIE_BEAM)))
        .with(section)
        .specified(joint.map(LintelInBeam::specification).orElse(cage.specification()))
        .at(Place.along(Ink.CONCRETE, wall.line().part(span), section.widthM(), levelsM()))
        .taking(needs(span.length(), joint.map(LintelInBeam::underM).orElse(section.depthM())))
        .reinforced(bars(cage, joint.map(LintelInBeam::bars).orElse(section.bars())));
  }

  /**
   * @param depthM that no tie beam has counted
   */
  private Recipe needs(double lengthM, double depthM) {
    double faceM2 = lengthM * depthM;
    int props = Rebar.count(beam.clearM() / Usual.PROP_SPACING.in(on.plan()));
    Tally tally =
        new Tally()
            .add(PriceItem.FORMWORK, 2 * faceM2 + beam.clearM() * beam.cage().section().widthM())
            .add(PriceItem.PROP, props);
    if (!wall.added()) {
      tally
          .add(PriceItem.CHASE, depthM > 0 ? lengthM : 0)
          .cutOut(faceM2, wall.thicknessM())
          .add(PriceItem.MAKE_GOOD_WALL, 2 * faceM2)
          .add(PriceItem.PROP, props)
          .add(
              PriceItem.DOOR,
              dropM() > Tolerance.SNAP_M && opening.kind() != PlanOpening.Kind.GAP ? 1 : 0);
    }
    return tally.recipe();
  }

  private List<Bars> bars(Cage cage, int count) {
    if (count == 0) {
      return List.of();
    }
    Span span = span();
    Span hole = wall.line().shadow(opening.line());
    List<Bars> bars =
        new ArrayList<>(
            cage.lengthwise(
                count,
                hookM(hole.start() - span.start()),
                span.length() - 2 * cage.coverM(),
                hookM(span.end() - hole.end())));
    bars.add(cage.stirrups(span.length() - 2 * STEP_M));
    return bars;
  }

  /** An end with a short bearing is hooked into its column. */
  private double hookM(double bearingM) {
    return Tolerance.atLeast(bearingM, TypicalWork.LINTEL_BEARING_M)
        ? 0
        : beam.cage().bar().hookLegM();
  }
}
