package org.aparejo.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Point;

/** Which face of some prisms is the nearest at each pixel. It both paints and picks. */
public final class Raster {
  private static final int NONE = -1;

  /** Two faces in one plane differ by less than this many pixels of depth. */
  private static final double FLUSH_PIXELS = 1.5;

  private final int width;
  private final int height;
  private final Point corner;
  private final double pixelsPerM;
  private final List<Axonometry.Face> faces = new ArrayList<>();
  private final List<Plane> planes = new ArrayList<>();
  private final int[] nearest;
  private final float[] depths;

  /** A face's depth over the view, all in pixels. */
  private record Plane(double atOrigin, double perX, double perY) {
    double depth(int x, int y) {
      return atOrigin + perX * (x + 0.5) + perY * (y + 0.5);
    }
  }

  /** The corner is the point of the view at the top left. */
  public Raster(
      List<Prism> prisms, Axonometry view, Point corner, double pixelsPerM, int width, int height) {
    this.width = width;
    this.height = height;
    this.corner = corner;
    this.pixelsPerM = pixelsPerM;
    nearest = new int[width * height];
    depths = new float[width * height];
    Arrays.fill(nearest, NONE);
    Arrays.fill(depths, Float.POSITIVE_INFINITY);
    prisms.stream()
        .filter(prism -> !prism.isGhost())
        .flatMap(prism -> view.faces(prism).stream())
        .forEach(face -> planeOf(face).ifPresent(plane -> fill(face, plane)));
  }

  /** All that could be seen. */
  public List<Axonometry.Face> faces() {
    return faces;
  }

  /** The position among the {@link #faces} of the one at a pixel; negative for none. */
  public int faceAt(int x, int y) {
    return x < 0 || y < 0 || x >= width || y >= height ? NONE : nearest[y * width + x];
  }

  /** The id of the element at a pixel. */
  public Optional<String> elementAt(int x, int y) {
    int face = faceAt(x, y);
    return face == NONE ? Optional.empty() : Optional.of(faces.get(face).prism().element());
  }

  /** Whether another surface starts just right of the pixel, or just under it. */
  public boolean isEdge(int x, int y) {
    int here = faceAt(x, y);
    return differ(here, faceAt(x + 1, y), x, y) || differ(here, faceAt(x, y + 1), x, y);
  }

  private boolean differ(int one, int other, int x, int y) {
    if (one == other || one == NONE || other == NONE) {
      return one != other;
    }
    Axonometry.Face first = faces.get(one);
    Axonometry.Face second = faces.get(other);
    return first.light() != second.light()
        || first.prism().pen() != second.prism().pen()
        || !first.prism().element().equals(second.prism().element())
        || Math.abs(planes.get(one).depth(x, y) - planes.get(other).depth(x, y)) > FLUSH_PIXELS;
  }

  /** By Newell's normal; empty for a face that is seen edge on. */
  private Optional<Plane> planeOf(Axonometry.Face face) {
    List<Axonometry.Corner> ring = face.rings().get(0);
    double normalX = 0;
    double normalY = 0;
    double normalZ = 0;
    for (int i = 0; i < ring.size(); i++) {
      Axonometry.Corner from = ring.get(i);
      Axonometry.Corner to = ring.get((i + 1) % ring.size());
      normalX += (y(from) - y(to)) * (z(from) + z(to));
      normalY += (z(from) - z(to)) * (x(from) + x(to));
      normalZ += (x(from) - x(to)) * (y(from) + y(to));
    }
    if (Math.abs(normalZ) < 1e-3) {
      return Optional.empty();
    }
    double perX = -normalX / normalZ;
    double perY = -normalY / normalZ;
    Axonometry.Corner first = ring.get(0);
    return Optional.of(new Plane(z(first) - perX * x(first) - perY * y(first), perX, perY));
  }

  private void fill(Axonometry.Face face, Plane plane) {
    faces.add(face);
    planes.add(plane);
    List<double[]> sides = new ArrayList<>();
    double top = height;
    double bottom = 0;
    for (List<Axonometry.Corner> ring : face.rings()) {
      for (int i = 0; i < ring.size(); i++) {
        Axonometry.Corner from = ring.get(i);
        Axonometry.Corner to = ring.get((i + 1) % ring.size());
        sides.add(new double[] {x(from), y(from), x(to), y(to)});
        top = Math.min(top, y(from));
        bottom = Math.max(bottom, y(from));
      }
    }
    double[] crossings = new double[sides.size()];
    for (int y = (int) Math.max(0, top); y < Math.min(height, bottom); y++) {
      int count = 0;
      for (double[] side : sides) {
        if (side[1] <= y + 0.5 != side[3] <= y + 0.5) {
          crossings[count++] =
              side[0] + (side[2] - side[0]) * (y + 0.5 - side[1]) / (side[3] - side[1]);
        }
      }
      Arrays.sort(crossings, 0, count);
      for (int i = 0; i + 1 < count; i += 2) {
        fillRow(y, crossings[i], crossings[i + 1], plane);
      }
    }
  }

  private void fillRow(int y, double left, double right, Plane plane) {
    int face = faces.size() - 1;
    int end = (int) Math.min(width, Math.rint(right));
    for (int x = (int) Math.max(0, Math.rint(left)); x < end; x++) {
      float depth = (float) plane.depth(x, y);
      // Of two faces in one plane the later stays, instead of a speckle of both.
      if (depth < depths[y * width + x] + 0.01f) {
        depths[y * width + x] = depth;
        nearest[y * width + x] = face;
      }
    }
  }

  private double x(Axonometry.Corner seen) {
    return (seen.at().x() - corner.x()) * pixelsPerM;
  }

  private double y(Axonometry.Corner seen) {
    return (corner.y() - seen.at().y()) * pixelsPerM;
  }

  private double z(Axonometry.Corner seen) {
    return seen.depthM() * pixelsPerM;
  }
}
