package org.aparejo.editing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Text;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.OffLimits;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.Side;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.geometry.Extents;

/**
 * One thing that the optimiser can be told: to keep off a wall or one of its faces, or that it may
 * fill an opening.
 *
 * @param element the wall itself, or one of its openings
 */
public record Limit(Wall wall, Element element, Optional<Side> face) {
  /** A face is picked from this far beside its wall, in reaches of the pointer. */
  private static final double FACE_REACHES = 2.5;

  /** Wall by wall, of those as found that bear. */
  public static List<Limit> all(Sheet sheet) {
    return sheet.all(Wall.class).stream()
        .filter(wall -> wall.isStructural() && wall.eContainer() instanceof Storey)
        .flatMap(
            wall ->
                Stream.concat(
                    Stream.of(
                        new Limit(wall, wall, Optional.empty()),
                        ofFace(wall, Side.LEFT),
                        ofFace(wall, Side.RIGHT)),
                    wall.getOpenings().stream()
                        .map(opening -> new Limit(wall, opening, Optional.empty()))))
        .toList();
  }

  public static Limit ofFace(Wall wall, Side side) {
    return new Limit(wall, wall, Optional.of(side));
  }

  /** The opening or wall under the point, or else the face that it is beside. */
  public static Optional<Limit> at(Sheet sheet, Point point, double reachM) {
    return sheet
        .wallAt(point, FACE_REACHES * reachM)
        .filter(wall -> wall.isStructural() && wall.eContainer() instanceof Storey)
        .map(
            wall -> {
              Segment line = Extents.line(wall);
              double across = line.across(point);
              if (Math.abs(across) > Math.max(wall.getThickness(), reachM) / 2) {
                return ofFace(wall, across > 0 ? Side.LEFT : Side.RIGHT);
              }
              Optional<Element> opening =
                  wall.getOpenings().stream()
                      .filter(each -> Extents.span(each).contains(line.along(point)))
                      .<Element>map(each -> each)
                      .findFirst();
              return new Limit(wall, opening.orElse(wall), Optional.empty());
            });
  }

  /** Gives a house the limits of its copy. */
  public static void copy(House from, House to) {
    Map<String, Element> marked = new HashMap<>();
    Parts.all(from, Element.class).forEach(element -> marked.put(Parts.nameOf(element), element));
    for (Element element : Parts.all(to, Element.class)) {
      if (element instanceof Wall wall && marked.get(Parts.nameOf(wall)) instanceof Wall twin) {
        if (twin.isSetOffLimits()) {
          wall.setOffLimits(twin.getOffLimits());
        } else {
          wall.unsetOffLimits();
        }
      } else if (element instanceof Opening opening
          && marked.get(Parts.nameOf(opening)) instanceof Opening twin) {
        opening.setFillable(twin.isFillable());
      }
    }
  }

  public static Edit set(List<Limit> limits, boolean on) {
    return Edit.of(
        "limits",
        () -> {
          limits.stream().filter(limit -> limit.isSet() != on).forEach(limit -> limit.mark(on));
          return limits.stream().map(Limit::element).distinct().toList();
        });
  }

  public Edit toggle() {
    return set(List.of(this), !isSet());
  }

  /** The faces of a wall that is kept whole are barred with it. */
  public boolean isSet() {
    if (element instanceof Opening opening) {
      return opening.isFillable();
    }
    return wall.isSetOffLimits()
        && face.map(side -> wall.getOffLimits() != only(side == Side.LEFT ? Side.RIGHT : Side.LEFT))
            .orElse(wall.getOffLimits() == OffLimits.WHOLE);
  }

  /** What it says when it is set. A face is named by where it looks on the plan. */
  public Text label() {
    return Texts.of("limit." + name());
  }

  /** What a click would do. */
  public Text offer() {
    return Texts.of(isSet() ? "limit.lift" : "limit.set", Parts.nameOf(element), label());
  }

  /** The part of the wall's centre line that it concerns. */
  public Segment line() {
    Segment line = Extents.line(wall);
    return element instanceof Opening opening ? line.part(Extents.span(opening)) : line;
  }

  private String name() {
    if (face.isEmpty()) {
      return element instanceof Opening ? "opening" : "wall";
    }
    Point looks = line().direction().left().times(face.get() == Side.LEFT ? 1 : -1);
    if (Math.abs(looks.x()) > Math.abs(looks.y())) {
      return looks.x() > 0 ? "right" : "left";
    }
    return looks.y() > 0 ? "up" : "down";
  }

  private void mark(boolean on) {
    if (element instanceof Opening opening) {
      opening.setFillable(on);
      return;
    }
    Optional<Side> barred =
        face.map(side -> side == Side.LEFT ? Side.RIGHT : Side.LEFT)
            .filter(other -> ofFace(wall, other).isSet());
    if (on) {
      wall.setOffLimits(
          barred.isPresent()
              ? OffLimits.BOTH_FACES
              : face.map(Limit::only).orElse(OffLimits.WHOLE));
    } else {
      barred.map(Limit::only).ifPresentOrElse(wall::setOffLimits, wall::unsetOffLimits);
    }
  }

  private static OffLimits only(Side side) {
    return side == Side.LEFT ? OffLimits.LEFT : OffLimits.RIGHT;
  }
}
