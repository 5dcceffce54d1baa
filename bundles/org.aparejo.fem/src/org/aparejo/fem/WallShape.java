package org.aparejo.fem;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;

/**
 * A wall's elevation: x runs from its start, and y up from its foot.
 *
 * @param patches each covers those before it
 */
public record WallShape(Box box, List<Box> holes, List<Patch> patches) {
  /** A rectangle that changes what lies through the wall. */
  public record Patch(Box box, UnaryOperator<Ply> change) {}

  /** Empty in a hole, or where there is no layer. */
  Optional<Ply> at(Point point) {
    Box spot = Box.around(point, point);
    Ply ply = new Ply(List.of(), List.of());
    for (Patch patch : patches) {
      ply = patch.box().intersects(spot) ? patch.change().apply(ply) : ply;
    }
    return ply.layers().isEmpty() || holes.stream().anyMatch(spot::intersects)
        ? Optional.empty()
        : Optional.of(ply);
  }

  Stream<Box> edges() {
    return Stream.concat(holes.stream(), patches.stream().map(Patch::box));
  }
}
