package org.aparejo.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.works.Ink;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.paper.Panel;
import org.aparejo.drawing.set.SectionLines;
import org.aparejo.testing.Houses;
import org.junit.jupiter.api.Test;

/**
 * On a house 4 m square with walls of 0.12 m. Its upper storey of 2.3 m stands 0.6 m out over the
 * front, which is at y = 0, under a roof of two slopes.
 */
class SectionsAndFacadesTest {
  private static final String FOUND = "as found";
  private static final String AFTER = "retrofitted";

  private static final String GROUND =
      Houses.storey(
          "P1",
          Houses.slab("L1", "0,-0.6 4,-0.6 4,4 0,4", "2.8,1 3.8,1 3.8,3.4 2.8,3.4")
              .replace("<slab", "<slab thickness='0.12'"),
          Houses.wall("S1", "0,0", "4,0", Houses.door("D", 0.5, 1), Houses.window("V", 2.8, 1)),
          Houses.wall("E1", "4,0", "4,4"),
          Houses.wall("N1", "0,4", "4,4", Houses.window("R", 1.7, 0.6)),
          Houses.wall("W1", "0,4", "0,0"),
          Houses.wall("M1", "2.5,0", "2.5,4"),
          "<room id='A' name='Alcoba' at='1,2'/><room id='H' name='Hall' at='3,0.6'/>",
          "<stair id='T' from='3.3,1' to='3.3,3.4' width='0.9'/>");

  private static final String UPPER =
      Houses.storey(
              "P2",
              "<slab id='L2' kind='light' deadLoad='0.5' outline='0,-0.6 4,-0.6 4,4 0,4' pitch='20'"
                  + " fall='90' ridge='true'/>",
              Houses.wall("S2", "0,-0.6", "4,-0.6", Houses.window("U", 1, 1.2)),
              Houses.wall("E2", "4,-0.6", "4,4"),
              Houses.wall("N2", "4,4", "0,4"),
              Houses.wall("W2", "0,4", "0,-0.6"))
          .replace("height='2.4'", "height='2.3'");

  private static SetPanels set(String storeys, String measures) throws Exception {
    String scheme = "<scheme id='S'>" + measures + "</scheme>";
    String xml =
        Houses.xml(Houses.SITE + Houses.MASONRIES + storeys + (measures.isEmpty() ? "" : scheme));
    return SetPanels.of(
        Houses.parse(xml.replace("casa:1", "casa:2")), measures.isEmpty() ? "" : "S");
  }

  private static List<Box> areas(List<Shape> shapes, Pen pen) {
    return shapes.stream()
        .filter(shape -> shape instanceof Shape.Area && shape.pen() == pen)
        .map(shape -> Box.around(shape.points()))
        .toList();
  }

  private static List<String> signs(List<Shape> shapes, Shape.Sign sign) {
    return shapes.stream()
        .flatMap(
            shape ->
                shape instanceof Shape.Symbol symbol && symbol.sign() == sign
                    ? Stream.of(symbol)
                    : Stream.empty())
        .map(symbol -> SetPanels.english(symbol.text()))
        .toList();
  }

  private static List<String> words(List<Shape> shapes, Pen pen) {
    List<String> words = new ArrayList<>();
    for (Shape shape : shapes) {
      if (shape instanceof Shape.Label label && label.pen() == pen) {
        words.add(SetPanels.english(label.text()));
      } else if (shape instanceof Shape.Tag tag && tag.pen() == pen) {
        words.add(SetPanels.english(tag.text()));
      }
    }
    return words;
  }

  /** The bottom and top of each upright dimension. */
  private static List<Span> heights(List<Shape> shapes) {
    return shapes.stream()
        .filter(Shape.Dimension.class::isInstance)
        .map(shape -> Box.around(shape.points().stream().map(Point::rounded).toList()))
        .filter(box -> box.width() == 0)
        .map(box -> new Span(box.minY(), box.maxY()))
        .toList();
  }

  private static String mark(SetPanels set, String element, Ink ink) {
    return set.job().register().entries().stream()
        .filter(entry -> entry.work().element().equals(element))
        .filter(
            entry ->
                entry.work().places().stream()
                    .anyMatch(place -> place.ink() == ink && !place.isSunk()))
        .findFirst()
        .orElseThrow()
        .mark();
  }

