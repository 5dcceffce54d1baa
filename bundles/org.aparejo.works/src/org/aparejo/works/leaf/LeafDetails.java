package org.aparejo.works.leaf;

import java.util.List;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Unit;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanLeaf;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.works.Callout;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Detail;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.Ink;
import org.aparejo.works.CommonDetails;
import org.aparejo.works.concrete.Rebar;

/** A section through a wall and its second leaf. */
final class LeafDetails {
  private static final Catalog TEXTS = Leaves.TEXTS;

  private LeafDetails() {}

  static Detailing of(Plan plan, PlanStorey storey) {
    return Detailing.of(
        400,
        storey.members().walls().stream()
            .flatMap(
                wall ->
                    wall.leaves().stream()
                        .map(
                            leaf ->
                                Callout.on(
                                        wall,
                                        leaf.line(),
                                        leaf.face(),
                                        detail(new LeafTies(plan, wall, leaf)))
                                    .of(Leaves.HEADING))));
  }

  private static Detail detail(LeafTies ties) {
    PlanLeaf leaf = ties.leaf();
    double wallM = ties.wall().thicknessM();
    double outerM = wallM + leaf.thicknessM();
    double spacingM = ties.spacingM();
    double topM = spacingM + 0.25;
    double keyX = outerM + 0.15;
    Detail detail =
        new Detail(
                TEXTS.text(
                    "detail.leaf",
                    Captions.mm(leaf.thicknessM()),
                    Captions.unit(leaf.masonry()),
                    Captions.mm(wallM),
                    Captions.mm(spacingM)))
            .box(Ink.EXISTING, 0, 0, wallM, topM)
            .box(Ink.NEW, wallM, 0, outerM, topM)
            .dimension(wallM, topM + 0.06, outerM, topM + 0.06)
            .dimension(LeafTies.COVER_M, -0.08, wallM, -0.08)
            .dimension(-0.06, 0.1, -0.06, 0.1 + spacingM);
    for (double y : List.of(0.1, 0.1 + spacingM)) {
      detail
          .line(Ink.STEEL, LeafTies.COVER_M, y, outerM - LeafTies.COVER_M, y)
          .bar(outerM - LeafTies.COVER_M, y, 0.012);
    }
    detail
        .key(wallM / 2, topM - 0.04, keyX, CommonDetails.EXISTING)
        .key(outerM, 0.19, keyX, TEXTS.text("detail.leaf.key"))
        .key(
            outerM - LeafTies.COVER_M,
            0.1,
            keyX,
            TEXTS.text(
                "detail.ties",
                LeafTies.BAR.number(),
                Unit.MEGAPASCAL.of(Rebar.YIELD_MPA),
                Captions.mm(spacingM),
                Captions.mm(ties.depthM()),
                Captions.mm(LeafTies.HOOK_M)));
    CommonDetails.units(detail, leaf.masonry(), outerM, 0.02, keyX);
    return detail;
  }
}
