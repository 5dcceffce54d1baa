package org.aparejo.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,095|0.095",
        ".5|0.5",
        "-75.56|-75.56",
        "−75,56|-75.56",
        "12|12",
        "1.2e-1|0.12",
        "0.12345678901234|0.12345678901234"
      })
  void eitherMarkIsTheDecimalOne(String text, double expected) {
    assertThat(Cell.of(text).decimal()).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-", ".", "1.", "1.234,5", "1 2", "12 cm", "--1", "NaN", "1d"})
  void whatIsNotPlainlyANumberIsNone(String text) {
    assertThat(Cell.of(text).decimal()).isNaN();
  }

  @Property(seed = "1")
  void aFigureIsTheDoubleThatJavaReads(
      @ForAll @IntRange(max = 99_999) int whole, @ForAll @IntRange(max = 999_999) int part) {
    assertThat(Cell.of(whole + "," + part).decimal())
        .isEqualTo(Double.parseDouble(whole + "." + part));
  }

  @Test
  void namesAreComparedByTheirLettersAndDigits() {
    assertThat(Cell.of("\u00a0Bloque N.º 4 ").folded()).isEqualTo("bloqueno4");
    assertThat(Cell.fold("PAÑETE_estructural")).isEqualTo("paneteestructural");
  }

  /** Far more fields than the reader remembers, on both sides of the length that it packs. */
  @Test
  void noCellIsTakenForAnother() throws Exception {
    Random random = new Random(1);
    List<String> written = new ArrayList<>(List.of("a", "b"));
    // These two have one key, since 64 turns of it come round to the start.
    written.addAll(List.of("a" + "x".repeat(63) + "b", "b" + "x".repeat(63) + "a"));
    while (written.size() < 60_000) {
      StringBuilder field = new StringBuilder();
      random.ints(1 + random.nextInt(12), 0, 4).forEach(i -> field.append("01aá".charAt(i)));
      written.add(field.toString());
    }
    StringBuilder sheet = new StringBuilder();
    for (int i = 0; i < written.size(); i++) {
      sheet.append(written.get(i)).append(i % 2 == 0 ? ';' : '\n');
    }

    List<String> read = new ArrayList<>();
    TableFile.parse(sheet.toString(), row -> row.cells().forEach(cell -> read.add(cell.text())));

    assertThat(read).isEqualTo(written);
  }
}
