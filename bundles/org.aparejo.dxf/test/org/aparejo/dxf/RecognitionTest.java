package org.aparejo.dxf;

import static org.aparejo.testing.Drawings.arc;
import static org.aparejo.testing.Drawings.box;
import static org.aparejo.testing.Drawings.lines;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.text.Numbers;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.runner.Runner;
import org.aparejo.dxf.walls.Guess;
import org.aparejo.dxf.walls.Import;
import org.aparejo.dxf.walls.Reading;
import org.aparejo.dxf.walls.Recognised;
import org.aparejo.dxf.walls.Recogniser;
import org.aparejo.editing.Change;
import org.aparejo.editing.Underlays;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.SlabKind;
import org.aparejo.model.file.HouseFile;
import org.aparejo.testing.Drawings;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Registries;
import org.aparejo.testing.SyntheticHouses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecognitionTest {
  /** Walls of 0.2 m on the axes of 6 m by 4 m, whose faces run on unbroken. */
  private static final String ROOM = box("W", -0.1, -0.1, 6.1, 4.1) + box("W", 0.1, 0.1, 5.9, 3.9);

  private static Recognised recognise(String entities, Set<Recognised.Doubt> accepted)
      throws Exception {
    DxfDrawing drawing = ReaderTest.read(Drawings.of(entities));
    return Recogniser.recognise(
        drawing,
        Reading.of(drawing, DrawingUnit.M, Set.of("W"), OptionalDouble.empty()),
        Optional.empty(),
        accepted);
  }

  private static Recognised recognise(String entities) throws Exception {
    return recognise(entities, Set.of());
  }

  private static double solidM(Recognised found) {
    return found.walls().stream()
        .mapToDouble(
            wall ->
                wall.line().length()
                    - wall.openings().stream()
                        .mapToDouble(opening -> opening.span().length())
                        .sum())
        .sum();
  }

  private static List<String> openings(Recognised found) {
    return found.walls().stream()
        .flatMap(
            wall ->
                wall.openings().stream()
                    .map(
                        opening ->
                            opening.kind()
                                + " "
                                + Numbers.round(opening.span().length(), 2)
                                + " at "
                                + Numbers.round(wall.line().at(opening.span().middle()).x(), 2)))
        .toList();
  }

  /**
   * A synthetic house is drawn by its outlines, in any unit and at any angle, and read back with no
   * hint.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16})
  void aDrawnHouseComesBackPierForPier(int seed) throws Exception {
    PlanStorey drawn = Planner.plan(SyntheticHouses.weak(seed, 24)).storeys().get(0);
    DrawingUnit unit = DrawingUnit.values()[seed % 3];
    double degrees = seed % 2 == 0 ? 0 : 7.3 * seed;
    DxfDrawing drawing =
        ReaderTest.read(
            Drawings.of(
                "9|$INSUNITS|70|1|",
                "",
                "",
                Draughtsman.outlines("X1", drawn, unit.metres(), degrees)
                    + box("MUROS", -5 / unit.metres(), -5 / unit.metres(), 0, 0)));
    Reading reading = Guess.reading(drawing, Optional.empty(), Set.of(), Optional.empty());
    assertThat(List.of(reading.unit(), reading.walls())).containsExactly(unit, Set.of("X1"));

    Recognised found = Recogniser.recognise(drawing, reading, Optional.empty(), Set.of());
    House house =
        new Import(
                reading,
                List.of(new Import.Plate(found, new Point(0, 0))),
                OptionalDouble.empty(),
                Optional.empty())
            .house("", Optional.empty());
    PlanStorey back = Planner.plan(house).storeys().get(0);
    assertThat(pierLengths(back)).containsExactly(pierLengths(drawn), within(0.002));
    assertThat(back.members().walls())
        .allMatch(wall -> wall.thicknessM() == drawn.members().walls().get(0).thicknessM());
    assertThat(found.doubts()).isEmpty();
    assertThat(
            new Runner(Contributions.of(Registries.of("hazard", "analysis", "checks.manual")))
                .evaluate(Planner.plan(house), List.of())
                .findings())
        .filteredOn(finding -> finding.direction().isPresent())
        .isNotEmpty()
        .allMatch(finding -> finding.verdict() == Verdict.OPEN);
  }

  private static double[] pierLengths(PlanStorey storey) {
    return storey.runs().items().stream()
        .flatMap(run -> run.piers().stream())
        .mapToDouble(Pier::lengthM)
        .sorted()
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "0.05,true",
    "0.05,false",
    "0.15,false",
    "0.3,true",
    "0.45,false",
    "0.9,true",
    "2.4,false",
    "3.5,true"
  })
  void aGapIsNeverSolid(double widthM, boolean jambs) throws Exception {
    double end = 1 + widthM;
    String faces =
        lines("W", end, -0.1, 6.1, -0.1, 6.1, 4.1, -0.1, 4.1, -0.1, -0.1, 1, -0.1)
            + lines("W", end, 0.1, 5.9, 0.1, 5.9, 3.9, 0.1, 3.9, 0.1, 0.1, 1, 0.1);
    Recognised found =
        recognise(
            faces + (jambs ? lines("W", 1, -0.1, 1, 0.1) + lines("W", end, -0.1, end, 0.1) : ""));
    assertThat(solidM(found)).isCloseTo(20 - widthM, within(1e-6));
    assertThat(found.slabs())
        .singleElement()
        .satisfies(slab -> assertThat(Region.of(slab).area()).isCloseTo(24, within(0.01)));
  }

  @Test
  void doorsAndWindowsOverUnbrokenFacesAreOpenings() throws Exception {
    String door = arc("DOORS", 1, 0.1, 0.9, 0, 90) + lines("DOORS", 1, 0.1, 1, 1);
    String window =
        lines("W", 3, 0, 4.2, 0) + lines("W", 3, -0.1, 3, 0.1) + lines("W", 4.2, -0.1, 4.2, 0.1);
    assertThat(openings(recognise(ROOM + door + window + box("Ventanas", 2, 3.95, 3, 4.05))))
        .containsExactlyInAnyOrder("door 0.9 at 1.45", "window 1.2 at 3.6", "window 1.0 at 2.5");
  }

  @Test
  void aDoorThatOpensAgainstAWallDoesNotCutThatWall() throws Exception {
    assertThat(
            openings(
                recognise(
                    ROOM
                        + arc("DOORS", 0.15, 0.1, 0.9, 0, 90)
                        + lines("DOORS", 0.15, 0.1, 0.15, 1))))
        .containsExactly("door 0.9 at 0.6");
  }

  @Test
  void doubtsAreLeftOutUntilTheEngineerAcceptsThem() throws Exception {
    String doubtful =
        ROOM
            + lines("W", 3, -0.1, 3, 0.1)
            + lines("W", 4, -0.1, 4, 0.1)
            + lines("W", 2, 1.5, 2, 3.9)
            + arc("W", 4, 2, 1, 0, 90)
            + arc("W", 4, 2, 0.8, 0, 90);
    Recognised found = recognise(doubtful);
    assertThat(found.doubts())
        .extracting(doubt -> doubt.kind().name())
        .containsExactlyInAnyOrder("JAMBS", "LONE_LINE", "CURVE", "CURVE");
    assertThat(solidM(found)).isCloseTo(19, within(1e-6));
    assertThat(solidM(recognise(doubtful, Set.copyOf(found.doubts()))))
        .isCloseTo(22.5, within(1e-6));
  }

  @Test
  void stairsPassagesAndCupboardsAreNoWalls() throws Exception {
    String stairs =
        IntStream.range(0, 7)
            .mapToObj(i -> lines("W", 0.1, 1 + 0.28 * i, 1.1, 1 + 0.28 * i))
            .collect(Collectors.joining());
    Recognised found =
        recognise(
            ROOM
                + stairs
                + box("W", 2, 0.1, 2.2, 3.9)
                + box("W", 3, 0.1, 3.2, 3.9)
                + box("W", 4.2, 1.5, 4.8, 3));
    assertThat(solidM(found)).isCloseTo(28, within(1e-6));
  }

  @Test
  void aLiningIsNotStructural() throws Exception {
    assertThat(recognise(ROOM + box("W", 0.18, 0.18, 5.82, 3.82)).walls())
        .extracting(wall -> Numbers.round(wall.thicknessM(), 3) + " " + wall.structural())
        .hasSize(8)
        .containsOnly("0.2 true", "0.08 false");
  }

  @Test
  void singleLinesHaveNoThicknessThatCouldPass() throws Exception {
    Recognised found =
        recognise(
            lines("W", 2, 0, 6, 0, 6, 4, 0, 4, 0, 0, 1, 0)
                + lines("W", 3, 0.02, 3, 4)
                + lines("W", 4, 4, 4.8, 3.7));
    assertThat(found.singleLines()).isTrue();
    assertThat(found.walls()).hasSize(5).allMatch(wall -> wall.thicknessM() < 0.095);
    assertThat(openings(found)).containsExactlyInAnyOrder("gap 1.0 at 1.5", "door 0.85 at 4.43");
  }

  @Test
  void aWidePolylineIsAWall() throws Exception {
    Recognised found =
        recognise("0|LWPOLYLINE|8|W|70|1|43|0.25|10|0|20|0|10|5|20|0|10|5|20|4|10|0|20|4|");
    assertThat(found.walls()).hasSize(4).allMatch(wall -> wall.thicknessM() == 0.25);
    assertThat(solidM(found)).isCloseTo(18, within(1e-6));
  }

  @Test
  void columnsComeWithoutBarsAndAWallRunsThroughThem() throws Exception {
    Recognised found =
        recognise(
            box("W", 0, 0, 3, 0.2)
                + box("W", 3.3, 0, 6, 0.2)
                + box("Columnas", 3, 0, 3.3, 0.2)
                + box("W", 2, 3, 2.3, 3.3)
                + "0|CIRCLE|8|Columnas|10|5|20|3|40|0.15|");
    assertThat(found.columns())
        .extracting(column -> Numbers.round(column.widthM() * column.depthM(), 4))
        .containsExactlyInAnyOrder(0.06, 0.09, 0.0707);
    assertThat(solidM(found)).isCloseTo(6, within(1e-6));
  }

  @Test
  void twoStoreysGoIntoAHouseInOneUndo() throws Exception {
    DxfDrawing drawing =
        ReaderTest.read(
            Drawings.of(ROOM + box("W", 19.9, 9.9, 26.1, 14.1) + box("W", 20.1, 10.1, 25.9, 13.9)));
    Reading reading = Reading.of(drawing, DrawingUnit.M, Set.of("W"), OptionalDouble.empty());
    Import imported =
        new Import(
            reading,
            List.of(
                new Import.Plate(
                    Recogniser.recognise(
                        drawing, reading, Optional.of(new Box(-1, -1, 7, 5)), Set.of()),
                    new Point(0, 0)),
                new Import.Plate(
                    Recogniser.recognise(
                        drawing, reading, Optional.of(new Box(19, 9, 27, 15)), Set.of()),
                    new Point(-20, -10))),
            OptionalDouble.empty(),
            Optional.of(SlabKind.LIGHT));
    House house = Houses.of(Houses.storey("P1"));
    String before = HouseFile.toXml(house);
    Change change = Change.make(house, imported.into(house, Optional.of("a.dxf")));
    assertThat(Planner.plan(house).storeys())
        .extracting(
            storey -> storey.members().slabs().get(0).concrete(),
            storey -> storey.heightM().isPresent(),
            storey ->
                storey.runs().items().stream().allMatch(run -> run.piers().get(0).isGrounded()))
        .containsExactly(tuple(true, true, true), tuple(false, false, true));
    assertThat(Underlays.placing(house.getStoreys().get(1).getUnderlay()).apply(new Point(26, 14)))
        .isEqualTo(new Point(6, 4));
    change.reverse();
    assertThat(HouseFile.toXml(house)).isEqualTo(before);
  }
}
