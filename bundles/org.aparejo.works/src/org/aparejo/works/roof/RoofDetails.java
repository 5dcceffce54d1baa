package org.aparejo.works.roof;

import org.aparejo.base.text.Catalog;
import org.aparejo.core.plan.PlanScheme;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.works.Callout;
import org.aparejo.core.works.Detail;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.Ink;

/** Where a light roof rests on its tie beam. */
final class RoofDetails {
  private static final Catalog TEXTS = new Catalog(RoofDetails.class);

  private RoofDetails() {}

  static Detailing of(PlanScheme scheme, PlanStorey storey) {
    return Detailing.of(
        900,
        storey.members().slabs().stream()
            .filter(slab -> scheme.works().roofed().contains(slab.id()))
            .map(slab -> Callout.over(slab.id(), slab.outline(), detail())));
  }

  private static Detail detail() {
    return new Detail(TEXTS.text("detail.roof"))
        .box(Ink.EXISTING, -0.06, -0.3, 0.06, 0)
        .box(Ink.CONCRETE, -0.06, 0, 0.06, 0.2)
        .box(Ink.NEW, -0.03, 0.2, 0.03, 0.3)
        .line(Ink.STEEL, 0.04, 0.06, 0, 0.06, 0, 0.31)
        .line(Ink.OUTLINE, -0.3, 0.28, 0.3, 0.34)
        .key(0.2, 0.33, 0.4, TEXTS.text("detail.roof.sheet"))
        .key(0.03, 0.24, 0.4, TEXTS.text("detail.roof.purlin"))
        .key(0.06, 0.1, 0.4, TEXTS.text("detail.roof.beam"));
  }
}
