package org.aparejo.works.tiecolumn;

import java.util.List;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Catalog;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Detail;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.works.concrete.Cage;
import org.aparejo.works.concrete.CageDetails;

/** The details of the joints that only some columns have. */
record ColumnJoints(ColumnDesign design) {
  private static final Catalog TEXTS = TieColumns.TEXTS;

  /** The usual pair: one at a crossing, and one at the jamb beside it. It has no dimensions. */
  static Detail paired() {
    Detail detail =
        new Detail(TEXTS.text("detail.paired")).box(Ink.EXISTING, -0.06, -0.35, 0.06, 0.35);
    for (Box column : List.of(new Box(-0.06, -0.1, 0.06, 0.1), new Box(0.05, -0.06, 0.25, 0.06))) {
      Box hoop = column.grown(-0.025);
      detail
          .add(new Detail.Area(Ink.CONCRETE, column.outline().corners()))
          .line(
              Ink.STEEL,
              hoop.minX(),
              hoop.minY(),
              hoop.maxX(),
              hoop.minY(),
              hoop.maxX(),
              hoop.maxY(),
              hoop.minX(),
              hoop.maxY(),
              hoop.minX(),
              hoop.minY());
      hoop.grown(-0.012).outline().corners().forEach(bar -> detail.bar(bar.x(), bar.y(), 0.01));
    }
    return detail
        .key(0, 0.09, 0.4, TEXTS.text("detail.paired.pour"))
        .key(0.225, -0.02, 0.4, TEXTS.text("detail.paired.cages"));
  }

  /** The top of the slab is at y = 0. */
  Detail onRibbedSlab() {
    Cage cage = design.cage();
    double slabM = design.ribbedM();
    double lapM = cage.bar().lapM();
    double footY = -design.dropM();
    double endX = barX() + lapM + 0.05;
    Detail detail =
        new Detail(TEXTS.text("detail.ribbed", Captions.mm(slabM), CageDetails.name(cage)))
            .box(Ink.SLAB, -0.3, -slabM, endX, 0)
            .box(Ink.CONCRETE, -0.3, -slabM - TypicalWork.TIE.depthM(), endX, -slabM)
            .box(Ink.CONCRETE, -halfM(), -slabM, halfM(), 0.3);
    return CageDetails.hoops(
            detail, cage, new Segment(new Point(0, -slabM), new Point(0, 0.3)), 2 * halfM())
        .line(Ink.STEEL, barX(), 0.3, barX(), footY, barX() + lapM, footY)
        .line(Ink.STEEL, -barX(), 0.3, -barX(), footY, -0.3, footY)
        .dimension(barX(), footY - 0.13, barX() + lapM, footY - 0.13)
        .dimension(-0.36, footY, -0.36, 0)
        .key(halfM(), -slabM / 2, endX + 0.1, TEXTS.text("detail.ribbed.pocket"))
        .key(
            barX() + lapM - 0.05,
            footY,
            endX + 0.1,
            TEXTS.text("detail.ribbed.tail", cage.section().bar(), Captions.mm(lapM)));
  }

  /** The top of the column is at y = 0. */
  Detail underRoofing() {
    Cage cage = design.cage();
    double topY = -cage.insetM();
    Detail detail =
        new Detail(TEXTS.text("detail.plate", CageDetails.name(cage)))
            .box(Ink.CONCRETE, -halfM(), -0.5, halfM(), 0)
            .box(Ink.OUTLINE, -0.03, 0, 0.03, 0.12);
    for (double side : List.of(-1.0, 1.0)) {
      detail
          .line(
              Ink.STEEL,
              side * barX(),
              -0.5,
              side * barX(),
              topY,
              side * barX() / 2,
              topY,
              side * barX() / 2,
              -0.5)
          .line(Ink.OUTLINE, side * 0.035, 0.08, side * 0.035, 0.005, side * halfM(), 0.005);
    }
    return CageDetails.hoops(
            detail, cage, new Segment(new Point(0, -0.5), new Point(0, -0.05)), 2 * halfM())
        .key(0.035, 0.05, halfM() + 0.2, TEXTS.text("detail.plate.angles"))
        .key(barX(), -0.2, halfM() + 0.2, TEXTS.text("detail.plate.bars"));
  }

  private double halfM() {
    return design.cage().section().widthM() / 2;
  }

  private double barX() {
    return Math.max(0.01, halfM() - design.cage().insetM());
  }
}
