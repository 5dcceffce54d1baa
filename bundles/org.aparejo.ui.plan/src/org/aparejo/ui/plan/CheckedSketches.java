package org.aparejo.ui.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.works.PlanWork;
import org.aparejo.cost.Bill;
import org.aparejo.drawing.LotShapes;
import org.aparejo.drawing.Sketch;
import org.aparejo.model.casa.Scheme;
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
  List<Sketch> of(PlanStorey storey) {
    Outcome outcome = session.outcome();
    if (outcome != Outcome.CHECKING) {
      lot = outcome.evaluation().map(each -> LotShapes.of(each.plan())).orElse(List.of());
    }
    if (outcome != Outcome.CHECKING || !scheme.equals(session.scheme())) {
      works = outcome.bill().map(Bill::works).orElse(List.of());
      scheme = session.scheme();
    }
    return Stream.concat(
            lot.stream(), new org.aparejo.drawing.Marks(works).sketches(storey).stream())
        .toList();
  }
}
