package org.aparejo.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.aparejo.analysis.aids.PierFigure;
import org.aparejo.analysis.lateral.Diaphragm;
import org.aparejo.analysis.lateral.FloorResponse;
import org.aparejo.analysis.lateral.Lateral;
import org.aparejo.analysis.lateral.Loading;
import org.aparejo.analysis.lateral.Mode;
import org.aparejo.analysis.lateral.Motion;
import org.aparejo.analysis.lateral.PierResponse;
import org.aparejo.analysis.lateral.Reduction;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Language;
import org.aparejo.core.extension.Context;
import org.aparejo.core.plan.Direction;
import org.aparejo.model.casa.House;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Redrawing;
import org.aparejo.testing.SyntheticHouses;
import org.aparejo.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LateralTest {
  private static void assertNear(double actual, String expected) {
    double value = Double.parseDouble(expected);
    // The fixture is rounded to four decimals.
    assertThat(actual).isCloseTo(value, within(Math.max(0.00005, 0.001 * Math.abs(value))));
  }

  private static List<String[]> rows(String fixture, String house) {
    return TestFiles.text(TestFiles.fixture(fixture))
        .lines()
        .map(line -> line.split(","))
        .filter(row -> row[0].equals(house))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"bogota-informal", "corner-lot", "popayan-confined"})
  void agreesWithASeparateProgram(String house) throws Exception {
    Lateral lateral = Analysed.lateral(Houses.example(house));
    List<String[]> floors = rows("lateral-storeys.csv", house);
    assertThat(lateral.floors()).hasSameSizeAs(floors).isNotEmpty();
    for (int i = 0; i < floors.size(); i++) {
      FloorResponse floor = lateral.floors().get(i);
      double[] figures = {
        lateral.spectrum().plateau().value(),
        lateral.blocks().get(0).baseShear().value(),
        floor.weight().total().value(),
        floor.force().value(),
        floor.shear().value(),
        floor.weight().centre().x(),
        floor.weight().centre().y(),
        floor.diaphragm().centre().x(),
        floor.diaphragm().centre().y()
      };
      for (int k = 0; k < figures.length; k++) {
        assertNear(figures[k], floors.get(i)[k + 2]);
      }
    }
    List<String[]> piers = rows("lateral-piers.csv", house);
    assertThat(lateral.piers()).hasSameSizeAs(piers);
    for (int i = 0; i < piers.size(); i++) {
      PierResponse pier = lateral.piers().get(i);
      assertThat(pier.pier().pier().wallIds()).containsExactly(piers.get(i)[1]);
      assertNear(pier.pier().lengthM(), piers.get(i)[2]);
      assertNear(pier.stiffness().value(), piers.get(i)[3]);
      assertNear(pier.shearX().value(), piers.get(i)[4]);
      assertNear(pier.shearY().value(), piers.get(i)[5]);
    }
  }

  @Test
  void aSquareRoomByHand() throws Exception {
    // W = 48 + 82.944/2 = 89.472 kN and V = 44.736 kN. K = 360,000/(1.8 + 0.864) and J = 16·K.
    // A wall takes V/2, and 0.2·V × 2/16 from torsion. Unconfined, R = 1.
    Lateral lateral = Analysed.lateral(Houses.of(Houses.rooms(1, false)));
    PierResponse south = Analysed.pier(lateral, "S1");
    assertThat(south.stiffness().value()).isCloseTo(135_135.135, within(1e-3));
    assertThat(south.shearX().value()).isCloseTo(23.4864, within(1e-6));
    assertThat(south.designShear().value()).isCloseTo(23.4864 + 0.3 * 1.1184, within(1e-6));
    assertThat(south.designMoment().value()).isCloseTo(23.82192 * 2.4, within(1e-6));
    assertThat(south.drift().value())
        .isCloseTo(100 * Math.hypot(23.4864, 1.1184) / 135_135.135 / 2.4, within(1e-8));
    assertThat(lateral.blocks().get(0).period().value()).isCloseTo(0.09448, within(1e-5));
    // The second moment of weight is 48 × 32/12 + 41.472 × (4 + 16/12) = 349.184 kN·m².
    List<Mode> modes = lateral.blocks().get(0).modes();
    assertThat(modes.get(0).period().value())
        .isCloseTo(2 * Math.PI * Math.sqrt(89.472 / 9.80665 / 270_270.27), within(1e-7));
    assertThat(modes.get(2).period().value())
        .isCloseTo(2 * Math.PI * Math.sqrt(349.184 / 9.80665 / (16 * 135_135.135)), within(1e-7));
  }

  @Test
  void twoStoreysHandTheirMomentDownAndVibrateAsTheQuadraticSays() throws Exception {
    Lateral lateral = Analysed.lateral(Houses.of(Houses.rooms(2, true)));
    PierResponse upper = Analysed.pier(lateral, "S2");
    PierResponse lower = Analysed.pier(lateral, "S1");
    assertThat(lateral.blocks().get(0).reduction().along(Direction.X)).isEqualTo(2);
    assertThat(lower.designMoment().value())
        .isCloseTo(2.4 * (upper.designShear().value() + lower.designShear().value()), within(1e-9));
    double k1 = 2 * lower.stiffness().value();
    double k2 = 2 * upper.stiffness().value();
    double m1 = (48 + 88.128) / 9.80665;
    double m2 = (48 + 44.064) / 9.80665;
    double half = ((k1 + k2) / m1 + k2 / m2) / 2;
    double squared = half - Math.sqrt(half * half - k1 * k2 / m1 / m2);
    assertThat(lateral.blocks().get(0).modes().get(0).period().value())
        .isCloseTo(2 * Math.PI / Math.sqrt(squared), within(1e-8));
  }

  @Test
  void twoTowersEachBringTheirOwnShearToTheStoreyBelow() throws Exception {
    House house =
        Houses.of(
            Houses.storey(
                "P1",
                Houses.slab("L", "0,0 10,0 10,4 0,4"),
                Houses.wall("S", "0,0", "10,0"),
                Houses.wall("N", "0,4", "10,4"),
                Houses.wall("a", "0,0", "0,4"),
                Houses.wall("b", "4,0", "4,4"),
                Houses.wall("c", "6,0", "6,4"),
                Houses.wall("d", "10,0", "10,4")),
            Houses.storey(
                "P2",
                Houses.room("w"),
                Houses.room("e").replaceAll("(?<=[' ])4,", "10,").replaceAll("(?<=[' ])0,", "6,")));
    List<FloorResponse> floors = Analysed.lateral(house).floors();
    assertThat(floors).hasSize(3);
    assertThat(floors.get(1).shear().value()).isEqualTo(floors.get(1).force().value());
    assertThat(floors.get(0).shear().value())
        .isCloseTo(floors.get(0).force().value() + 2 * floors.get(1).force().value(), within(1e-9));
  }

  @Property(tries = 100, seed = "1")
  void directShearsAddUpToTheStoreyShearAndModesToTheMass(@ForAll long seed) throws Exception {
    Lateral lateral = Analysed.lateral(SyntheticHouses.random(seed));
    assertThat(lateral.blocks().size() + lateral.defects().size()).isPositive();
    for (FloorResponse floor : lateral.floors()) {
      for (Direction direction : Direction.values()) {
        Point force = direction.unit().times(floor.shear().value());
        Motion direct = floor.diaphragm().under(force, 0);
        Point sum = new Point(0, 0);
        for (PierResponse pier : floor.piers()) {
          Segment line = pier.pier().line();
          sum =
              sum.plus(
                  line.direction()
                      .times(pier.stiffness().value() * line.direction().dot(direct.shift())));
        }
        assertThat(sum.distance(force)).isLessThan(1e-6);
      }
    }
    lateral
        .blocks()
        .forEach(
            block ->
                assertThat(block.modes().stream().mapToDouble(Mode::massX).sum())
                    .isCloseTo(1, within(1e-6)));
  }

  @Property(tries = 100, seed = "2")
  void turningAndMovingTheHouseTurnsTheResults(@ForAll long seed) throws Exception {
    House house = SyntheticHouses.random(seed);
    UnaryOperator<Point> turn = point -> point.left().plus(new Point(4_880_000, 2_060_000));
    Lateral before = Analysed.lateral(house);
    Lateral after = Analysed.lateral(Redrawing.mapped(house, turn));
    assertThat(after.piers()).hasSameSizeAs(before.piers());
    for (int i = 0; i < before.floors().size(); i++) {
      assertThat(
              after
                  .floors()
                  .get(i)
                  .weight()
                  .centre()
                  .distance(turn.apply(before.floors().get(i).weight().centre())))
          .isLessThan(1e-5);
      assertThat(
              after
                  .floors()
                  .get(i)
                  .diaphragm()
                  .centre()
                  .distance(turn.apply(before.floors().get(i).diaphragm().centre())))
          .isLessThan(1e-5);
    }
    for (int i = 0; i < before.piers().size(); i++) {
      assertThat(after.piers().get(i).shearY().value())
          .isCloseTo(before.piers().get(i).shearX().value(), within(1e-3));
      assertThat(after.piers().get(i).designMoment().value())
          .isCloseTo(before.piers().get(i).designMoment().value(), within(1e-2));
    }
  }

  @Test
  void aTableOfPiersShowsTheSquareRoomsFigures() throws Exception {
    Lateral lateral = Analysed.lateral(Houses.of(Houses.rooms(1, false)));
    PierResponse south = Analysed.pier(lateral, "S1");
    assertThat(
            Stream.of(PierFigure.values())
                .map(figure -> figure.text(south).in(Language.ENGLISH).replaceAll("[^0-9.]", "")))
        .containsExactly("4.00", "0.120", "135135", "23.5", "1.1", "23.8", "57.2", "0.007");
    assertThat(PierFigure.LENGTH.head().in(Language.ENGLISH)).isEqualTo("L (m)");
    assertThat(south.steps())
        .map(step -> step.symbol())
        .containsExactly("Em", "r", "c", "K", "V", "Vx", "Vy", "Vu", "Mu", "Δ/h");
    FloorResponse floor = lateral.floors().get(0);
    assertThat(List.of(floor.heightM(), floor.elevationM())).containsOnly(2.4);
    assertThat(floor.displacements().get(Direction.X).shift().x())
        .isCloseTo(44.736 / 270_270.27, within(1e-9));
    assertThat(floor.drifts().get(Direction.X).ratio().value())
        .isCloseTo(south.drift().value(), within(1e-4));
  }

  @Test
  void theEngineersCoefficientStandsInWhereThereIsNoSite() throws Exception {
    House house =
        Houses.of("<design seismicCoefficient='0.4' reductionFactor='2'/>", Houses.rooms(1, false));
    assertThat(Loading.of(Analysed.context(house)).spectrum().plateau().value()).isEqualTo(0.5);
    house.setSite(null);
    // V = 0.4 × 89.472 kN; a wall takes half, and 0.4 m × 2/16 from torsion, both ways.
    Context context = Analysed.context(house);
    assertThat(
            Analysed.pier(Lateral.of(context, pier -> true, Loading.of(context)), "S1")
                .designShear()
                .value())
        .isCloseTo(35.7888 * (0.55 + 0.3 * 0.05) / 2, within(1e-6));
    house.getDesign().setReductionFactor(null);
    assertThatThrownBy(() -> Loading.of(Analysed.context(house)))
        .hasMessageContaining("reduction factor");
    house.getDesign().setSeismicCoefficient(null);
    assertThatThrownBy(() -> Loading.of(Analysed.context(house)))
        .hasMessageContaining("municipality");
  }

  @Test
  void aFloorOnAnAskewSpringIsFreeToMoveSideways() {
    // kxx = 3, kxy = 1 and kyy = 2, so the determinant is 5.
    Diaphragm floor =
        Diaphragm.of(
                List.of(
                    new Diaphragm.Spring(new Point(0, 0), new Point(1, 0), 2),
                    new Diaphragm.Spring(new Point(0, 0), new Point(0, 1), 1),
                    new Diaphragm.Spring(new Point(0, 1), new Point(1, 0).turned(45), 2)))
            .orElseThrow();
    assertThat(floor.stiffnessKnM(Direction.X)).isCloseTo(2.5, within(1e-9));
    assertThat(floor.stiffnessKnM(Direction.Y)).isCloseTo(5.0 / 3, within(1e-9));
    assertThat(Diaphragm.of(List.of())).isEmpty();
  }

  @Test
  void aPierOfTwoWallsTakesTheirMeanThickness() throws Exception {
    String south =
        Houses.wall("a", "0,0", "1,0").replace("0.12", "0.2") + Houses.wall("b", "1,0", "4,0");
    assertThat(
            Analysed.pier(
                    Analysed.lateral(
                        Houses.of(
                            Houses.rooms(1, false)
                                .replace(Houses.wall("S1", "0,0", "4,0"), south))),
                    "a")
                .steps())
        .filteredOn(step -> step.symbol().equals("K"))
        .singleElement()
        .matches(
            step ->
                Math.abs(step.formula().values().get(1) - 0.14) < 1e-9
                    && Math.abs(step.value() - 420_000 / 2.664) < 1e-3);
  }

  @Test
  void anUnconfinedPierLowersRAlongItselfAndHoldsTheOtherWithinAQuarterOfIt() throws Exception {
    Reduction reduction =
        Analysed.lateral(
                Houses.of(
                    Houses.rooms(1, true)
                        .replace("</storey>", Houses.wall("w", "1,2", "3,2") + "</storey>")))
            .blocks()
            .get(0)
            .reduction();
    assertThat(List.of(reduction.along(Direction.X), reduction.along(Direction.Y)))
        .containsExactly(1.0, 1.25);
  }

  @Test
  void motionsAdd() {
    Motion twist = new Motion(new Point(0, 0), new Point(0, 0), 0.1);
    assertThat(twist.plus(twist).at(new Point(1, 0)).y()).isCloseTo(0.2, within(1e-12));
  }

  @Test
  void aMomentGoesDownOnlyIntoPiersThatResist() throws Exception {
    Context context =
        Analysed.context(
            Houses.of(
                Houses.rooms(2, false)
                    .replace(
                        Houses.wall("S1", "0,0", "4,0"),
                        Houses.wall("S1", "0,0", "4,0", Houses.door("v", 2.5, 0.5)))));
    Lateral lateral = Lateral.of(context, pier -> !pier.name().equals("S1/2"));
    PierResponse lower = Analysed.pier(lateral, "S1/1");
    assertThat(lower.designMoment().value())
        .isCloseTo(
            2.4 * lower.designShear().value() + Analysed.pier(lateral, "S2").designMoment().value(),
            within(1e-9));
  }

  @Test
  void theRoofMovesByTheDriftsOfBothStoreys() throws Exception {
    List<FloorResponse> floors = Analysed.lateral(Houses.of(Houses.rooms(2, false))).floors();
    assertThat(floors.get(1).displacements().get(Direction.X).shift().x())
        .isCloseTo(
            floors.stream()
                .mapToDouble(floor -> floor.shear().value() / floor.diaphragm().kxx())
                .sum(),
            within(1e-12));
  }
}
