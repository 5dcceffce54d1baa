package org.aparejo.core.works;

import java.util.Optional;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.Face;
import org.aparejo.core.plan.PlanWall;

/**
 * One place on a storey's plan that is built by a detail.
 *
 * @param element the id of the wall that it is on, or else its own
 * @param extent in plan; empty for a column or a roof
 * @param where in words, for the list beside the plan
 * @param heading of the work that it details, whichever kind builds that; empty for every work of
 *     its kind on the element
 */
public record Callout(
    String element,
    Point at,
    Optional<Segment> extent,
    Detail detail,
    Text where,
    Optional<Heading> heading) {

  private Callout(String element, Point at, Optional<Segment> extent, Detail detail, Text where) {
    this(element, at, extent, detail, where, Optional.empty());
  }

  /** For the element's work under this heading alone. */
  public Callout of(Heading work) {
    return new Callout(element, at, extent, detail, where, Optional.of(work));
  }

  /** On a part of a wall's centre line. The wall gets an elevation. */
  public static Callout on(PlanWall wall, Segment part, Detail detail) {
    return new Callout(
        wall.id(),
        wall.line().middle(),
        Optional.of(part),
        detail,
        Captions.on(wall, part, Optional.empty()));
  }

  /** The same, on a face. */
  public static Callout on(PlanWall wall, Segment part, Face face, Detail detail) {
    return new Callout(
        wall.id(),
        wall.line().middle(),
        Optional.of(part),
        detail,
        Captions.on(wall, part, Optional.of(face)));
  }

  /** At a point, such as a column's. A wall that goes through it gets an elevation. */
  public static Callout at(String element, Point point, Detail detail) {
    return new Callout(element, point, Optional.empty(), detail, Captions.at(element, point));
  }

  /** Along a line that is no wall's, such as a beam's. */
  public static Callout along(String element, Segment line, Detail detail) {
    return new Callout(
        element, line.middle(), Optional.of(line), detail, Captions.along(element, line));
  }

  /** Over an area, such as a roof. */
  public static Callout over(String element, Outline area, Detail detail) {
    return new Callout(
        element, area.box().centre(), Optional.empty(), detail, Text.verbatim(element));
  }
}
