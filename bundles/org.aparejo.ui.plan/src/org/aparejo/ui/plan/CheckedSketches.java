package org.aparejo.ui.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.works.PlanWork;
import org.aparejo.cost.Bill;
import org.aparejo.drawing.Drawing;
import org.aparejo.drawing.LotShapes;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.Sketch;
import org.aparejo.model.casa.Scheme;
import org.aparejo.ui.Words;
import org.aparejo.ui.session.HouseSession;
import org.aparejo.ui.session.Outcome;

/** What only a checked house shows on the plan: its lot, and the marks that its works ask for. */
final class CheckedSketches {
  private final HouseSession session;
  private List<Sketch> lot = List.of();
  private List<PlanWork> works = List.of();
  private Optional<Scheme> scheme = Optional.empty();

  CheckedSketches(HouseSession session) {
    this.session = session;
  }

  /** While the house is being checked the last ones stay, or they would blink at every edit. */
  Drawing around(Drawing plan, PlanStorey storey) {
    Outcome outcome = session.outcome();
    if (outcome != Outcome.CHECKING) {
      lot = outcome.evaluation().map(each -> LotShapes.of(each.plan())).orElse(List.of());
    }
    if (outcome != Outcome.CHECKING || !scheme.equals(session.scheme())) {
      works = outcome.bill().map(Bill::works).orElse(List.of());
      scheme = session.scheme();
    }
    // The lot's edge goes under the walls that stand on it, which would else look hollow.
    return new Drawing(lot.stream().limit(1).toList())
        .under(plan.sketches())
        .under(lot.stream().skip(1).toList())
        .under(marks(storey));
  }

  /**
   * Only the first of each heading keeps its number, since on a screen they would hide the walls.
   */
  private List<Sketch> marks(PlanStorey storey) {
    Set<String> numbered = new HashSet<>();
    List<Sketch> marks = new ArrayList<>();
    for (Sketch mark : new org.aparejo.drawing.Marks(works).sketches(storey)) {
      boolean isFirst = numbered.add(mark.meaning().map(Words::of).orElse(""));
      marks.add(
          new Sketch(
              mark.element(),
              mark.shapes().stream()
                  .filter(shape -> isFirst || !(shape instanceof Shape.Label))
                  .toList(),
              mark.meaning()));
    }
    return marks;
  }
}
