package org.aparejo.works.lintel;

import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Catalog;
import org.aparejo.core.works.Callout;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Detail;
import org.aparejo.core.works.Ink;
import org.aparejo.works.concrete.Cage;
import org.aparejo.works.concrete.CageDetails;

/** A lintel in section, and one of its ends from the front. Its span is on the plan. */
final class LintelDetails {
  private static final Catalog TEXTS = Lintels.TEXTS;

  private LintelDetails() {}

  static Callout of(LintelDesign design) {
    Detail detail =
        LintelInBeam.of(design)
            .map(joint -> new InBeamDetail(joint, design.beam().bearingM()).detail())
            .orElseGet(() -> alone(design));
    return Callout.along(design.opening().id(), design.opening().line(), detail)
        .of(LintelDesign.HEADING);
  }

  private static Detail alone(LintelDesign design) {
    Cage cage = design.beam().cage();
    double bearingM = design.beam().bearingM();
    double x = cage.section().widthM() / 2;
    double y = cage.section().depthM() / 2;
    double cutX = -x - 0.1;
    double jambX = cutX - 0.35;
    double endX = jambX - bearingM;
    double keyX = x + 0.12;
    Detail detail =
        new Detail(TEXTS.text("detail.lintel", CageDetails.name(cage), Captions.mm(bearingM)))
            .box(Ink.EXISTING, endX - 0.1, -y - 0.25, jambX, y + 0.1)
            .box(Ink.EXISTING, jambX, y, cutX, y + 0.1)
            .box(Ink.CONCRETE, endX, -y, cutX, y);
    CageDetails.along(
            detail,
            cage,
            new Segment(new Point(endX + cage.coverM(), 0), new Point(cutX, 0)),
            2 * y)
        .key(cutX - 0.1, y + 0.05, keyX, TEXTS.text("detail.above"));
    return CageDetails.cut(detail, cage, keyX)
        .dimension(endX, y + 0.16, jambX, y + 0.16)
        .dimension(endX - 0.16, -y, endX - 0.16, y)
        .dimension(-x, -y - 0.08, x, -y - 0.08)
        .key(
            jambX - 0.05,
            -y - 0.18,
            keyX,
            TEXTS.text(
                "detail.bearing", Captions.mm(bearingM), Captions.mm(cage.bar().hookLegM())));
  }
}
