package org.aparejo.base.geometry;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** To and from the JTS library, which no exported signature shows. */
final class Jts {
  static final GeometryFactory FACTORY = new GeometryFactory();

  private Jts() {}

  static Coordinate coordinate(Point point) {
    return new Coordinate(point.x(), point.y());
  }

  static Coordinate[] coordinates(List<Point> points) {
    return points.stream().map(Jts::coordinate).toArray(Coordinate[]::new);
  }

  static Envelope envelope(Box box) {
    return new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY());
  }

  static Polygon polygon(Outline outline) {
    List<Point> closed = new ArrayList<>(outline.corners());
    closed.add(closed.get(0));
    return FACTORY.createPolygon(coordinates(closed));
  }

  static Outline outline(LinearRing ring) {
    List<Point> corners = new ArrayList<>();
    for (int i = 0; i < ring.getNumPoints() - 1; i++) {
      Coordinate corner = ring.getCoordinateN(i);
      corners.add(new Point(corner.x, corner.y));
    }
    return new Outline(corners);
  }
}
