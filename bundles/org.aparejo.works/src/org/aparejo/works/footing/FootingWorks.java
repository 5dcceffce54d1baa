package org.aparejo.works.footing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.works.Bars;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.Material;
import org.aparejo.core.works.Place;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.Practice;
import org.aparejo.core.works.PriceItem;
import org.aparejo.core.works.Recipe;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.works.Takeoff;
import org.aparejo.works.concrete.Cage;
import org.aparejo.works.concrete.Rebar;
import org.aparejo.works.demolition.Demolitions;
import org.aparejo.works.design.Lengthwise;
import org.aparejo.works.design.Masses;
import org.aparejo.works.design.Working;
import org.aparejo.works.tiecolumn.Columns;

/** The bars of a footing, and all that it takes to dig, cast and cover it. */
final class FootingWorks {
  static final Practice BAY =
      Practice.of(
          "org.aparejo.works",
          "underpinningBay",
          Footings.TEXTS.text("practice.bay"),
          Unit.METRE,
          1.2,
          0.8,
          1.5);

  /** Of the No. 3 bars that tie the plinth to the beam (NSR-10 E.2.2.4). */
  static final double DOWEL_SPACING_M = 0.6;

  static final Rebar DOWEL = Rebar.of(3, TypicalWork.STRIP.concreteMpa());

  private static final double BOARDS_M = 0.1;
  private static final double ELBOW_ROOM_M = 0.4;
  private static final double FLOOR_M = 0.08;

  private FootingWorks() {}

  static PlanWork of(Takeoff on, Strip strip) {
    ConcreteSection section = strip.section();
    Soil soil = strip.soil();
    double lengthM = strip.seat().line().length();
    double wallM = strip.seat().thicknessM();
    double plinthM = -soil.levels(section.depthM()).end();
    double trenchM = section.widthM() + (strip.isUnderOldWall() ? ELBOW_ROOM_M : BOARDS_M);
    Recipe metre =
        dug(soil, section.depthM(), section.widthM(), trenchM, wallM)
            .with(PriceItem.FOUNDATION, Material.CONCRETE, wallM * plinthM)
            .with(PriceItem.FORMWORK, 2 * (section.depthM() + plinthM));
    PlanWork work =
        on.work(
                Footings.BEAM,
                strip.element(),
                Takeoff.volume(lengthM, section.widthM(), section.depthM()),
                concrete())
            .specified(new Cage(section, Strip.COVER_M).specification())
            .with(section)
            .at(
                Place.along(
                    Ink.CONCRETE,
                    strip.centreLine(),
                    section.widthM(),
                    soil.levels(section.depthM())))
            .at(Place.along(Ink.CONCRETE, strip.seat().line(), wallM, new Span(-plinthM, 0)))
            .taking(Recipe.NOTHING.plus(metre, lengthM))
            .reinforced(bars(on.plan(), strip));
    if (strip.isUnderOldWall()) {
      work =
          work.taking(
              Recipe.NOTHING
                  .with(PriceItem.PROP, bays(on.plan(), strip))
                  .with(
                      PriceItem.DEMOLISH_THICK_WALL, lengthM * soil.undersideM(section.depthM())));
    }
    for (StrapSteel steel : strip.straps()) {
      work = work.reinforced(List.of(steel.extra()));
      if (steel.strap().built()) {
        work = withStrap(work, soil, steel.strap().line(), steel.section(), ELBOW_ROOM_M);
      }
    }
    return work;
  }

  static PlanWork of(Takeoff on, Pad pad) {
    double sideM = pad.sideM();

    PlanColumn column = pad.column();
    double columnM2 = column.widthM() * column.depthM();
    double legM = Pad.BAR.hookLegM();
    PlanWork work =
        on.work(Footings.PAD, column.id(), Takeoff.volume(sideM, sideM, pad.depthM()), concrete())
            .specified(specification(pad))
            .at(Place.over(Ink.CONCRETE, pad.footprint(), pad.soil().levels(pad.depthM())))
            .taking(
                dug(
                        pad.soil(),
                        pad.depthM(),
                        sideM * sideM,
                        Math.pow(sideM + BOARDS_M, 2),
                        columnM2)
                    .with(PriceItem.FORMWORK, 4 * sideM * pad.depthM()))
            .reinforced(
                List.of(
                    new Bars(
                        Footings.TEXTS.text("role.mat"),
                        Pad.BAR.number(),
                        Bars.Form.U,
                        List.of(legM, Rebar.roundedUpM(sideM - 2 * Strip.COVER_M), legM),
                        2 * pad.bars())));
    for (Pad.Axis axis : pad.strapped()) {
      work =
          withStrap(
              work,
              pad.soil(),
              new Segment(column.at(), column.at().plus(axis.way().times(axis.strapM()))),
              Pad.STRAP,
              BOARDS_M);
    }
    return work;
  }

