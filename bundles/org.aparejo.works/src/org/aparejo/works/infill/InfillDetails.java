package org.aparejo.works.infill;

import org.aparejo.base.text.Catalog;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.works.Callout;
import org.aparejo.core.works.Detail;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.Ink;
import org.aparejo.works.CommonDetails;

/** A corner of a filled opening from the front. Its size is on the plan. */
final class InfillDetails {
  /** How far a tooth goes into a jamb: half a unit. */
  static final double TOOTH_M = 0.16;

  private static final double COURSE_M = 0.24;

  private InfillDetails() {}

  static Detailing of(PlanStorey storey) {
    return Detailing.of(
        600,
        storey.members().walls().stream()
            .flatMap(
                wall ->
                    wall.openings().stream()
                        .filter(PlanOpening::filled)
                        .map(
                            opening ->
                                Callout.along(opening.id(), opening.line(), detail())
                                    .of(Infills.HEADING))));
  }

  private static Detail detail() {
    double topM = 3 * COURSE_M;
    Catalog texts = Infills.TEXTS;
    Detail detail =
        new Detail(texts.text("detail.infill")).box(Ink.EXISTING, -0.3, 0, 0.45, topM + 0.12);
    for (int course = 0; course < 3; course++) {
      detail.box(
          Ink.NEW,
          course % 2 == 0 ? -TOOTH_M : 0,
          course * COURSE_M,
          0.45,
          (course + 1) * COURSE_M);
    }
    return detail
        .dimension(-TOOTH_M, -0.08, 0, -0.08)
        .key(0.3, topM, 0.57, CommonDetails.TOP_JOINT)
        .key(0.3, topM / 2, 0.57, texts.text("detail.infill.units"))
        .key(-TOOTH_M / 2, COURSE_M / 2, 0.57, texts.text("detail.infill.teeth"));
  }
}
