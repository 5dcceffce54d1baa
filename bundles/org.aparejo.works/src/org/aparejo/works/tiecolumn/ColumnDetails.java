package org.aparejo.works.tiecolumn;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.text.Catalog;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.works.Callout;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Detail;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.works.CommonDetails;
import org.aparejo.works.Takeoff;
import org.aparejo.works.concrete.Cage;
import org.aparejo.works.concrete.CageDetails;
import org.aparejo.works.concrete.Cover;
import org.aparejo.works.concrete.Overhead;
import org.aparejo.works.concrete.Rebar;

/** A new column in plan, and its foot and head from the side. */
record ColumnDetails(ColumnDesign design) {
  private static final Catalog TEXTS = TieColumns.TEXTS;

  static Detailing of(Takeoff on) {
    return Detailing.of(
        800,
        on.storey().members().columns().stream()
            .filter(PlanColumn::added)
            .flatMap(
                column ->
                    new ColumnDetails(ColumnDesign.of(on, column))
                        .details()
                        .map(
                            detail ->
                                Callout.at(column.id(), column.at(), detail)
                                    .of(ColumnDesign.HEADING))));
  }

  private Stream<Detail> details() {
    Optional<Detail> foot =
        switch (design.foot()) {
          case FOOTING -> design.footingM().map(this::footing);
          case LAPPED -> Optional.of(through());
          case EPOXIED -> Optional.of(epoxied());
          case BENT -> Optional.of(new ColumnJoints(design).onRibbedSlab());
        };
    Optional<Detail> head =
        switch (design.head()) {
          case THROUGH ->
              Optional.of(through()).filter(any -> design.foot() != ColumnDesign.Foot.LAPPED);
          case BEAM -> Optional.of(bent(true));
          case GROOVE -> Optional.of(bent(false));
          case PLATE -> Optional.of(new ColumnJoints(design).underRoofing());
          case LOOSE -> Optional.empty();
        };
    return Stream.of(
            Optional.of(plan()),
            design.touching().findAny().map(any -> ColumnJoints.paired()),
            foot,
            head)
        .flatMap(Optional::stream);
  }

  private Detail plan() {
    Cage cage = design.cage();
    double x = cage.section().widthM() / 2;
    double y = cage.section().depthM() / 2;
    boolean inWall = design.host().isPresent();
    double keyX = x + 0.3;
    Detail detail =
        new Detail(TEXTS.text(inWall ? "detail.inWall" : "detail.free", CageDetails.name(cage)));
    if (inWall) {
      detail
          .box(Ink.EXISTING, -x - 0.2, -y, x + 0.2, y)
          .box(Ink.CONCRETE, -x - ColumnDesign.TOOTH_M, -y, x + ColumnDesign.TOOTH_M, y);
    }
    CageDetails.cut(detail, cage, keyX)
        .dimension(-x, y + 0.06, x, y + 0.06)
        .dimension(-x - 0.27, -y, -x - 0.27, y);
    return inWall
        ? detail.add(
            new Detail.Key(
                new Point(x + ColumnDesign.TOOTH_M / 2, -y),
                new Point(keyX, -y - 0.08),
                TEXTS.text("detail.teeth", Captions.mm(ColumnDesign.TOOTH_M))))
        : detail;
  }

  /** The floor is at y = 0. */
  private Detail footing(Span footing) {
    Cage cage = design.cage();
    Rebar bar = cage.bar();
    double matY = footing.start() + Cover.SOIL.metres();
    double halfM = barX() + bar.hookLegM() + Cover.SOIL.metres();
    double keyX = halfM + 0.12;
    Detail detail =
        titled("detail.footing", Captions.mm(-footing.start()), Captions.mm(footing.length()))
            .box(Ink.CONCRETE, -halfM, footing.start(), halfM, footing.end());
    shaft(detail, footing.end(), bar.lapM() + 0.06, 0)
        .line(Ink.OUTLINE, -halfM, 0, -halfM(), 0)
        .line(Ink.OUTLINE, halfM(), 0, halfM, 0);
    for (double side : List.of(-1.0, 1.0)) {
      detail.line(
          Ink.STEEL,
          side * lapX(),
          bar.lapM(),
          side * lapX(),
          matY,
          side * (lapX() + bar.hookLegM()),
          matY);
    }
    return detail
        .dimension(-halfM - 0.06, 0, -halfM - 0.06, bar.lapM())
        .dimension(-halfM - 0.06, matY, -halfM - 0.06, footing.end())
        .dimension(lapX(), footing.start() - 0.08, lapX() + bar.hookLegM(), footing.start() - 0.08)
        .key(barX(), bar.lapM() - 0.08, keyX, CageDetails.bars(cage))
        .key(halfM(), 0.1, keyX, TEXTS.text("detail.neck"))
        .key(
            lapX() + bar.hookLegM() / 2,
            matY,
            keyX,
            TEXTS.text(
                "detail.starters",
                cage.section().bars(),
                bar.number(),
                Captions.mm(bar.hookLegM()),
                Captions.mm(bar.lapM())));
  }

