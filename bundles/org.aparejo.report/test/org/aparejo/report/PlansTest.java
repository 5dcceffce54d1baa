package org.aparejo.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.report.Identification;
import org.aparejo.core.works.Captions;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.paper.Chapter;
import org.aparejo.drawing.paper.Panel;
import org.aparejo.drawing.set.Job;
import org.aparejo.drawing.set.WorkRegister;
import org.aparejo.drawing.set.plans.PlanChapters;
import org.aparejo.model.casa.House;
import org.aparejo.model.file.HouseFile;
import org.aparejo.testing.Houses;
import org.aparejo.testing.TestFiles;
import org.junit.jupiter.api.Test;

/** The plans of the drawing set, with the built-in kinds of work. */
class PlansTest {
  /** The upper storey juts 0.2 m over the street. The scheme adds a wall at x = 2.5. */
  private static final House JUTTING =
      Houses.of(
          Houses.storey("P1", Houses.room("1"), "<room id='e' name='Sala' at='1,1'/>"),
          Houses.storey("P2", Houses.room("2").replace(",0'", ",-0.2'").replace(",0 ", ",-0.2 ")),
          "<scheme id='R'><addition storey='P1'>"
              + Houses.wall("n", "2.5,0", "2.5,4")
              + Houses.columns("a", "4,4", "0,1.45", "0,0")
              + "</addition><addition storey='P2'>"
              + Houses.columns("b", "0,3", "4,4")
              + "</addition>"
              + "<leaf wall='W1' side='left' masonry='m' thickness='0.12'/>"
              + "<jacket wall='W1' side='left' kind='mesh' faces='1' thickness='0.03'/>"
              + "<jacket wall='E1' side='left' offset='0.45' kind='plaster' faces='1' thickness='0.015'/>"
              + "</scheme><lot outline='-1,-1 5,-1 5,9 -1,9' street='270'/>");

  private static Job job(House house, String scheme) throws Exception {
    Plan found = Planner.plan(house);
    return Job.of(
        Published.ENGINE.workKinds(),
        found,
        scheme.isEmpty() ? found : Planner.plan(house, Optional.of(scheme)),
        new Identification("", "", "", "", "", "", "", "", "", OptionalDouble.empty(), List.of()));
  }

  private static List<Panel> panels(Job job) {
    return job.states().stream()
        .flatMap(state -> PlanChapters.of(job, state).stream())
        .flatMap(chapter -> chapter.panels().stream())
        .toList();
  }

  private static String read(Text text) {
    return text.in(Language.ENGLISH).replace('\u00a0', ' ');
  }

  private static <T> List<T> only(Class<T> type, List<?> all) {
    return all.stream().filter(type::isInstance).map(type::cast).toList();
  }

  private static List<Shape> shapes(Job job, String caption) {
    return only(Panel.View.class, panels(job)).stream()
        .filter(view -> read(view.caption()).equals(caption))
        .flatMap(view -> view.drawing().shapes().stream())
        .toList();
  }

  private static List<List<String>> rows(Job job, String caption) {
    return only(Panel.Table.class, panels(job)).stream()
        .filter(table -> read(table.caption()).startsWith(caption))
        .flatMap(table -> table.rows().stream())
        .map(row -> row.stream().map(cell -> read(cell.text())).toList())
        .toList();
  }

  private static List<String> tags(List<Shape> shapes) {
    return only(Shape.Tag.class, shapes).stream().map(tag -> read(tag.text())).toList();
  }

  private static List<String> words(Job job) {
    List<String> words = new ArrayList<>();
    rows(job, "").forEach(words::addAll);
    panels(job).forEach(panel -> words.add(read(panel.caption())));
    only(Panel.Note.class, panels(job))
        .forEach(note -> note.lines().forEach(line -> words.add(read(line))));
    for (Panel.View view : only(Panel.View.class, panels(job))) {
      view.lines().forEach(line -> words.add(read(line)));
      words.addAll(tags(view.drawing().shapes()));
    }
    return words;
  }

  private static void assertMarkedAndListed(Job job) {
    List<String> marked =
        only(Panel.View.class, panels(job)).stream()
            .flatMap(view -> tags(view.drawing().shapes()).stream())
            .toList();
    List<String> listed = rows(job, "").stream().map(row -> row.get(0)).toList();
    List<WorkRegister.Entry> entries = job.register().entries();

    assertThat(entries)
        .isNotEmpty()
        .map(WorkRegister.Entry::mark)
        .doesNotHaveDuplicates()
        .isSubsetOf(listed);
    assertThat(entries)
        .filteredOn(entry -> !entry.work().places().isEmpty())
        .isNotEmpty()
        .map(WorkRegister.Entry::mark)
        .isSubsetOf(marked);
    assertThat(words(job))
        .noneMatch(
            text -> text.matches(".*![\\w.]+!.*") || text.contains("NaN") || text.contains("{0}"));
  }

