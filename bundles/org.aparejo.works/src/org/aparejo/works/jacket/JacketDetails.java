package org.aparejo.works.jacket;

import java.util.List;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.plan.PlanScheme;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.Callout;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Detail;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.works.CommonDetails;

/** A section through a wall and its coat. */
final class JacketDetails {
  private static final Catalog TEXTS = new Catalog(JacketDetails.class);

  private JacketDetails() {}

  static Detailing of(PlanScheme scheme, PlanStorey storey, PlanJacket.Kind kind) {
    return Detailing.of(
            300,
            storey.members().walls().stream()
                .flatMap(
                    wall ->
                        wall.jackets().stream()
                            .filter(jacket -> jacket.kind() == kind)
                            .map(
                                jacket ->
                                    Callout.on(
                                        wall, jacket.line(), jacket.face(), detail(wall, jacket)))))
        .noting(kind == PlanJacket.Kind.PLASTER ? stripping(scheme, storey) : List.of());
  }

  private static List<Text> stripping(PlanScheme scheme, PlanStorey storey) {
    List<String> walls =
        storey.members().walls().stream()
            .map(PlanWall::id)
            .filter(scheme.alterations().stripped()::contains)
            .distinct()
            .toList();
    return walls.isEmpty() ? List.of() : List.of(TEXTS.text("detail.strip", Text.list(walls)));
  }

  private static Detail detail(PlanWall wall, PlanJacket jacket) {
    double wallM = wall.thicknessM();
    double coatM = jacket.thicknessM();
    Detail detail =
        CommonDetails.section(
            TEXTS.text(
                "detail.jacket",
                TEXTS.text("detail.jacket." + jacket.kind()),
                Captions.mm(coatM),
                Captions.faces(jacket.faces()),
                Captions.mm(wallM)),
            wallM);
    Ink ink = Ink.valueOf(jacket.kind().name());
    detail
        .box(ink, wallM, 0, wallM + coatM, CommonDetails.HEIGHT_M)
        .dimension(wallM, -0.09, wallM + coatM, -0.09);
    if (jacket.faces() == 2) {
      detail.box(ink, -coatM, 0, 0, CommonDetails.HEIGHT_M);
    }
    detail.key(
        wallM + coatM,
        0.5,
        wallM + 0.25,
        TEXTS.text("detail.jacket.coat." + jacket.kind(), Captions.mm(coatM)));
    if (jacket.kind() != PlanJacket.Kind.PLASTER) {
      double steelX = wallM + coatM / 2;
      double backX = jacket.faces() == 2 ? -coatM / 2 : 0.02;
      detail.line(Ink.STEEL, steelX, 0, steelX, CommonDetails.HEIGHT_M);
      if (jacket.faces() == 2) {
        detail.line(Ink.STEEL, backX, 0, backX, CommonDetails.HEIGHT_M);
      }
      detail.key(
          steelX,
          0.35,
          wallM + 0.25,
          jacket.kind() == PlanJacket.Kind.MESH
              ? TEXTS.text("detail.jacket.mesh", TypicalWork.MESH_CM2_PER_M)
              : TEXTS.text("detail.jacket.grid", Captions.mm(TypicalWork.GRID_SPACING_M)));
      CommonDetails.hooks(detail, backX, steelX, wallM + 0.25);
    }
    return detail;
  }
}