  @Test
  void oneCutRunsUpTheStairAndThroughTheWindowAndNeitherAlongAWall() throws Exception {
    List<SectionLines.Cut> cuts = SectionLines.of(set(GROUND + UPPER, "").job());
    assertThat(cuts.get(0).line().middle().y()).isBetween(1.0, 3.4);
    // The stair spans 2.85 to 3.75, and the cut keeps 0.4 from the walls at 2.5 and 4.
    assertThat(cuts.get(1).line().middle().x()).isBetween(2.9, 3.6);
    assertThat(cuts.get(1).line().length()).isCloseTo(4.6, within(1e-9));
  }

  @Test
  void aSectionHasTheLevelsAndHeightsOfTheHouse() throws Exception {
    List<Shape> section = set(GROUND + UPPER, "").view("Section Y", FOUND);
    // 2.4 + 2.3, and the ridge is 20 % of 4.6/2 = 0.46 over that.
    assertThat(signs(section, Shape.Sign.LEVEL))
        .containsExactly("+0.00", "+2.40", "+4.70", "+5.16");
    assertThat(heights(section))
        .contains(
            new Span(0, 2.4), new Span(2.4, 4.7), new Span(0, 4.7), new Span(1, 2), new Span(0, 1));
    assertThat(signs(section, Shape.Sign.SLOPE)).containsExactly("20 %", "20 %");
    assertThat(signs(section, Shape.Sign.AXIS)).containsExactly("1", "2", "3");
    assertThat(words(section, Pen.NOTE)).containsExactly("Hall");
  }

  @Test
  void aSectionCutsTheWindowThatItCrossesAndLeavesTheVoidOpen() throws Exception {
    List<Shape> section = set(GROUND + UPPER, "").view("Section Y", FOUND);
    // It looks towards −X, so its own x is the plan's Y. The slab takes the top 0.12 of the walls.
    assertThat(areas(section, Pen.WALL))
        .containsExactlyInAnyOrder(
            new Box(-0.06, 0, 0.06, 1),
            new Box(-0.06, 2, 0.06, 2.28),
            new Box(3.94, 0, 4.06, 2.28),
            new Box(-0.66, 2.4, -0.54, 4.7),
            new Box(3.94, 2.4, 4.06, 4.7));
    assertThat(areas(section, Pen.OPENING)).containsExactly(new Box(-0.055, 1, 0.055, 2));
    assertThat(areas(section, Pen.SLAB))
        .containsExactlyInAnyOrder(new Box(-0.6, 2.28, 1, 2.4), new Box(3.4, 2.28, 4.06, 2.4));
    assertThat(areas(section, Pen.STAIR)).containsExactly(new Box(1, 0, 3.4, 2.4));
  }

  @Test
  void aFacadeShowsItsOwnOpeningsAloneAndTheRearIsSeenFromBehind() throws Exception {
    SetPanels set = set(GROUND + UPPER, "");
    assertThat(areas(set.view("Front facade", FOUND), Pen.OPENING))
        .containsExactlyInAnyOrder(
            new Box(0.5, 0, 1.5, 2.1), new Box(2.8, 1, 3.8, 2), new Box(1, 3.4, 2.2, 4.4));
    assertThat(areas(set.view("Rear facade", FOUND), Pen.OPENING))
        .containsExactly(new Box(-2.3, 1, -1.7, 2));
    assertThat(signs(set.view("Rear facade", FOUND), Shape.Sign.AXIS)).contains("A", "B", "C");
  }

  @Test
  void aWallBeforeTheHouseHidesWhatItCoversAndTheOverhangStandsOut() throws Exception {
    String screen = Houses.partition("X", "0,-2", "3.2,-2") + "</storey>";
    SetPanels set = set(GROUND.replace("</storey>", screen) + UPPER, "");
    assertThat(areas(set.view("Front facade", FOUND), Pen.OPENING))
        .containsExactlyInAnyOrder(new Box(3.2, 1, 3.8, 2), new Box(1, 3.4, 2.2, 4.4));
    assertThat(set.view("Right side facade", FOUND))
        .filteredOn(shape -> shape.pen() == Pen.EDGE)
        .extracting(shape -> Box.around(shape.points()))
        .contains(new Box(-0.06, 0, 4.06, 2.28), new Box(-0.66, 2.4, 4.06, 4.7));
  }