  @Test
  void everyPlanHasTheSameGridWithAnAxisForTheOverhang() throws Exception {
    List<Panel.View> views = only(Panel.View.class, panels(job(JUTTING, "R")));

    assertThat(views).hasSizeGreaterThanOrEqualTo(8);
    for (Panel.View view : views) {
      List<Shape> shapes = view.drawing().shapes();
      assertThat(only(Shape.Symbol.class, shapes))
          .filteredOn(symbol -> symbol.sign() == Shape.Sign.AXIS)
          .map(symbol -> read(symbol.text()))
          .containsExactly("A", "A'", "B", "1", "2", "3");
      assertThat(shapes)
          .filteredOn(shape -> shape instanceof Shape.Line && shape.pen() == Pen.AXIS)
          .map(shape -> Box.around(shape.points().subList(0, 2)))
          .map(box -> box.width() == 0 ? box.minX() : box.minY())
          .containsExactly(0.0, 2.5, 4.0, -0.2, 0.0, 4.0);
    }
  }

  @Test
  void everyWorkIsMarkedOnAPlanAndListedInATable() throws Exception {
    House house = HouseFile.read(TestFiles.fixture("format-2.casa")).house();

    assertMarkedAndListed(job(house, "R1"));
    assertMarkedAndListed(job(house, "R2"));
    assertMarkedAndListed(job(JUTTING, "R"));
  }

  @Test
  void aColumnKeepsItsNumberUpTheHouseAndIsSetOutFromTheGrid() throws Exception {
    Job job = job(JUTTING, "R");

    assertThat(rows(job, "Setting out"))
        .filteredOn(row -> row.get(0).matches("C\\d+"))
        .map(row -> row.get(0) + " " + row.get(1))
        .containsExactly("C101 A/2", "C102 A/2+1.45", "C103 B/3", "C203 B/3", "C204 A/3−1.00");
    // The wall is 4 m long: 1.45 to the column, and 2.55 from it.
    assertThat(only(Shape.Dimension.class, shapes(job, "Retrofit plan, storey P1")))
        .map(link -> Math.round(100 * link.line().length()))
        .containsSequence(145L, 255L);
  }

  @Test
  void aCoatIsToldByItsAxesAndTheAxisThatItFaces() throws Exception {
    assertThat(rows(job(JUTTING, "R"), "Setting out: storey P1"))
        .anySatisfy(
            row -> assertThat(row).startsWith("P101", "B, 2+0.45 to 3", "face towards axis A'"));
  }

  @Test
  void areasAreThoseOfAHandCalculation() throws Exception {
    Job job = job(JUTTING, "R");

    // Lot 6 × 10. P1: 4.12 × 4.12 = 16.97; P2: 4.12 × 4.32 = 17.80. 16.97 / 60 and 34.77 / 60.
    assertThat(rows(job, "Table of areas").subList(0, 7))
        .map(row -> row.get(1))
        .containsExactly("60.00", "16.97", "17.80", "34.77", "43.03", "0.28", "0.58");
    // 3.88 × 3.88, and upstairs 3.88 × 4.08.
    assertThat(tags(shapes(job, "Existing plan, storey P1"))).contains("Sala 15.05 m²");
    assertThat(tags(shapes(job, "Existing plan, storey P2"))).contains("15.83 m²");
    // (2.5 − 0.12 − 0.12 of leaf) × 3.88, and (1.5 − 0.12) × 3.88.
    assertThat(tags(shapes(job, "Retrofit plan, storey P1")))
        .contains("Sala 8.77 m²", "Sala 5.35 m²");
  }

  @Test
  void aLeafAndMeshOnOneFaceBothShow() throws Exception {
    List<Shape> shapes = shapes(job(JUTTING, "R"), "Retrofit plan, storey P1");
    Box leaf = onWestWall(shapes, Pen.NEW_WORK);
    Box mesh = onWestWall(shapes, Pen.NEW_MESH);

    assertThat(leaf.width()).isCloseTo(0.12, within(1e-9));
    // A millimetre at 1:50.
    assertThat(mesh.width()).isGreaterThan(0.05);
    assertThat(Math.min(leaf.minX(), mesh.minX())).isCloseTo(0.06, within(1e-9));
    assertThat(leaf.grown(-1e-6).intersects(mesh)).isFalse();
  }

