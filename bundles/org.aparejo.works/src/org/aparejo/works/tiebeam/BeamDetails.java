package org.aparejo.works.tiebeam;

import java.util.stream.Stream;
import org.aparejo.base.text.Catalog;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.PlanBeam;
import org.aparejo.core.plan.PlanScheme;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.works.Callout;
import org.aparejo.core.works.Detail;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.works.CommonDetails;

/** A section through a new beam. */
final class BeamDetails {
  private static final Catalog TEXTS = new Catalog(BeamDetails.class);

  private BeamDetails() {}

  static Detailing of(PlanScheme scheme, PlanStorey storey) {
    return Detailing.of(
        500,
        Stream.concat(
            storey.members().walls().stream()
                .filter(
                    wall ->
                        scheme.works().tied().contains(wall.id()) || wall.added() && wall.tieBeam())
                .map(wall -> Callout.on(wall, wall.line(), detail(wall.tieBeamSection()))),
            storey.members().beams().stream()
                .filter(PlanBeam::added)
                .map(beam -> Callout.along(beam.id(), beam.line(), detail(beam.section())))));
  }

  private static Detail detail(ConcreteSection given) {
    ConcreteSection section = TypicalWork.completed(given);
    double bottomM = -section.depthM() / 2;
    double halfM = section.leastSideM() / 2;
    Detail detail =
        new Detail(TEXTS.text("detail.beam", section.describe()))
            .box(Ink.EXISTING, -halfM, bottomM - 0.15, halfM, bottomM);
    CommonDetails.cut(detail, section, section.widthM() / 2 + 0.15);
    return detail.key(0, bottomM - 0.1, section.widthM() / 2 + 0.15, TEXTS.text("detail.beam.key"));
  }
}
