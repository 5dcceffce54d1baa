package org.aparejo.drawing;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.works.Heading;
import org.aparejo.core.works.PlanWork;

/**
 * The marks that works ask for on the plans. Those of one heading share a number on every storey.
 */
public final class Marks {
  private static final Point BESIDE = new Point(-0.3, 0.25);

  private final List<PlanWork> marked;
  private final List<Heading> headings;

  public Marks(List<PlanWork> works) {
    marked = works.stream().filter(work -> !work.marks().isEmpty()).toList();
    headings = marked.stream().map(PlanWork::heading).distinct().toList();
  }

  /** The storey's works that have marks. */
  private List<PlanWork> on(PlanStorey storey) {
    return marked.stream().filter(work -> work.storey().equals(storey.id())).toList();
  }

  public List<Sketch> sketches(PlanStorey storey) {
    return on(storey).stream().map(this::sketch).toList();
  }

  /** Its number and heading, such as "(2) Joint". The brackets tell it from an element's id. */
  private Text name(PlanWork work) {
    return Text.join(" ", List.of(number(work), work.heading().label()));
  }

  private Sketch sketch(PlanWork work) {
    List<Shape> shapes = new ArrayList<>();
    work.marks().forEach(mark -> shapes.add(new Shape.Area(Pen.NEW_BEAM, mark.corners())));
    shapes.add(
        new Shape.Label(
            Pen.CALLOUT,
            work.marks().get(work.marks().size() / 2).box().centre().plus(BESIDE),
            number(work)));
    return new Sketch("", List.copyOf(shapes)).meaning(name(work));
  }

  private Text number(PlanWork work) {
    return Text.verbatim("(" + (headings.indexOf(work.heading()) + 1) + ")");
  }
}
