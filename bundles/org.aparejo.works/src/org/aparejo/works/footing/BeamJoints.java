package org.aparejo.works.footing;

import java.util.List;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Detail;
import org.aparejo.core.works.Ink;
import org.aparejo.works.concrete.Cage;
import org.aparejo.works.concrete.Rebar;

/** Where a foundation beam meets another, its next bay, or a strap. */
final class BeamJoints {
  private static final Catalog TEXTS = Footings.TEXTS;
  private static final double IN_M = Strip.TO_BARS_M;

  private BeamJoints() {}

  /** In plan: a beam that ends in another. */
  static Detail junction(Strip strip) {
    ConcreteSection least = strip.least();
    double b = least.widthM();
    Rebar bar = Rebar.of(strip.section());
    double legM = bar.hookLegM();
    double half = b / 2 - IN_M;
    double end = b + 0.45;
    Detail detail =
        new Detail(TEXTS.text("detail.junction", bar.number()))
            .box(Ink.CONCRETE, 0, -0.4, b, 0.4)
            .box(Ink.CONCRETE, b, -b / 2, end, b / 2)
            .line(Ink.STEEL, IN_M, -0.4, IN_M, 0.4)
            .line(Ink.STEEL, b - IN_M, -0.4, b - IN_M, 0.4)
            .line(Ink.STEEL, end, half, IN_M + 0.02, half, IN_M + 0.02, half + legM)
            .line(Ink.STEEL, end, -half, IN_M + 0.02, -half, IN_M + 0.02, -half - legM)
            .dimension(-0.08, half, -0.08, half + legM)
            .key(b - IN_M, 0.33, end + 0.08, TEXTS.text("key.through"))
            .key(
                end - 0.05,
                half,
                end + 0.08,
                TEXTS.text("key.hooked", Captions.mm(legM), bar.number()))
            .key(b / 2, -0.3, end + 0.08, TEXTS.text("key.starters"));
    for (int i = 0; i < 3; i++) {
      double x = b + Strip.COVER_M + i * least.stirrupSpacingM();
      detail.line(Ink.STEEL, x, -b / 2 + Strip.COVER_M, x, b / 2 - Strip.COVER_M);
    }
    return detail;
  }

  /** From the side: the end of a bay that is cast, and the next one. */
  static Detail bays(Plan plan, Strip strip) {
    ConcreteSection section = strip.section();
    double lapM = Rebar.of(section).lapM();
    Span levels = strip.soil().levels(section.depthM());
    double end = lapM + 0.1;
    Detail detail =
        new Detail(TEXTS.text("detail.bays", section.bar(), Captions.mm(lapM)))
            .box(Ink.EXISTING, -0.25, 0, end, 0.2)
            .box(Ink.CONCRETE, -0.25, levels.start(), 0, -0.03)
            .box(Ink.PLASTER, -0.25, -0.03, 0, 0)
            .box(Ink.OPENING, 0, levels.start(), end, 0)
            .dimension(0, levels.start() - 0.09, lapM, levels.start() - 0.09)
            .key(
                end - 0.1,
                0.1,
                end + 0.08,
                TEXTS.text(
                    "key.bay",
                    Unit.METRE.of(FootingWorks.BAY.in(plan)),
                    FootingWorks.BAY.source(plan)))
            .key(-0.12, -0.015, -0.33, TEXTS.text("key.pack"))
            .key(-0.02, levels.middle(), -0.33, TEXTS.text("key.coldJoint"))
            .key(
                lapM - 0.05,
                levels.end() - IN_M,
                end + 0.08,
                TEXTS.text("key.lap", Captions.mm(lapM), section.bar()));
    for (double y : List.of(levels.start() + IN_M, levels.end() - IN_M)) {
      detail.line(Ink.STEEL, -0.25, y, lapM, y).line(Ink.STEEL, 0, y - 0.015, end, y - 0.015);
    }
    for (double x = -0.2; x < end; x += section.spacingAtEndsM()) {
      detail.line(Ink.STEEL, x, levels.start() + Strip.COVER_M, x, levels.end() - Strip.COVER_M);
    }
    return detail;
  }

