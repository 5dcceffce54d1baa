package org.aparejo.works.tiecolumn;

import org.aparejo.base.text.Catalog;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.works.Callout;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Detail;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.works.CommonDetails;

/** A section through a new column. */
final class ColumnDetails {
  private static final Catalog TEXTS = new Catalog(ColumnDetails.class);

  private ColumnDetails() {}

  static Detailing of(PlanStorey storey) {
    return Detailing.of(
        800,
        storey.members().columns().stream()
            .filter(PlanColumn::added)
            .map(
                column ->
                    Callout.at(
                        column.id(), column.at(), detail(column.section(), storey.index() == 0))));
  }

  private static Detail detail(ConcreteSection given, boolean onGround) {
    ConcreteSection section = TypicalWork.completed(given);
    double halfM = section.widthM() / 2;
    double wallM = section.leastSideM() / 2;
    Detail detail =
        new Detail(
                TEXTS.text(
                    onGround ? "detail.column.ground" : "detail.column.upstairs",
                    section.describe()))
            .box(Ink.EXISTING, -halfM - 0.15, -wallM, halfM + 0.15, wallM);
    CommonDetails.cut(detail, section, halfM + 0.25);
    return detail.key(
        -halfM,
        -wallM / 2,
        -halfM - 0.3,
        onGround
            ? TEXTS.text(
                "detail.column.pad",
                Captions.mm(TypicalWork.PAD_SIDE_M),
                Captions.mm(TypicalWork.PAD_DEPTH_M))
            : TEXTS.text("detail.column.through"));
  }
}
