package org.aparejo.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.text.Language;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.sheets.DrawingSheet;
import org.aparejo.drawing.sheets.Legend;
import org.aparejo.model.casa.House;
import org.aparejo.model.file.HouseFile;
import org.aparejo.report.output.Publisher;
import org.aparejo.testing.Houses;
import org.aparejo.testing.TestFiles;
import org.junit.jupiter.api.Test;

/** The sheets of the fixture's scheme that has every measure of format 2. */
class SheetsTest {
  private static List<DrawingSheet> sheets(House house, String scheme) throws Exception {
    return Publisher.sheets(Published.dossier(house, Path.of(""), scheme));
  }

  private static DrawingSheet sheet(String number) throws Exception {
    return sheets(HouseFile.read(TestFiles.fixture("format-2.casa")).house(), "R2").stream()
        .filter(sheet -> sheet.number().equals(number))
        .findFirst()
        .orElseThrow();
  }

  private static List<String> notes(DrawingSheet sheet) {
    return sheet.notes().stream()
        .flatMap(note -> note.lines().stream())
        .map(line -> line.in(Language.ENGLISH).replace('\u00a0', ' '))
        .toList();
  }

  private static List<String> labels(List<Shape> shapes) {
    return shapes.stream()
        .filter(Shape.Label.class::isInstance)
        .map(shape -> ((Shape.Label) shape).text().in(Language.ENGLISH))
        .toList();
  }

  private static List<String> legend(DrawingSheet sheet) {
    return labels(Legend.of(List.of(sheet.views().get(0).drawing()), 1).shapes());
  }

  private static List<Box> areas(DrawingSheet sheet, Pen pen) {
    return sheet.views().get(0).drawing().shapes().stream()
        .filter(shape -> shape instanceof Shape.Area && shape.pen() == pen)
        .map(shape -> Box.around(shape.points().stream().map(Point::rounded).toList()))
        .toList();
  }

  @Test
  void anExistingPlanShowsTheLotItsTwoStreetsAndTheGable() throws Exception {
    DrawingSheet plan = sheet("E-2");

    assertThat(areas(plan, Pen.EDGE)).containsExactly(new Box(0, 0, 4, 9));
    assertThat(labels(plan.views().get(0).drawing().shapes()))
        .filteredOn("STREET"::equals)
        .hasSize(2);
    assertThat(legend(plan)).contains("Edge of the lot", "Gable (the triangle)");
    assertThat(notes(plan)).contains("Gable G1: 1.2 m high at its peak, 115 mm thick.");
  }

  @Test
  void marksAreDrawnAndNamedInTheLegendAndTheNotes() throws Exception {
    DrawingSheet plan = sheet("R-1");

    assertThat(areas(plan, Pen.NEW_BEAM))
        .contains(new Box(1.5, 2, 2.5, 2.5), new Box(0, 4.47, 4, 4.53));
    assertThat(legend(plan)).anyMatch(row -> row.matches("\\(\\d\\) Joint"));
    assertThat(notes(plan))
        .anyMatch(line -> line.matches("\\(\\d\\) Footing, 150 × 200 mm.*: W2"))
        .contains(
            "Joint of 60 mm through walls and slabs, from (-0.50; 4.50) to (4.50; 4.50).",
            "Take all the old plaster off: Muro #ñ.");
  }

  /**
   * The window moves from 1.5–2.5 m to 2–2.8 m, and the door is cut 3 m from the far end of its
   * wall.
   */
  @Test
  void whatAnOpeningLeavesIsFilledAndANewOneGetsItsLintel() throws Exception {
    DrawingSheet plan = sheet("R-1");

    assertThat(areas(plan, Pen.NEW_WORK))
        .map(box -> new Span(box.minX(), box.maxX()))
        .containsExactly(new Span(1.5, 2));
    assertThat(notes(plan))
        .anyMatch(line -> line.matches("D\\d/R-3 Filling an opening of 500 × 1100 mm.*"))
        .anyMatch(line -> line.matches("D\\d/R-3 Lintel over an opening of 800 mm: W4 .*"));
  }

  @Test
  void aCutSlabAndALoweredGableAreShown() throws Exception {
    DrawingSheet plan = sheet("R-2");

    assertThat(areas(plan, Pen.DEMOLITION)).contains(new Box(0, 0, 4, 0.5));
    assertThat(notes(plan))
        .contains("To be cut back, as the plan shows: L2.", "Lower G1 to 0.8 m.");
  }

  @Test
  void eachPieceOfAJointedWallHasAnElevationWithItsOwnWork() throws Exception {
    House house =
        Houses.of(
            Houses.rooms(1, false),
            "<scheme id='R'><joint from='-1,3' to='5,3' width='0.1'/><jacket wall='E1' kind='mesh' faces='1' side='left' thickness='0.03'/></scheme>");
    List<DrawingSheet> sheets = sheets(house, "R");

    assertThat(sheets.get(sheets.size() - 1).views())
        .map(view -> view.lines().get(0).in(Language.ENGLISH))
        .containsExactly(
            "D1/R-2: E1 (0.00–2.95 m, left face)", "D1/R-2: E1 (0.00–0.95 m, left face)");
    assertThat(notes(sheets.get(0))).anyMatch(line -> line.startsWith("The lot was not drawn"));
  }
}
