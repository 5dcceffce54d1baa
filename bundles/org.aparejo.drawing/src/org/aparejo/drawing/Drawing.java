package org.aparejo.drawing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;

/** Sketches in the order in which they are painted. */
public record Drawing(List<Sketch> sketches) {
  public static final Drawing EMPTY = new Drawing(List.of());

  /** With more painted over it. */
  public Drawing under(List<Sketch> more) {
    return new Drawing(Stream.concat(sketches.stream(), more.stream()).toList());
  }

  public Optional<Box> box() {
    return sketches.stream().flatMap(sketch -> sketch.box().stream()).reduce(Box::union);
  }

  /** With the areas of these pens left unfilled. */
  public Drawing hollowing(Set<Pen> pens) {
    return new Drawing(
        sketches.stream()
            .map(
                sketch ->
                    new Sketch(
                        sketch.element(),
                        sketch.shapes().stream()
                            .map(
                                shape ->
                                    shape instanceof Shape.Area && pens.contains(shape.pen())
                                        ? new Shape.Area(Pen.EDGE, shape.points())
                                        : shape)
                            .toList()))
            .toList());
  }

  public static Drawing of(List<Shape> shapes) {
    return new Drawing(List.of(new Sketch("", List.copyOf(shapes))));
  }

  /** In the order in which they are painted. */
  public List<Shape> shapes() {
    return sketches.stream().flatMap(sketch -> sketch.shapes().stream()).toList();
  }
}
