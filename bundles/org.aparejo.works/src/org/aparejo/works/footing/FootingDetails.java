package org.aparejo.works.footing;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.works.Callout;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Detail;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.Ink;
import org.aparejo.works.concrete.Cage;
import org.aparejo.works.concrete.Rebar;

/**
 * Details with one title are shown once, so each title holds every figure that its detail states.
 */
final class FootingDetails {
  private static final Catalog TEXTS = Footings.TEXTS;
  private static final double WALL_M = 0.2;
  private static final double EARTH_M = 0.1;

  private FootingDetails() {}

  static Detailing of(Plan plan) {
    Foundation foundation = Foundation.of(plan);
    List<Callout> callouts = new ArrayList<>();
    for (Strip strip : foundation.strips()) {
      details(plan, strip, foundation.strips())
          .forEach(
              detail ->
                  callouts.add(
                      Callout.along(strip.element(), strip.seat().line(), detail)
                          .of(Footings.BEAM)));
    }
    for (Pad pad : foundation.pads()) {
      callouts.add(Callout.at(pad.column().id(), pad.column().at(), pad(pad)).of(Footings.PAD));
    }
    List<String> padded = foundation.pads().stream().map(pad -> pad.column().id()).toList();
    for (PlanColumn column : plan.storeys().get(0).members().columns()) {
      if (column.added() && !padded.contains(column.id())) {
        callouts.add(
            Callout.at(column.id(), column.at(), BeamJoints.starters(plan, column))
                .of(Footings.SEAT));
      }
    }
    return new Detailing(50, callouts, foundation.isEmpty() ? List.of() : List.of(note(plan)));
  }

  /** A stirrup and its bars, in a beam with its lower left corner here. */
  static void cage(Detail detail, ConcreteSection section, double x, double y) {
    double left = x + Strip.COVER_M;
    double right = x + section.widthM() - Strip.COVER_M;
    double low = y + Strip.COVER_M;
    double high = y + section.depthM() - Strip.COVER_M;
    double in = Strip.TO_BARS_M - Strip.COVER_M;
    detail.line(
        Ink.STEEL,
        left + 0.06,
        high - 0.05,
        left,
        high,
        right,
        high,
        right,
        low,
        left,
        low,
        left,
        high,
        left + 0.05,
        high - 0.06);
    int above = section.bars() / 2;
    for (int i = 0; i < section.bars(); i++) {
      int count = i < above ? above : section.bars() - above;
      double share = count == 1 ? 0.5 : (i < above ? i : i - above) / (count - 1.0);
      detail.bar(
          left + in + share * (right - left - 2 * in),
          i < above ? high - in : low + in,
          Rebar.of(section).diameterM());
    }
  }

  private static Text note(Plan plan) {
    Soil soil = Soil.of(plan);
    return TEXTS.text(
        plan.foundation().allowableKpa().isPresent() ? "note.pits" : "note.assumed",
        Unit.KILOPASCAL.of(soil.allowableKpa()));
  }

  private static boolean meets(Strip strip, List<Strip> all) {
    Segment line = strip.seat().line();
    return all.stream()
        .map(other -> other.seat().line())
        .anyMatch(
            other ->
                !other.isNearlyParallel(line)
                    && Math.min(other.distance(line.from()), other.distance(line.to()))
                        <= Pier.TIE_REACH_M);
  }

  private static List<Detail> details(Plan plan, Strip strip, List<Strip> all) {
    List<Detail> details = new ArrayList<>(List.of(section(strip)));
    if (strip.isUnderOldWall() && FootingWorks.bays(plan, strip) > 1) {
      details.add(BeamJoints.bays(plan, strip));
    }
    strip.straps().forEach(steel -> details.add(BeamJoints.strap(strip, steel)));
    if (meets(strip, all)) {
      details.add(BeamJoints.junction(strip));
    }
    return details;
  }

  /** The floor is at y = 0, and the beam's outer edge at x = 0. */
  private static Detail section(Strip strip) {
    ConcreteSection section = strip.section();
    double b = section.widthM();
    double half = strip.seat().thicknessM() / 2;
    double axis = b / 2 - strip.offsetM();
    Span levels = strip.soil().levels(section.depthM());
    double keyX = b + EARTH_M + 0.08;
    String situation =
        (strip.isUnderOldWall() ? "old" : "new") + (strip.isOffCentre() ? ".edge" : "");
    double foot = levels.start() + Strip.TO_BARS_M;
    Detail detail =
        ground(
                TEXTS.text(
                    "detail." + situation,
                    new Cage(section, Strip.COVER_M).specification(),
                    Unit.MEGAPASCAL.of(section.concreteMpa())),
                strip.soil(),
                b,
                section.depthM(),
                strip.isOffCentre())
            .box(Ink.SLAB, axis + half, -0.08, b + EARTH_M, 0)
            .box(Ink.CONCRETE, axis - half, levels.end(), axis + half, 0)
            .box(
                strip.isUnderOldWall() ? Ink.EXISTING : Ink.NEW,
                axis - half,
                0,
                axis + half,
                WALL_M)
            .line(
                Ink.STEEL,
                axis + Math.min(FootingWorks.DOWEL.hookLegM(), b - axis - Strip.COVER_M),
                foot + 0.015,
                axis,
                foot + 0.015,
                axis,
                foot + FootingWorks.dowelM(strip))
            .key(
                axis,
                WALL_M / 2,
                keyX,
                TEXTS.text(strip.isUnderOldWall() ? "key.oldWall" : "key.newWall"))
            .key(
                axis,
                -0.04,
                keyX,
                TEXTS.text("key.plinth", Captions.mm(FootingWorks.DOWEL_SPACING_M)))
            .key(
                b - Strip.TO_BARS_M,
                levels.end() - Strip.TO_BARS_M,
                keyX,
                TEXTS.text(
                    "key.bars",
                    section.bars(),
                    section.bar(),
                    Captions.mm(Rebar.of(section).lapM())))
            .key(
                b - Strip.COVER_M,
                levels.start() + 0.085,
                keyX,
                TEXTS.text(
                    "key.stirrups",
                    section.stirrup(),
                    Captions.mm(section.spacingAtEndsM()),
                    Captions.mm(Strip.COVER_M),
                    Unit.MEGAPASCAL.of(section.concreteMpa())));
    cage(detail, section, 0, levels.start());
    return detail;
  }

