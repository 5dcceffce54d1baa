package org.aparejo.works.tiebeam;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.works.Callout;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Detail;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.works.concrete.Cage;
import org.aparejo.works.concrete.CageDetails;
import org.aparejo.works.concrete.Overhead;
import org.aparejo.works.concrete.Usual;

/** A new beam in section, and the joints that it has. */
record BeamDetails(BeamDesign design) {
  private static final Catalog TEXTS = TieBeams.TEXTS;

  /** Of a beam, on the side of a joint where no lap is drawn. */
  private static final double STUB_M = 0.3;

  Stream<Callout> callouts() {
    Stream<Detail> joints =
        design.joints().stream()
            .distinct()
            .flatMap(
                joint ->
                    switch (joint) {
                      case END -> Stream.of(end());
                      case CORNER -> Stream.of(meeting(joint));
                      case TEE -> Stream.of(meeting(joint));
                      case IN_LINE -> Stream.empty();
                    });
    return Stream.of(
            Stream.of(section()),
            joints,
            design.isCrossed() ? Stream.of(cross()) : Stream.<Detail>empty())
        .flatMap(Function.identity())
        .map(
            detail ->
                design
                    .wall()
                    .filter(wall -> wall.id().equals(design.element()))
                    .map(wall -> Callout.on(wall, design.line(), detail))
                    .orElseGet(() -> Callout.along(design.element(), design.line(), detail))
                    .of(BeamDesign.HEADING));
  }

  private Detail section() {
    Cage cage = design.cage();
    double x = cage.section().widthM() / 2;
    double y = cage.section().depthM() / 2;
    double keyX = x + 0.38;
    boolean underSlab = design.slabM() > 0;
    Plan plan = design.on().plan();
    Text props = Captions.mm(Usual.PROP_SPACING.in(plan));
    Detail detail =
        titled(
            (underSlab ? "detail.underSlab" : "detail.underRoof")
                + (design.wall().isPresent() ? "" : ".free"));
    double slabM = Overhead.USUAL_SLAB_M;
    if (underSlab) {
      double pocketX = BeamDesign.POCKET_M / 2;
      detail
          .box(Ink.SLAB, -x - 0.28, y, x + 0.28, y + slabM)
          .box(Ink.CONCRETE, -pocketX, y, pocketX, y + slabM)
          .dimension(-pocketX, y + slabM + 0.06, pocketX, y + slabM + 0.06)
          .key(
              pocketX,
              y + slabM / 2,
              keyX,
              TEXTS.text(
                  "detail.pockets",
                  Captions.mm(BeamDesign.POCKET_M),
                  Captions.mm(Usual.POCKET_SPACING.in(plan)),
                  cage.section().stirrup()))
          .box(Ink.OUTLINE, x + 0.18, -y - 0.2, x + 0.22, y);
    } else {
      detail
          .line(Ink.OUTLINE, -x - 0.25, y + 0.06, x + 0.25, y + 0.14)
          .key(x + 0.12, y + 0.123, keyX, TEXTS.text("detail.roof"));
    }
    if (design.wall().isPresent()) {
      detail.box(Ink.EXISTING, -x, -y - 0.2, x, -y);
    }
    CageDetails.cut(detail, cage, keyX);
    if (underSlab) {
      double hoopX = Math.min(BeamDesign.POCKET_STIRRUP_M / 2, x - cage.coverM());
      detail.line(
          Ink.STEEL,
          -hoopX,
          y - cage.coverM(),
          -hoopX,
          y + slabM - cage.coverM(),
          hoopX,
          y + slabM - cage.coverM(),
          hoopX,
          y - cage.coverM());
    }
    String below = underSlab ? "detail.props" : "detail.cut";
    return detail
        .dimension(-x, -y - 0.28, x, -y - 0.28)
        .dimension(-x - 0.1, -y, -x - 0.1, y)
        .key(
            x,
            -y - (design.wall().isPresent() ? 0.12 : 0),
            keyX,
            TEXTS.text(design.wall().isPresent() ? below : "detail.soffit", props));
  }

