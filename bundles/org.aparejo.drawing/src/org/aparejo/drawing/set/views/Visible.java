package org.aparejo.drawing.set.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;

/** What is left of a part once all that lies before it is taken away. */
record Visible(Look look, boolean cut, Region region) {
  /** What is thinner than this on average is the noise of arithmetic. */
  private static final double SLIVER_M = 0.003;

  /** Facets of one look and plane are drawn as one. */
  private record Plane(Look look, boolean cut, long depthCm) {}

  /** A facet with what it takes time to work out. */
  private record Shown(Facet facet, Region region) {}

  static List<Visible> of(List<Facet> facets) {
    List<Shown> shown = unhidden(facets);
    Map<Plane, List<Region>> planes = new LinkedHashMap<>();
    for (Shown each : shown) {
      Facet facet = each.facet();
      Region left = each.region();
      for (Shown other : shown) {
        if (!left.isEmpty()
            && Boxes.overlap(left.box(), other.facet().box())
            && other.facet().covers(facet)) {
          left = left.minus(other.region());
        }
      }
      long depthCm = Math.round(100 * facet.depth().applyAsDouble(facet.box().centre().x()) + 0.01);
      planes
          .computeIfAbsent(new Plane(facet.look(), facet.cut(), depthCm), any -> new ArrayList<>())
          .add(left);
    }
    List<Visible> visible = new ArrayList<>();
    planes.forEach(
        (plane, regions) ->
            Region.union(regions).parts().stream()
                .filter(part -> !isSliver(part))
                .forEach(part -> visible.add(new Visible(plane.look(), plane.cut(), part))));
    return visible;
  }

  /** The longest line across it at half its height. */
  Segment widest() {
    Box box = region.box();
    double y = box.centre().y();
    Segment across = new Segment(new Point(box.minX(), y), new Point(box.maxX(), y));
    return region.spansOf(across, 0).stream()
        .max(Comparator.comparingDouble(Span::length))
        .map(across::part)
        .orElse(across);
  }

  /** Its polygons. One with a hole is cut in two at its jamb, since an area has no holes. */
  List<Outline> polygons() {
    return polygons(region).toList();
  }

  private static Stream<Outline> polygons(Region part) {
    if (part.rings().size() == 1) {
      return part.rings().stream();
    }
    Box all = part.box().grown(1);
    double x = part.rings().get(1).box().minX();
    Region left = Region.of(new Box(all.minX(), all.minY(), x, all.maxY()).outline());
    return Stream.of(part.intersection(left), part.minus(left))
        .flatMap(half -> half.parts().stream())
        .flatMap(
            half ->
                half.rings().size() < part.rings().size()
                    ? polygons(half)
                    : half.rings().stream().limit(1));
  }

  /** Without those that rectangles before them hide wholly. */
  private static List<Shown> unhidden(List<Facet> facets) {
    List<List<Box>> opaque = facets.stream().map(Facet::opaque).toList();
    List<Shown> shown = new ArrayList<>();
    for (Facet facet : facets) {
      List<Box> left = Boxes.minus(List.of(facet.box()), facet.holes());
      for (int i = 0; i < facets.size() && !left.isEmpty(); i++) {
        if (facets.get(i).covers(facet)) {
          left = Boxes.minus(left, opaque.get(i));
        }
      }
      if (!left.isEmpty()) {
        shown.add(new Shown(facet, facet.region()));
      }
    }
    return shown;
  }

  private static boolean isSliver(Region part) {
    double aroundM =
        part.rings().stream()
            .flatMap(ring -> ring.sides().stream())
            .mapToDouble(Segment::length)
            .sum();
    return part.area() <= SLIVER_M * aroundM / 2;
  }
}
