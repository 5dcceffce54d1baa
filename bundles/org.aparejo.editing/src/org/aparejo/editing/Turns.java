package org.aparejo.editing;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.Direction;
import org.aparejo.model.casa.Breach;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.casa.Column;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.LightRoof;
import org.aparejo.model.casa.Measure;
import org.aparejo.model.casa.OffLimits;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.OpeningChange;
import org.aparejo.model.casa.OpeningKind;
import org.aparejo.model.casa.Side;
import org.aparejo.model.casa.Slab;
import org.aparejo.model.casa.Underlay;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.casa.WallLayer;
import org.aparejo.model.geometry.Extents;
import org.aparejo.model.validation.Places;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;

/**
 * Turns and mirrors the selected elements about their middle, or with none selected the whole
 * house.
 */
public final class Turns {
  private static final List<EAttribute> BEARINGS =
      List.of(
          CasaPackage.Literals.SLAB__SPAN_ANGLE,
          CasaPackage.Literals.SLAB__FALL,
          CasaPackage.Literals.LIGHT_ROOF__FALL,
          CasaPackage.Literals.TITLE_BLOCK__NORTH,
          CasaPackage.Literals.TITLE_BLOCK__FRONT,
          CasaPackage.Literals.LOT__STREET,
          CasaPackage.Literals.LOT__SIDE_STREET);

  private Turns() {}

  public static Edit turn(House house, List<EObject> selected, double degrees) {
    return Edit.of(
        "turn",
        () -> apply(house, selected, vector -> vector.turned(degrees), angle -> angle + degrees));
  }

  /** Swaps the two ends of the direction. */
  public static Edit mirror(House house, List<EObject> selected, Direction direction) {
    return Edit.of(
        "mirror",
        () -> {
          for (EObject object : targets(house, selected)) {
            if (object instanceof Wall wall) {
              swapSides(wall);
            }
          }
          return direction == Direction.X
              ? apply(
                  house,
                  selected,
                  vector -> new Point(-vector.x(), vector.y()),
                  angle -> 180 - angle)
              : apply(
                  house, selected, vector -> new Point(vector.x(), -vector.y()), angle -> -angle);
        });
  }

  /** Swaps a wall's ends, so that its openings are measured from the other one. Nothing moves. */
  public static Edit reverse(Sheet sheet, Wall wall) {
    return Edit.of(
        "reverse",
        () -> {
          sheet.requireAlterable(List.of(wall));
          Segment line = Extents.line(wall);
          // A change that gives only a width keeps the near jamb, which is now to be the far one.
          wall.getOpenings().stream()
              .flatMap(opening -> Attachments.of(opening, OpeningChange.class).stream())
              .filter(change -> change.getOffset() == null && change.getWidth() != null)
              .forEach(change -> change.setOffset(change.getOpening().getOffset()));
          Attachments.openings(wall)
              .forEach(
                  opening -> opening.startAt(Math.max(0, line.length() - opening.span().end())));
          Attachments.of(wall, WallLayer.class).forEach(layer -> reverse(layer, line.length()));
          doors(wall).forEach(door -> door.setHingedAtEnd(!door.isHingedAtEnd()));
          swapSides(wall);
          Parts.place(wall, List.of(line.to(), line.from()));
          return List.of(wall);
        });
  }

  private static void reverse(WallLayer layer, double wallM) {
    if (layer.getLength() != null) {
      layer.setOffset(
          Tolerance.rounded(Math.max(0, wallM - layer.getOffset() - layer.getLength())));
    } else if (layer.getOffset() > 0) {
      layer.setLength(Tolerance.rounded(wallM - layer.getOffset()));
      layer.setOffset(0);
    }
  }

  private static Stream<Opening> doors(Wall wall) {
    return Stream.concat(
            wall.getOpenings().stream(),
            Attachments.of(wall, Breach.class).stream()
                .flatMap(breach -> breach.getOpenings().stream()))
        .filter(opening -> opening.getKind() == OpeningKind.DOOR);
  }

  private static List<EObject> targets(House house, List<EObject> selected) {
    return (selected.isEmpty() ? Stream.<EObject>of(house) : selected.stream())
        .flatMap(each -> Places.contents(each).stream())
        .flatMap(
            each -> Stream.<EObject>concat(Stream.of(each), Attachments.outlines(each).stream()))
        .flatMap(
            each ->
                Stream.<EObject>concat(
                    Stream.of(each),
                    each instanceof Slab
                        ? Attachments.of(each, LightRoof.class).stream()
                        : Stream.empty()))
        .distinct()
        .toList();
  }

  private static List<EObject> apply(
      House house, List<EObject> selected, UnaryOperator<Point> vector, DoubleUnaryOperator angle) {
    List<EObject> targets = targets(house, selected);
    List<Point> points =
        targets.stream()
            .filter(each -> !(each instanceof Measure))
            .flatMap(each -> Parts.points(each).stream())
            .toList();
    if (points.isEmpty()) {
      throw Refusal.because("nothing");
    }
    Point centre = Box.around(points).centre();
    DoubleUnaryOperator within360 =
        degrees -> Tolerance.rounded(angle.applyAsDouble(degrees) % 360 + 360) % 360;
    for (EObject object : targets) {
      Parts.place(
          object,
          Parts.points(object).stream()
              .map(point -> centre.plus(vector.apply(point.minus(centre))))
              .toList());
      if (object instanceof Underlay underlay) {
        Underlays.follow(underlay, point -> centre.plus(vector.apply(point.minus(centre))));
      }
      turnAngles(object, within360);
    }
    return selected;
  }

  private static void turnAngles(EObject object, DoubleUnaryOperator angle) {
    if (object instanceof Column column) {
      column.setAngle(angle.applyAsDouble(column.getAngle()) % 180);
    }
    for (EAttribute bearing : BEARINGS) {
      if (bearing.getEContainingClass().isInstance(object)
          && object.eGet(bearing) instanceof Double degrees) {
        object.eSet(bearing, angle.applyAsDouble(degrees));
      }
    }
  }

  private static void swapSides(Wall wall) {
    doors(wall).forEach(door -> door.setOpensRight(!door.isOpensRight()));
    if (wall.isSetPlasterSide()) {
      wall.setPlasterSide(other(wall.getPlasterSide()));
    }
    if (wall.isSetOffLimits() && wall.getOffLimits().getValue() <= OffLimits.RIGHT_VALUE) {
      wall.setOffLimits(wall.getOffLimits() == OffLimits.LEFT ? OffLimits.RIGHT : OffLimits.LEFT);
    }
    Attachments.of(wall, WallLayer.class).stream()
        .filter(WallLayer::isSetSide)
        .forEach(layer -> layer.setSide(other(layer.getSide())));
  }

  private static Side other(Side side) {
    return side == Side.LEFT ? Side.RIGHT : Side.LEFT;
  }
}
