package org.aparejo.dxf;

import static org.aparejo.testing.Drawings.arc;
import static org.aparejo.testing.Drawings.block;
import static org.aparejo.testing.Drawings.lines;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.core.engine.Planner;
import org.aparejo.dxf.internal.Dwg;
import org.aparejo.dxf.walls.Import;
import org.aparejo.dxf.walls.Reading;
import org.aparejo.dxf.walls.Recogniser;
import org.aparejo.model.casa.House;
import org.aparejo.testing.Drawings;
import org.aparejo.testing.Houses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReaderTest {
  private static final String EVERY_KIND =
      Drawings.of(
          "9|$INSUNITS|70|5|9|$DWGCODEPAGE|3|ANSI_1252|",
          "0|LAYER|2|OFF|70|0|62|-7|",
          block("B", 1, 0, lines("0", 1, 0, 3, 0) + arc("A", 1, 0, 1, 0, 90)),
          "0|INSERT|8|I|2|B|10|5|20|5|41|-2|42|1|50|90|70|2|44|4|0|LWPOLYLINE|8|P|70|1|43|0.5|10|0|20|0|10|2|20|0|42|1|0|POLYLINE|8|P|0|VERTEX|10|0|20|0|0|VERTEX|10|3|20|4|0|SEQEND|0|CIRCLE|8|OFF|40|1|0|TEXT|8|T|40|2|1|a|0|HATCH|8|T|");

  @TempDir Path folder;

  static DxfDrawing read(String dxf) throws IOException, BadInputException {
    return read(dxf.getBytes(StandardCharsets.UTF_8));
  }

  private static DxfDrawing read(byte[] dxf) throws IOException, BadInputException {
    return DxfDrawing.read(new ByteArrayInputStream(dxf));
  }

  private static List<String> strokes(DxfDrawing drawing) {
    return drawing
        .strokes(drawing.shownLayers())
        .map(
            stroke ->
                stroke.layer()
                    + " "
                    + Stream.of(
                            stroke.from().x(),
                            stroke.from().y(),
                            stroke.to().x(),
                            stroke.to().y(),
                            stroke.bulge())
                        .map(value -> Numbers.exact(Numbers.round(value, 3)))
                        .collect(Collectors.joining(" ")))
        .toList();
  }

  /** With group codes of one byte, as up to R12, or of two. */
  private static byte[] binary(String dxf, boolean wide) {
    ByteBuffer out =
        ByteBuffer.allocate(10 * dxf.length())
            .order(ByteOrder.LITTLE_ENDIAN)
            .put("AutoCAD Binary DXF\r\n\u001a\0".getBytes(StandardCharsets.US_ASCII));
    String[] tags = dxf.split("\n");
    for (int i = 0; i < tags.length; i += 2) {
      int code = Integer.parseInt(tags[i]);
      out.put((byte) code).put(new byte[wide ? 1 : 0]);
      if (code < 10) {
        out.put(tags[i + 1].getBytes(StandardCharsets.UTF_8)).put((byte) 0);
      } else if (code < 60) {
        out.putDouble(Double.parseDouble(tags[i + 1]));
      } else {
        out.putShort(Short.parseShort(tags[i + 1]));
      }
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  @Test
  void blocksAreTurnedMirroredNestedAndArrayed() throws Exception {
    String blocks =
        block("In", 1, 0, lines("0", 1, 0, 3, 0) + arc("A", 1, 0, 1, 0, 90))
            + block("Out", 0, 0, "0|INSERT|2|IN|10|10|20|0|41|-1|");
    // The inner line runs from (10, 0) to (8, 0); turned by 90° and doubled, from (0, 20) to (0,
    // 16).
    assertThat(
            strokes(
                read(
                    Drawings.of(
                        "",
                        "",
                        blocks,
                        "0|INSERT|8|W|2|Out|10|100|20|0|41|2|42|2|43|0|50|90|70|2|44|5|"))))
        .containsExactly(
            "W 100 20 100 16 0",
            "A 100 18 98 20 -0.414",
            "W 100 25 100 21 0",
            "A 100 23 98 25 -0.414");
  }

  @Test
  void aNegativeExtrusionFlipsAllButLines() throws Exception {
    String down = "210|0|220|0|230|-0.9999999|";
    assertThat(
            strokes(
                read(Drawings.of(lines("L", 1, 0, 2, 0) + down + arc("A", 5, 0, 1, 0, 90) + down))))
        .containsExactly("L 1 0 2 0 0", "A -6 0 -5 1 -0.414");
  }

  @Test
  void theClosingSpanKeepsItsBulgeAndAStretchedArcIsNeverStraight() throws Exception {
    DxfDrawing drawing = read(EVERY_KIND);
    assertThat(strokes(drawing)).contains("P 0 0 2 0 0", "P 2 0 0 0 1", "P 0 0 3 4 0");
    assertThat(drawing.strokes(Set.of("P")).map(Stroke::width)).containsExactly(0.5, 0.5, 0.0);
    assertThat(drawing.strokes(Set.of("A"))).hasSizeGreaterThan(10).noneMatch(Stroke::isStraight);
    assertThat(drawing.statedUnit()).contains(DrawingUnit.CM);
    assertThat(Text.join("", drawing.skipped()).in(Language.ENGLISH))
        .isEqualTo("Not read on layer T: 1 HATCH");
  }

  @Test
  void aMultilineGivesItsFaces() throws Exception {
    String vertex = "11|%s|21|0|12|1|22|0|13|0|23|1|74|2|41|0.1|41|0|75|0|74|2|41|-0.1|41|0|75|0|";
    assertThat(
            strokes(
                read(
                    Drawings.of(
                        "0|MLINE|8|M|71|1|72|2|73|2|"
                            + vertex.formatted(0)
                            + vertex.formatted(4)))))
        .containsExactly("M 0 0.1 4 0.1 0", "M 0 -0.1 4 -0.1 0");
  }

  @Test
  void whatIsHiddenOrOnPaperIsNotShown() throws Exception {
    DxfDrawing drawing =
        read(
            Drawings.of(
                "",
                "0|LAYER|2|off|62|-1|0|LAYER|2|ICE|70|1|",
                block("B", 0, 0, lines("A", 0, 0, 1, 0)),
                lines("OFF", 0, 0, 1, 0)
                    + "0|INSERT|8|ICE|2|B|0|INSERT|8|A|2|B|60|1|0|INSERT|8|A|2|GONE|"
                    + lines("A", 0, 0, 2, 0)
                    + "67|1|"
                    + lines("A", 0, 0, 3, 0)));
    assertThat(strokes(drawing)).containsExactly("A 0 0 3 0 0");
    assertThat(drawing.strokes(Set.of("OFF"))).hasSize(1);
    assertThat(drawing.layers().get(0).skipped()).isEqualTo(Map.of("INSERT", 1));
  }

  @ParameterizedTest
  @CsvSource({
    "ANSI_1252,windows-1252,Baño",
    "dos850,IBM850,Baño",
    "ANSI_1252,UTF-8,Baño",
    "ANSI_936,GBK,墙体"
  })
  void namesComeInTheirCodePage(String page, String charset, String name) throws Exception {
    DxfDrawing drawing =
        read(
            Drawings.of(
                    "9|$DWGCODEPAGE|3|" + page + "|",
                    "",
                    "",
                    lines(name, 0, 0, 1, 0)
                        + "0|MTEXT|8|\\U+00D1\\M+5C7BD|40|1|1|{\\fArial;Sala}\\P3%%d|")
                .getBytes(charset));
    assertThat(drawing.shownLayers()).containsExactlyInAnyOrder(name, "Ñ墙");
    assertThat(drawing.texts(drawing.shownLayers()).map(Lettering::words))
        .containsExactly("Sala 3°");
  }

  @Test
  void everyWayOfSavingGivesTheSame() throws Exception {
    List<String> expected = strokes(read(EVERY_KIND));
    for (String text :
        List.of(
            EVERY_KIND.replace("\n", "\r\n"),
            EVERY_KIND.replace("\n", "\r\r\n"),
            EVERY_KIND.replace("\n", "\r"),
            "\uFEFF" + EVERY_KIND + "\n\u001a",
            EVERY_KIND.replace('.', ','),
            EVERY_KIND.replace("\n1\na\n", "\n1\na\nbroken line\n"),
            EVERY_KIND.replace("\n1\na\n", "\n1\n\n"),
            "999\nmade by hand\n" + EVERY_KIND.replace("\n0\nEOF\n", "\n"))) {
      assertThat(strokes(read(text))).isEqualTo(expected);
    }
    assertThat(strokes(read(binary(EVERY_KIND, true)))).isEqualTo(expected);
    assertThat(strokes(read(binary(EVERY_KIND, false)))).isEqualTo(expected);
  }

  @Test
  void aFileCutAnywhereIsRefused() {
    for (byte[] whole :
        List.of(EVERY_KIND.getBytes(StandardCharsets.UTF_8), binary(EVERY_KIND, true))) {
      // The last bytes are only the mark of the file's end.
      for (int length = 0; length < whole.length - 8; length++) {
        byte[] cut = Arrays.copyOf(whole, length);
        assertThatThrownBy(() -> read(cut))
            .as("%d bytes", length)
            .isInstanceOf(BadInputException.class);
      }
    }
  }

  @Test
  void faultsAndBombsAreToldAtOnce() {
    assertThatThrownBy(() -> read(Drawings.of("0|LINE|10|1.#QNAN|")))
        .isInstanceOfSatisfying(
            BadInputException.class, bad -> assertThat(bad.problems().get(0).line()).isEqualTo(32));
    assertThatThrownBy(() -> read("%PDF-1.7")).hasMessageContaining("not a DXF");
    assertThatThrownBy(
            () ->
                read(
                    Drawings.of(
                        "",
                        "",
                        block("A", 0, 0, "0|INSERT|2|B|") + block("B", 0, 0, "0|INSERT|2|a|"),
                        "0|INSERT|2|A|")))
        .hasMessageContaining("refers to itself");
    String doubling =
        IntStream.range(0, 60)
            .mapToObj(i -> block("B" + i, 0, 0, ("0|INSERT|2|B" + (i + 1) + "|").repeat(2)))
            .collect(Collectors.joining());
    assertThatThrownBy(() -> read(Drawings.of("", "", doubling, "0|INSERT|2|B0|")))
        .hasMessageContaining("5 million");
    assertThatThrownBy(
            () ->
                read(
                    Drawings.of(
                        "", "", block("B", 0, 0, ""), "0|INSERT|2|B|70|32000|71|32000|44|1|45|1|")))
        .hasMessageContaining("5 million");
    String deep =
        IntStream.range(0, 20_000)
            .mapToObj(i -> block("B" + i, 0, 0, "0|INSERT|2|B" + (i + 1) + "|"))
            .collect(Collectors.joining());
    assertThatThrownBy(() -> read(Drawings.of("", "", deep, "0|INSERT|2|B0|")))
        .hasMessageContaining("nested");
  }

  /**
   * Whatever is done to a file, it is refused plainly, or gives a house that does not contradict
   * itself.
   */
  @Test
  void fuzzing() throws Exception {
    String house =
        Draughtsman.outlines(
            "W", Planner.plan(Houses.example("corner-lot")).storeys().get(0), 1, 0);
    List<String> tags =
        List.of(
            EVERY_KIND.replace("ENTITIES\n", "ENTITIES\n" + house.replace('|', '\n')).split("\n"));
    List<String> odd =
        List.of(
            "", "0", "-1", "1e308", "1e-320", "NaN", "9999", "INSERT", "ENDSEC", "BLOCK", "B",
            "0.05", "1e9", "42", "230");
    int made = 0;
    for (int seed = 0; seed < 3000; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      List<String> changed = new ArrayList<>(tags);
      random
          .ints(1 + seed % 4, 0, tags.size())
          .forEach(
              at ->
                  changed.set(
                      at,
                      random.nextBoolean()
                          ? odd.get(random.nextInt(odd.size()))
                          : tags.get(random.nextInt(tags.size()))));
      byte[] bytes =
          seed % 3 > 0
              ? String.join("\n", changed).getBytes(StandardCharsets.UTF_8)
              : binary(String.join("\n", tags), seed % 2 == 0);
      random
          .ints(seed % 3 > 0 ? 0 : 2, 0, bytes.length)
          .forEach(at -> bytes[at] = (byte) random.nextInt());
      Optional<House> imported = imported(bytes);
      made += imported.isPresent() ? 1 : 0;
      assertThatCode(() -> Planner.plan(imported.orElseGet(Houses::of)))
          .as("seed %d", seed)
          .doesNotThrowAnyException();
    }
    assertThat(made).isBetween(300, 2700);
  }

  private static Optional<House> imported(byte[] bytes) throws IOException {
    try {
      DxfDrawing drawing = read(bytes);
      Reading reading =
          Reading.of(drawing, DrawingUnit.M, drawing.shownLayers(), OptionalDouble.empty());
      return Optional.of(
          new Import(
                  reading,
                  List.of(
                      new Import.Plate(
                          Recogniser.recognise(drawing, reading, Optional.empty(), Set.of()),
                          new Point(0, 0))),
                  OptionalDouble.empty(),
                  Optional.empty())
              .house("", Optional.empty()));
    } catch (BadInputException refused) {
      return Optional.empty();
    }
  }

  @Test
  @org.junit.jupiter.api.condition.DisabledOnOs(org.junit.jupiter.api.condition.OS.WINDOWS)
  void aDwgFileGoesThroughTheConverterOrIsExplained() throws Exception {
    Path dwg = Files.writeString(folder.resolve("-a b.dxf"), "AC1032" + EVERY_KIND);
    Path converter =
        Files.writeString(folder.resolve("converter"), "#!/bin/sh\ntail -c +7 \"$4\" > \"$3\"\n");
    assertThat(converter.toFile().setExecutable(true) && Dwg.is(dwg)).isTrue();
    assertThat(Dwg.convert(dwg, converter.toString(), DxfDrawing::read).statedUnit())
        .contains(DrawingUnit.CM);
    assertThatThrownBy(
            () -> Dwg.convert(dwg, folder.resolve("absent").toString(), DxfDrawing::read))
        .hasMessageContaining("Save As")
        .hasMessageContaining("install");
    assertThatThrownBy(() -> Dwg.convert(dwg, "false", DxfDrawing::read))
        .hasMessageContaining("could not convert");
  }
}
