package org.aparejo.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.model.casa.Masonry;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Publication;
import org.aparejo.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LabTest {

  private static final double KGF_CM2 = 0.0980665;

  @TempDir Path folder;

  private static Series example(String name, Trial trial, Trial.Standard standard)
      throws BadInputException {
    return Series.read(
        TestFiles.ROOT.resolve("examples/lab/" + name + ".csv"), trial, standard, Hints.NONE);
  }

  private Path sheet(String text) throws IOException {
    return Files.write(folder.resolve("s.csv"), text.getBytes(Charset.forName("windows-1252")));
  }

  @ParameterizedTest
  @CsvSource({
    "units,UNITS,93.6",
    "prisms-mc4,PRISMS,106.4",
    "diagonal-mc4,DIAGONAL,9.34",
    "diagonal-mc5,DIAGONAL,8.81",
    "diagonal-mc6,DIAGONAL,10.46"
  })
  void cenapredsDesignValues(String name, Trial trial, double printed) throws Exception {
    Publication.CENAPRED.withinPercent(
        "Design value of " + name + ", kgf/cm²",
        printed,
        example("cenapred-" + name, trial, Trial.Standard.NTC).adopted().value() / KGF_CM2,
        0.2);
  }

  /** NSR-10's f'm is 75 % of the mean, 1.7075, since 1.25 × 1.38 is more. */
  @Test
  void torressCharacteristicValues() throws Exception {
    Series prisms = example("torres-prisms", Trial.PRISMS, Trial.Standard.NSR);
    Publication.TORRES.withinPercent(
        "Characteristic f'm, MPa", 1.194, prisms.characteristic().value(), 1);
    assertThat(prisms.adopted().value()).isCloseTo(0.75 * 1.7075, within(1e-9));
    Publication.TORRES.rounds(
        "Characteristic modulus, MPa",
        "1278",
        example("torres-prisms", Trial.MODULUS, Trial.Standard.NSR).characteristic().value());
  }

  /**
   * NSR-10 D.3.7.4. All prisms but one give 4 MPa; with one of 2 MPa, 2.5 MPa stands for the mean.
   */
  @ParameterizedTest
  @CsvSource({"3,4,3", "10,4,3", "11,4,3.2", "29,4,3.2", "30,4,3.4", "3,2,1.875"})
  void theFewerThePrismsTheLessOfTheirMeanIsDesignedWith(
      int prisms, int lastMpa, double expectedMpa) throws Exception {
    Path sheet =
        Files.writeString(
            folder.resolve("p.csv"),
            "Esfuerzo (MPa)\n" + "4\n".repeat(prisms - 1) + lastMpa + "\n");

    Series series = Series.read(sheet, Trial.PRISMS, Trial.Standard.NSR, Hints.NONE);

    assertThat(series.adopted().value()).isCloseTo(expectedMpa, within(1e-9));
  }

  /** Three like specimens each, by hand. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "PRISMS|Carga (kN);Largo (cm);Espesor (cm);Altura (cm)|60;30;10;30|2.14",
        "DIAGONAL|Carga (kN);Largo (m);Altura (m);Espesor (mm)|100;1,2;1,2;100|0.589",
        "CYLINDERS|Carga [kN];Diámetro [mm]|353,43;150|20",
        "MORTAR|load_kN;side_mm|25;50|10",
        "ABSORPTION|Masa seca (kg);Masa saturada (g)|4,5;4995|11"
      })
  void eachKindOfSpecimen(Trial trial, String header, String row, double expected)
      throws Exception {
    assertThat(
            Series.read(
                    sheet(
                        "Laboratorio Ñ\nEnsayo de carga\n"
                            + header
                            + ("\n" + row).repeat(3)
                            + "\nPromedio;1;1;1"),
                    trial,
                    Trial.Standard.NSR,
                    Hints.NONE)
                .mean())
        .isCloseTo(expected, withinPercentage(0.1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Carga;Área (cm2)|60;300|force=UNIT",
        "Carga axial (kN);Carga lateral (kN);Área (cm2)|1;60;300|force=TITLE",
        "Carga (kg);Área (cm2)|12,450;300|--decimal",
        "Carga (kN);Área (cm2)|60000;300|Check the units",
        "Carga (kN);Área (cm2)|60;n/a|not a number",
        "a;b|1;2|No row of titles"
      })
  void whatIsInDoubtIsAskedAbout(String header, String row, String asked) throws Exception {
    Path file = sheet(header + ("\n" + row).repeat(3));
    assertThatThrownBy(() -> Series.read(file, Trial.UNITS, Trial.Standard.NSR, Hints.NONE))
        .hasMessageContaining(asked);
  }

  @Test
  void theAnswersAreTaken() throws Exception {
    Hints hints =
        new Hints(
            Hints.parse(List.of("force=a", "area=2")),
            Hints.parse(List.of("force=kN", "area=cm²")),
            Optional.of(','));
    assertThat(
            Series.read(
                    sheet("a;b" + "\n60,000;300".repeat(3)), Trial.UNITS, Trial.Standard.NSR, hints)
                .mean())
        .isEqualTo(2);
  }

  @Test
  void prismsDoNotVouchForTheUnits() throws Exception {
    Masonry masonry = Houses.example("confined-design").getMasonries().get(0);
    example("torres-prisms", Trial.PRISMS, Trial.Standard.NSR).applyTo(masonry);
    assertThat(List.of(masonry.getStrength(), masonry.isTested(), masonry.getTestReport()))
        .containsExactly(1.28, false, "torres-prisms.csv");
    example("cenapred-units", Trial.UNITS, Trial.Standard.NTC).applyTo(masonry);
    assertThat(masonry.isTested()).isTrue();
    assertThat(masonry.getUnitStrength()).isCloseTo(93.6 * KGF_CM2, withinPercentage(0.2));
  }

  /**
   * A spring of 10 kN/mm that yields at 20 kN. A full loop to 10 mm takes 4·20·8 = 640 J, and ξ =
   * 640/(π·400).
   */
  @ParameterizedTest
  @ValueSource(doubles = {0, 1})
  void anElastoplasticLoopThroughNoiseAndAnOffsetZero(double noise) throws Exception {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder text = new StringBuilder("Muro 1\nTiempo;Desplazamiento;Fuerza\ns;mm;kN\n");
    double force = 0;
    double last = 0;
    for (int i = -20; i <= 1600; i++) {
      double moved = (i < 400 ? 1 : 10) * Math.sin(Math.max(0, i) * Math.PI / 200);
      force = Math.max(-20, Math.min(20, force + 10 * (moved - last)));
      last = moved;
      text.append(
          String.format(
              Locale.GERMANY,
              "%d;%.4f;%.4f%n",
              i,
              moved + noise * (3 + 0.01 * random.nextGaussian()),
              force + noise * (1.5 + 0.03 * random.nextGaussian())));
    }
    CyclicRecord test = CyclicRecord.read(sheet(text.toString()), Hints.NONE);
    assertThat(test.cycles()).hasSize(4);
    assertThat(test.cycles().get(0).stiffnessKnMm()).isCloseTo(10, withinPercentage(3));
    assertThat(test.cycles().get(2).energyJ()).isCloseTo(640, withinPercentage(1));
    assertThat(test.cycles().get(2).damping()).isCloseTo(0.509, withinPercentage(1));
    assertThat(test.backbone(-1).orElseThrow().peak().y()).isCloseTo(20, withinPercentage(1));
    assertThat(test.backbone(1).orElseThrow().ductility().orElseThrow())
        .isCloseTo(5, withinPercentage(5));
  }

  /** Silva et al. (2014), wall C2, which is not ours to ship. */
  @Test
  void aRealRecordGivesItsPeaks() throws Exception {
    Path file = TestFiles.ROOT.resolve("../shared/lab/cyclic-silva-2014-c2.csv");
    org.junit.jupiter.api.Assumptions.assumeTrue(Files.exists(file));
    CyclicRecord test = CyclicRecord.read(file, Hints.NONE);
    assertThat(
            Stream.of(1, -1)
                .mapToDouble(sign -> test.backbone(sign).orElseThrow().peak().y())
                .toArray())
        .containsExactly(new double[] {84.8, 124.3}, within(1e-9));
  }

  @Test
  void aSecantModulus() throws Exception {
    assertThat(
            StressCurve.read(sheet("Strain (%),Stress (MPa)\n0,0\n0.1,2\n0.4,4\n0.6,3"), Hints.NONE)
                .modulus()
                .value())
        .isCloseTo(2000, within(1e-6));
  }

  @Test
  void protocols() {
    assertThat(Protocol.fema461(0.15, 3))
        .hasSize(10)
        .first()
        .matches(level -> Math.abs(level.driftPercent() / 3 - 0.048) < 0.0005);
    assertThat(Protocol.cenapred(200, 0.12, 0.6))
        .extracting(Protocol.Level::driftPercent)
        .containsExactly(0.03, 0.06, 0.12, 0.2, 0.4, 0.6);
  }
}
