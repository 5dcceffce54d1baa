package org.aparejo.works.lintel;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.aparejo.base.text.Catalog;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.works.Callout;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Detail;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.works.CommonDetails;

/** A lintel from the front. */
final class LintelDetails {
  private static final Catalog TEXTS = new Catalog(LintelDetails.class);

  private LintelDetails() {}

  /** Over the openings that the measured lintels name, so that sheets and bill agree. */
  static Detailing of(List<PlanWork> lintels, PlanStorey storey) {
    Set<String> spanned = lintels.stream().map(PlanWork::element).collect(Collectors.toSet());
    return Detailing.of(
        700,
        storey.members().walls().stream()
            .flatMap(
                wall ->
                    wall.openings().stream()
                        .filter(opening -> !opening.filled() && spanned.contains(opening.id()))
                        .map(opening -> Callout.on(wall, opening.line(), detail(opening)))));
  }

  private static Detail detail(PlanOpening opening) {
    double widthM = opening.line().length();
    double bearingM = TypicalWork.LINTEL_BEARING_M;
    double depthM = TypicalWork.TIE.depthM();
    return new Detail(TEXTS.text("detail.lintel", Captions.mm(widthM)))
        .box(Ink.EXISTING, -0.45, -0.5, widthM + 0.45, depthM + 0.2)
        .box(Ink.OPENING, 0, -0.5, widthM, 0)
        .box(Ink.CONCRETE, -bearingM, 0, widthM + bearingM, depthM)
        .line(
            Ink.STEEL,
            CommonDetails.COVER_M - bearingM,
            CommonDetails.COVER_M,
            widthM + bearingM - CommonDetails.COVER_M,
            CommonDetails.COVER_M)
        .line(
            Ink.STEEL,
            CommonDetails.COVER_M - bearingM,
            depthM - CommonDetails.COVER_M,
            widthM + bearingM - CommonDetails.COVER_M,
            depthM - CommonDetails.COVER_M)
        .dimension(-bearingM, -0.65, 0, -0.65)
        .dimension(0, -0.65, widthM, -0.65)
        .dimension(widthM, -0.65, widthM + bearingM, -0.65)
        .dimension(-0.55, 0, -0.55, depthM)
        .key(widthM + bearingM, depthM / 2, widthM + 0.65, TypicalWork.TIE.describe())
        .key(widthM + 0.1, -0.25, widthM + 0.65, TEXTS.text("detail.lintel.prop"));
  }
}
