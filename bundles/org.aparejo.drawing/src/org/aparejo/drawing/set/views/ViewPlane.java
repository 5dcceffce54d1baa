package org.aparejo.drawing.set.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;

/**
 * An upright plane that looks to the left of its line. A view's x is the plan's coordinate along
 * that line, so that one which looks up the plan has the plan's own X.
 */
record ViewPlane(Segment line) {
  /** Further than any house reaches. */
  private static final double FAR_M = 1000;

  private static final double HAIR_M = 0.001;

  double x(Point point) {
    return line.direction().dot(point);
  }

  double depthM(Point point) {
    return line.across(point);
  }

  /** The faces of a solid that are behind the plane and turned towards it. */
  List<Facet> seen(Solid solid) {
    List<Facet> facets = new ArrayList<>();
    for (Outline ring : solid.footprint().rings()) {
      for (Segment side : ring.sides()) {
        if (Math.abs(x(side.to()) - x(side.from())) > HAIR_M && facesIt(solid, side)) {
          behind(side).flatMap(part -> upright(solid, part, false)).ifPresent(facets::add);
        }
      }
    }
    if (solid.line().isEmpty() && solid.range(solid.top()).length() > Tolerance.SNAP_M) {
      facets.addAll(slopes(solid));
    }
    return facets;
  }

  /** Where the plane goes through a solid. */
  List<Facet> cut(Solid solid) {
    Segment whole = line.part(line.span().grown(FAR_M));
    return solid.footprint().spansOf(whole, 0).stream()
        .flatMap(span -> upright(solid, whole.part(span), true).stream())
        .toList();
  }

  /** The whole of a narrow solid, as if it lay in the plane. Concrete is cut there, like a slab. */
  Optional<Facet> flattened(Solid solid) {
    Span along = solid.range(line::along);
    Look.Layer layer = solid.look().layer();
    return upright(
        solid, line.part(along), layer == Look.Layer.CONCRETE || layer == Look.Layer.NEW_CONCRETE);
  }

  private Optional<Facet> upright(Solid solid, Segment side, boolean cut) {
    Point from = side.from();
    Point to = side.to();
    double slope = (depthM(to) - depthM(from)) / (x(to) - x(from));
    double depthAtZeroM = depthM(from) - slope * x(from);
    return Facet.of(
        solid.look(),
        List.of(
            new Point(x(from), solid.bottom().applyAsDouble(from)),
            new Point(x(to), solid.bottom().applyAsDouble(to)),
            new Point(x(to), solid.top().applyAsDouble(to)),
            new Point(x(from), solid.top().applyAsDouble(from))),
        solid.gaps().stream().flatMap(gap -> hole(gap, side, cut).stream()).toList(),
        x -> depthAtZeroM + slope * x,
        cut);
  }

  /** A cut across an opening loses its whole width. */
  private Optional<Box> hole(Solid.Gap gap, Segment side, boolean cut) {
    boolean across = cut && !gap.line().isNearlyParallel(side);
    if (across && !gap.line().span().contains(gap.line().along(side.middle()))) {
      return Optional.empty();
    }
    Segment open = across ? side : gap.line();
    return Optional.of(
        Box.around(
            new Point(x(open.from()), gap.levelsM().start()).rounded(),
            new Point(x(open.to()), gap.levelsM().end()).rounded()));
  }

  /** The surface of a roof, which is taken to be as far off as its middle. */
  private List<Facet> slopes(Solid solid) {
    Solid far =
        solid.within(Region.of(line.part(line.span().grown(FAR_M)).shifted(FAR_M).band(FAR_M)));
    double middleM = far.range(this::depthM).middle();
    return far.footprint().parts().stream()
        .map(
            part ->
                part.rings().get(0).corners().stream()
                    .map(corner -> new Point(x(corner), solid.top().applyAsDouble(corner)))
                    .toList())
        .filter(corners -> Region.leastWidth(corners) > Tolerance.SNAP_M)
        .flatMap(
            corners -> Facet.of(solid.look(), corners, List.of(), any -> middleM, false).stream())
        .toList();
  }

  private boolean facesIt(Solid solid, Segment side) {
    Point back = line.direction().left().times(-HAIR_M);
    Point before = side.middle().plus(back);
    return solid.footprint().spansOf(new Segment(before, before.plus(back)), 0).isEmpty();
  }

  private Optional<Segment> behind(Segment side) {
    double fromM = depthM(side.from());
    double toM = depthM(side.to());
    if (fromM >= 0 && toM >= 0) {
      return Optional.of(side);
    }
    if (fromM < 0 && toM < 0) {
      return Optional.empty();
    }
    Point crossing = side.at(side.length() * fromM / (fromM - toM));
    return Optional.of(new Segment(crossing, fromM < 0 ? side.to() : side.from()));
  }
}
