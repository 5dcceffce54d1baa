package org.aparejo.drawing.set.views;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Text;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.set.SectionLines;

/** A fachada: the house from outside one of its four sides. */
final class FacadeView {

  /** The cosine of 45°: a side faces a street that is nearer to it than to the next side. */
  private static final double FACING = Math.sqrt(0.5);

  private FacadeView() {}

  /** The front, the rear, and then the sides. */
  static List<Projection> all(Scene scene) {
    Optional<Point> front = front(scene);
    Point towards = front.orElse(new Point(0, -1));
    Point grain = SectionLines.grain(scene.job().found());
    Point out =
        Stream.of(grain, grain.left(), grain.times(-1), grain.left().times(-1))
            .max(Comparator.comparingDouble(towards::dot))
            .orElseThrow();
    String prefix = front.isPresent() ? "facade." : "facade.plan.";
    return Stream.of(
            of(scene, out, prefix + "front"),
            of(scene, out.times(-1), prefix + "rear"),
            of(scene, out.left(), prefix + "right"),
            of(scene, out.left().times(-1), prefix + "left"))
        .flatMap(Optional::stream)
        .toList();
  }

  /**
   * @param out the way that the side faces
   */
  private static Optional<Projection> of(Scene scene, Point out, String key) {
    double offM =
        scene.solids().stream().mapToDouble(solid -> solid.range(out::dot).end()).max().orElse(0)
            + 1;
    Point near = scene.solids().get(0).footprint().box().centre();
    Point from = near.plus(out.times(offM - out.dot(near)));
    ViewPlane plane = new ViewPlane(new Segment(from, from.plus(out.left())));
    List<Visible> visible =
        Visible.of(
            scene.solids().stream()
                .flatMap(solid -> overGround(solid).stream())
                .flatMap(solid -> plane.seen(solid).stream())
                .toList());
    if (visible.isEmpty()) {
      return Optional.empty();
    }
    boolean street = streets(scene).anyMatch(way -> way.dot(out) > FACING);
    boolean blind = !street && visible.stream().noneMatch(part -> part.look().isOpening());
    Text name = street ? Texts.of("facade.street", Texts.of(key)) : Texts.of(key);
    return Optional.of(
        new Projection(
            scene.caption(name),
            blind ? Projection.Weight.LITTLE : Projection.Weight.SOME,
            plane,
            visible,
            margins -> shapes(visible, margins)));
  }

  private static List<Shape> shapes(List<Visible> visible, Margins margins) {
    return Stream.of(
            Strokes.ofElevation(visible),
            margins.all(),
            margins.lot(),
            OpeningHeights.of(visible, margins),
            Strokes.marks(visible, margins))
        .flatMap(List::stream)
        .toList();
  }

  private static Optional<Solid> overGround(Solid solid) {
    return Optional.of(solid)
        .filter(any -> solid.range(solid.top()).end() > 0)
        .map(
            any -> solid.between(at -> Math.max(0, solid.bottom().applyAsDouble(at)), solid.top()));
  }

  private static Optional<Point> front(Scene scene) {
    return Stream.concat(
            scene.job().identification().frontDegrees().stream().mapToObj(new Point(1, 0)::turned),
            streets(scene))
        .findFirst();
  }

  private static Stream<Point> streets(Scene scene) {
    return scene.state().lot().stream()
        .flatMap(lot -> lot.streetsDegrees().stream())
        .map(new Point(1, 0)::turned);
  }
}
