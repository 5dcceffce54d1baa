package org.aparejo.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.core.drafts.Draft;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.PierMark;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.Heading;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.Place;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.Recipe;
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
  void aPixelShowsTheNearestElement() {
    // From the south, at 10 pixels a metre: the door takes x from 2.5 to 3.5 and is 2.1 high.
    Raster south = seen(0, new Point(0, 3));
    assertThat(south.elementAt(20, 20)).contains("w");
    assertThat(south.elementAt(30, 20)).contains("v");
    assertThat(south.elementAt(30, 7)).contains("w");
    assertThat(south.elementAt(30, 2)).isEmpty();
    assertThat(south.elementAt(10, 20)).contains("k1");
    // From the north, x is reversed, and the column at (1, 3) hides the one in the wall.
    assertThat(seen(180, new Point(-4, 3)).elementAt(30, 20)).contains("k2");
  }

  @Test
  void aWorksPlacesAreShownWithTheOpeningsLeftOpen() {
    PlanWork work =
        PlanWork.of(
                new Heading(new Catalog(Massing.class), "h", 0),
                "P1",
                "coat",
                Optional.empty(),
                Recipe.NOTHING)
            .at(Place.along(Ink.MESH, wall.line(), 0.3, new Span(0, 2.4)))
            .at(Place.along(Ink.CONCRETE, wall.line(), 0.4, new Span(-0.5, 0)));
    Raster south =
        new Raster(
            Massing.of(draft, List.of(work), Colouring.PLAIN, 1, false),
            new Axonometry(0, 0),
            new Point(0, 3),
            10,
            40,
            40);
    assertThat(Stream.of(south.faceAt(20, 20), south.faceAt(30, 20), south.faceAt(30, 33)))
        .extracting(face -> south.faces().get(face).prism().pen())
        .containsExactly(Pen.NEW_MESH, Pen.OPENING, Pen.NEW_FOOTING);
  }

  private Raster seen(double turnDegrees, Point corner) {
    return new Raster(
        Massing.of(draft, List.of(), Colouring.PLAIN, 1, false),
        new Axonometry(turnDegrees, 0),
        corner,
        10,
        40,
        30);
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
