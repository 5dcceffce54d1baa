package org.aparejo.drawing.sheets;

import java.util.List;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.plan.PlanLeaf;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.drawing.Elevation;
import org.aparejo.drawing.Pen;

/** The details of work in masonry and on its faces. */
final class WallDetails {
  /** How much of a wall a section shows. */
  private static final double HEIGHT_M = 0.66;

  private static final double COURSE_M = 0.24;

  private WallDetails() {}

  static Detail jacket(PlanWall wall, PlanJacket jacket) {
    double wallM = wall.thicknessM();
    double coatM = jacket.thicknessM();
    Detail detail =
        section(
            Texts.of(
                "jacket",
                Texts.of("jacket." + jacket.kind()),
                mm(coatM),
                Texts.of("faces." + jacket.faces()),
                mm(wallM)),
            wallM);
    Pen pen = Pen.valueOf("NEW_" + jacket.kind());
    detail
        .box(pen, wallM, 0, wallM + coatM, HEIGHT_M)
        .dimension(wallM, -0.09, wallM + coatM, -0.09);
    if (jacket.faces() == 2) {
      detail.box(pen, -coatM, 0, 0, HEIGHT_M);
    }
    detail.key(
        wallM + coatM, 0.5, wallM + 0.25, Texts.of("jacket.coat." + jacket.kind(), mm(coatM)));
    if (jacket.kind() != PlanJacket.Kind.PLASTER) {
      double steelX = wallM + coatM / 2;
      double backX = jacket.faces() == 2 ? -coatM / 2 : 0.02;
      detail.line(Pen.STEEL, steelX, 0, steelX, HEIGHT_M);
      if (jacket.faces() == 2) {
        detail.line(Pen.STEEL, backX, 0, backX, HEIGHT_M);
      }
      detail.key(
          steelX,
          0.35,
          wallM + 0.25,
          jacket.kind() == PlanJacket.Kind.MESH
              ? Texts.of("jacket.mesh", TypicalWork.MESH_CM2_PER_M)
              : Texts.of("jacket.grid", mm(TypicalWork.GRID_SPACING_M)));
      hooks(detail, backX, steelX, wallM + 0.25);
    }
    return detail;
  }

  static Detail leaf(PlanWall wall, PlanLeaf leaf) {
    double wallM = wall.thicknessM();
    double outerM = wallM + leaf.thicknessM();
    Detail detail =
        section(
                Texts.of("leaf", mm(leaf.thicknessM()), Schedules.unit(leaf.masonry()), mm(wallM)),
                wallM)
            .box(Pen.NEW_WORK, wallM, 0, outerM, HEIGHT_M)
            .dimension(wallM, -0.06, outerM, -0.06)
            .key(outerM, 0.4, outerM + 0.2, Texts.of("leaf.key"));
    hooks(detail, 0.02, outerM - 0.02, outerM + 0.2);
    return detail;
  }

  static Detail wall(PlanWall wall, boolean onGround) {
    double halfM = wall.thicknessM() / 2;
    double sideM = TypicalWork.STRIP_SIDE_M;
    Detail detail =
        new Detail(
                Texts.of(
                    onGround ? "wall.ground" : "wall.upstairs",
                    mm(wall.thicknessM()),
                    Schedules.unit(wall.masonry())))
            .box(Pen.NEW_WORK, -halfM, 0, halfM, 0.4)
            .box(Pen.SLAB, -0.25, 0.4, 0.25, 0.5)
            .dimension(-halfM, 0.56, halfM, 0.56)
            .key(halfM, 0.38, 0.35, Texts.of("wall.top"))
            .key(halfM, 0.2, 0.35, Texts.of("wall.bond"));
    if (!onGround) {
      return detail
          .box(Pen.SLAB, -0.25, -0.1, 0.25, 0)
          .key(0.25, -0.05, 0.35, Texts.of("wall.below"));
    }
    return detail
        .box(Pen.NEW_CONCRETE, -sideM / 2, -sideM, sideM / 2, 0)
        .dimension(-sideM / 2, -sideM - 0.06, sideM / 2, -sideM - 0.06)
        .dimension(-sideM / 2 - 0.06, -sideM, -sideM / 2 - 0.06, 0)
        .key(sideM / 2, -sideM / 2, 0.35, Texts.of("wall.footing"));
  }

  static Detail infill(PlanWall wall, PlanOpening opening) {
    double widthM = opening.line().length();
    double heightM = Elevation.box(wall, opening).height();
    Detail detail =
        new Detail(
                Texts.of(
                    "infill",
                    mm(widthM),
                    opening.heightM().isPresent() ? mm(heightM) : Texts.of("unknown"),
                    mm(wall.thicknessM())))
            .box(Pen.PARTITION, -0.4, 0, widthM + 0.4, heightM + COURSE_M)
            .box(Pen.NEW_WORK, 0, 0, widthM, heightM)
            .dimension(0, -0.2, widthM, -0.2);
    for (int course = 0; (course + 1) * COURSE_M <= heightM; course += 2) {
      double y = course * COURSE_M;
      detail
          .box(Pen.NEW_WORK, -0.16, y, 0, y + COURSE_M)
          .box(Pen.NEW_WORK, widthM, y, widthM + 0.16, y + COURSE_M);
    }
    if (opening.heightM().isPresent()) {
      detail.dimension(-0.6, 0, -0.6, heightM);
    }
    return detail
        .key(widthM / 2, heightM, widthM + 0.7, Texts.of("wall.top"))
        .key(widthM / 2, heightM / 2, widthM + 0.7, Texts.of("infill.units"))
        .key(widthM + 0.1, 0.05, widthM + 0.7, Texts.of("infill.teeth"));
  }

  static Detail repair() {
    return new Detail(Texts.of("repair"))
        .box(Pen.PARTITION, 0, 0, 1.2, 0.96)
        .box(Pen.NEW_WORK, 0.4, 0.24, 0.8, 0.72)
        .line(Pen.WALL, 0.2, 0, 0.2, 0.24, 0.5, 0.24, 0.7, 0.72, 1, 0.72, 1, 0.96)
        .key(1, 0.84, 1.45, Texts.of("repair.joints"))
        .key(0.8, 0.48, 1.45, Texts.of("repair.units"));
  }

  static Text mm(double metres) {
    return Numbers.fixed(1000 * metres, 0);
  }

  private static Detail section(Text title, double wallM) {
    return new Detail(title)
        .box(Pen.PARTITION, 0, 0, wallM, HEIGHT_M)
        .dimension(0, -0.045, wallM, -0.045)
        .key(wallM / 2, 0.45, -0.2, Texts.of("existing"));
  }

  private static void hooks(Detail detail, double fromX, double toX, double keyX) {
    double spacingM = TypicalWork.HOOK_SPACING_M;
    for (double y : List.of(0.1, 0.1 + spacingM)) {
      detail.line(Pen.STEEL, fromX, y, toX, y, toX, y + 0.05);
    }
    detail
        .dimension(-0.11, 0.1, -0.11, 0.1 + spacingM)
        .key(toX, 0.1, keyX, Texts.of("hooks", mm(spacingM)));
  }
}
