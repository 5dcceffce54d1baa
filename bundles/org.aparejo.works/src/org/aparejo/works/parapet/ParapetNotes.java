package org.aparejo.works.parapet;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.plan.PlanParapet;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.TypicalWork;

/** What the sheets say of the parapets and gables that are lowered, or get a band. */
final class ParapetNotes {
  private static final Catalog TEXTS = new Catalog(ParapetNotes.class);

  private ParapetNotes() {}

  static Detailing of(PlanStorey found, PlanStorey after) {
    return Detailing.NONE.noting(
        found.members().parapets().stream()
            .flatMap(
                old ->
                    after.members().parapets().stream()
                        .filter(parapet -> parapet.id().equals(old.id()))
                        .limit(1)
                        .flatMap(parapet -> notes(old, parapet).stream()))
            .toList());
  }

  private static List<Text> notes(PlanParapet old, PlanParapet parapet) {
    List<Text> notes = new ArrayList<>();
    boolean lowered = parapet.heightM() < old.heightM();
    if (lowered) {
      notes.add(TEXTS.text("detail.lower", parapet.id(), Unit.METRE.of(parapet.heightM())));
    }
    if (parapet.braced() && (lowered || !old.braced())) {
      notes.add(TEXTS.text("detail.band", parapet.id(), TypicalWork.TIE.describe()));
    }
    return notes;
  }
}