  /** The top of the floor is at y = 0, here and below. */
  private Detail through() {
    Rebar bar = design.cage().bar();
    double slabM = Overhead.USUAL_SLAB_M;
    Detail detail =
        titled("detail.through")
            .box(Ink.SLAB, -0.35, -slabM, 0.35, 0)
            .box(Ink.CONCRETE, -halfM(), -0.32, halfM(), -slabM);
    CageDetails.hoops(detail, design.cage(), upright(-0.32, -slabM), 2 * halfM());
    shaft(detail, 0, bar.lapM() + 0.06, 0);
    for (double side : List.of(-1.0, 1.0)) {
      detail.line(Ink.STEEL, side * lapX(), -0.32, side * lapX(), bar.lapM());
    }
    return detail
        .dimension(-halfM() - 0.1, 0, -halfM() - 0.1, bar.lapM())
        .key(
            lapX(),
            bar.lapM() / 2,
            0.47,
            TEXTS.text("detail.lap", bar.number(), Captions.mm(bar.lapM())))
        .key(lapX(), -slabM / 2, 0.47, TEXTS.text("detail.holes"))
        .key(halfM(), -0.2, 0.47, TEXTS.text("detail.pour"));
  }

  private Detail epoxied() {
    double depthM = design.embedmentM();
    Detail detail = titled("detail.epoxied").box(Ink.SLAB, -0.3, -depthM - 0.06, 0.3, 0);
    return shaft(detail, 0, 0.35, -depthM)
        .dimension(-0.36, -depthM, -0.36, 0)
        .key(
            barX(),
            0.25,
            0.42,
            TEXTS.text(
                "detail.set",
                design.cage().section().bars(),
                design.cage().section().bar(),
                Captions.mm(depthM)))
        .key(barX(), -depthM / 2, 0.42, CommonDetails.EPOXY);
  }

  /** The top of the concrete is at y = 0. One way of bending is drawn whole. */
  private Detail bent(boolean inBeam) {
    Cage cage = design.cage();
    double lapM = cage.bar().lapM();
    double depthM = inBeam ? TypicalWork.TIE.depthM() : Overhead.USUAL_SLAB_M;
    double endX = barX() + lapM + 0.05;
    double tailY = -cage.insetM() - 0.015;
    Detail detail =
        titled(inBeam ? "detail.inBeam" : "detail.inGroove")
            .box(Ink.EXISTING, -0.3, -0.5, endX, -depthM)
            .box(inBeam ? Ink.CONCRETE : Ink.SLAB, -0.3, -depthM, endX, 0)
            .box(Ink.CONCRETE, -halfM(), -0.5, halfM(), inBeam ? -depthM : 0);
    if (inBeam) {
      CageDetails.along(
          detail,
          cage,
          new Segment(new Point(-0.3, -depthM / 2), new Point(endX, -depthM / 2)),
          depthM);
    } else {
      tailY = -0.025;
      detail.box(Ink.CONCRETE, -0.3, -0.04, endX - 0.02, 0);
    }
    return CageDetails.hoops(detail, cage, upright(-0.5, -0.06), 2 * halfM())
        .line(Ink.STEEL, barX(), -0.5, barX(), tailY, barX() + lapM, tailY)
        .line(Ink.STEEL, -barX(), -0.5, -barX(), tailY, -0.3, tailY)
        .dimension(barX(), 0.06, barX() + lapM, 0.06)
        .key(
            barX() + lapM - 0.05,
            tailY,
            endX + 0.1,
            TEXTS.text(
                inBeam ? "detail.tail.beam" : "detail.tail.groove",
                cage.section().bar(),
                Captions.mm(lapM)))
        .key(barX(), -0.3, endX + 0.1, CageDetails.stirrups(cage));
  }

  private Detail shaft(Detail detail, double fromY, double toY, double barsFromY) {
    detail.box(Ink.CONCRETE, -halfM(), fromY, halfM(), toY);
    return CageDetails.hoops(detail, design.cage(), upright(fromY, toY), 2 * halfM())
        .line(Ink.STEEL, -barX(), barsFromY, -barX(), toY)
        .line(Ink.STEEL, barX(), barsFromY, barX(), toY);
  }

  private Detail titled(String key, Object... sizes) {
    return new Detail(
        CageDetails.title(
            TEXTS.text(key, sizes),
            design.cage(),
            TypicalWork.TIE.withSize(TypicalWork.TIE.depthM(), TypicalWork.TIE.widthM())));
  }

  private double halfM() {
    return design.cage().section().widthM() / 2;
  }

  private double barX() {
    return Math.max(0.01, halfM() - design.cage().insetM());
  }

  /** Of a bar that is lapped, drawn a little inside the other. */
  private double lapX() {
    return 0.75 * barX();
  }

  private static Segment upright(double fromY, double toY) {
    return new Segment(new Point(0, fromY), new Point(0, toY));
  }
}
