package org.aparejo.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Span;

/** Rectangles that follow every edge of a wall. The nodes on its foot are fixed. */
public final class Mesh {
  /** Edges nearer than this are one, so that no element is a sliver. */
  private static final double SAME_M = 0.004;

  /**
   * One element.
   *
   * @param freedoms x and y of its corners in turn, anticlockwise from the lower left; −1 where it
   *     is fixed
   */
  public record Cell(Box box, Ply ply, int[] freedoms) {}

  private final List<Cell> cells = new ArrayList<>();
  private final double[] top;

  /** The uppermost elements with no opening under them. */
  private final List<Cell> bearing;

  /**
   * The grading, from 0 to under 1, crowds the elements toward the edges, where the corners'
   * stresses are.
   */
  public Mesh(WallShape shape, double sizeM, double grading) {
    Box box = shape.box();
    double[] xs =
        lines(
            new Span(box.minX(), box.maxX()),
            shape.edges().flatMapToDouble(edge -> DoubleStream.of(edge.minX(), edge.maxX())),
            sizeM,
            grading);
    double[] ys =
        lines(
            new Span(box.minY(), box.maxY()),
            shape.edges().flatMapToDouble(edge -> DoubleStream.of(edge.minY(), edge.maxY())),
            sizeM,
            grading);
    Map<Ply, Ply> shared = new HashMap<>();
    int[] nodes = new int[xs.length * ys.length];
    List<int[]> corners = new ArrayList<>();
    for (int i = 0; i + 1 < xs.length; i++) {
      for (int j = 0; j + 1 < ys.length; j++) {
        Box place = new Box(xs[i], ys[j], xs[i + 1], ys[j + 1]);
        int first = i * ys.length + j;
        shape
            .at(place.centre())
            .ifPresent(
                ply -> {
                  cells.add(new Cell(place, shared.computeIfAbsent(ply, same -> same), new int[8]));
                  corners.add(
                      new int[] {first, first + ys.length, first + ys.length + 1, first + 1});
                });
      }
    }
    corners.forEach(
        four ->
            Arrays.stream(four)
                .filter(node -> node % ys.length > 0)
                .forEach(node -> nodes[node] = 1));
    int[] numbers = new int[nodes.length];
    Arrays.fill(numbers, -1);
    top =
        new double
            [2 * dissect(nodes, ys.length, new int[] {0, xs.length, 0, ys.length}, numbers, 0)];
    for (int k = 0; k < cells.size(); k++) {
      int[] four = corners.get(k);
      Arrays.setAll(
          cells.get(k).freedoms(),
          i -> numbers[four[i / 2]] < 0 ? -1 : 2 * numbers[four[i / 2]] + i % 2);
    }
    List<Cell> uppermost = cells.stream().filter(cell -> cell.box().maxY() == box.maxY()).toList();
    List<Cell> solid =
        uppermost.stream()
            .filter(
                cell ->
                    shape.holes().stream()
                        .noneMatch(
                            hole ->
                                new Span(hole.minX(), hole.maxX())
                                    .contains(cell.box().centre().x())))
            .toList();
    bearing = solid.isEmpty() ? uppermost : solid;
    double lengthM = uppermost.stream().mapToDouble(cell -> cell.box().width()).sum();
    uppermost.forEach(
        cell ->
            IntStream.of(4, 6)
                .forEach(
                    corner -> top[cell.freedoms()[corner]] += cell.box().width() / 2 / lengthM));
  }

  public List<Cell> cells() {
    return Collections.unmodifiableList(cells);
  }

  public int freedoms() {
    return top.length;
  }

  /**
   * A unit shear spread evenly along the top. Its product with the displacements is the top's mean
   * movement.
   */
  double[] shear() {
    return top.clone();
  }

  /**
   * A load spread evenly along the top, downward. The slab is taken to carry it across any
   * openings.
   */
  double[] weight(double meganewtons) {
    double[] load = new double[top.length];
    double lengthM = bearing.stream().mapToDouble(cell -> cell.box().width()).sum();
    bearing.forEach(
        cell ->
            IntStream.of(5, 7)
                .forEach(
                    corner ->
                        load[cell.freedoms()[corner]] -=
                            meganewtons * cell.box().width() / 2 / lengthM));
    return load;
  }

  /**
   * Numbers the nodes of a window of the grid, each half before the line between them, which keeps
   * the factor sparse.
   */
  private static int dissect(int[] free, int rows, int[] window, int[] numbers, int first) {
    int next = first;
    int axis = window[1] - window[0] >= window[3] - window[2] ? 0 : 2;
    int[] rest = window.clone();
    if (window[axis + 1] - window[axis] > 2) {
      int middle = (window[axis] + window[axis + 1]) / 2;
      int[] half = window.clone();
      half[axis + 1] = middle;
      next = dissect(free, rows, half, numbers, next);
      half[axis] = middle + 1;
      half[axis + 1] = window[axis + 1];
      next = dissect(free, rows, half, numbers, next);
      rest[axis] = middle;
      rest[axis + 1] = middle + 1;
    }
    for (int i = rest[0]; i < rest[1]; i++) {
      for (int j = rest[2]; j < rest[3]; j++) {
        numbers[i * rows + j] = free[i * rows + j] == 1 ? next++ : -1;
      }
    }
    return next;
  }

  private static double[] lines(Span whole, DoubleStream edges, double sizeM, double grading) {
    DoubleStream.Builder lines = DoubleStream.builder().add(whole.start());
    double from = whole.start();
    for (double to :
        DoubleStream.concat(
                edges.filter(whole.grown(-SAME_M)::contains), DoubleStream.of(whole.end()))
            .sorted()
            .toArray()) {
      if (to - from >= SAME_M || to == whole.end()) {
        int parts = (int) Math.ceil((to - from) / sizeM - 1e-9);
        for (int i = 1; i < parts; i++) {
          double share = (double) i / parts;
          lines.add(
              from
                  + (to - from)
                      * (share - grading * Math.sin(2 * Math.PI * share) / (2 * Math.PI)));
        }
        lines.add(to);
        from = to;
      }
    }
    return lines.build().toArray();
  }
}
