package org.aparejo.works.repair;

import org.aparejo.base.text.Catalog;
import org.aparejo.core.plan.PlanScheme;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.works.Callout;
import org.aparejo.core.works.Detail;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.Ink;

/** A mended crack from the front, and the remedies that have only words. */
final class RepairDetails {
  private static final Catalog TEXTS = new Catalog(RepairDetails.class);

  private RepairDetails() {}

  static Detailing of(PlanScheme scheme, PlanStorey storey) {
    return Detailing.of(
            200,
            storey.members().walls().stream()
                .filter(wall -> scheme.works().repaired().contains(wall.id()))
                .map(wall -> Callout.on(wall, wall.line(), detail())))
        .noting(
            scheme.remedies().stream()
                .map(
                    remedy -> TEXTS.text("detail.note.remedy", remedy.item(), remedy.description()))
                .toList());
  }

  private static Detail detail() {
    return new Detail(TEXTS.text("detail.repair"))
        .box(Ink.EXISTING, 0, 0, 1.2, 0.96)
        .box(Ink.NEW, 0.4, 0.24, 0.8, 0.72)
        .line(Ink.OUTLINE, 0.2, 0, 0.2, 0.24, 0.5, 0.24, 0.7, 0.72, 1, 0.72, 1, 0.96)
        .key(1, 0.84, 1.45, TEXTS.text("detail.repair.joints"))
        .key(0.8, 0.48, 1.45, TEXTS.text("detail.repair.units"));
  }
}