  private static Detail pad(Pad pad) {
    double b = pad.sideM();
    double half = pad.column().leastSideM() / 2;
    double axis = b / 2 - pad.offsetM();
    Span levels = pad.soil().levels(pad.depthM());
    double keyX = b + EARTH_M + 0.08;
    double low = levels.start() + Strip.COVER_M;
    double tip = low + Pad.BAR.hookLegM();
    double barX = Math.max(0.02, half - 0.04);
    boolean edge = pad.offsetM() > Tolerance.SNAP_M;
    Rebar starter = Rebar.of(pad.column().bar(), Pad.BAR.concreteMpa());
    Detail detail =
        ground(
                TEXTS.text(
                    "detail.pad" + (pad.free() ? ".free" : "") + (edge ? ".edge" : ""),
                    TEXTS.text(
                        pad.strapped().isEmpty() ? "detail.sizes" : "detail.sizes.strapped",
                        FootingWorks.specification(pad),
                        starter.number())),
                pad.soil(),
                b,
                pad.depthM(),
                edge)
            .box(Ink.SLAB, axis + half, -0.08, b + EARTH_M, 0)
            .box(Ink.CONCRETE, axis - half, levels.end(), axis + half, WALL_M)
            .line(
                Ink.STEEL,
                Strip.COVER_M,
                tip,
                Strip.COVER_M,
                low,
                b - Strip.COVER_M,
                low,
                b - Strip.COVER_M,
                tip)
            .key(
                axis + barX,
                WALL_M / 2,
                keyX,
                TEXTS.text("key.column", Captions.mm(starter.hookLegM())))
            .key(
                b - Strip.COVER_M,
                low + 0.06,
                keyX,
                TEXTS.text(
                    "key.mat",
                    pad.bars(),
                    Pad.BAR.number(),
                    Captions.mm(Strip.COVER_M),
                    Unit.MEGAPASCAL.of(Pad.BAR.concreteMpa())));
    for (double x : List.of(axis - barX, axis + barX)) {
      double y = low + (x < axis ? 0.03 : 0.045);
      double toX = x + (edge || x > axis ? 1 : -1) * starter.hookLegM();
      detail.line(Ink.STEEL, x, WALL_M, x, y, new Span(0, b).grown(-Strip.TO_BARS_M).clamp(toX), y);
    }
    for (int i = 0; i < pad.bars(); i++) {
      detail.bar(
          Strip.TO_BARS_M + i * (b - 2 * Strip.TO_BARS_M) / (pad.bars() - 1),
          low + Pad.BAR.diameterM(),
          Pad.BAR.diameterM());
    }
    if (!pad.strapped().isEmpty()) {
      detail.key(
          b - 0.02, levels.end() - 0.03, keyX, TEXTS.text("key.padStrap", Pad.STRAP.describe()));
    }
    return detail;
  }

  /** The soil, the bed and the footing's concrete, with their dimensions. */
  private static Detail ground(Text title, Soil soil, double widthM, double depthM, boolean edge) {
    Span levels = soil.levels(depthM);
    double bottom = -soil.bottomM(depthM);
    double left = edge ? 0 : -EARTH_M;
    Detail detail =
        new Detail(title)
            .box(Ink.SOIL, left, bottom - 0.05, widthM + EARTH_M, -0.08)
            .box(Ink.CONCRETE, 0, bottom, widthM, levels.start())
            .box(Ink.CONCRETE, 0, levels.start(), widthM, levels.end())
            .dimension(0, bottom - 0.14, widthM, bottom - 0.14)
            .dimension(left - 0.08, levels.start(), left - 0.08, levels.end())
            .dimension(left - 0.2, levels.start(), left - 0.2, 0)
            .key(
                widthM - 0.05,
                (bottom + levels.start()) / 2,
                widthM + EARTH_M + 0.08,
                TEXTS.text(
                    soil.needsRubble() ? "key.rubble" : "key.blinding",
                    Captions.mm(soil.bedM(depthM))));
    for (double y = bottom + 0.1; soil.needsRubble() && y < levels.start() - 0.06; y += 0.18) {
      for (double x = 0.08; x < widthM - 0.05; x += 0.17) {
        detail.add(
            new Detail.Area(
                Ink.EXISTING,
                List.of(
                    new Point(x - 0.05, y),
                    new Point(x - 0.01, y + 0.05),
                    new Point(x + 0.05, y + 0.02),
                    new Point(x + 0.03, y - 0.05))));
      }
    }
    return edge
        ? detail
            .line(Ink.OUTLINE, 0, bottom - 0.05, 0, WALL_M + 0.1)
            .key(0, WALL_M + 0.06, widthM + EARTH_M + 0.08, TEXTS.text("key.boundary"))
        : detail;
  }
}
