package org.aparejo.dxf.internal;

import java.util.List;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.input.BadInputException;
import org.aparejo.dxf.Stroke;

/** Maps the plane of an entity or a block onto the drawing's. */
record Frame(Point alongX, Point alongY, Point origin) {
  static final Frame WORLD = new Frame(new Point(1, 0), new Point(0, 1), new Point(0, 0));

  /** Nearer to the Z axis than this, DXF takes an entity's X from the world's Y. */
  private static final double NEAR_Z = 1.0 / 64;

  /** DXF's arbitrary axis rule, seen from above. */
  static Frame ofExtrusion(double x, double y, double z, double elevation) {
    double length = Math.sqrt(x * x + y * y + z * z);
    if (x == 0 && y == 0 && z >= 0 || !(length > 0 && Double.isFinite(length))) {
      return WORLD;
    }
    double[] n = {x / length, y / length, z / length};
    double[] a =
        Math.abs(n[0]) < NEAR_Z && Math.abs(n[1]) < NEAR_Z
            ? new double[] {n[2], 0, -n[0]}
            : new double[] {-n[1], n[0], 0};
    double size = Math.sqrt(a[0] * a[0] + a[1] * a[1] + a[2] * a[2]);
    return new Frame(
        new Point(a[0], a[1]).times(1 / size),
        new Point(n[1] * a[2] - n[2] * a[1], n[2] * a[0] - n[0] * a[2]).times(1 / size),
        new Point(n[0], n[1]).times(elevation));
  }

  Point map(Point point) {
    return this == WORLD ? point : origin.plus(turn(point));
  }

  /** The other frame, as it lies within this one. */
  Frame holding(Frame inner) {
    return new Frame(turn(inner.alongX), turn(inner.alongY), map(inner.origin));
  }

  /** An arc that is stretched more one way than the other is no arc, and is put down as chords. */
  void draw(Marks into, Marks.Label label, Point from, Point to, double bulge, Budget budget)
      throws BadInputException {
    double determinant = alongX.cross(alongY);
    Marks.Label scaled =
        label.width() == 0 ? label : label.wide(label.width() * Math.sqrt(Math.abs(determinant)));
    if (label.is(Marks.TEXT)) {
      into.add(scaled, map(from), map(to), bulge);
    } else if (bulge == 0 || keepsCircles()) {
      into.add(scaled, map(from), map(to), determinant < 0 ? -bulge : bulge);
    } else {
      List<Point> points = new Stroke(from, to, bulge, 0, Stroke.Kind.PLAIN, "").points();
      budget.spend(points.size() - 2);
      for (int i = 1; i < points.size(); i++) {
        into.add(
            (i == 1 ? scaled : scaled.continued()).with(Marks.CHORD),
            map(points.get(i - 1)),
            map(points.get(i)),
            0);
      }
    }
  }

  private boolean keepsCircles() {
    double size = alongX.dot(alongX);
    return Math.abs(size - alongY.dot(alongY)) + Math.abs(alongX.dot(alongY)) <= 1e-6 * size;
  }

  private Point turn(Point vector) {
    return new Point(
        alongX.x() * vector.x() + alongY.x() * vector.y(),
        alongX.y() * vector.x() + alongY.y() * vector.y());
  }
}
