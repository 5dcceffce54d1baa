package org.aparejo.works.roof;

import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Unit;
import org.aparejo.core.works.Callout;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Detail;
import org.aparejo.core.works.Ink;

/** How a light roof is held down, and how it ends. */
final class RoofDetails {
  private static final Catalog TEXTS = LightRoofs.TEXTS;
  private static final double BEAM_M = 0.2;

  private RoofDetails() {}

  static Stream<Callout> of(Roof roof) {
    return Stream.of(fixing(roof), edge(roof))
        .map(
            detail ->
                Callout.over(roof.slab().id(), roof.slab().outline(), detail)
                    .of(LightRoofs.HEADING));
  }

  /** Looking at the face of a wall that runs with the fall. */
  private static Detail fixing(Roof roof) {
    Tube tube = roof.tube();
    double slope = roof.purlins().slope();
    double half = tube.widthMm() / 2000;
    double seat = 0.3;
    double top = seat + tube.depthMm() / 1000;
    Detail detail =
        new Detail(
                TEXTS.text(
                    "detail.fixing", tube.describe(), Captions.mm(roof.purlins().spacingM())))
            .box(Ink.EXISTING, -0.35, -BEAM_M - 0.15, 0.35, -BEAM_M)
            .box(Ink.CONCRETE, -0.35, -BEAM_M, 0.35, 0)
            .box(Ink.OPENING, -0.15, -BEAM_M - 0.08, 0.15, -BEAM_M)
            .box(Ink.OUTLINE, -0.05, 0, 0.05, seat - 0.1)
            .add(
                new Detail.Area(
                    Ink.OUTLINE,
                    List.of(
                        new Point(-0.35, seat + 0.35 * slope),
                        new Point(0.35, seat - 0.35 * slope),
                        new Point(0.35, seat - 0.1 - 0.35 * slope),
                        new Point(-0.35, seat - 0.1 + 0.35 * slope))))
            .box(Ink.OUTLINE, -half, seat, half, top)
            .line(Ink.OUTLINE, -0.35, top + 0.01 + 0.35 * slope, 0.35, top + 0.01 - 0.35 * slope)
            .line(Ink.STEEL, -0.12, -BEAM_M - 0.006, 0.12, -BEAM_M - 0.006)
            .dimension(-0.43, -BEAM_M, -0.43, 0);
    for (int side : List.of(-1, 1)) {
      detail
          .line(Ink.STEEL, side * 0.053, 0.05, side * 0.053, 0.004, side * 0.1, 0.004)
          .line(Ink.STEEL, side * 0.08, 0.03, side * 0.08, -BEAM_M - 0.03);
    }
    return detail
        .key(
            half,
            top - 0.02,
            0.45,
            TEXTS.text(
                "key.purlin",
                tube.describe(),
                Captions.mm(roof.purlins().spacingM()),
                Unit.MEGAPASCAL.of(Tube.YIELD_MPA)))
        .key(0.05, 0.14, 0.45, TEXTS.text("key.frame", Tube.SOLD.get(0).describe()))
        .key(0.09, 0.01, 0.45, TEXTS.text("key.angles"))
        .key(0.08, -BEAM_M - 0.02, 0.45, TEXTS.text("key.bolts"));
  }

  /** Across the wall at the lowest edge. */
  private static Detail edge(Roof roof) {
    double slope = roof.purlins().slope();
    return new Detail(TEXTS.text("detail.edge", Unit.PERCENT.of(100 * slope)))
        .box(Ink.EXISTING, -0.06, -BEAM_M - 0.15, 0.06, -BEAM_M)
        .box(Ink.CONCRETE, -0.06, -BEAM_M, 0.06, 0)
        .box(Ink.CONCRETE, -0.55, -BEAM_M, -0.06, 0)
        .box(Ink.OUTLINE, -0.275, 0, -0.175, 0.1)
        .box(Ink.OUTLINE, -0.25, 0.1, -0.2, 0.2)
        .line(Ink.OUTLINE, -0.55, 0.21 + 0.35 * slope, -0.08, 0.21 - 0.12 * slope)
        .line(Ink.OUTLINE, -0.14, 0.15, -0.14, 0.02, 0.06, 0.02, 0.06, 0.17)
        .dimension(-0.14, -BEAM_M - 0.23, 0.06, -BEAM_M - 0.23)
        .key(-0.45, 0.21 + 0.25 * slope, 0.2, TEXTS.text("key.sheet", Unit.PERCENT.of(100 * slope)))
        .key(0.06, 0.08, 0.2, TEXTS.text("key.gutter"))
        .key(0.06, -0.1, 0.2, TEXTS.text("key.ends"));
  }
}
