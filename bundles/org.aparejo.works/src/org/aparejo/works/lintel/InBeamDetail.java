package org.aparejo.works.lintel;

import java.util.List;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Catalog;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Detail;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.works.concrete.Cage;
import org.aparejo.works.concrete.CageDetails;

/** A lintel in a tie beam: one end from the front, and a section. The beam's top is at y = 0. */
record InBeamDetail(LintelInBeam joint, double bearingM) {
  private static final Catalog TEXTS = Lintels.TEXTS;

  /** Of the opening, as far as it is drawn. */
  private static final double SHOWN_M = 0.4;

  private static final double WALL_M = 0.2;

  Detail detail() {
    Cage cage = joint.cage();
    double x = Math.max(cage.section().widthM(), joint.beam().section().widthM()) / 2;
    Detail detail =
        new Detail(
            CageDetails.title(
                TEXTS.text("detail.inBeam", joint.specification(), Captions.mm(bearingM)),
                joint.beam(),
                TypicalWork.TIE));
    front(detail, -x - 0.1);
    section(detail, x + 0.12);
    double lowY = -cage.section().depthM();
    return detail
        .dimension(-x, lowY - 0.08, x, lowY - 0.08)
        .key(
            -x - 0.15 - SHOWN_M,
            lowY - 0.16,
            x + 0.12,
            TEXTS.text("detail.onePour", Captions.mm(bearingM)));
  }

  private void front(Detail detail, double cutX) {
    Cage cage = joint.cage();
    double beamM = joint.beam().section().depthM();
    double lowY = -cage.section().depthM();
    double jambX = cutX - SHOWN_M;
    double endX = jambX - bearingM;
    double farX = endX - WALL_M;
    detail
        .box(Ink.EXISTING, farX, lowY - WALL_M, jambX, -beamM)
        .add(
            new Detail.Area(
                Ink.CONCRETE,
                List.of(
                    new Point(farX, 0),
                    new Point(farX, -beamM),
                    new Point(endX, -beamM),
                    new Point(endX, lowY),
                    new Point(cutX, lowY),
                    new Point(cutX, 0))));
    CageDetails.along(detail, joint.beam(), level(farX, cutX, -beamM / 2), beamM);
    if (joint.bars() > 0) {
      CageDetails.along(detail, cage, level(endX + cage.coverM(), cutX, lowY / 2), -lowY);
    }
    detail.dimension(endX, 0.06, jambX, 0.06).dimension(farX - 0.06, -beamM, farX - 0.06, 0);
    if (joint.underM() > 0) {
      detail.dimension(farX - 0.14, lowY, farX - 0.14, 0);
    }
  }

  private void section(Detail detail, double keyX) {
    Cage cage = joint.cage();
    Cage beam = joint.beam();
    double x = cage.section().widthM() / 2;
    double lowY = -cage.section().depthM();
    double beamX = beam.section().widthM() / 2;
    double beamY = -beam.section().depthM();
    detail.box(Ink.CONCRETE, -beamX, beamY, beamX, 0).box(Ink.CONCRETE, -x, lowY, x, 0);
    hoop(detail, beam);
    // Where two rows meet, the lintel's has the corners, since its depth was checked.
    double ownY = lowY + cage.insetM();
    double apartM = (cage.bar().diameterM() + beam.bar().diameterM()) / 2;
    double topY = joint.bars() > cage.perRow() ? -cage.insetM() - apartM : -beam.insetM();
    row(detail, beam, topY);
    row(detail, beam, Math.max(beamY + beam.insetM(), joint.bars() > 0 ? ownY + apartM : lowY));
    detail.key(
        beamX - beam.insetM(),
        topY,
        keyX,
        TEXTS.text(
            joint.bars() > 0 ? "detail.beamCage" : "detail.beamCage.plain", beam.specification()));
    if (joint.bars() > 0) {
      ownSteel(detail, keyX);
    }
  }

  private void ownSteel(Detail detail, double keyX) {
    Cage cage = joint.cage();
    ConcreteSection section = cage.section();
    double x = section.widthM() / 2;
    double barY = cage.insetM() - section.depthM();
    boolean both = joint.bars() > cage.perRow();
    hoop(detail, cage);
    row(detail, cage, barY);
    if (both) {
      row(detail, cage, -cage.insetM());
    }
    detail
        .key(
            x - cage.coverM(),
            -section.depthM() / 2,
            keyX,
            TEXTS.text("detail.tall", CageDetails.stirrups(cage)))
        .key(
            x - cage.insetM(),
            barY,
            keyX,
            TEXTS.text(
                both ? "detail.added.both" : "detail.added",
                cage.perRow(),
                section.bar(),
                Captions.mm(cage.bar().hookLegM())));
  }

  private static void hoop(Detail detail, Cage cage) {
    double x = cage.section().widthM() / 2 - cage.coverM();
    double topY = -cage.coverM();
    double lowY = cage.coverM() - cage.section().depthM();
    detail.line(Ink.STEEL, -x, topY, x, topY, x, lowY, -x, lowY, -x, topY);
  }

  /** Its corner bars. */
  private static void row(Detail detail, Cage cage, double y) {
    double x = cage.section().widthM() / 2 - cage.insetM();
    detail.bar(-x, y, cage.bar().diameterM()).bar(x, y, cage.bar().diameterM());
  }

  private static Segment level(double fromX, double toX, double y) {
    return new Segment(new Point(fromX, y), new Point(toX, y));
  }
}