  /** A plan, centred on the joint. The other beam lies along x, and this one comes from below. */
  private Detail meeting(BeamDesign.Joint joint) {
    Cage cage = design.cage();
    boolean tee = joint == BeamDesign.Joint.TEE;
    double halfM = cage.section().widthM() / 2;
    double barM = halfM - cage.insetM();
    double lapM = cage.bar().lapM();
    double farM = lapM + 0.08;
    double backX = tee ? -STUB_M : -halfM;
    Detail detail =
        titled(tee ? "detail.tee" : "detail.corner")
            .box(Ink.CONCRETE, -halfM, -farM, halfM, -halfM)
            .box(Ink.CONCRETE, backX, -halfM, farM, halfM);
    cage(detail, tee ? backX : -barM, 0, farM, 0);
    cage(detail, 0, barM, 0, -farM);
    // Each crosses to the far side of the other beam, so that no bend pulls at the inner corner.
    double turnM = barM - 0.012;
    detail.line(Ink.STEEL, -turnM, turnM - lapM, -turnM, turnM, lapM - turnM, turnM);
    if (tee) {
      detail.line(Ink.STEEL, turnM, turnM - lapM, turnM, turnM - 0.01, backX, turnM - 0.01);
    } else {
      detail.line(
          Ink.STEEL,
          -turnM + 0.012,
          turnM - lapM - 0.012,
          -turnM + 0.012,
          turnM - 0.012,
          lapM - turnM + 0.012,
          turnM - 0.012);
    }
    return detail
        .dimension(-turnM, halfM + 0.06, lapM - turnM, halfM + 0.06)
        .dimension(backX - 0.06, turnM - lapM, backX - 0.06, turnM)
        .key(farM - 0.03, 0, farM + 0.1, TEXTS.text("detail.other"))
        .key(
            -turnM,
            -0.25,
            farM + 0.1,
            TEXTS.text(
                tee ? "detail.cornerBars.tee" : "detail.cornerBars",
                design.cornerBars(joint, true),
                cage.section().bar(),
                Captions.mm(lapM)))
        .key(barM, -0.45, farM + 0.1, CageDetails.bars(cage));
  }

  private Detail cross() {
    double halfM = design.cage().section().widthM() / 2;
    Detail detail =
        titled("detail.cross")
            .box(Ink.CONCRETE, -halfM, -STUB_M, halfM, STUB_M)
            .box(Ink.CONCRETE, -STUB_M, -halfM, STUB_M, halfM);
    for (double side : List.of(-STUB_M, STUB_M)) {
      cage(detail, 0, 0, side, 0);
      cage(detail, 0, 0, 0, side);
    }
    return detail.key(
        halfM - design.cage().insetM(),
        0.16,
        STUB_M + 0.1,
        TEXTS.text(
            "detail.runThrough",
            design.cage().section().bar(),
            Captions.mm(design.cage().bar().lapM())));
  }

  /** From the side. The wall ends at x = 0. */
  private Detail end() {
    Cage cage = design.cage();
    double depthM = cage.section().depthM();
    double legM = cage.bar().hookLegM();
    double topY = -cage.insetM();
    double lowY = cage.insetM() - depthM;
    double footY = lowY - legM - 0.08;
    double bendX = cage.insetM();
    Detail detail =
        titled("detail.end")
            .box(Ink.EXISTING, 0.2, footY, 0.6, -depthM)
            .box(Ink.CONCRETE, 0, footY, 0.2, -depthM)
            .box(Ink.CONCRETE, 0, -depthM, 0.6, 0)
            .line(Ink.STEEL, 0.6, topY, bendX, topY, bendX, topY - legM)
            .line(Ink.STEEL, 0.6, lowY, bendX + 0.02, lowY, bendX + 0.02, lowY - legM);
    return CageDetails.hoops(
            detail,
            cage,
            new Segment(new Point(0.05, -depthM / 2), new Point(0.6, -depthM / 2)),
            depthM)
        .dimension(-0.06, lowY - legM, -0.06, lowY)
        .key(0.55, topY, 0.7, CageDetails.bars(cage))
        .key(bendX + 0.02, lowY - legM + 0.03, 0.7, TEXTS.text("detail.hooks", Captions.mm(legM)));
  }

  /** Bars from one point to another in plan, with stirrups clear of the joint. */
  private void cage(Detail detail, double x1, double y1, double x2, double y2) {
    Cage cage = design.cage();
    double widthM = cage.section().widthM();
    Segment line = new Segment(new Point(x1, y1), new Point(x2, y2));
    for (double side : List.of(-1.0, 1.0)) {
      double offM = side * (widthM / 2 - cage.insetM());
      detail.add(
          new Detail.Line(Ink.STEEL, List.of(line.at(0, offM), line.at(line.length(), offM))));
    }
    CageDetails.hoops(
        detail,
        cage,
        line.part(new Span(Math.min(widthM / 2, line.length() / 2), line.length())),
        widthM);
  }

  private Detail titled(String key) {
    return new Detail(CageDetails.title(TEXTS.text(key), design.cage(), TypicalWork.TIE));
  }
}
