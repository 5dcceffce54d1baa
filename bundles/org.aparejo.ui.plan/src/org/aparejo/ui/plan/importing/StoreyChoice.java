package org.aparejo.ui.plan.importing;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.dxf.DrawingUnit;
import org.aparejo.dxf.walls.Recognised;

/**
 * What the engineer has said of one storey's part of the drawing. Points are in the drawing's
 * units.
 */
final class StoreyChoice {
  Optional<Box> window = Optional.empty();

  /**
   * The point that lies over that of every other storey. Left out, it is the walls' lower left
   * corner.
   */
  Optional<Point> anchor = Optional.empty();

  final Set<Recognised.Doubt> accepted = new HashSet<>();
  Optional<Recognised> found = Optional.empty();

  /** In metres. */
  Point anchorM(DrawingUnit unit) {
    return anchor
        .map(point -> point.times(unit.metres()))
        .or(() -> found.flatMap(Recognised::corner))
        .orElse(new Point(0, 0));
  }
}
