package org.aparejo.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Language;
import org.aparejo.core.drafts.Draft;
import org.aparejo.model.casa.House;
import org.aparejo.testing.Houses;
import org.junit.jupiter.api.Test;

class PlanDrawingTest {
  private static Drawing draw(House house, Optional<String> scheme, int storey)
      throws BadInputException {
    Draft draft = Draft.of(house, scheme.map(id -> house.getSchemes().get(0)));
    return PlanDrawing.of(draft, draft.storeys().get(storey), Colouring.PLAIN);
  }

  private static List<Shape> shapes(Drawing drawing, Pen pen) {
    return drawing.sketches().stream()
        .flatMap(sketch -> sketch.shapes().stream())
        .filter(shape -> shape.pen() == pen)
        .toList();
  }

  private static double areaM2(Drawing drawing, Pen pen) {
    return Region.union(
            shapes(drawing, pen).stream()
                .map(shape -> Region.of(new Outline(shape.points())))
                .toList())
        .area();
  }

  @Test
  void wallsHaveTheirTrueThicknessWithFullCornersAndNoDoors() throws Exception {
    String room = Houses.room("").replaceFirst("</wall>", Houses.door("v", 1, 0.9) + "</wall>");
    Drawing drawing = draw(Houses.of(Houses.storey("P1", room)), Optional.empty(), 0);
    assertThat(areaM2(drawing, Pen.WALL))
        .isCloseTo(4.12 * 4.12 - 3.88 * 3.88 - 0.9 * 0.12, within(1e-9));
  }

  @Test
  void axesAreLetteredAndNumberedWithTheirDistances() throws Exception {
    Drawing drawing = draw(Houses.example("sound-brick"), Optional.empty(), 0);
    Function<Pen, Stream<String>> labels =
        pen ->
            shapes(drawing, pen).stream()
                .filter(Shape.Label.class::isInstance)
                .map(label -> ((Shape.Label) label).text().in(Language.SPANISH));
    assertThat(labels.apply(Pen.AXIS)).containsExactly("A", "B", "C", "1", "2", "3");
    assertThat(labels.apply(Pen.DIMENSION)).containsExactly("3,00", "3,00", "3,50", "3,50");
  }

  @Test
  void aSchemeShowsItsNewWorkAndDemolition() throws Exception {
    House house =
        Houses.of(
            Houses.rooms(2, false),
            "<scheme id='R'><removal element='N2'/><jacket wall='S2' kind='mesh' faces='2' thickness='0.03' length='3'/></scheme>");
    Drawing drawing = draw(house, Optional.of("R"), 1);
    // Two faces of 3 m, each drawn 0.07 m thicker than its 0.03 m.
    assertThat(areaM2(drawing, Pen.NEW_MESH)).isCloseTo(0.6, within(1e-9));
    assertThat(areaM2(drawing, Pen.DEMOLITION)).isCloseTo(0.48, within(1e-9));
    assertThat(shapes(drawing, Pen.STOREY_BELOW)).hasSize(4);
  }
}
