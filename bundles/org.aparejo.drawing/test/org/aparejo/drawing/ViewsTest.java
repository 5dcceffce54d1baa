package org.aparejo.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.text.Text;
import org.aparejo.core.drafts.Draft;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.PierMark;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.model.casa.House;
import org.aparejo.testing.Houses;
import org.junit.jupiter.api.Test;

class ViewsTest {
  private final House house =
      Houses.of(
          Houses.storey(
              "P1",
              Houses.wall("w", "4,1", "0,1", Houses.door("v", 0.5, 1)),
              Houses.columns("k", "1,1", "1,3")));
  private final Draft draft = Draft.of(house, Optional.empty());
  private final PlanStorey storey = draft.storeys().get(0);
  private final PlanWall wall = storey.members().walls().get(0);

  @Test
  void anElevationRunsFromTheWallsStartAndShowsOnlyItsOwnColumns() {
    List<Sketch> sketches =
        Elevation.of(storey, wall, Colouring.PLAIN).sketches().stream()
            .filter(each -> !each.element().isEmpty())
            .toList();
    assertThat(sketches)
        .extracting(Sketch::element, each -> each.box().orElseThrow().centre().rounded())
        .containsExactly(
            tuple("w", new Point(2, 1.2)),
            tuple("v", new Point(1, 1.05)),
            tuple("k1", new Point(3, 1.2)));
  }

  @Test
  void seenSquareOnTheWallsPanelsAddUpToItsFaceLessTheDoor() {
    double areaM2 =
        Axonometry.of(draft, 0, 0, Colouring.PLAIN).sketches().get(0).shapes().stream()
            .filter(shape -> shape.pen() != Pen.COLUMN)
            .mapToDouble(shape -> Region.of(new Outline(shape.points())).area())
            .sum();
    assertThat(areaM2).isCloseTo(4 * 2.4 - 2.1, within(1e-9));
  }

  @Test
  void piersTakeThePenOfWhatWasFoundOfThem() {
    List<PierMark> marks =
        storey.runs().items().get(0).piers().stream()
            .map(pier -> new PierMark(pier, pier.lengthM() >= 1, Text.verbatim("why")))
            .toList();
    List<Finding> findings =
        List.of(
            new Rule("r", Text.EMPTY, Text.EMPTY)
                .finding(Verdict.FAIL, Text.EMPTY)
                .piers(marks)
                .build());
    Function<Colouring.Mode, Stream<Pen>> pens =
        mode ->
            Stream.of(0.2, 3.0)
                .map(at -> new Colouring(mode, findings).of(wall, wall.line().at(at)));
    assertThat(pens.apply(Colouring.Mode.COUNTED)).containsExactly(Pen.UNCOUNTED, Pen.WALL);
    assertThat(pens.apply(Colouring.Mode.VERDICT)).containsExactly(Pen.UNCOUNTED, Pen.FAILING);
    assertThat(pens.apply(Colouring.Mode.PLAIN)).containsOnly(Pen.WALL);
  }
}
