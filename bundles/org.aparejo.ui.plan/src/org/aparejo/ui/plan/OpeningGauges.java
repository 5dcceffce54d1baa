package org.aparejo.ui.plan;

import java.util.List;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.editing.Openings;
import org.aparejo.editing.Sheet;
import org.aparejo.model.casa.Opening;
import org.aparejo.ui.plan.tools.Stage;

/** The three dimensions of an opening along its wall, which plan and elevation share. */
final class OpeningGauges {
  private OpeningGauges() {}

  /** The wall is given as the line that it has in the drawing. */
  static List<Stage.Gauge> of(Sheet sheet, Opening opening, Segment wall, double asideM) {
    double start = opening.getOffset();
    double width = opening.getWidth();
    double length = wall.length();
    List<Segment> chain = Previews.chain(wall, new Span(start, start + width), asideM);
    return List.of(
        new Stage.Gauge(
            chain.get(0), typed -> Openings.slide(sheet, opening, new Span(typed, typed + width))),
        new Stage.Gauge(
            chain.get(1), typed -> Openings.slide(sheet, opening, new Span(start, start + typed))),
        new Stage.Gauge(
            chain.get(2),
            typed ->
                Openings.slide(sheet, opening, new Span(length - typed - width, length - typed))));
  }
}
