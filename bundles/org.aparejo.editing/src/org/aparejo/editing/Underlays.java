package org.aparejo.editing;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Numbers;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.Underlay;
import org.aparejo.model.casa.UnderlayLayer;
import org.aparejo.model.validation.Range;

/** Places the drawing or picture that a storey is traced over. */
public final class Underlays {
  private Underlays() {}

  /** Unturned, with its origin at a point of the plan. */
  public static Underlay of(String path, double metresPerUnit, Point origin) {
    Underlay underlay = CasaFactory.eINSTANCE.createUnderlay();
    underlay.setPath(path);
    underlay.setScale(metresPerUnit);
    setOrigin(underlay, origin);
    return underlay;
  }

  /** Takes a point of the file, in its own units, to where the underlay now has it on the plan. */
  public static UnaryOperator<Point> placing(Underlay underlay) {
    Point origin = origin(underlay);
    Point x = new Point(underlay.getScale(), 0).turned(underlay.getAngle());
    Point y = x.left().times(underlay.isMirrored() ? -1 : 1);
    return own -> origin.plus(x.times(own.x())).plus(y.times(own.y()));
  }

  /** In place of any that the storey has; with none given, it takes that away. */
  public static Edit set(Storey storey, Optional<Underlay> underlay) {
    return Edit.of(
        "underlay",
        () -> {
          underlay.ifPresentOrElse(
              storey::setUnderlay, () -> storey.eUnset(CasaPackage.Literals.STOREY__UNDERLAY));
          return underlay.stream().toList();
        });
  }

  /** So that two of its points come to be this far apart. The first stays where it is. */
  public static Edit scale(Underlay underlay, Segment measured, double trueM) {
    return edit(
        underlay,
        () -> {
          double factor = trueM / measured.length();
          if (!(factor > 0
              && Range.of(CasaPackage.Literals.UNDERLAY__SCALE)
                  .orElseThrow()
                  .contains(underlay.getScale() * factor))) {
            throw Refusal.because("distance");
          }
          underlay.setScale(underlay.getScale() * factor);
          setOrigin(
              underlay,
              measured.from().plus(origin(underlay).minus(measured.from()).times(factor)));
        });
  }

  public static Edit move(Underlay underlay, Point by) {
    return edit(underlay, () -> setOrigin(underlay, origin(underlay).plus(by)));
  }

  /** About the line's start, until the line lies along the nearer axis. */
  public static Edit square(Underlay underlay, Segment line) {
    double degrees = Math.toDegrees(Math.atan2(line.direction().y(), line.direction().x()));
    double turn = 90 * Math.rint(degrees / 90) - degrees;
    return edit(
        underlay,
        () -> follow(underlay, point -> line.from().plus(point.minus(line.from()).turned(turn))));
  }

  public static Edit showLayers(
      Underlay underlay, Set<String> all, Set<String> shown, Set<String> shownByTheFile) {
    return edit(
        underlay,
        () -> {
          underlay.getLayers().clear();
          for (String name : new TreeSet<>(all)) {
            if (shown.contains(name) != shownByTheFile.contains(name)) {
              UnderlayLayer layer = CasaFactory.eINSTANCE.createUnderlayLayer();
              layer.setName(name);
              layer.setShown(shown.contains(name));
              underlay.getLayers().add(layer);
            }
          }
        });
  }

  /** Those that the file shows, with the engineer's changes. */
  public static Set<String> shownLayers(Underlay underlay, Set<String> shownByTheFile) {
    Set<String> shown = new HashSet<>(shownByTheFile);
    underlay.getLayers().stream()
        .filter(UnderlayLayer::isShown)
        .forEach(layer -> shown.add(layer.getName()));
    underlay.getLayers().stream()
        .filter(layer -> !layer.isShown())
        .forEach(layer -> shown.remove(layer.getName()));
    return shown;
  }

  /** Takes it along with a turn or a mirroring of the plan. */
  static void follow(Underlay underlay, UnaryOperator<Point> motion) {
    Point origin = motion.apply(origin(underlay));
    Point along = new Point(1, 0).turned(underlay.getAngle());
    Point x = motion.apply(origin(underlay).plus(along)).minus(origin);
    Point y = motion.apply(origin(underlay).plus(along.left())).minus(origin);
    underlay.setAngle(Numbers.round(Math.toDegrees(Math.atan2(x.y(), x.x())), 6));
    underlay.setMirrored(underlay.isMirrored() != x.cross(y) < 0);
    setOrigin(underlay, origin);
  }

  private static Edit edit(Underlay underlay, Runnable change) {
    return Edit.of(
        "underlay",
        () -> {
          change.run();
          return List.of(underlay);
        });
  }

  private static Point origin(Underlay underlay) {
    return new Point(underlay.getX(), underlay.getY());
  }

  private static void setOrigin(Underlay underlay, Point origin) {
    underlay.setX(origin.rounded().x());
    underlay.setY(origin.rounded().y());
  }
}
