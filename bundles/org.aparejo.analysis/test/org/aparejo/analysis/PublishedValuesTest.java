package org.aparejo.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.aparejo.analysis.aids.LoadBuilder;
import org.aparejo.analysis.internal.lateral.Cantilever;
import org.aparejo.analysis.lateral.Diaphragm;
import org.aparejo.analysis.lateral.Motion;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Numbers;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Publication;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Coral (2017), and examples 7.12 and 7.13 of Design of Reinforced Masonry Structures. */
class PublishedValuesTest {

  private static final Point X = Direction.X.unit();
  private static final Point Y = Direction.Y.unit();

  private static PlanMasonry masonry(String attributes) {
    return Planner.masonry(
        Houses.parse(Houses.xml("<masonry id='m' " + attributes + "/>")).getMasonries().get(0));
  }

  private static double factor(int index, double... shears) {
    return Cantilever.flexureFactor(
        DoubleStream.of(shears).mapToObj(shear -> new Cantilever.Storey(2.8, shear)).toList(),
        index);
  }

  @ParameterizedTest
  @CsvSource({"3.51,197600", "2.44,92137", "0.93,7395", "1.53,29131", "6.96,595723", "3.3,175216"})
  void theStiffnessOfCoralsWalls(double lengthM, double expected) {
    Publication.CORAL.withinPercent(
        "Stiffness of a wall of " + lengthM + " m, kN/m",
        expected,
        Cantilever.stiffnessKnM(5_827_500, 0.15, 2.8 / lengthM, factor(0, 1)),
        0.01);
  }

  @Test
  void hisSquareWallAndHisFactorsForTwoStoreys() {
    Publication.CORAL.rounds(
        "Stiffness of a square wall, kN/m",
        "85714",
        Cantilever.stiffnessKnM(4e6, 0.15, 1, factor(0, 1)));
    assertThat(factor(0, 1.5, 0.5)).isCloseTo(6, within(1e-9));
    assertThat(factor(1, 1.5, 0.5)).isCloseTo(34, within(1e-9));
    assertThat(factor(0, 3, 2)).isCloseTo(8, within(1e-9));
    assertThat(factor(1, 3, 2)).isCloseTo(25, within(1e-9));
  }

  @Test
  void aTipLoadOnThreeStoreysBendsAsTheCubic() {
    // 12·(3·l·x² − x³)/6 with l = 3 gives 16, 56 and 108 at the three floors.
    assertThat(List.of(factor(0, 1, 1, 1), factor(1, 1, 1, 1), factor(2, 1, 1, 1)))
        .map(each -> Numbers.round(each, 6))
        .containsExactly(16.0, 40.0, 52.0);
  }

  @Test
  void hisStiffnessRatio() {
    List<Diaphragm.Spring> walls = new ArrayList<>();
    DoubleStream.of(197600, 92137, 7395, 29131)
        .forEach(k -> walls.add(new Diaphragm.Spring(new Point(0, walls.size()), X, k)));
    DoubleStream.of(410140, 368066, 113581, 55503, 239414)
        .forEach(k -> walls.add(new Diaphragm.Spring(new Point(walls.size(), 0), Y, k)));
    Publication.CORAL.rounds(
        "Stiffness ratio, %", "27.5", 100 * Diaphragm.of(walls).orElseThrow().stiffnessRatio());
  }