  @Test
  void aCoatInsideIsOnItsAxisWithoutItsDoorAndNotOnTheFacade() throws Exception {
    SetPanels set =
        set(
            GROUND + UPPER,
            "<jacket wall='S1' kind='mesh' faces='1' side='left' thickness='0.03'/>");
    String mark = mark(set, "S1", Ink.MESH);
    assertThat(areas(set.view("Front facade", AFTER), Pen.NEW_MESH)).isEmpty();
    assertThat(words(set.view("Front facade", AFTER), Pen.CALLOUT)).doesNotContain(mark);
    assertThat(words(set.view("Section Y", AFTER), Pen.CALLOUT)).contains(mark);
    assertThat(areas(set.view("Section Y", FOUND), Pen.NEW_MESH)).isEmpty();
    List<Shape> axis = set.view("Elevation of axis 2", "");
    assertThat(words(axis, Pen.CALLOUT)).contains(mark);
    // 4·2.28 under the slab, less the door of 2.1 m² and the window of 1 m².
    assertThat(
            axis.stream()
                .filter(shape -> shape.pen() == Pen.NEW_MESH)
                .mapToDouble(shape -> Region.of(new Outline(shape.points())).area())
                .sum())
        .isCloseTo(6.02, within(1e-6));
    assertThat(set.all(Panel.View.class, "Elevation")).hasSize(1);
  }

  @Test
  void aFoundationIsCutAtItsDepthAndIsNotOnAFacade() throws Exception {
    String foundation =
        "<section id='F' width='0.3' depth='0.25'/><foundation section='F' undersideDepth='0.6'/>";
    SetPanels set = set(foundation + GROUND + UPPER, "");
    assertThat(areas(set.view("Section Y", FOUND), Pen.COLUMN))
        .containsExactlyInAnyOrder(
            new Box(-0.15, -0.6, 0.15, -0.35), new Box(3.85, -0.6, 4.15, -0.35));
    assertThat(set.view("Front facade", FOUND))
        .filteredOn(shape -> shape.pen() == Pen.EDGE || shape.pen() == Pen.COLUMN)
        .isNotEmpty()
        .allMatch(shape -> Box.around(shape.points()).minY() >= 0);
  }

  @Test
  void aStoreyThatIsTakenDownIsShownAsDemolishedAndHasNoLevel() throws Exception {
    List<Shape> section = set(GROUND + UPPER, "<removal element='P2'/>").view("Section Y", AFTER);
    assertThat(signs(section, Shape.Sign.LEVEL)).containsExactly("+0.00", "+2.40");
    assertThat(areas(section, Pen.WALL)).allMatch(box -> box.maxY() <= 2.4);
    assertThat(areas(section, Pen.DEMOLITION))
        .anyMatch(box -> box.minX() == -0.66 && box.minY() == 2.4);
  }

  @Test
  void whatIsNotGivenHasNoFigureAndIsNamed() throws Exception {
    SetPanels set =
        set(
            GROUND.replace(" height='2.4'", "").replace(" height='2.1'", "")
                + UPPER.replace(" pitch='20'", ""),
            "<tieBeam wall='E1'/>");
    List<Shape> facade = set.view("Front facade", AFTER);
    assertThat(signs(facade, Shape.Sign.LEVEL)).containsExactly("+0.00", "not given", "not given");
    // The upper storey and the two windows with their sills are all that was measured.
    assertThat(heights(facade))
        .extracting(span -> Tolerance.rounded(span.length()))
        .containsExactlyInAnyOrder(2.3, 1.0, 1.0, 1.0, 1.0);
    assertThat(set.notes())
        .contains("only a sketch: P1.", "only a sketch: D.", "drawn level: L2.")
        .contains("The size of the existing foundation is not given");
  }

  @Test
  void aHouseThatIsTurnedIsCutAndSeenSquareToItsWalls() throws Exception {
    SetPanels set =
        set(
            Houses.storey(
                "P1",
                Houses.slab("L", "0,0 4,3 1,7 -3,4"),
                Houses.wall("F", "0,0", "4,3", Houses.door("D", 1, 1)),
                Houses.wall("E", "4,3", "1,7"),
                Houses.wall("N", "1,7", "-3,4"),
                Houses.wall("W", "-3,4", "0,0")),
            "<jacket wall='E' kind='mesh' faces='1' side='left' thickness='0.03'/>");
    assertThat(areas(set.view("Front facade", FOUND), Pen.OPENING))
        .containsExactly(new Box(1, 0, 2, 2.1));
    assertThat(words(set.view("Elevation from", ""), Pen.CALLOUT))
        .contains(mark(set, "E", Ink.MESH));
  }
}
