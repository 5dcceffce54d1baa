package org.aparejo.works.tiebeam;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.Bars;
import org.aparejo.core.works.Heading;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.Material;
import org.aparejo.core.works.Place;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;
import org.aparejo.core.works.Recipe;
import org.aparejo.works.Takeoff;
import org.aparejo.works.Tally;
import org.aparejo.works.concrete.Cage;
import org.aparejo.works.concrete.Meeting;
import org.aparejo.works.concrete.Overhead;
import org.aparejo.works.concrete.Rebar;
import org.aparejo.works.concrete.Usual;

/**
 * A new beam. A standard hook needs more room than the beam that it meets has, so corner bars lap
 * into both. Its joints follow from the walls, whichever of those get beams.
 *
 * @param wall the one that it lies on; empty for a beam that spans
 */
record BeamDesign(Takeoff on, String element, Segment line, Cage cage, Optional<PlanWall> wall) {
  static final Heading HEADING = new Heading(TieBeams.TEXTS, "beam", 800);

  /** The side of a pocket, as AIS 410-23 draws it in Figs. A.3-17 to A.3-20. */
  static final double POCKET_M = 0.10;

  /** The widest that fits in a pocket. */
  static final double POCKET_STIRRUP_M = 0.07;

  /** Of the strip of roofing that is lifted. */
  private static final double LIFTED_M = 1;

  /** How an end meets the other walls. */
  enum Joint {
    END,
    CORNER,
    TEE,
    IN_LINE
  }

  static BeamDesign of(Takeoff on, String element, Segment line, ConcreteSection section) {
    return new BeamDesign(
        on,
        element,
        line,
        Cage.of(on.plan(), section),
        Overhead.of(on).walls(line.middle()).stream()
            .filter(each -> each.line().isNearlyParallel(line))
            .findFirst());
  }

  /** At its start and at its end. */
  List<Joint> joints() {
    List<PlanWall> walls = walls();
    return Stream.of(0.0, line.length()).map(at -> joint(Meeting.at(walls, line, at))).toList();
  }

  /** Whether a wall passes right through it. */
  boolean isCrossed() {
    List<PlanWall> walls = walls();
    return Stream.concat(
            Meeting.within(walls, line, line.span()).stream(), Stream.of(0.0, line.length()))
        .anyMatch(
            at -> {
              Meeting met = Meeting.at(walls, line, at);
              return met.left() && met.right() && (met.onward() || at > 0 && at < line.length());
            });
  }

  /** Of the slab on top; zero under a light one. */
  double slabM() {
    return Overhead.of(on).slabM(line.middle());
  }

  /** Each of a corner's two beams brings half of its bars, unless the other is an old one. */
  int cornerBars(Joint joint, boolean old) {
    return switch (joint) {
      case END, IN_LINE -> 0;
      case CORNER -> old ? cage.section().bars() : cage.perRow();
      case TEE -> cage.section().bars();
    };
  }

  PlanWork work() {
    ConcreteSection section = cage.section();
    Rebar bar = cage.bar();
    double slabM = slabM();
    int pockets = slabM > 0 ? Rebar.count(line.length() / Usual.POCKET_SPACING.in(on.plan())) : 0;
    Recipe concrete = cage.concrete(PriceItem.TIE_BEAM);
    Tally tally = needs(slabM, pockets);
    List<Joint> joints = joints();
    double runM = line.length();
    int corners = 0;
    for (int end = 0; end < 2; end++) {
      Joint joint = joints.get(end);
      boolean old = joint != Joint.END && meetsOldBeam(end * line.length());
      corners += cornerBars(joint, old);
      runM += joint == Joint.IN_LINE ? bar.lapM() / (old ? 1 : 2) : 0;
      if (old) {
        // The old beam is opened to its bars for a lap, and cast again.
        double openedM = (joint == Joint.TEE ? 2 : 1) * bar.lapM();
        tally
            .add(PriceItem.DEMOLISH_TIE, openedM)
            .add(concrete, openedM)
            .rubble(openedM * section.areaMm2() / 1e6);
      }
    }
    List<Bars> bars =
        new ArrayList<>(cage.lengthwise(hookM(joints.get(0)), runM, hookM(joints.get(1))));
    bars.add(cage.stirrups(line.length()));
    bars.add(
        new Bars(
            TieBeams.TEXTS.text("role.corner"),
            bar.number(),
            Bars.Form.L,
            List.of(bar.lapM(), bar.lapM()),
            corners));
    bars.add(
        cage.hoops(
            TieBeams.TEXTS.text("role.pocket"),
            POCKET_STIRRUP_M,
            section.depthM() + slabM,
            pockets));
    double topM = Overhead.of(on).soffitM(line.middle());
    return on.work(HEADING, element, Takeoff.length(Formula.NONE, line.length()), concrete)
        .with(section)
        .specified(cage.specification())
        .at(
            Place.along(
                Ink.CONCRETE, line, section.widthM(), new Span(topM - section.depthM(), topM)))
        .taking(tally.recipe())
        .reinforced(bars);
  }

  private Tally needs(double slabM, int pockets) {
    double lengthM = line.length();
    double depthM = cage.section().depthM();
    int rows = 1 + Rebar.count(lengthM / Usual.PROP_SPACING.in(on.plan()));
    boolean roof = slabM == 0 && on.storey().index() + 1 == on.plan().storeys().size();
    Tally tally =
        new Tally()
            .add(
                PriceItem.FORMWORK,
                lengthM * (2 * depthM + (wall.isPresent() ? 0 : cage.section().widthM())))
            .add(PriceItem.POCKET, pockets)
            .add(Material.CONCRETE, pockets * POCKET_M * POCKET_M * slabM)
            .rubble(pockets * POCKET_M * POCKET_M * slabM)
            .add(PriceItem.LIFT_ROOFING, roof ? lengthM * LIFTED_M : 0);
    if (wall.isEmpty()) {
      return tally.add(PriceItem.PROP, rows);
    }
    if (!wall.get().added()) {
      // A floor is propped on each side that it lies on. A roof needs one row, under its purlins.
      int sides = roof || on.storey().outerFace(wall.get()).isPresent() ? 1 : 2;
      tally
          .cutOut(lengthM * depthM, wall.get().thicknessM())
          .add(PriceItem.MAKE_GOOD_WALL, sides * lengthM * depthM)
          .add(PriceItem.PROP, roof ? rows / 2 : sides * rows);
    }
    return tally;
  }

  private boolean meetsOldBeam(double position) {
    Overhead over = Overhead.of(on);
    return Meeting.at(walls(), line, position).walls().stream()
        .anyMatch(other -> other.tieBeam() && !over.getsBeam(other));
  }

  private double hookM(Joint joint) {
    return joint == Joint.END ? cage.bar().hookLegM() : 0;
  }

  private List<PlanWall> walls() {
    return on.storey().members().walls().stream().filter(PlanWall::structural).toList();
  }

  private static Joint joint(Meeting met) {
    if (met.onward()) {
      return Joint.IN_LINE;
    }
    if (met.left() && met.right()) {
      return Joint.TEE;
    }
    return met.left() || met.right() ? Joint.CORNER : Joint.END;
  }
}
