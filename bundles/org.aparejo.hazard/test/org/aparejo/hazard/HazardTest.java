package org.aparejo.hazard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Language;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.extension.Context;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.runner.Runner;
import org.aparejo.model.casa.House;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Publication;
import org.aparejo.testing.Registries;
import org.aparejo.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HazardTest {

  private static final Engine ENGINE = new Runner(Contributions.of(Registries.of("hazard")));

  private static Context site(String attributes) throws BadInputException {
    return ENGINE.analyse(Planner.plan(Houses.parse(Houses.xml("<site " + attributes + "/>"))));
  }

  private static double sa(String attributes) throws Exception {
    return site(attributes).get(Spectrum.class).plateau().value();
  }

  @ParameterizedTest
  @CsvSource({
    "Cerros,0.51", "Piedemonte A,0.62", "Piedemonte B,0.73", "Piedemonte C,0.68",
        "Lacustre-50,0.53", "Lacustre-100,0.49", "Lacustre-200,0.45", "Lacustre-300,0.39",
    "Lacustre-500,0.36", "Lacustre Aluvial-200,0.41", "Lacustre Aluvial-300,0.38",
        "Aluvial-50,0.51", "Aluvial-100,0.45", "Aluvial-200,0.39", "Aluvial-300,0.36",
        "Depósito Ladera,0.62"
  })
  void bogotaAsInAnnexBOfTheManual(String zone, String published) throws Exception {
    Publication.MANUAL.rounds(
        "Annex B, Sa in " + zone + ", g", published, sa("microzone='" + zone + "'"));
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      0.05, 0.10 0.13 0.15 0.20 0.31
      0.10, 0.20 0.25 0.30 0.40 0.63
      0.15, 0.30 0.38 0.45 0.56 0.79
      0.20, 0.40 0.50 0.60 0.70 0.85
      0.25, 0.50 0.63 0.72 0.81 0.91
      0.30, 0.60 0.75 0.83 0.90 0.90
      0.35, 0.70 0.88 0.92 1.01 0.92
      0.40, 0.80 1.00 1.00 1.10 0.90
      0.45, 0.90 1.13 1.13 1.18 1.01
      0.50, 1.00 1.25 1.25 1.25 1.13
      """)
  void soilsAToEAsInAnnexDOfTheManual(double aa, String published) throws Exception {
    double[] ours = new double[5];
    for (int soil = 0; soil < 5; soil++) {
      ours[soil] = sa("aa='" + aa + "' soil='" + "ABCDE".charAt(soil) + "'");
    }
    Publication.MANUAL.rounds("Annex D, Sa on soils A to E at Aa = " + aa + ", g", published, ours);
  }

  @Test
  void everyMunicipalityIsInTheZoneThatTheCodePrints() {
    Map<String, Zone> printed = new HashMap<>();
    TestFiles.text(TestFiles.fixture("zones.csv"))
        .lines()
        .skip(1)
        .map(line -> line.split("[, ]"))
        .forEach(
            row ->
                Stream.of(row)
                    .skip(1)
                    .forEach(
                        code -> printed.put(code, Zone.valueOf(row[0].toUpperCase(Locale.ROOT)))));
    assertThat(
            Municipality.all().stream()
                .collect(Collectors.toMap(Municipality::code, Municipality::zone)))
        .hasSize(1123)
        .isEqualTo(printed);
    assertThat(Municipality.all())
        .filteredOn(town -> Zone.of(town.aa(), 0) != town.zone())
        .hasSize(145);
  }

  @Test
  void theThreeBranchesByHand() throws Exception {
    // Fa 1.3 and Fv 2.0, so Tc = 0.591 s and TL = 4.8 s.
    Spectrum spectrum = site("aa='0.25' av='0.2' soil='D' importance='III'").get(Spectrum.class);
    assertThat(spectrum.at(0.59)).isCloseTo(0.8125 * 1.25, within(1e-9));
    assertThat(spectrum.at(1)).isCloseTo(0.48 * 1.25, within(1e-9));
    assertThat(spectrum.at(6)).isCloseTo(0.064 * 1.25, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "C,0.05,1.7",
    "C,0.35,1.45",
    "D,0.15,2.2",
    "D,0.5,1.5",
    "E,0.25,3.0",
    "E,0.6,2.4",
    "A,0.3,0.8"
  })
  void fvIsLinearBetweenColumns(String soil, double av, double fv) throws Exception {
    assertThat(
            site("aa='0.2' av='" + av + "' soil='" + soil + "'")
                .get(Spectrum.class)
                .curves()
                .get(0)
                .fv())
        .isCloseTo(fv, within(1e-9));
  }

  @Test
  void theLargerOfCalisTwoCurvesGovernsAtEachPeriod() throws Exception {
    Spectrum spectrum = site("municipality='76001' microzone='4C-TL'").get(Spectrum.class);
    assertThat(spectrum.plateau().value()).isCloseTo(2.5 * 0.25 * 1.60, within(1e-9));
    assertThat(spectrum.at(1.4)).isCloseTo(2.5 * 0.25 * 1.04, within(1e-9));
    assertThat(Microzone.all()).hasSize(26);
  }

  @Test
  void typedFactorsWinThenTheMicrozoneThenTheSoil() throws Exception {
    assertThat(sa("soil='A' microzone='Cerros' fa='2'")).isCloseTo(0.75, within(1e-9));
    assertThat(sa("soil='A' microzone='bogota deposito ladera'")).isCloseTo(0.61875, within(1e-9));
  }

  @Test
  void aTypedAaNeverLowersTheMunicipalitys() throws Exception {
    assertThat(sa("municipality='5001' aa='0.05' soil='B'")).isCloseTo(0.375, within(1e-9));
    assertThat(sa("municipality='05001' aa='0.3' soil='B'")).isCloseTo(0.75, within(1e-9));
  }

  @Test
  void whatIsNotGivenIsMissing() throws Exception {
    for (String attributes :
        List.of("soil='B'", "aa='0.2' av='0.2'", "aa='0.2' av='0.2' soil='F'")) {
      assertThatThrownBy(() -> sa(attributes)).isInstanceOf(MissingDataException.class);
    }
    assertThatThrownBy(() -> site("aa='0.2'").get(Seismicity.class).zone())
        .isInstanceOf(MissingDataException.class);
    assertThat(site("aa='0.25'").get(Seismicity.class).zone()).isEqualTo(Zone.HIGH);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "municipality='99999'",
        "microzone='Nowhere'",
        "municipality='05001' microzone='Cerros'"
      })
  void whatCannotBeIsRefused(String attributes) {
    assertThatThrownBy(() -> sa(attributes)).isInstanceOf(BadInputException.class);
  }

  @Test
  void eachFigureNamesItsSourceAndTheLargestSaysSo() throws Exception {
    assertThat(site("microzone='Cerros'").get(Seismicity.class).steps())
        .map(step -> step.symbol() + " " + step.source().in(Language.ENGLISH))
        .containsExactly(
            "Aa Bogotá Decree 523 of 2010, Cerros", "Av Bogotá Decree 523 of 2010, Cerros");
    assertThat(
            site("municipality='05001' aa='0.3'")
                .get(Seismicity.class)
                .aa()
                .source()
                .in(Language.ENGLISH))
        .contains("given for the site; the largest");
    assertThat(site("aa='0.3'").get(Seismicity.class).steps()).hasSize(1);
    assertThat(Zone.HIGH.label().in(Language.SPANISH)).isEqualTo("alta");
  }

  @Test
  void importanceRaisesThePlateauAndWhatIsMissingIsNamed() throws Exception {
    Spectrum shortOnly = site("aa='0.2' soil='B' importance='IV'").get(Spectrum.class);
    assertThat(shortOnly.plateau().value()).isCloseTo(0.75, within(1e-9));
    assertThat(shortOnly.importance()).isEqualTo(1.5);
    assertThat(shortOnly.basis()).map(step -> step.symbol()).containsExactly("Aa", "Fa", "I");
    assertThatThrownBy(() -> shortOnly.at(1)).hasMessageContaining("Av and Fv");
    assertThatThrownBy(() -> sa("aa='0.2' soil='F'")).hasMessageContaining("site study");
    assertThatThrownBy(() -> sa("aa='0.2'")).hasMessageContaining("soil profile");
  }

  /** Cerros has TL = 3.0 s by decree, and else 2.4·Fv. */
  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {"\"\",3.0", "fa='1.35',3.12", "fv='1.5',3.6", "aa='0.2',3.12", "av='0.25',3.12"})
  void aDecreesPeriodsHoldOnlyWithItsOwnFigures(String typed, double tlSeconds) throws Exception {
    assertThat(site("microzone='Cerros' " + typed).get(Spectrum.class).curves().get(0).tlSeconds())
        .isCloseTo(tlSeconds, within(1e-9));
  }

  @Test
  void thePlotRunsToFourSeconds() throws Exception {
    // Tc = 0.48·0.2·2.0/(0.25·1.3), and Sa = 0.48/T after it.
    Spectrum spectrum = Sites.spectrum(site("aa='0.25' av='0.2' soil='D'").plan().site());
    assertThat(spectrum.curves().get(0).tcSeconds()).isCloseTo(0.59077, within(1e-5));
    List<Point> points = spectrum.plot().series().get(0).points();
    assertThat(points).hasSize(201);
    assertThat(points.get(200).distance(new Point(4, 0.12))).isLessThan(1e-9);
  }

  @Test
  void placesAreFoundByTheirNames() {
    assertThat(Municipality.withCode("05001").orElseThrow())
        .isEqualTo(new Municipality("05001", "Antioquia", "Medellín", 0.15, 0.2));
    assertThat(Microzone.named("Cerros").orElseThrow())
        .extracting(Microzone::municipality, Microzone::city)
        .containsExactly("11001", "Bogotá");
  }

  @Test
  void pastTheLastColumnTheFactorStaysLevel() throws Exception {
    House house = Houses.parse(Houses.xml("<site aa='0.6' av='0.6' soil='D'/>"));
    assertThat(Sites.spectrum(Planner.plan(house).site()).plateau().value())
        .isCloseTo(1.5, within(1e-9));
  }
}
