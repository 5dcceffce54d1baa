package org.aparejo.dxf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.SpatialIndex;
import org.aparejo.core.engine.Planner;
import org.aparejo.dxf.walls.Guess;
import org.aparejo.dxf.walls.Import;
import org.aparejo.dxf.walls.Reading;
import org.aparejo.dxf.walls.Recognised;
import org.aparejo.dxf.walls.Recogniser;
import org.aparejo.testing.TestFiles;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Other people's drawings against what ezdxf found in them. They are not part of the project, so
 * these tests run only where {@code -Daparejo.drawings}, or else {@code ../shared/dxf}, holds them.
 */
class SharedDrawingsTest {
  private static final String TABLE = "ACAD_TABLE";
  private static final Path FOLDER =
      TestFiles.ROOT.resolve(System.getProperty("aparejo.drawings", "../shared/dxf"));

  @TestFactory
  Stream<DynamicTest> countsLengthsAndExtentsAgreeWithEzdxf() throws IOException {
    assumeTrue(Files.isDirectory(FOLDER));
    JsonObject files =
        JsonParser.parseString(Files.readString(FOLDER.resolve("expected.json")))
            .getAsJsonObject()
            .getAsJsonObject("files");
    return files.keySet().stream()
        .map(
            name ->
                DynamicTest.dynamicTest(
                    name,
                    () ->
                        compare(
                            DxfDrawing.read(FOLDER.resolve(name)), files.getAsJsonObject(name))));
  }

  /**
   * The unit is proposed rightly, and 90 % of the wall layers' lines lie on a wall or a doubt. No
   * solid wall stands where the drawing has no line beside it.
   */
  @TestFactory
  Stream<DynamicTest> theWallsOfRealPlansAreFoundAndNoneIsInvented() throws IOException {
    assumeTrue(Files.isDirectory(FOLDER));
    return Files.readAllLines(FOLDER.resolve("SOURCES.tsv")).stream()
        .map(line -> line.split("\t"))
        .filter(cells -> cells[0].startsWith("plans/"))
        .map(
            cells ->
                DynamicTest.dynamicTest(
                    cells[0],
                    () -> {
                      DxfDrawing drawing = DxfDrawing.read(FOLDER.resolve(cells[0]));
                      Reading reading =
                          Reading.of(
                              drawing,
                              DrawingUnit.named(cells[11].strip()).orElseThrow(),
                              Set.of(cells[8].split(" \\| ")),
                              OptionalDouble.empty());
                      Reading proposed =
                          Guess.reading(drawing, Optional.empty(), Set.of(), Optional.empty());
                      assertThat(proposed.unit()).isEqualTo(reading.unit());
                      assertThat(proposed.walls()).isNotEmpty().isSubsetOf(reading.walls());
                      Recognised found =
                          Recogniser.recognise(drawing, reading, Optional.empty(), Set.of());
                      Planner.plan(
                          new Import(
                                  reading,
                                  List.of(new Import.Plate(found, new Point(0, 0))),
                                  OptionalDouble.empty(),
                                  Optional.empty())
                              .house("", Optional.empty()));
                      judge(
                          found,
                          drawing
                              .strokes(reading.walls())
                              .filter(Stroke::isStraight)
                              .map(stroke -> stroke.scaled(reading.unit().metres()).chord())
                              .toList());
                    }));
  }

  private static void judge(Recognised found, List<Segment> lines) {
    SpatialIndex<Recognised.FoundWall> walls =
        new SpatialIndex<>(found.walls(), wall -> wall.line().box().grown(wall.thicknessM()));
    List<Point> drawn = lines.stream().flatMap(SharedDrawingsTest::samples).toList();
    assertThat(
            drawn.stream()
                .filter(
                    at ->
                        walls.near(Box.around(at, at)).stream()
                                .anyMatch(
                                    wall ->
                                        wall.line().distance(at) <= wall.thicknessM() / 2 + 0.04)
                            || found.doubts().stream()
                                .anyMatch(
                                    doubt ->
                                        doubt.line().distance(at) <= doubt.thicknessM() / 2 + 0.04))
                .count())
        .isGreaterThan((long) (0.9 * drawn.size()));
    SpatialIndex<Segment> index = new SpatialIndex<>(lines, Segment::box);
    for (Recognised.FoundWall wall : found.walls()) {
      // At a crossing the nearest line is a corner away.
      double reachM = 0.75 * wall.thicknessM() + 0.3;
      assertThat(
              Spans.of(wall.openings().stream().map(Recognised.FoundOpening::span).toList())
                  .gapsWithin(wall.line().span())
                  .stream()
                  .map(wall.line()::part)
                  .flatMap(SharedDrawingsTest::samples))
          .allMatch(
              at ->
                  index.near(Box.around(at, at).grown(reachM)).stream()
                      .anyMatch(line -> line.distance(at) <= reachM));
    }
  }

