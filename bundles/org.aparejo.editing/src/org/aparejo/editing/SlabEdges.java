package org.aparejo.editing;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.model.casa.Parapet;
import org.aparejo.model.casa.Slab;
import org.aparejo.model.casa.SlabVoid;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.geometry.Extents;
import org.eclipse.emf.ecore.EObject;

/**
 * Makes slabs follow the facades that are moved: the slab on top of them, and the floor under them.
 * An eave keeps its width, and no edge draws back from under or over another storey's wall.
 *
 * @param places of the move, which this adds to
 */
record SlabEdges(Sheet sheet, List<EObject> selected, Point by, Map<EObject, List<Point>> places) {
  /** An edge that is further from a wall belongs to something else. */
  private static final double WIDEST_EAVE_M = 1.5;

  /** A wall or parapet this near to an edge stands on it. */
  private static final double FLUSH_M = 0.15;

  private static final double VOID_MARGIN_M = 0.1;

  void follow() {
    List<Wall> moved = Parts.only(selected, Wall.class);
    if (moved.isEmpty() || sheet.scheme().isPresent()) {
      return;
    }
    List<Storey> storeys = sheet.house().getStoreys();
    List<Wall> above =
        storeys.stream()
            .skip(storeys.indexOf(sheet.storey()) + 1L)
            .limit(1)
            .flatMap(storey -> storey.getWalls().stream())
            .filter(Parts::isPlaced)
            .toList();
    sheet.all(Slab.class).forEach(slab -> follow(slab, moved, above));
    // Walls that run both ways are a part of the house that is being moved, not a facade.
    if (moved.stream()
        .allMatch(wall -> Extents.line(wall).isNearlyParallel(Extents.line(moved.get(0))))) {
      sheet
          .below()
          .ifPresent(
              below ->
                  below
                      .all(Slab.class)
                      .forEach(slab -> follow(slab, moved, below.all(Wall.class))));
    }
  }

  /** The others are the walls of the other storey that the slab touches. */
  private void follow(Slab slab, List<Wall> moved, List<Wall> others) {
    if (selected.contains(slab) || !slab.getOutline().isSimple()) {
      return;
    }
    List<Point> before = slab.getOutline().corners();
    List<Point> corners = new ArrayList<>(places.getOrDefault(slab, before));
    Map<Integer, List<Point>> breaks = new HashMap<>();
    double turn =
        Math.signum(
            slab.getOutline().sides().stream()
                .mapToDouble(side -> side.from().cross(side.to()))
                .sum());
    for (int i = 0; i < before.size(); i++) {
      int next = (i + 1) % before.size();
      Segment side = new Segment(before.get(i), before.get(next));
      Edge edge = new Edge(side, side.direction().left().times(-turn));
      Optional<Wall> facade = facade(edge, moved);
      if (facade.isPresent()) {
        double outM =
            advanceM(
                edge, facade.get(), slab.eContainer() == sheet.storey(), edge.outermostM(others));
        Span part = movingPart(edge, facade.get());
        for (int corner : List.of(i, next)) {
          boolean moves = part.grown(FLUSH_M).contains(side.along(before.get(corner)));
          corners.set(corner, moves ? edge.put(corners.get(corner), outM) : corners.get(corner));
        }
        breaks.put(i, edge.breaks(part, outM));
        carry(slab, edge, part, outM);
      }
    }
    put(
        slab,
        IntStream.range(0, corners.size())
            .boxed()
            .flatMap(
                i ->
                    Stream.concat(
                        Stream.of(corners.get(i)), breaks.getOrDefault(i, List.of()).stream()))
            .toList());
  }

  /** The moved wall that is the storey's outermost along the edge. */
  private Optional<Wall> facade(Edge edge, List<Wall> moved) {
    return moved.stream()
        .filter(
            wall ->
                edge.runsAlong(wall)
                    && edge.outM(wall) <= FLUSH_M
                    && edge.outM(wall) >= -WIDEST_EAVE_M)
        .filter(
            wall -> edge.outM(wall) >= edge.outermostM(sheet.all(Wall.class)) - Tolerance.SNAP_M)
        .findFirst();
  }

