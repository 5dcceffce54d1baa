package org.aparejo.works.support;

import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Catalog;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.works.Callout;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Detail;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.Heading;
import org.aparejo.core.works.Ink;
import org.aparejo.works.concrete.Cage;
import org.aparejo.works.concrete.CageDetails;
import org.aparejo.works.concrete.Overhead;
import org.aparejo.works.design.Loads;

/** Where a prop's beam meets its end column, under the old slab. */
final class PropDetail {
  private static final Catalog TEXTS = Supports.TEXTS;

  /** A callout goes to its work by the heading's key, which is that of the tie beams' kind. */
  private static final Heading BEAM = new Heading(TEXTS, "beam", 0);

  private PropDetail() {}

  static Detailing of(Plan plan, PlanStorey storey) {
    return Detailing.of(
        600,
        Loads.propBeams(storey).stream()
            .flatMap(
                beam ->
                    storey.members().columns().stream()
                        .filter(
                            column ->
                                column.added()
                                    && beam.line().distance(column.at()) <= Pier.TIE_REACH_M)
                        .limit(1)
                        .map(
                            column ->
                                Callout.along(
                                        beam.id(),
                                        beam.line(),
                                        head(
                                            Cage.of(plan, beam.section()),
                                            Cage.of(plan, column.section())))
                                    .of(BEAM))));
  }

  private static Detail head(Cage beam, Cage column) {
    double depthM = beam.section().depthM();
    double sideM = column.section().leastSideM();
    double end = sideM + 0.55;
    double low = -depthM - 0.4;
    Detail detail =
        new Detail(TEXTS.text("detail.prop", beam.specification(), Captions.mm(sideM)))
            .box(Ink.SLAB, 0, 0, end, Overhead.USUAL_SLAB_M)
            .box(Ink.CONCRETE, 0, low, sideM, -depthM)
            .box(Ink.CONCRETE, 0, -depthM, end, 0)
            .box(Ink.OUTLINE, end - 0.15, low, end - 0.1, -depthM)
            .dimension(0, low - 0.08, sideM, low - 0.08)
            .dimension(-0.09, -depthM, -0.09, 0);
    CageDetails.along(
        detail,
        beam,
        new Segment(new Point(beam.coverM(), -depthM / 2), new Point(end, -depthM / 2)),
        depthM);
    CageDetails.along(
        detail,
        column,
        new Segment(new Point(sideM / 2, low), new Point(sideM / 2, -beam.coverM())),
        sideM);
    return detail
        .key(end - 0.05, 0.08, end + 0.08, TEXTS.text("key.slab"))
        .key(end - 0.05, 0, end + 0.08, TEXTS.text("key.packing"))
        .key(
            end - 0.05,
            beam.insetM() - depthM,
            end + 0.08,
            TEXTS.text("key.beam", beam.specification()))
        .key(end - 0.1, -depthM - 0.1, end + 0.08, TEXTS.text("key.props"))
        .key(
            sideM - column.insetM(),
            low + 0.1,
            end + 0.08,
            TEXTS.text("key.column", column.specification()));
  }
}
