package org.aparejo.editing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.model.casa.Addition;
import org.aparejo.model.casa.Breach;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.SoilPit;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.validation.Places;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Ways to look at the model's objects. */
public final class Parts {
  private Parts() {}

  /** Of the type, among the object and all that it holds. */
  public static <T> List<T> all(EObject root, Class<T> type) {
    return only(Places.contents(root), type);
  }

  public static <T> List<T> only(Collection<? extends EObject> objects, Class<T> type) {
    return objects.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** The object itself, or the nearest that holds it, of the type. */
  public static <T> Optional<T> around(EObject object, Class<T> type) {
    for (EObject at = object; at != null; at = at.eContainer()) {
      if (type.isInstance(at)) {
        return Optional.of(type.cast(at));
      }
    }
    return Optional.empty();
  }

  /** The storey that it is in, or that a scheme adds it to. A pit is on the ground floor. */
  public static Optional<Storey> storeyOf(EObject object) {
    return around(object, Storey.class)
        .or(() -> around(object, Addition.class).map(Addition::getStorey))
        .or(() -> around(object, Breach.class).map(Breach::getWall).flatMap(Parts::storeyOf))
        .or(
            () ->
                around(object, SoilPit.class)
                    .flatMap(pit -> around(pit, House.class))
                    .flatMap(house -> house.getStoreys().stream().findFirst()));
  }

  /** The wall that it is, is in, or that a scheme opens it in. */
  public static Optional<Wall> wallOf(EObject object) {
    return around(object, Wall.class).or(() -> around(object, Breach.class).map(Breach::getWall));
  }

  /** What findings call it: its id, or its path if it has none. */
  public static String nameOf(EObject object) {
    return object instanceof Element element && element.getId() != null
        ? element.getId()
        : Places.of(object);
  }

  /** Whether all its points are given. A file that is being mended may lack some. */
  public static boolean isPlaced(EObject object) {
    return object.eClass().getEAllAttributes().stream()
        .noneMatch(each -> isGeometry(each) && !object.eIsSet(each));
  }

  /** Its own points: ends, centre or corners. */
  public static List<Point> points(EObject object) {
    List<Point> points = new ArrayList<>();
    for (EAttribute attribute : object.eClass().getEAllAttributes()) {
      Object value = isGeometry(attribute) ? object.eGet(attribute) : null;
      if (value instanceof Point point) {
        points.add(point);
      } else if (value instanceof Outline outline) {
        points.addAll(outline.corners());
      }
    }
    return points;
  }

  /** Replaces its {@link #points}, in the same order. */
  static void place(EObject object, List<Point> points) {
    Iterator<Point> next = points.stream().map(Point::rounded).iterator();
    for (EAttribute attribute : object.eClass().getEAllAttributes()) {
      Object value = object.eGet(attribute);
      if (value instanceof Point) {
        object.eSet(attribute, next.next());
      } else if (value instanceof Outline) {
        object.eSet(attribute, new Outline(points.stream().map(Point::rounded).toList()));
      }
    }
  }

  @SuppressWarnings("unchecked")
  static List<EObject> children(EObject parent, EStructuralFeature holder) {
    return (List<EObject>) parent.eGet(holder);
  }

  private static boolean isGeometry(EAttribute attribute) {
    Class<?> type = attribute.getEAttributeType().getInstanceClass();
    return type == Point.class || type == Outline.class;
  }
}
