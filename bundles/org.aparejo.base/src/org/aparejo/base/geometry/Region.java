package org.aparejo.base.geometry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.aparejo.base.algorithms.Polygons;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** An area of the plan, which may have holes and separate parts, or be empty. */
public final class Region {
  public static final Region EMPTY = new Region(Jts.FACTORY.createPolygon());

  private final Geometry shape;
  private final List<Outline> rings;
  private final BitSet holes = new BitSet();
  private final Box box;

  private Region(Geometry geometry) {
    List<Polygon> polygons = new ArrayList<>();
    PolygonExtracter.getPolygons(geometry, polygons);
    polygons.removeIf(Polygon::isEmpty);
    shape = Jts.FACTORY.createMultiPolygon(GeometryFactory.toPolygonArray(polygons));
    List<Outline> outlines = new ArrayList<>();
    for (Polygon polygon : polygons) {
      outlines.add(Jts.outline(polygon.getExteriorRing()));
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        holes.set(outlines.size());
        outlines.add(Jts.outline(polygon.getInteriorRingN(i)));
      }
    }
    rings = List.copyOf(outlines);
    // JTS keeps the envelope once asked; asking here leaves it nothing to write later.
    Envelope extent = shape.getEnvelopeInternal();
    box = new Box(extent.getMinX(), extent.getMinY(), extent.getMaxX(), extent.getMaxY());
  }

  /** The outline must be simple. */
  public static Region of(Outline outline) {
    return new Region(Jts.polygon(outline));
  }

  public static Region union(List<Region> regions) {
    if (regions.size() <= 1) {
      return regions.isEmpty() ? EMPTY : regions.get(0);
    }
    List<Geometry> shapes = regions.stream().map(region -> region.shape).toList();
    return new Region(OverlayNGRobust.union(shapes, Jts.FACTORY));
  }

  /** The union of convex tiles, to the millimetre, so that no hairline is left between them. */
  public static Region tiled(List<Outline> tiles) {
    List<Geometry> shapes =
        tiles.stream()
            .map(
                tile ->
                    Jts.FACTORY
                        .createMultiPointFromCoords(Jts.coordinates(tile.corners()))
                        .convexHull())
            .filter(Polygon.class::isInstance)
            .toList();
    return shapes.isEmpty()
        ? EMPTY
        : new Region(UnaryUnionNG.union(shapes, new PrecisionModel(1000)));
  }

  /** The smallest convex region that holds the points; empty if they lie on one line. */
  public static Region hullOf(List<Point> points) {
    return new Region(Jts.FACTORY.createMultiPointFromCoords(Jts.coordinates(points)).convexHull());
  }

  /** The outlines of the rooms that the lines close in together, across gaps up to this wide. */
  public static List<Outline> enclosedBy(List<Segment> lines, double gap) {
    BufferParameters square =
        new BufferParameters(1, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE, 10);
    List<Region> bands =
        lines.stream()
            .map(line -> of(line.part(line.span().grown(gap / 2)).band(gap / 2)))
            .toList();
    Geometry joined = union(bands).shape;
    List<Outline> outlines = new ArrayList<>();
    for (int i = 0; i < joined.getNumGeometries(); i++) {
      Polygon filled =
          Jts.FACTORY.createPolygon(((Polygon) joined.getGeometryN(i)).getExteriorRing());
      // A hair more than was added, so that a wall that encloses nothing vanishes.
      Geometry shrunk = BufferOp.bufferOp(filled, -gap / 2 - 1e-4, square);
      outlines.addAll(
          new Region(DouglasPeuckerSimplifier.simplify(shrunk, Math.min(gap / 4, 0.1))).rings());
    }
    return outlines;
  }

  /** The least distance between two parallel lines that hold all the points between them. */
  public static double leastWidth(List<Point> points) {
    // JTS's MinimumDiameter stops early where rounding leaves the corners of a side out of line.
    return hullOf(points).rings().stream()
        .flatMap(
            hull ->
                hull.sides().stream()
                    .map(
                        side ->
                            hull.corners().stream()
                                .mapToDouble(corner -> Math.abs(side.across(corner)))
                                .max()
                                .orElse(0)))
        .min(Comparator.naturalOrder())
        .orElse(0.0);
  }

  public Region minus(Region other) {
    return other.isEmpty() ? this : overlay(other.shape, OverlayNG.DIFFERENCE);
  }

  public Region intersection(Region other) {
    return box.intersects(other.box) ? overlay(other.shape, OverlayNG.INTERSECTION) : EMPTY;
  }

  public boolean isEmpty() {
    return rings.isEmpty();
  }

  /** Whether it is anywhere wider than the drawing tolerance. */
  public boolean isMoreThanSliver() {
    return !isEmpty() && !shape.buffer(-Tolerance.SNAP_M / 2).isEmpty();
  }

  /** With every edge moved outwards by this much, or inwards if it is negative. */
  public Region grown(double distance) {
    return new Region(
        BufferOp.bufferOp(
            shape,
            distance,
            new BufferParameters(1, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE, 10)));
  }

  public double area() {
    return shape.getArea();
  }

  /** Of a region that is not empty. */
  public Box box() {
    return box;
  }

  /** Outer and inner boundaries alike: a point inside an odd number of them is in the region. */
  public List<Outline> rings() {
    return rings;
  }

  public double distance(Region other) {
    return shape.distance(other.shape);
  }

  /** Zero for a point inside it. */
  public double distance(Point point) {
    return shape.distance(Jts.FACTORY.createPoint(Jts.coordinate(point)));
  }

  /** The parts of a segment that are in the region, or would be if moved sideways by the reach. */
  public List<Span> spansOf(Segment segment, double reach) {
    List<Span> spans = new ArrayList<>();
    if (box.intersects(segment.box().grown(reach))) {
      clip(segment, -reach, spans);
      if (reach > 0) {
        // On either side of the line itself, so that an edge that lies on it counts whichever way
        // it runs.
        clip(segment, -Tolerance.ROUNDING, spans);
        clip(segment, Tolerance.ROUNDING, spans);
        clip(segment, reach, spans);
      }
    }
    return spans;
  }

  /** Of a region that is not empty. */
  public Point centroid() {
    Coordinate centre = shape.getCentroid().getCoordinate();
    return new Point(centre.x, centre.y);
  }

  /** The polar second moment of its area about a point, in m⁴. */
  public double polarMoment(Point about) {
    return netOf(ring -> Polygons.polarMoment(ring.corners(), about));
  }

  /** Its area inside a convex outline. This is far quicker than an intersection. */
  public double areaWithin(Outline convex) {
    return Math.max(0, netOf(ring -> Polygons.commonArea(ring.corners(), convex.corners())));
  }

  /** Its separate pieces. */
  public List<Region> parts() {
    return IntStream.range(0, shape.getNumGeometries())
        .mapToObj(i -> new Region(shape.getGeometryN(i)))
        .toList();
  }

  /** Of the outer rings, less that of the holes. */
  private double netOf(ToDoubleFunction<Outline> measure) {
    double net = 0;
    for (int i = 0; i < rings.size(); i++) {
      net += (holes.get(i) ? -1 : 1) * measure.applyAsDouble(rings.get(i));
    }
    return net;
  }

  private Region overlay(Geometry other, int operation) {
    return new Region(OverlayNGRobust.overlay(shape, other, operation));
  }

  private void clip(Segment segment, double left, List<Span> spans) {
    List<Double> crossings = new ArrayList<>();
    for (Outline ring : rings) {
      Point before = ring.corners().get(ring.corners().size() - 1);
      for (Point corner : ring.corners()) {
        double offBefore = segment.across(before) - left;
        double off = segment.across(corner) - left;
        if (offBefore > 0 != off > 0) {
          double start = segment.along(before);
          crossings.add(start + (segment.along(corner) - start) * offBefore / (offBefore - off));
        }
        before = corner;
      }
    }
    Collections.sort(crossings);
    for (int i = 0; i + 1 < crossings.size(); i += 2) {
      Span inside = new Span(crossings.get(i), crossings.get(i + 1)).intersection(segment.span());
      if (inside.length() > 0) {
        spans.add(inside);
      }
    }
  }
}
