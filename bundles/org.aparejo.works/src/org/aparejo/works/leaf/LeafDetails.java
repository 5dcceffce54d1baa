package org.aparejo.works.leaf;

import org.aparejo.base.text.Catalog;
import org.aparejo.core.plan.PlanLeaf;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.Callout;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Detail;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.Ink;
import org.aparejo.works.CommonDetails;

/** A section through a wall and its second leaf. */
final class LeafDetails {
  private static final Catalog TEXTS = new Catalog(LeafDetails.class);

  private LeafDetails() {}

  static Detailing of(PlanStorey storey) {
    return Detailing.of(
        400,
        storey.members().walls().stream()
            .flatMap(
                wall ->
                    wall.leaves().stream()
                        .map(
                            leaf ->
                                Callout.on(wall, leaf.line(), leaf.face(), detail(wall, leaf)))));
  }

  private static Detail detail(PlanWall wall, PlanLeaf leaf) {
    double wallM = wall.thicknessM();
    double outerM = wallM + leaf.thicknessM();
    Detail detail =
        CommonDetails.section(
                TEXTS.text(
                    "detail.leaf",
                    Captions.mm(leaf.thicknessM()),
                    Captions.unit(leaf.masonry()),
                    Captions.mm(wallM)),
                wallM)
            .box(Ink.NEW, wallM, 0, outerM, CommonDetails.HEIGHT_M)
            .dimension(wallM, -0.06, outerM, -0.06)
            .key(outerM, 0.4, outerM + 0.2, TEXTS.text("detail.leaf.key"));
    CommonDetails.units(detail, leaf.masonry(), outerM, 0.55, outerM + 0.2);
    CommonDetails.hooks(detail, 0.02, outerM - 0.02, outerM + 0.2);
    return detail;
  }
}
