package org.aparejo.drawing.set.plans;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.Place;
import org.aparejo.drawing.set.WorkRegister;

/** What the new columns, beams and lintels leave of an opening. A door is ordered by this. */
final class ClearOpening {
  private ClearOpening() {}

  /**
   * @param works of its storey
   */
  static PlanOpening of(PlanOpening opening, List<WorkRegister.Entry> works) {
    Segment line = opening.line();
    List<Place> concrete =
        works.stream()
            .flatMap(entry -> entry.work().places().stream())
            .filter(place -> place.ink() == Ink.CONCRETE && place.levelsM().end() > opening.sillM())
            .filter(place -> ShownWork.acrossM(place, line).contains(0))
            .toList();
    Span clear =
        Spans.of(
                concrete.stream()
                    .filter(
                        place ->
                            SettingOut.isPoint(place) && place.levelsM().start() <= opening.sillM())
                    .map(place -> along(place, line))
                    .toList())
            .gapsWithin(line.span())
            .stream()
            .max(Comparator.comparingDouble(Span::length))
            .orElse(line.span());
    double roomM =
        concrete.stream()
            .filter(place -> along(place, line).contains(clear.middle()))
            .mapToDouble(place -> Tolerance.rounded(place.levelsM().start() - opening.sillM()))
            .filter(heightM -> heightM > 0)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    return new PlanOpening(
        opening.id(),
        opening.kind(),
        line.part(clear),
        opening.sillM(),
        opening.heightM().stream()
            .map(heightM -> Tolerance.atMost(heightM, roomM) ? heightM : roomM)
            .findFirst(),
        opening.lintel(),
        opening.lintelBearingM(),
        opening.filled());
  }

  private static Span along(Place place, Segment line) {
    List<Double> positions = place.footprint().corners().stream().map(line::along).toList();
    return new Span(Collections.min(positions), Collections.max(positions));
  }
}
