package org.aparejo.base.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.aparejo.base.algorithms.NearestCells;
import org.junit.jupiter.api.Test;

class GeometryTest {
  private static final Segment ALONG_X = new Segment(new Point(0, 0), new Point(10, 0));

  private static Outline outline(double... xy) {
    return new Outline(
        IntStream.range(0, xy.length / 2)
            .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
            .toList());
  }

  @Test
  void spansMergeWithinTwentyMillimetresOnly() {
    Spans spans = Spans.of(List.of(new Span(2.02, 3), new Span(0, 2), new Span(3.03, 4)));
    assertThat(spans.parts()).containsExactly(new Span(0, 3), new Span(3.03, 4));
    assertThat(spans.gapsWithin(new Span(-1, 4.01)))
        .containsExactly(new Span(-1, 0), new Span(3, 3.03));
  }

  @Test
  void aSlantingSegmentIsAlongsideOnlyWhileItIsNear() {
    Span beside = ALONG_X.alongside(new Segment(new Point(0, -1), new Point(10, 1)), 0.2);
    assertThat(beside.start()).isCloseTo(4, within(1e-9));
    assertThat(beside.end()).isCloseTo(6, within(1e-9));
  }

  @Test
  void aRegionCoversALineOnItsEdgeButNotAcrossItsHole() {
    Region slab =
        Region.of(outline(0, 0, 8, 0, 8, 4, 0, 4))
            .minus(Region.of(outline(2, 1, 3, 1, 3, 3, 2, 3)));
    assertThat(slab.area()).isEqualTo(30);
    assertThat(Spans.of(slab.spansOf(ALONG_X, 0.05)).parts()).containsExactly(new Span(0, 8));
    assertThat(slab.spansOf(new Segment(new Point(0, 2), new Point(8, 2)), 0))
        .containsExactly(new Span(0, 2), new Span(3, 8));
  }

  @Test
  void anOutlineThatCrossesItselfOrIsFlatIsNotSimple() {
    assertThat(outline(0, 0, 4, 4, 4, 0, 0, 4).isSimple()).isFalse();
    assertThat(outline(0, 0, 1, 0, 2, 0).isSimple()).isFalse();
    assertThat(outline(0, 0, 4, 0, 4, 4, 0, 0).isSimple()).isTrue();
  }

  @Test
  void areasAndMomentsLeaveOutAHole() {
    Region slab =
        Region.of(outline(0, 0, 6, 0, 6, 4, 0, 4))
            .minus(Region.of(outline(1, 1, 3, 1, 3, 3, 1, 3)));
    assertThat(slab.centroid().distance(new Point(3.2, 2))).isLessThan(1e-9);
    // 24 × 52/12, less 4 × 8/12 and 4 × 1².
    assertThat(slab.polarMoment(new Point(3, 2))).isCloseTo(104 - 8.0 / 3 - 4, within(1e-9));
    assertThat(slab.areaWithin(outline(0, 0, 0, 4, 4, 4))).isCloseTo(6, within(1e-9));
  }

  /**
   * JTS is the other program. The slab is concave, askew and has a hole; the cells fall anywhere.
   */
  @Test
  void theAreaWithinACellIsThatOfTheirIntersection() {
    Region slab =
        Region.of(outline(0, 0, 8, 1, 8, 7, 5, 7, 4, 3, 3, 7, -1, 6))
            .minus(Region.of(outline(0.5, 1, 3, 1, 2.5, 4, 0.5, 4)));
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      double x = random.nextInt(24) / 2.0 - 2;
      double y = random.nextInt(24) / 2.0 - 2;
      double side = i % 10 == 0 ? 6 : 0.25;
      Outline cell = outline(x, y, x + side, y, x + side / 2, y + side);
      assertThat(slab.areaWithin(cell))
          .isCloseTo(slab.intersection(Region.of(cell)).area(), within(1e-6));
    }
  }

  @Test
  void nearestCellsCoverTheirBoxOnceEvenWhereLinesCrossAtASite() {
    List<Segment> lines =
        List.of(
            new Segment(new Point(0, 2.5), new Point(5, 2.5)),
            new Segment(new Point(2.5, 0), new Point(2.5, 5)),
            new Segment(new Point(0.3, 0.1), new Point(1.9, 1.2)));
    Box box = new Box(0, 0, 5, 5);
    List<NearestCells.Cell> cells = NearestCells.of(lines, box, 1);
    assertThat(
            cells.stream()
                .mapToDouble(cell -> Region.of(box.outline()).areaWithin(cell.outline()))
                .sum())
        .isCloseTo(25, within(1e-9));
    assertThat(Region.tiled(cells.stream().map(NearestCells.Cell::outline).toList()).area())
        .isCloseTo(25, within(0.01));
  }

  @Test
  void leastWidthDoesNotDependOnTheAxes() {
    List<Point> turned =
        outline(0, 0, 9, 0, 9, 2, 0, 2).corners().stream()
            .map(corner -> corner.turned(33))
            .toList();
    assertThat(Region.leastWidth(turned)).isCloseTo(2, within(1e-9));
  }

  /** A rim of 80 mm, between the slab's edge and a void, lies along the line. */
  @Test
  void anEdgeOnALineIsReachedWhicheverWayTheLineRuns() {
    Region slab =
        Region.of(new Box(0, 0, 6, 9).outline()).minus(Region.of(new Box(0.08, 3, 1, 6).outline()));
    Point south = new Point(0, 0);
    Point north = new Point(0, 9);

    for (Segment line : List.of(new Segment(south, north), new Segment(north, south))) {
      assertThat(Spans.of(slab.spansOf(line, 0.1)).covers(line.span())).isTrue();
    }
  }
}
