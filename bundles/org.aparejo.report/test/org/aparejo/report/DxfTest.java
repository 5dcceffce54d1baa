package org.aparejo.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Language;
import org.aparejo.core.report.Dossier;
import org.aparejo.model.file.HouseFile;
import org.aparejo.testing.TestFiles;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The structure of the DXF file of a retrofitted house of three storeys. */
class DxfTest {
  private static final List<Item> ITEMS = new ArrayList<>();

  /** An entity, a record or an object, with the values of each of its group codes. */
  private record Item(String type, Map<Integer, List<String>> tags) {
    List<String> all(int code) {
      return tags.getOrDefault(code, List.of());
    }

    String text(int code) {
      return all(code).get(0);
    }

    double number(int code) {
      return Double.parseDouble(text(code));
    }

    Point point(int code) {
      return new Point(number(code), number(code + 10));
    }
  }

  @BeforeAll
  static void write(@TempDir Path folder) throws Exception {
    Dossier dossier =
        Published.dossier(
            HouseFile.read(TestFiles.fixture("retrofitted/casa-03.casa")).house(), folder, "auto");
    List<String> lines =
        Files.readAllLines(Published.file(dossier, "drawings.dxf", Language.SPANISH));
    for (int i = 0; i < lines.size(); i += 2) {
      int code = Integer.parseInt(lines.get(i));
      if (code == 0) {
        ITEMS.add(new Item(lines.get(i + 1), new HashMap<>()));
      } else {
        ITEMS
            .get(ITEMS.size() - 1)
            .tags()
            .computeIfAbsent(code, any -> new ArrayList<>())
            .add(lines.get(i + 1));
      }
    }
  }

  private static List<Item> all(String type) {
    return ITEMS.stream().filter(item -> item.type().equals(type)).toList();
  }

  private static Map<String, Item> named(String type) {
    return all(type).stream().collect(Collectors.toMap(item -> item.text(2), item -> item));
  }

  private static Set<String> values(int... codes) {
    return ITEMS.stream()
        .skip(1)
        .flatMap(item -> IntStream.of(codes).boxed().flatMap(code -> item.all(code).stream()))
        .collect(Collectors.toSet());
  }

  @Test
  void itIsRelease2010AndEveryReferenceLeadsSomewhere() {
    assertThat(ITEMS.get(0).text(1)).isEqualTo("AC1024");
    Set<String> handles = values(5, 105);
    assertThat(handles)
        .hasSize(
            (int)
                ITEMS.stream()
                    .skip(1)
                    .filter(item -> item.all(5).size() + item.all(105).size() > 0)
                    .count());
    int seed = Integer.parseInt(ITEMS.get(0).text(5), 16);
    assertThat(handles).allMatch(handle -> Integer.parseInt(handle, 16) < seed);
    assertThat(values(330, 340, 350, 390))
        .allMatch(handle -> handle.equals("0") || handles.contains(handle));
    assertThat(named("LAYER").keySet()).containsAll(values(8));
    assertThat(named("BLOCK").keySet()).isEqualTo(named("BLOCK_RECORD").keySet());
  }

  @Test
  void fewerThan40LayersCarryTheWeightsAndLineTypes() {
    Map<String, Item> layers = named("LAYER");

    assertThat(layers)
        .hasSizeLessThan(40)
        .containsKeys("E1-WALLS", "E3-WALLS", "R2-WALLS", "NEW-MESH");
    assertThat(layers.get("AXES").text(6)).isEqualTo("CENTER");
    assertThat(layers.get("NEW-CONCRETE").number(370))
        .isGreaterThan(layers.get("DIMENSIONS").number(370));
    assertThat(layers.values()).allMatch(layer -> named("LTYPE").containsKey(layer.text(6)));
    assertThat(all("HATCH"))
        .map(hatch -> hatch.text(2))
        .contains("SOLID", "ANSI31", "NEW_CONCRETE", "SOIL");
  }

  /** A bulge is the tangent of a quarter of the arc: 0.4142 for 90 degrees, and 1 for 180. */
  @Test
  void swingsAndBubblesAreTrueArcs() {
    assertThat(
            all("LWPOLYLINE").stream()
                .flatMap(line -> line.all(42).stream())
                .map(bulge -> Math.round(1e4 * Math.abs(Double.parseDouble(bulge)))))
        .contains(4142L, 10000L);
  }

  /** The figure in its block is what a CAD program would measure between its points. */
  @Test
  void everyDimensionMeasuresWhatItsFigureSays() {
    Map<String, Item> blocks = named("BLOCK_RECORD");
    Map<String, Item> styles = named("DIMSTYLE");
    Map<String, String> figures =
        all("TEXT").stream()
            .collect(
                Collectors.toMap(
                    text -> text.text(330), text -> text.text(1), (one, other) -> one));

    assertThat(all("DIMENSION"))
        .hasSizeGreaterThan(100)
        .allSatisfy(
            dimension -> {
              Item style = styles.get(dimension.text(3));
              double lengthM =
                  dimension
                      .point(14)
                      .minus(dimension.point(13))
                      .dot(new Point(1, 0).turned(dimension.number(50)));
              String figure = figures.get(blocks.get(dimension.text(2)).text(5));
              assertThat(Double.parseDouble(figure.replace(',', '.')))
                  .isCloseTo(
                      lengthM * style.number(144),
                      within(0.501 * Math.pow(10, -style.number(271))));
            });
    assertThat(styles.get("APAREJO-50-M").number(40)).isEqualTo(0.05);
    assertThat(styles.get("APAREJO-10-MM").number(144)).isEqualTo(1000);
  }

  @Test
  void eachSheetIsALayoutWithItsTitleBlockAndViewportsAtUsualScales() {
    List<String> layouts =
        all("LAYOUT").stream().skip(1).map(layout -> layout.all(1).get(1)).toList();

    assertThat(layouts).startsWith("E-1").contains("R-1");
    assertThat(all("ATTRIB"))
        .filteredOn(field -> field.text(2).equals("SHEET"))
        .map(field -> field.text(1))
        .containsExactlyInAnyOrderElementsOf(layouts);
    assertThat(all("INSERT"))
        .map(insert -> insert.text(2))
        .contains("TITLE-BLOCK", "AXIS-7", "NORTH", "LEVEL")
        .isSubsetOf(named("BLOCK").keySet());
    assertThat(
            all("VIEWPORT").stream()
                .filter(port -> port.number(69) > 1)
                .map(port -> Math.round(1e4 * port.number(45) / port.number(41)) / 10.0))
        .contains(10.0, 50.0)
        .isSubsetOf(5.0, 10.0, 15.0, 20.0, 25.0, 50.0, 75.0, 100.0, 125.0, 150.0, 200.0);
  }
}