  /** From the side: a column's starters in the cage of a beam. */
  static Detail starters(Plan plan, PlanColumn column) {
    ConcreteSection beam = Strip.least(plan);
    Span levels = Soil.of(plan).levels(beam.depthM());
    Rebar bar = Rebar.of(column.bar(), beam.concreteMpa());
    double x = 0.06;
    double end = x + bar.hookLegM() + 0.15;
    double foot = levels.start() + IN_M + 0.02;
    double top = levels.end() - IN_M;
    Detail detail =
        new Detail(TEXTS.text("detail.seat", bar.number()))
            .box(Ink.CONCRETE, -end, levels.start(), end, levels.end())
            .box(Ink.CONCRETE, -0.1, levels.end(), 0.1, 0.2)
            .line(Ink.STEEL, -end, levels.start() + IN_M, end, levels.start() + IN_M)
            .line(Ink.STEEL, -end, top, end, top)
            .line(Ink.STEEL, -x, 0.2, -x, foot, -x - bar.hookLegM(), foot)
            .line(Ink.STEEL, x, 0.2, x, foot, x + bar.hookLegM(), foot)
            .key(x, 0.1, end + 0.08, TEXTS.text("key.seatBars", bar.number()))
            .key(end - 0.05, top, end + 0.08, TEXTS.text("key.seatBeam"))
            .key(-x, top - 0.025, -end - 0.08, TEXTS.text("key.seatHoops"))
            .key(x + 0.05, foot, end + 0.08, TEXTS.text("key.seatHooks"));
    for (double y : List.of(foot + 0.03, top - 0.025)) {
      detail.line(Ink.STEEL, -x - 0.015, y, x + 0.015, y);
    }
    return detail;
  }

  /** Across a beam on a boundary, and along one of its straps. */
  static Detail strap(Strip strip, StrapSteel steel) {
    ConcreteSection section = strip.section();
    double b = section.widthM();
    double h = steel.section().depthM();
    double end = b + 0.45;
    double top = h - IN_M;
    double axis = b / 2 - strip.offsetM();
    double half = strip.seat().thicknessM() / 2;
    Text title =
        steel.strap().built()
            ? TEXTS.text(
                "detail.strap.built", new Cage(steel.section(), Strip.COVER_M).specification())
            : TEXTS.text("detail.strap");
    Detail detail =
        new Detail(title)
            .box(Ink.EXISTING, axis + half, h, end, section.depthM() + 0.25)
            .box(
                strip.isUnderOldWall() ? Ink.EXISTING : Ink.NEW,
                axis - half,
                section.depthM(),
                axis + half,
                section.depthM() + 0.25)
            .box(Ink.CONCRETE, b, 0, end, h)
            .box(Ink.CONCRETE, 0, 0, b, section.depthM())
            .line(Ink.STEEL, end, IN_M + 0.015, IN_M + 0.02, IN_M + 0.015)
            .line(
                Ink.STEEL,
                end,
                top - 0.015,
                IN_M + 0.035,
                top - 0.015,
                IN_M + 0.035,
                Math.max(IN_M + 0.03, top - steel.bar().hookLegM()))
            .key(IN_M, section.depthM() / 2, -0.08, TEXTS.text("key.edgeBeam"))
            .key(end - 0.1, section.depthM() + 0.15, end + 0.08, TEXTS.text("key.crossWall"))
            .key(end - 0.05, top - 0.015, end + 0.08, TEXTS.text("key.extra"))
            .key(
                end - 0.05,
                IN_M - 0.04,
                end + 0.08,
                TEXTS.text(steel.strap().built() ? "key.strap.built" : "key.strap"));
    for (double x = b + Strip.COVER_M; x < end; x += steel.section().stirrupSpacingM()) {
      detail.line(Ink.STEEL, x, Strip.COVER_M, x, h - Strip.COVER_M);
    }
    FootingDetails.cage(detail, section, 0, 0);
    return detail;
  }
}
