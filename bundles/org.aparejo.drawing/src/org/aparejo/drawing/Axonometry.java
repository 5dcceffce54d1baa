package org.aparejo.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;

/** Prisms seen from above by the tilt, with the plan turned anticlockwise. */
public record Axonometry(double turnDegrees, double tiltDegrees) {
  /** A corner as it is seen: where on the view, and how far behind it, in metres. */
  record Corner(Point at, double depthM) {}

  /**
   * One flat side of a prism.
   *
   * @param light from 0 in full shade to 1
   */
  public record Face(Prism prism, List<List<Corner>> rings, double light) {}

  /** Of all the prisms on the view; empty if there are none. */
  public Optional<Box> box(List<Prism> prisms) {
    return prisms.stream()
        .flatMap(prism -> edges(prism).stream())
        .map(edge -> Box.around(edge.points()))
        .reduce(Box::union);
  }

  /** All of its edges, the hidden ones too. */
  public List<Shape> edges(Prism prism) {
    List<Shape> edges = new ArrayList<>();
    for (Outline ring : prism.rings()) {
      for (Segment side : ring.sides()) {
        List<Corner> corners = upright(prism, side);
        edges.add(new Shape.Line(prism.pen(), corners.stream().map(Corner::at).toList()));
      }
    }
    return edges;
  }

  List<Face> faces(Prism prism) {
    List<Face> faces = new ArrayList<>();
    List<List<Corner>> top = new ArrayList<>();
    List<List<Corner>> bottom = new ArrayList<>();
    for (Outline ring : prism.rings()) {
      for (Segment side : ring.sides()) {
        // In steps, so that pieces in one plane have the very same light.
        double light = Math.rint(20 * Math.abs(side.direction().turned(turnDegrees + 20).x())) / 28;
        faces.add(new Face(prism, List.of(upright(prism, side)), light));
      }
      top.add(ring.corners().stream().map(at -> seen(at, prism.topM().applyAsDouble(at))).toList());
      bottom.add(ring.corners().stream().map(at -> seen(at, prism.bottomM())).toList());
    }
    faces.add(new Face(prism, top, 1));
    if (tiltDegrees < 0) {
      faces.add(new Face(prism, bottom, 0));
    }
    return faces;
  }

  private List<Corner> upright(Prism prism, Segment side) {
    return List.of(
        seen(side.from(), prism.bottomM()),
        seen(side.to(), prism.bottomM()),
        seen(side.to(), prism.topM().applyAsDouble(side.to())),
        seen(side.from(), prism.topM().applyAsDouble(side.from())));
  }

  private Corner seen(Point point, double heightM) {
    Point turned = point.turned(turnDegrees);
    double sine = Math.sin(Math.toRadians(tiltDegrees));
    double cosine = Math.cos(Math.toRadians(tiltDegrees));
    return new Corner(
        new Point(turned.x(), turned.y() * sine + heightM * cosine),
        turned.y() * cosine - heightM * sine);
  }
}
