package org.aparejo.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.runner.Runner;
import org.aparejo.model.file.HouseFile;
import org.aparejo.testing.Registries;
import org.aparejo.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WallTest {
  private static final Engine ENGINE =
      new Runner(Contributions.of(Registries.of("hazard", "analysis")));

  private static WallShape plain(double lengthM, double heightM, Layer layer, Box... holes) {
    Box box = new Box(0, 0, lengthM, heightM);
    return new WallShape(
        box,
        List.of(holes),
        List.of(new WallShape.Patch(box, any -> new Ply(List.of(layer), List.of()))));
  }

  /** Uneven elements under an even load all have the same stress: 120 kN over 2 × 0.12 m. */
  @Test
  void patchTest() throws Exception {
    LinearWall wall =
        new LinearWall(new Mesh(plain(2, 3, new Layer(0.12, 2000, 0, 5, 0.3)), 0.37, 0.9));
    assertThat(wall.stressesMpa(LinearWall.Stress.VERTICAL, 0, 120))
        .satisfies(
            all ->
                assertThat(Arrays.stream(all).boxed())
                    .allMatch(each -> Math.abs(each + 0.5) < 1e-9));
    assertThat(
            Arrays.stream(wall.stressesMpa(LinearWall.Stress.SHEAR, 0, 120))
                .map(Math::abs)
                .max()
                .orElseThrow())
        .isLessThan(1e-9);
  }

  /** Timoshenko's beam: E·t/(4r³ + 3r), with r = 10. */
  @Test
  void aSlenderWallIsABeam() throws Exception {
    assertThat(
            new LinearWall(LinearWall.usualMesh(plain(0.3, 3, new Layer(0.12, 2000, 0.25, 5, 0.3))))
                .stiffnessKnM())
        .isCloseTo(240_000.0 / 4030, withinPercentage(0.5));
  }

  /** CalculiX 2.20, with CPS8 elements of 25 mm. */
  @ParameterizedTest
  @CsvSource({"0,90407", "1,47746", "2,16310"})
  void stiffnessAgreesWithCalculixAndConverges(int openings, double expected) throws Exception {
    WallShape shape =
        plain(
            4,
            2.4,
            new Layer(0.12, 2000, 0.25, 5, 0.3),
            Arrays.copyOf(
                new Box[] {new Box(2.2, 1, 3.4, 2), new Box(0.5, 0, 1.4, 2.1)}, openings));
    assertThat(new LinearWall(LinearWall.usualMesh(shape)).stiffnessKnM())
        .isCloseTo(expected, withinPercentage(2));
    List<Double> refined = new ArrayList<>();
    for (double sizeM : List.of(0.2, 0.1, 0.05)) {
      refined.add(new LinearWall(new Mesh(shape, sizeM, 0)).stiffnessKnM());
    }
    assertThat(Math.abs(refined.get(2) - refined.get(1)))
        .isLessThan(0.7 * Math.abs(refined.get(1) - refined.get(0)));
  }

  /** A strong block that takes almost no tension overturns at P·L/(2·H) = 100·2/6 kN. */
  @Test
  void anUnreinforcedWallRocksAtItsOverturningLoad() {
    Push push =
        Pusher.push(
            Pusher.usualMesh(plain(2, 3, new Layer(0.2, 5000, 0.25, 30, 0.1))),
            100,
            0.015,
            step -> true);
    assertThat(push.end()).isEqualTo(Push.End.REACHED);
    assertThat(push.states().get(Pusher.STEPS).shearKn()).isCloseTo(33.3, withinPercentage(8));
    assertThat(push.states().get(0).damage()).containsOnly(Push.Damage.SOUND);
    assertThat(push.states().get(Pusher.STEPS).damage()).contains(Push.Damage.CRACKED);
  }

  @Test
  void aStepWithoutEquilibriumIsNoResultAndAPushCanBeCancelled() {
    Mesh mesh = new Mesh(plain(1, 2, new Layer(0.1, 1000, 0.25, 1, 0.1)), 0.25, 0);
    Push crushed = Pusher.push(mesh, 150, 0.01, step -> true);
    assertThat(crushed.end()).isEqualTo(Push.End.DIVERGED);
    assertThat(crushed.states()).isEmpty();
    Push cancelled = Pusher.push(mesh, 10, 0.01, step -> step < 3);
    assertThat(cancelled.end()).isEqualTo(Push.End.CANCELLED);
    assertThat(cancelled.states()).hasSize(3);
  }

  @Test
  void aPartThatStandsOnNothingIsRefused() {
    assertThatThrownBy(
            () ->
                new LinearWall(
                    LinearWall.usualMesh(
                        plain(2, 2, new Layer(0.1, 1000, 0.25, 1, 0.1), new Box(0, 1, 2, 1.5)))))
        .isInstanceOf(MissingDataException.class);
  }

  /** The test's load was 15 t. */
  @Test
  void aWallOfAHouseTakesItsTiesAndItsLoad() throws Exception {
    WallStudy study =
        WallStudy.of(
            ENGINE,
            Planner.plan(
                HouseFile.read(TestFiles.ROOT.resolve("examples/lab/cenapred-walls.casa")).house()),
            "MC4",
            OptionalDouble.empty());
    assertThat(study.axialKn()).isCloseTo(147.1, withinPercentage(2));
    assertThat(study.shape().at(new Point(0.05, 1)).orElseThrow().steel().get(0).thicknessM())
        .isCloseTo(11.4e-4 / 0.15, withinPercentage(1));
  }
}