  /** How far the edge goes outwards, given how far out the other storey's outermost wall is. */
  private double advanceM(Edge edge, Wall facade, boolean isOnTop, double otherM) {
    double pushM = by.dot(edge.out());
    boolean flush = edge.outM(facade) >= -FLUSH_M;
    if (!flush && (!isOnTop || otherM >= -FLUSH_M)) {
      // A balcony, or the other storey's overhang, stays until the wall reaches its edge.
      return Math.max(0, edge.outM(facade) + pushM);
    }
    return Math.max(pushM, otherM >= -FLUSH_M ? 0 : otherM);
  }

  /** All of the edge, unless a wall that stays is in line with the one that moves. */
  private Span movingPart(Edge edge, Wall facade) {
    List<Wall> inLine =
        sheet.all(Wall.class).stream()
            .filter(
                wall ->
                    edge.runsAlong(wall)
                        && Math.abs(edge.outM(wall) - edge.outM(facade)) <= Tolerance.SNAP_M)
            .toList();
    List<Span> shadows =
        inLine.stream()
            .filter(selected::contains)
            .map(wall -> edge.side().shadow(Extents.line(wall)))
            .toList();
    if (shadows.size() == inLine.size()) {
      return edge.side().span();
    }
    return new Span(
        shadows.stream().mapToDouble(Span::start).min().orElse(0),
        shadows.stream().mapToDouble(Span::end).max().orElse(0));
  }

  /** Takes along the parapets and gables on the edge, and pushes in the voids that it would cut. */
  private void carry(Slab slab, Edge edge, Span part, double outM) {
    Segment moving = edge.side().part(part);
    for (Parapet parapet : Parts.only(slab.eContainer().eContents(), Parapet.class)) {
      List<Point> before = Parts.points(parapet);
      List<Point> after = places.getOrDefault(parapet, before);
      if (!selected.contains(parapet)) {
        put(
            parapet,
            IntStream.range(0, before.size())
                .mapToObj(
                    i ->
                        moving.distance(before.get(i)) <= FLUSH_M
                            ? edge.put(after.get(i), edge.outM(before.get(i)) + outM)
                            : after.get(i))
                .toList());
      }
    }
    for (SlabVoid hole : slab.getVoids()) {
      List<Point> before = Parts.points(hole);
      List<Point> after = places.getOrDefault(hole, before);
      double gapM = -edge.outermostOf(before);
      double overM = edge.outermostOf(after) - outM + Math.min(gapM, VOID_MARGIN_M);
      if (gapM >= 0 && overM > Tolerance.ROUNDING && edge.faces(before, part)) {
        put(hole, after.stream().map(point -> point.minus(edge.out().times(overM))).toList());
      }
    }
  }

  private void put(EObject object, List<Point> points) {
    List<Point> rounded = points.stream().map(Point::rounded).toList();
    if (rounded.equals(Parts.points(object).stream().map(Point::rounded).toList())) {
      places.remove(object);
    } else {
      places.put(object, rounded);
    }
  }

  /** A side of a slab, and the way out of the slab. Distances are outwards from it. */
  private record Edge(Segment side, Point out) {
    double outM(Point point) {
      return point.minus(side.from()).dot(out);
    }

    double outM(Wall wall) {
      return outM(Extents.line(wall).middle());
    }

    boolean runsAlong(Wall wall) {
      Segment line = Extents.line(wall);
      return side.isNearlyParallel(line)
          && side.shadow(line).intersection(side.span()).length() > FLUSH_M;
    }

    /** Of the walls along it that are not beyond it. */
    double outermostM(List<Wall> walls) {
      return walls.stream()
          .filter(this::runsAlong)
          .mapToDouble(this::outM)
          .filter(each -> each <= FLUSH_M)
          .max()
          .orElse(Double.NEGATIVE_INFINITY);
    }

    double outermostOf(List<Point> points) {
      return points.stream().mapToDouble(this::outM).max().orElse(Double.POSITIVE_INFINITY);
    }

    boolean faces(List<Point> points, Span part) {
      DoubleSummaryStatistics along = points.stream().mapToDouble(side::along).summaryStatistics();
      return new Span(along.getMin(), along.getMax()).overlaps(part);
    }

    Point put(Point point, double outM) {
      return point.plus(out.times(outM - outM(point)));
    }

    /** The corners that it gains when only a part of it moves. */
    List<Point> breaks(Span part, double outM) {
      return Stream.of(part.start(), part.end())
          .filter(
              at -> Math.abs(outM) > Tolerance.ROUNDING && side.span().grown(-FLUSH_M).contains(at))
          .map(at -> put(side.at(at), outM))
          .toList();
    }
  }
}
