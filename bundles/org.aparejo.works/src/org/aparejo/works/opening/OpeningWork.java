package org.aparejo.works.opening;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Catalog;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Heading;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.Place;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;
import org.aparejo.works.Takeoff;
import org.aparejo.works.Tally;

/** The masonry that is cut out for a new or moved opening, and setting its door or window. */
final class OpeningWork {
  private static final Catalog TEXTS = OpeningChanges.TEXTS;
  private static final Heading HEADING = new Heading(TEXTS, "opening", 930);

  /** Of plaster beside the cut, on each face. */
  private static final double MARGIN_M = 0.1;

  private OpeningWork() {}

  /** Empty where the wall was already open there. */
  static Optional<PlanWork> of(Takeoff on, PlanWall before, PlanOpening opening) {
    Segment line = opening.line();
    double heightM = opening.heightM().orElse(on.heightM() - opening.sillM());
    double openM2 =
        before.openings().stream()
            .mapToDouble(
                was ->
                    line.shadow(was.line()).intersection(line.span()).length()
                        * Math.min(heightM, was.heightM().orElse(heightM)))
            .sum();
    double cutM2 = line.length() * heightM - openM2;
    if (opening.filled() || cutM2 < Tolerance.SNAP_M) {
      return Optional.empty();
    }
    double thicknessM = before.thicknessM();
    double revealsM = 2 * heightM + line.length() * (opening.sillM() > 0 ? 2 : 1);
    return Optional.of(
        on.work(
                HEADING,
                opening.id(),
                Takeoff.area(Formula.of("{b}·{h} − {Av}", line.length(), heightM, openM2), cutM2),
                new Tally().cutOut(1, thicknessM).recipe())
            .specified(
                TEXTS.text(
                    "specified",
                    Captions.mm(line.length()),
                    Captions.mm(heightM),
                    Captions.mm(opening.sillM())))
            .marked(List.of(line.band(thicknessM)))
            .at(
                Place.along(
                    Ink.DEMOLISHED,
                    line,
                    thicknessM,
                    new Span(opening.sillM(), opening.sillM() + heightM)))
            .taking(
                new Tally()
                    .add(PriceItem.PROP, 2)
                    .add(PriceItem.DOOR, opening.kind() == PlanOpening.Kind.GAP ? 0 : 1)
                    .add(PriceItem.MAKE_GOOD_WALL, revealsM * (thicknessM + 2 * MARGIN_M))
                    .add(
                        PriceItem.MAKE_GOOD_FLOOR,
                        opening.sillM() > 0 ? 0 : line.length() * thicknessM)
                    .recipe()));
  }
}
