package org.aparejo.checks.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.text.Numbers;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Direction;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Masonry;
import org.aparejo.model.casa.SlabKind;
import org.aparejo.model.casa.UnitKind;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Publication;
import org.aparejo.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Against the manual's own tables and example, and against a separate program. */
class PublishedValuesTest {

  static Stream<Arguments> separateProgram() {
    return TestFiles.text(TestFiles.fixture("wall-areas.csv"))
        .lines()
        .skip(2)
        .map(line -> Arguments.of((Object[]) line.split(",")));
  }

  @ParameterizedTest
  @MethodSource("separateProgram")
  void theExampleHouses(
      String house,
      String method,
      String scheme,
      String storey,
      Direction direction,
      double provided,
      double required) {
    Comparison figures =
        Assessed.of(Houses.example(house), method, scheme.isEmpty() ? null : scheme)
            .area(storey, direction)
            .comparison()
            .orElseThrow();
    assertThat(figures.provided()).isCloseTo(provided, withinPercentage(0.1));
    assertThat(figures.required()).isCloseTo(required, withinPercentage(0.1));
  }

  /** The manual prints 9.7 and 4.9 where its own equation gives 9.8 and 4.8. */
  @ParameterizedTest
  @CsvSource({
    "false,concrete,8.3",
    "false,concrete,14.2 9.4",
    "false,light,8.3",
    "false,light,9.4 8.0",
    "true,concrete,4.1",
    "true,concrete,7.1 4.7",
    "true,concrete,9.8 8.1 4.8",
    "true,light,4.1",
    "true,light,4.7 4.0",
    "true,light,7.6 5.7 4.0"
  })
  void theTableOfItem44(boolean confined, String roof, String published) {
    String[] cells = published.split(" ");
    House house =
        Houses.of(
            Houses.rooms(cells.length, confined)
                .replace("masonry='m'", "masonry='b4' tieBeam='true'"));
    house.getSite().setFa(0.73 / 0.5);
    house.getStoreys().get(cells.length - 1).getSlabs().get(0).setKind(SlabKind.get(roof));
    Publication.MANUAL.rounds(
        "Item 4.4, %s, %d storeys, %s roof, %%"
            .formatted(confined ? "confined" : "unreinforced", cells.length, roof),
        published,
        IntStream.rangeClosed(1, cells.length)
            .mapToDouble(i -> Assessed.of(house).required("P" + i))
            .toArray());
  }

  /** The table takes CN as 1.5 where Annex A has 1.51, and rounds to 0.1 m. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      10, 2.8 4.2 5.6 6.9 8.3 9.7 11.1
      20, 5.6 8.3 11.1 13.9 16.7 19.4 22.2
      30, 8.3 12.5 16.7 20.8 25.0 29.2 33.3
      40, 11.1 16.7 22.2 27.8 33.3 38.9 44.4
      50, 13.9 20.8 27.8 34.7 41.7 48.6 55.6
      60, 16.7 25.0 33.3 41.7 50.0 58.3 66.7
      70, 19.4 29.2 38.9 48.6 58.3 68.1 77.8
      80, 22.2 33.3 44.4 55.6 66.7 77.8 88.9
      90, 25.0 37.5 50.0 62.5 75.0 87.5 100.0
      100, 27.8 41.7 55.6 69.4 83.3 97.2 111.1
      """)
  void theTableOfLengths(int areaM2, String published) {
    String wall =
        "<wall id='w' from='0,0' to='10,0' masonry='b4' thickness='0.09' plasterFaces='2' structuralPlaster='true'/>";
    Assessed tenMetres =
        Assessed.of(
            Houses.storey(
                "P1", wall, Houses.slab("L", "0,0 10,0 10,%s 0,%<s".formatted(areaM2 / 10))));
    double percentPerMetre =
        tenMetres.area("P1", Direction.X).comparison().orElseThrow().provided() / 10 * 1.5 / 1.51;
    Publication.MANUAL.rounds(
        "Lengths for " + areaM2 + " m², at 5 to 20 %, m",
        published,
        IntStream.range(0, 7).mapToDouble(i -> (5 + 2.5 * i) / percentPerMetre).toArray());
  }

  /** At 3 MPa the manual prints 0.74, the formula's value at 4 MPa. */
  @ParameterizedTest
  @CsvSource({
    "1.5,1.13,1.00",
    "2,1.00,0.91",
    "3,0.84,0.81",
    "4,0.74,0.74",
    "8,0.54,0.57",
    "12,0.44,0.48",
    "15,0.40,0.43",
    "30,0.40,0.43"
  })
  void theTableOfCb(double strength, double block, double brick) {
    House house = Houses.of(Houses.rooms(1, false));
    Masonry masonry = house.getMasonries().get(0);
    masonry.setUnitStrength(strength);
    masonry.setTested(true);
    assertThat(Assessed.of(house).factor("CB")).isEqualTo(brick);
    masonry.setUnit(UnitKind.BLOCK5);
    assertThat(Assessed.of(house).factor("CB")).isEqualTo(block);
  }

  @Test
  void theBaseAreaFollowsFromItsDerivation() {
    assertThat(Assessed.of(Houses.rooms(1, false)).factor("b") / 100)
        .isEqualTo(Numbers.round(1.5 * 1.4 * 4.8 / (210 * 0.317), 3));
  }

  @Test
  void theWorkedHouseOf100SquareMetres() {
    Assessed house = Assessed.of(Houses.example("manual-100m2"));
    Publication.MANUAL.rounds(
        "The house of 100 m², required on each storey, %",
        "7.1 4.7", house.required("P1"), house.required("P2"));
    for (Direction direction : Direction.values()) {
      assertThat(house.area("P1", direction).comparison().orElseThrow().provided())
          .isCloseTo(41 * 0.12 * 1.51, within(1e-9));
      assertThat(house.area("P2", direction).comparison().orElseThrow().provided())
          .isCloseTo(27.8 * 0.12 * 1.51, within(1e-9));
    }
    assertThat(house.all("wall-area")).extracting(Finding::verdict).containsOnly(Verdict.PASS);
  }
}
