package org.aparejo.works.infill;

import org.aparejo.base.text.Catalog;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.Callout;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Detail;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.Ink;
import org.aparejo.works.CommonDetails;

/** A filled opening from the front. */
final class InfillDetails {
  private static final Catalog TEXTS = new Catalog(InfillDetails.class);
  private static final double COURSE_M = 0.24;

  /** For drawing an opening whose height is not known. */
  private static final double USUAL_TOP_M = 2.1;

  private static final double LEAST_M = 0.15;

  private InfillDetails() {}

  static Detailing of(PlanStorey storey) {
    return Detailing.of(
        600,
        storey.members().walls().stream()
            .flatMap(
                wall ->
                    wall.openings().stream()
                        .filter(PlanOpening::filled)
                        .map(opening -> Callout.on(wall, opening.line(), detail(wall, opening)))));
  }

  private static Detail detail(PlanWall wall, PlanOpening opening) {
    double widthM = opening.line().length();
    double heightM = opening.heightM().orElse(Math.max(LEAST_M, USUAL_TOP_M - opening.sillM()));
    Detail detail =
        new Detail(
                TEXTS.text(
                    "detail.infill",
                    Captions.mm(widthM),
                    opening.heightM().isPresent() ? Captions.mm(heightM) : Captions.NOT_GIVEN,
                    Captions.mm(wall.thicknessM())))
            .box(Ink.EXISTING, -0.4, 0, widthM + 0.4, heightM + COURSE_M)
            .box(Ink.NEW, 0, 0, widthM, heightM)
            .dimension(0, -0.2, widthM, -0.2);
    for (int course = 0; (course + 1) * COURSE_M <= heightM; course += 2) {
      double y = course * COURSE_M;
      detail
          .box(Ink.NEW, -0.16, y, 0, y + COURSE_M)
          .box(Ink.NEW, widthM, y, widthM + 0.16, y + COURSE_M);
    }
    if (opening.heightM().isPresent()) {
      detail.dimension(-0.6, 0, -0.6, heightM);
    }
    return detail
        .key(widthM / 2, heightM, widthM + 0.7, CommonDetails.TOP_JOINT)
        .key(widthM / 2, heightM / 2, widthM + 0.7, TEXTS.text("detail.infill.units"))
        .key(widthM + 0.1, 0.05, widthM + 0.7, TEXTS.text("detail.infill.teeth"));
  }
}