  private static Box onWestWall(List<Shape> shapes, Pen pen) {
    return shapes.stream()
        .filter(shape -> shape instanceof Shape.Area && shape.pen() == pen)
        .map(shape -> Box.around(shape.points()))
        .filter(box -> box.maxX() < 1)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aHouseWithNoSchemeSaysWhatItDoesNotGive() throws Exception {
    Job job = job(Houses.of(Houses.rooms(2, true)), "");

    assertThat(PlanChapters.of(job, job.found())).map(Chapter::series).containsOnly("E");
    assertThat(words(job))
        .contains("No soil pit was recorded.")
        .anyMatch(text -> text.startsWith("The lot was not drawn."))
        .anyMatch(text -> text.contains("the street; north; the stairs; the use of the spaces"))
        .anyMatch(text -> text.contains("slope not given"));
  }

  @Test
  void aHouseWithNoWallsHasNoArea() throws Exception {
    for (String storey :
        List.of(Houses.storey("P1"), Houses.storey("P1", Houses.slab("L", "0,0 4,0 4,4 0,4")))) {
      assertThat(rows(job(Houses.of(storey), ""), "Table of areas"))
          .hasSize(6)
          .map(row -> row.get(1))
          .containsOnly(read(Captions.NOT_GIVEN));
    }
  }

  @Test
  void withNoHeightsNoLevelIsInventedAndNoBeamIsBuried() throws Exception {
    Job job =
        job(
            Houses.of(
                Houses.rooms(2, false).replace(" height='2.4'", ""),
                "<scheme id='R'><tieBeam wall='S1'/><addition storey='P1'>"
                    + Houses.columns("c", "0,0")
                    + "</addition></scheme>"),
            "R");

    assertMarkedAndListed(job);
    assertThat(words(job)).anyMatch(text -> text.startsWith("Floor at level not given"));
    assertThat(tags(shapes(job, "Foundation plan"))).doesNotContain("V101");
  }

  @Test
  void askewWallsAreSetOutFromTheirExtremes() throws Exception {
    Job job =
        job(
            Houses.of(
                Houses.storey(
                    "P1",
                    Houses.slab("L", "3,0 7,3 4,7 0,4"),
                    Houses.wall("a", "3,0", "7,3", Houses.door("d", 1, 1)),
                    Houses.wall("b", "7,3", "4,7"),
                    Houses.wall("c", "4,7", "0,4"),
                    Houses.wall("e", "0,4", "3,0")),
                "<scheme id='R'><jacket wall='b' side='left' kind='mesh' faces='1' thickness='0.03'/></scheme>"),
            "R");

    assertMarkedAndListed(job);
    assertThat(words(job)).contains("B/1+3.00 to B−3.00/2");
    // A square of 5 m between centre lines: 4.88 × 4.88.
    assertThat(words(job)).contains("23.81 m²");
  }

  @Test
  void aFaceWithNoAxisBeforeItIsToldByTheOneBehind() throws Exception {
    Job job =
        job(
            Houses.of(
                Houses.rooms(1, false),
                "<scheme id='R'><jacket wall='E1' side='right' kind='mesh' faces='1' thickness='0.03'/></scheme>"),
            "R");

    assertThat(words(job)).contains("face away from axis A");
  }

  private static Job withDoor(String id, String works) throws Exception {
    String wall = Houses.wall("S", "0,0", "4,0", Houses.door(id, 1, 1));
    return job(
        Houses.of(
            Houses.storey("P1", Houses.room("").replace(Houses.wall("S", "0,0", "4,0"), wall))
                .replace("height='2.4'", "height='2.3'"),
            "<scheme id='R'>" + works + "</scheme>"),
        "R");
  }

  @Test
  void noMarkIsTheIdOfAnElement() throws Exception {
    assertThat(withDoor("V1", "<tieBeam wall='S'/>").register().entries())
        .map(WorkRegister.Entry::mark)
        .containsExactly("V101");
    assertThat(withDoor("V101", "<tieBeam wall='S'/>").register().entries())
        .map(WorkRegister.Entry::mark)
        .containsExactly("V1001");
  }

  @Test
  void anOpeningIsGivenAsTheNewConcreteLeavesIt() throws Exception {
    Job job =
        withDoor(
            "d",
            "<tieBeam wall='S'/><addition storey='P1'>"
                + "<column id='c' at='1,0' width='0.2' depth='0.2'/></addition>");
    // Half the column is in it, and 2.3 less a slab of 0.1 and a beam of 0.2 leaves 2.0.
    assertThat(rows(job, "New or changed openings"))
        .singleElement()
        .satisfies(row -> assertThat(row).containsSequence("0.90", "2.00"));
    assertThat(tags(shapes(job, "Retrofit plan, storey P1"))).contains("d: 0.90×2.00");
    assertThat(tags(shapes(job, "Existing plan, storey P1"))).contains("d: 1.00×2.10");
  }

  @Test
  void theSoilThatFootingsNeedIsToldWithTheirPlan() throws Exception {
    Job job = withDoor("d", "<footing wall='S'/>");
    assertThat(only(Panel.Note.class, panels(job)))
        .filteredOn(note -> note.lines().stream().anyMatch(line -> read(line).contains("80 kPa")))
        .singleElement()
        .satisfies(note -> assertThat(read(note.caption())).containsIgnoringCase("foundation"));
  }

  @Test
  void aRemovedStoreyHasADemolitionPlanAndNoArea() throws Exception {
    Job job =
        job(
            Houses.of(Houses.rooms(2, false), "<scheme id='R'><removal element='P2'/></scheme>"),
            "R");

    assertMarkedAndListed(job);
    assertThat(words(job))
        .contains("All of this storey is demolished.")
        .doesNotContain("Retrofit plan, storey P2");
    assertThat(rows(job, "Table of areas"))
        .contains(List.of("Built, storey P2 (m²)", "16.00", "0.00"));
  }
}