  private static Stream<Point> samples(Segment line) {
    return DoubleStream.iterate(0.025, at -> at < line.length(), at -> at + 0.05)
        .mapToObj(line::at);
  }

  private static void compare(DxfDrawing drawing, JsonObject expected) {
    JsonObject layers = expected.getAsJsonObject("layers");
    drawing.layers().stream()
        .filter(layer -> layer.entities().containsKey(TABLE))
        .forEach(
            layer -> moveTables(layers.getAsJsonObject("0"), layers.getAsJsonObject(layer.name())));
    assertThat(drawing.layers())
        .extracting(Layer::name)
        .containsExactlyInAnyOrderElementsOf(layers.keySet());
    for (Layer layer : drawing.layers()) {
      JsonObject known = layers.getAsJsonObject(layer.name());
      assertThat(layer.entities())
          .as(layer.name())
          .isEqualTo(
              known.getAsJsonObject("entities").asMap().entrySet().stream()
                  .collect(
                      Collectors.toMap(Map.Entry::getKey, count -> count.getValue().getAsInt())));
      assertThat(layer.straightSegments())
          .as(layer.name())
          .isEqualTo(known.get("straight_segments").getAsInt());
      assertThat(layer.visibleEntities())
          .as(layer.name())
          .isEqualTo(known.get("visible_entities").getAsInt());
      assertThat(layer.straightLength())
          .as(layer.name())
          .isCloseTo(known.get("straight_length").getAsDouble(), within(1e-5));
      assertThat(layer.visibleStraightLength())
          .as(layer.name())
          .isCloseTo(known.get("visible_straight_length").getAsDouble(), within(1e-5));
      assertThat(layer.hidden())
          .as(layer.name())
          .isEqualTo(
              expected
                  .getAsJsonArray("hidden_layers")
                  .contains(new com.google.gson.JsonPrimitive(layer.name())));
    }
    compare(
        drawing
            .allStrokes()
            .filter(stroke -> stroke.isStraight() && stroke.kind() == Stroke.Kind.PLAIN),
        expected.get("straight_extents"),
        0);
    // Arcs are sampled on both sides.
    compare(
        drawing.allStrokes().filter(stroke -> stroke.kind() != Stroke.Kind.MULTILINE),
        expected.get("extents"),
        0.005);
  }

  /** ezdxf 0.18 does not read a table's layer, and so counts it on layer 0. */
  private static void moveTables(JsonObject from, JsonObject to) {
    int count = from.getAsJsonObject("entities").remove(TABLE).getAsInt();
    to.getAsJsonObject("entities").addProperty(TABLE, count);
    from.addProperty("visible_entities", from.get("visible_entities").getAsInt() - count);
    to.addProperty("visible_entities", to.get("visible_entities").getAsInt() + count);
  }

  private static void compare(Stream<Stroke> strokes, JsonElement extents, double share) {
    Optional<Box> found = strokes.map(Stroke::box).reduce(Box::union);
    assertThat(found.isEmpty()).isEqualTo(extents.isJsonNull());
    found.ifPresent(
        box ->
            assertThat(new double[] {box.minX(), box.minY(), box.maxX(), box.maxY()})
                .containsExactly(
                    extents.getAsJsonArray().asList().stream()
                        .mapToDouble(JsonElement::getAsDouble)
                        .toArray(),
                    within(1e-5 + share * Math.max(box.width(), box.height()))));
  }
}