  @ParameterizedTest
  @CsvSource({
    "concreteBlock,0.21,17,S,8.53,900",
    "solidBrick,0.075,21,M,9.62,750",
    "solidBrick,0.095,17,S,7.77,750",
    "solidBrick,0.065,15,S,6.81,750"
  })
  void hisMasonryStrengths(
      String unit, double heightM, double unitMpa, String mortar, double expected, double factor)
      throws Exception {
    PlanMasonry masonry =
        masonry(
            "unit='%s' unitHeight='%s' unitStrength='%s' mortar='%s'"
                .formatted(unit, heightM, unitMpa, mortar));
    Publication.CORAL.within(
        "f'm of %s, %s m high, %s MPa, mortar %s, MPa".formatted(unit, heightM, unitMpa, mortar),
        expected,
        MasonryStrength.of(masonry, "m").mpa(),
        0.0051);
    assertThat(MasonryStrength.modulus(masonry, "m").value())
        .isCloseTo(factor * expected, withinPercentage(0.1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      unit='block5' unitHeight='0.02' unitStrength='3' mortar='H'                                            | 1.8
      unit='concreteBlock' unitHeight='0.21' unitStrength='17' mortar='S' groutStrength='10' solidFraction='0.5' | 7.3008
      unit='coredBrick' unitHeight='0.095' unitStrength='17' mortar='S' groutStrength='10' solidFraction='0.5'   | 6.4167
      unit='concreteBlock' unitHeight='0.21' unitStrength='17' mortar='S' groutStrength='40' solidFraction='0.5' | 10.6867
      """)
  void theCapsAndGroutByHand(String attributes, double expected) throws Exception {
    // 0.75 × 0.8 × 3; 0.75 × (5.6844 + 4.05); 0.75 × (5.1806 + 3.375); 0.94 × 11.3688.
    assertThat(MasonryStrength.of(masonry(attributes), "m").mpa())
        .isCloseTo(expected, within(1e-4));
  }

  @Test
  void theModulusIsTypedOrCappedAndNeverGuessed() throws Exception {
    assertThat(MasonryStrength.modulus(masonry("modulus='1278'"), "m").value()).isEqualTo(1278);
    assertThat(MasonryStrength.modulus(masonry("unit='concreteBlock' strength='30'"), "m").value())
        .isEqualTo(20_000);
    assertThatThrownBy(() -> MasonryStrength.modulus(masonry("strength='5'"), "m"))
        .isInstanceOf(MissingDataException.class);
    assertThatThrownBy(() -> MasonryStrength.of(masonry("unit='block5' mortar='S'"), "m"))
        .isInstanceOf(MissingDataException.class);
  }

  @Test
  void hisRibbedFloor() {
    double deadKpa =
        LoadBuilder.solid(LoadBuilder.REINFORCED_CONCRETE, 0.05, Language.ENGLISH).loadKpa()
            + LoadBuilder.ribs(0.1, 0.25, 0.6, Language.ENGLISH).loadKpa()
            + LoadBuilder.FINISHES.stream()
                .filter(
                    each ->
                        Set.of("formers", "lathCeiling", "floorFinish", "partitions")
                            .contains(each.id()))
                .mapToDouble(LoadBuilder.Entry::figure)
                .sum();
    Publication.CORAL.within("Dead load of a ribbed floor, kPa", 7.30, deadKpa, 1e-9);
    assertThat(LoadBuilder.factoredKpa(deadKpa, LoadBuilder.USES.get(0).figure()))
        .isCloseTo(11.64, within(1e-9));
    assertThat(LoadBuilder.factoredKpa(deadKpa, 0)).isCloseTo(10.22, within(1e-9));
  }

  private static List<Diaphragm.Spring> box(double width, double depth, double left, double right) {
    return List.of(
        new Diaphragm.Spring(new Point(0, depth / 2), Y, left),
        new Diaphragm.Spring(new Point(width, depth / 2), Y, right),
        new Diaphragm.Spring(new Point(width / 2, 0), X, 4),
        new Diaphragm.Spring(new Point(width / 2, depth), X, 4));
  }

  @Test
  void rigidDiaphragmExample712() {
    List<Diaphragm.Spring> walls = box(90, 60, 4.5, 5.5);
    Diaphragm floor = Diaphragm.of(walls).orElseThrow();
    assertThat(floor.centre().distance(new Point(49.5, 30))).isLessThan(1e-9);
    Publication.REINFORCED_MASONRY.within(
        "Example 7.12, torsional rigidity", 27_248, floor.torsionalKnM(), 0.51);
    assertThat(walls.get(0).force(floor.under(new Point(0, 100), 0))).isCloseTo(45, within(1e-9));
    assertThat(walls.get(1).force(floor.under(new Point(0, 100), 0))).isCloseTo(55, within(1e-9));
    Motion twisted = floor.under(new Point(0, 100), -900);
    Publication.REINFORCED_MASONRY.rounds(
        "Example 7.12, shear of a wall with torsion", "52.36", walls.get(0).force(twisted));
    assertThat(twisted.at(new Point(0, 30)).y() / twisted.at(new Point(45, 30)).y())
        .isCloseTo(1.14, within(0.01));
  }

  @Test
  void rigidDiaphragmExample713() {
    List<Diaphragm.Spring> walls = box(60, 40, 6, 4);
    Diaphragm floor = Diaphragm.of(walls).orElseThrow();
    assertThat(floor.centre().distance(new Point(24, 20))).isLessThan(1e-9);
    Publication.REINFORCED_MASONRY.within(
        "Example 7.13, torsional rigidity", 11_840, floor.torsionalKnM(), 1e-6);
    assertThat(walls.get(0).force(floor.under(new Point(0, 100), 0))).isCloseTo(60, within(1e-9));
  }
}