  static Text specification(Pad pad) {
    return Footings.TEXTS.text(
        "specified.pad",
        Captions.mm(pad.sideM()),
        Captions.mm(pad.depthM()),
        pad.bars(),
        Pad.BAR.number());
  }

  /** Two stirrups that hold a column's starters in the beam's cage while it is poured. */
  static PlanWork seat(Takeoff on, PlanColumn column) {
    Cage cage = Cage.of(on.plan(), column.section());
    Bars hoops = cage.hoops(Footings.TEXTS.text("role.hoops"), cage.section().depthM(), 2);
    return on.work(
            Footings.SEAT,
            column.id(),
            Optional.of(new Working(Footings.TEXTS).given("n", Unit.EACH.of(1)).steps().get(0)),
            Recipe.NOTHING)
        .specified(Footings.TEXTS.text("specified.seat", hoops.number()))
        .at(
            Place.over(
                Ink.CONCRETE,
                Columns.footprint(column),
                Soil.of(on.plan()).levels(Strip.least(on.plan()).depthM())))
        .reinforced(List.of(hoops));
  }

  /** Of a beam under an old wall. */
  static int bays(Plan plan, Strip strip) {
    return lengthwise(strip).bays(BAY.in(plan));
  }

  /** Upright, from the beam's bottom bars to just under the floor. */
  static double dowelM(Strip strip) {
    return Rebar.roundedUpM(
        strip.soil().undersideM(strip.section().depthM()) - Strip.TO_BARS_M - 0.03);
  }

  private static Lengthwise lengthwise(Strip strip) {
    // The bars hook at the far face of the beam that they meet.
    double pastM = strip.seat().thicknessM();
    return new Lengthwise(
        Footings.TEXTS.text("role.lengthwise"),
        Rebar.of(strip.section()),
        strip.seat().line().length() + pastM,
        strip.section().bars());
  }

  private static List<Bars> bars(Plan plan, Strip strip) {
    double lengthM = strip.seat().line().length();
    List<Bars> bars =
        new ArrayList<>(lengthwise(strip).inBays(strip.isUnderOldWall() ? bays(plan, strip) : 1));
    bars.add(new Cage(strip.section(), Strip.COVER_M).stirrups(lengthM));
    bars.add(
        new Bars(
            Footings.TEXTS.text("role.dowels"),
            DOWEL.number(),
            Bars.Form.L,
            List.of(dowelM(strip), DOWEL.hookLegM()),
            Masses.pieces(lengthM, DOWEL_SPACING_M)));
    return bars;
  }

  private static PlanWork withStrap(
      PlanWork work, Soil soil, Segment line, ConcreteSection section, double besideM) {
    Recipe metre =
        dug(soil, section.depthM(), section.widthM(), section.widthM() + besideM, 0)
            .plus(concrete(), section.widthM() * section.depthM())
            .with(PriceItem.FORMWORK, 2 * section.depthM());
    return work.at(Place.along(Ink.CONCRETE, line, section.widthM(), soil.levels(section.depthM())))
        .taking(Recipe.NOTHING.plus(metre, line.length()))
        .reinforced(
            new Lengthwise(
                    Footings.TEXTS.text("role.strap"),
                    Rebar.of(section),
                    line.length(),
                    section.bars())
                .spliced())
        .reinforced(List.of(new Cage(section, Strip.COVER_M).stirrups(line.length())));
  }

  private static Recipe concrete() {
    return Recipe.NOTHING.with(PriceItem.FOUNDATION, Material.CONCRETE, 1);
  }

  /** The areas in plan are those of the footing, of its pit, and of what stands on it. */
  private static Recipe dug(
      Soil soil, double depthM, double footingM2, double pitM2, double standingM2) {
    double bedM3 = footingM2 * soil.bedM(depthM);
    double builtM3 = bedM3 + footingM2 * depthM - standingM2 * soil.levels(depthM).end();
    double dugM3 = pitM2 * soil.bottomM(depthM);
    return (soil.needsRubble()
            ? Recipe.NOTHING.with(PriceItem.RUBBLE_CONCRETE, bedM3)
            : Recipe.NOTHING.with(PriceItem.BLINDING, footingM2))
        .with(PriceItem.SETTING_OUT, pitM2)
        .with(PriceItem.DEMOLISH_FLOOR, pitM2)
        .with(PriceItem.DIG, dugM3)
        .with(PriceItem.BACKFILL, dugM3 - builtM3)
        .with(PriceItem.CART, Demolitions.BULKING * (builtM3 + pitM2 * FLOOR_M))
        .with(PriceItem.MAKE_GOOD_FLOOR, pitM2 - standingM2);
  }
}
