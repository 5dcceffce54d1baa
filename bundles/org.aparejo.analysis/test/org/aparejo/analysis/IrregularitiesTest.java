package org.aparejo.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.aparejo.analysis.lateral.BlockResponse;
import org.aparejo.analysis.lateral.Irregularity;
import org.aparejo.analysis.lateral.Mode;
import org.aparejo.analysis.lateral.Motion;
import org.aparejo.analysis.lateral.PierResponse;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.Direction;
import org.aparejo.model.casa.House;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Redrawing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IrregularitiesTest {
  private static final String OPEN_FRONT =
      Houses.slab("L", "0,0 4,0 4,4 0,4")
          + Houses.wall("N", "0,4", "4,4")
          + Houses.wall("E", "4,0", "4,4")
          + Houses.wall("W", "0,0", "0,4");

  private static BlockResponse block(House house) throws Exception {
    return Analysed.lateral(house).blocks().get(0);
  }

  private static List<String> found(House house) throws Exception {
    return block(house).irregularities().stream()
        .filter(each -> !each.waived())
        .map(each -> each.kind().code())
        .toList();
  }

  private static House withSlab(String outline, String... voids) {
    return Analysed.inHighZone(
        Houses.storey(
            "P1",
            Houses.room("")
                .replace(Houses.slab("L", "0,0 4,0 4,4 0,4"), Houses.slab("L", outline, voids))));
  }

  private static House twoStoreys(String... extraUpstairs) {
    return Analysed.inHighZone(
        Houses.storey("P1", Houses.room("1")),
        Houses.storey("P2", Houses.room("2"), String.join("", extraUpstairs)));
  }

  @Test
  void aRegularHouseHasNone() throws Exception {
    assertThat(block(twoStoreys()).irregularities()).isEmpty();
  }

  @Test
  void anOpenFrontIsTorsionalAndAmplifiesOnlyTheDesignShear() throws Exception {
    // The centre of mass is at y = (96 + 10.368 × 8)/79.104 = 2.26214, so e = 1.93786 with the 5 %.
    // J = 8·K, so the front moves 1 + 4e/8 = 1.96893 and the back 1: the ratio is 1.32636.
    House house = Analysed.inHighZone(Houses.storey("P1", OPEN_FRONT));
    BlockResponse block = block(house);
    assertThat(block.irregularities())
        .singleElement()
        .satisfies(each -> assertThat(each.measure().value()).isCloseTo(1.32636, within(1e-5)));
    assertThat(block.reduction().along(Direction.X)).isEqualTo(0.9);
    assertThat(block.floors().get(0).torsion().get(Direction.X).value())
        .isCloseTo(1.22168, within(1e-5));
    // V = 59.328 kN. The side wall takes V·e × 2/8, with e = 1.73786 + 0.2·Ax for design.
    PierResponse side = Analysed.pier(Analysed.lateral(house), "E");
    assertThat(side.shearX().value()).isCloseTo(59.328 * 1.93786 / 4, within(1e-3));
    assertThat(side.designShear().value())
        .isCloseTo((59.328 * 0.55 + 0.3 * 59.328 * (1.73786 + 0.244336) / 4) / 0.9, within(1e-3));
    Houses.wall(house, "N").setThickness(0.24);
    assertThat(found(house)).containsExactly("1bP");
  }

  @Test
  void aCornerIsReentrantOnlyPastFifteenPercentBothWays() throws Exception {
    assertThat(found(withSlab("0,0 4,0 4,3.4 2,3.4 2,4 0,4"))).isEmpty();
    assertThat(found(withSlab("0,0 4,0 4,3.3 3.3,3.3 3.3,4 0,4"))).containsExactly("2P");
    assertThat(found(withSlab("0,0 4,0 4,2.5 2.5,4 0,4"))).isEmpty();
  }

  @Test
  void aDiaphragmIsBrokenPastHalf() throws Exception {
    assertThat(found(withSlab("0,0 4,0 4,4 0,4", "0.6,0.6 3.4,0.6 3.4,3.4 0.6,3.4"))).isEmpty();
    assertThat(found(withSlab("0,0 4,0 4,4 0,4", "0.5,0.5 3.5,0.5 3.5,3.5 0.5,3.5")))
        .containsExactly("3P");
  }

  @Test
  void offsetAndAskewWalls() throws Exception {
    assertThat(found(twoStoreys(Houses.wall("off", "1,2", "3,2")))).containsExactly("4P");
    House inPlane =
        Analysed.inHighZone(
            Houses.storey("P1", Houses.room("1"), Houses.wall("low", "0,2", "1,2")),
            Houses.storey("P2", Houses.room("2"), Houses.wall("high", "3,2", "4,2")));
    assertThat(found(inPlane)).containsExactly("4A");
    assertThat(
            found(
                Analysed.inHighZone(
                    Houses.storey(
                        "P1", Houses.room(""), Houses.wall("askew", "1.5,1.5", "2.5,2.5")))))
        .containsExactly("5P");
  }

  @Test
  void aHeavyStiffStrongUpperStorey() throws Exception {
    House house = twoStoreys();
    house.getStoreys().get(1).getSlabs().get(0).setDeadLoad(15);
    // The ground storey drifts less than the one above, which waives it.
    assertThat(block(house).irregularities())
        .extracting(each -> each.kind().code(), Irregularity::waived)
        .containsExactly(tuple("2A", true));
    house.getStoreys().get(1).getSlabs().get(0).setDeadLoad(3);
    house.getStoreys().get(1).getWalls().forEach(wall -> wall.setThickness(0.16));
    assertThat(found(house)).containsOnly("5aA");
    house.getStoreys().get(1).getWalls().forEach(wall -> wall.setThickness(0.7));
    assertThat(found(house)).containsOnly("1bA", "5bA");
  }

  @Test
  void aLightRoofIsNoMassIrregularityButANarrowStoreyIsASetback() throws Exception {
    House house =
        Analysed.inHighZone(
            Houses.storey("P1", Houses.room("1"), Houses.wall("mid", "0,3", "4,3")),
            Houses.storey("P2", Houses.room("2").replace(",4", ",3")));
    house.getStoreys().get(1).getSlabs().get(0).setDeadLoad(1);
    assertThat(block(house).irregularities())
        .extracting(each -> each.kind().code())
        .contains("3A")
        .doesNotContain("2A");
  }

  @Test
  void theIntermediateZoneWaivesAReentrantCornerForDwellingsOnly() throws Exception {
    House house = withSlab("0,0 4,0 4,3.3 3.3,3.3 3.3,4 0,4");
    house.getSite().setAa(0.2);
    assertThat(block(house).irregularities()).singleElement().matches(Irregularity::waived);
    assertThat(block(house).reduction().along(Direction.Y)).isEqualTo(1);
    house.getSite().setAv(null);
    assertThat(found(house)).containsExactly("2P");
    house.getSite().setAv(0.2);
    house.getSite().setImportance(1.1);
    assertThat(found(house)).containsExactly("2P");
  }

  @Test
  void theEngineerMayLowerTheForcesOnlyWithAReason() throws Exception {
    House house =
        Analysed.inHighZone(
            "<design phiP='1' phiR='0.75' r0Y='2' ax='1'/>", Houses.storey("P1", OPEN_FRONT));
    assertThat(block(house).reduction().along(Direction.Y)).isCloseTo(0.675, within(1e-9));
    assertThat(block(house).floors().get(0).torsion().get(Direction.X).value()).isGreaterThan(1.2);
    house.getDesign().setReason("Pórtico al frente");
    assertThat(block(house).reduction().along(Direction.X)).isEqualTo(0.75);
    assertThat(block(house).reduction().along(Direction.Y)).isEqualTo(1.5);
    assertThat(Text.join(" ", block(house).reduction().notes()).in(Language.ENGLISH))
        .contains("Pórtico al frente");
  }

  private static List<Irregularity> ofType(House house, String pattern) throws Exception {
    return block(house).irregularities().stream()
        .filter(each -> each.kind().code().matches(pattern))
        .toList();
  }

  /**
   * With v the ratio of the storey shears, the flexure factors are 4 + 6/v and 16 + 6·v, and K goes
   * as t/(1.8 + 0.216·c). Strength goes as t alone.
   */
  @ParameterizedTest
  @CsvSource({
    "1.A,0.35,,0",
    "1.A,0.4,1aA,0.63527",
    "1.A,0.45,1bA,0.56297",
    "5.A,0.15,,0",
    "5.A,0.151,5aA,0.7947",
    "5.A,0.184,5aA,0.65217",
    "5.A,0.185,5bA,0.64865"
  })
  void softAndWeakStoreysAtTheirLimits(String type, double upperM, String code, double ratio)
      throws Exception {
    House house = twoStoreys();
    house.getStoreys().get(1).getWalls().forEach(wall -> wall.setThickness(upperM));
    assertThat(ofType(house, type))
        .hasSize(code == null ? 0 : 2)
        .allSatisfy(
            each -> {
              assertThat(each.kind().code()).isEqualTo(code);
              assertThat(each.measure().value()).isCloseTo(ratio, within(5e-5));
              assertThat(each.waived()).isFalse();
            });
  }

  @Test
  void theLimitOfMassIsOneAndAHalf() throws Exception {
    // 1.5 × 130.944 kN is 41.472 of wall and 16 m² of 9.684 kPa.
    House house = twoStoreys();
    house.getStoreys().get(1).getSlabs().get(0).setDeadLoad(9.68);
    assertThat(ofType(house, "2A")).isEmpty();
    house.getStoreys().get(1).getSlabs().get(0).setDeadLoad(9.69);
    assertThat(ofType(house, "2A"))
        .singleElement()
        .matches(
            each ->
                each.describe()
                    .in(Language.ENGLISH)
                    .startsWith("2A, uneven masses, in P2: φ = 0.9 is waived"));
  }

  @Test
  void theLowZoneWaivesACornerButNotTorsion() throws Exception {
    House corner = withSlab("0,0 4,0 4,3.3 3,3.3 3,4 0,4");
    House open = Analysed.inHighZone(Houses.storey("P1", OPEN_FRONT));
    assertThat(ofType(corner, "2P").get(0).measure().value()).isCloseTo(0.175, within(1e-9));
    for (House house : List.of(corner, open)) {
      house.getSite().setAa(0.1);
      house.getSite().setAv(0.1);
    }
    assertThat(found(corner)).isEmpty();
    assertThat(found(open)).containsExactly("1aP");
    corner.getSite().setImportance(1.25);
    assertThat(found(corner)).containsExactly("2P");
  }

  @Test
  void slabsDrawnRoomByRoomToTheWallsFacesLeaveNoNotch() throws Exception {
    House house =
        Analysed.inHighZone(
            Houses.storey(
                "P1",
                Houses.room("")
                    .replace("0,0 4,0 4,4 0,4", "0.06,0.06 1.94,0.06 1.94,1.94 0.06,1.94"),
                Houses.slab("L2", "2.06,0.06 3.94,0.06 3.94,1.94 2.06,1.94"),
                Houses.slab("L3", "0.06,2.06 1.94,2.06 1.94,3.94 0.06,3.94"),
                Houses.slab("L4", "2.06,2.06 3.94,2.06 3.94,3.94 2.06,3.94"),
                Houses.wall("X", "0,2", "4,2"),
                Houses.wall("Y", "2,0", "2,4")));
    assertThat(ofType(house, "2P")).isEmpty();
    house.getStoreys().get(0).getSlabs().remove(3);
    assertThat(ofType(house, "2P")).hasSize(1);
  }

  @Test
  void aLightSlabBesideAConcreteOneIsAHole() throws Exception {
    House house =
        Analysed.inHighZone(
            Houses.storey(
                "P1",
                Houses.room("").replace("0,0 4,0 4,4 0,4", "0,0 4,0 4,1 0,1"),
                Houses.slab("R", "0,1 4,1 4,4 0,4").replace("concrete", "light")));
    assertThat(ofType(house, "3P")).singleElement().matches(each -> each.measure().value() == 0.75);
  }

  @Test
  void eachFactorOfRComesFromItsOwnTable() throws Exception {
    BlockResponse block = block(twoStoreys(Houses.wall("off", "1,2", "3,2")));
    assertThat(block.reduction().steps().subList(0, 2))
        .map(step -> step.value() + " " + step.source().in(Language.ENGLISH))
        .containsExactly("1.0 NSR-10 Table A.3-7", "0.8 NSR-10 Table A.3-6");
    assertThat(block.irregularities().get(0).measure().source().in(Language.ENGLISH))
        .endsWith("A.3-6");
    assertThat(block.reduction().basis().get(3).meaning().in(Language.ENGLISH))
        .contains("not confined");
    assertThat(block.steps())
        .map(step -> step.symbol())
        .containsSubsequence("W", "W", "V", "V", "L", "Ax", "Ax", "φa", "Rx", "Ry");
  }

  @Test
  void extremeTorsionIsAmplifiedToo() throws Exception {
    House house = Analysed.inHighZone(Houses.storey("P1", OPEN_FRONT));
    Houses.wall(house, "N").setThickness(0.24);
    assertThat(block(house).floors().get(0).torsion().get(Direction.X).value())
        .isCloseTo(Math.pow(ofType(house, "1bP").get(0).measure().value() / 1.2, 2), within(1e-9));
  }

  /**
   * The floor's twist is coupled with its sway across the open side: two freedoms, and a quadratic.
   */
  @ParameterizedTest
  @CsvSource({"false", "true"})
  void anOpenFrontSwaysAndTwistsAtOnce(boolean turned) throws Exception {
    House house = Analysed.inHighZone(Houses.storey("P1", OPEN_FRONT));
    BlockResponse block = block(turned ? Redrawing.mapped(house, Point::left) : house);
    double k = 135_135.135 * 9.80665;
    double e = 1.73786;
    double sway = k / 79.104;
    double twist = k * (8 + e * e) / 288.452;
    double coupling = k * e / Math.sqrt(79.104 * 288.452);
    double squared = (sway + twist) / 2 - Math.hypot((sway - twist) / 2, coupling);
    double slope = (sway - squared) / coupling;
    Mode first = block.modes().get(0);
    assertThat(first.period().symbol()).isEqualTo("T1");
    assertThat(first.period().value()).isCloseTo(2 * Math.PI / Math.sqrt(squared), within(1e-6));
    assertThat(turned ? first.massY() : first.massX())
        .isCloseTo(1 / (1 + slope * slope), within(1e-5));
    Motion shape = first.shape().get(block.floors().get(0).level());
    assertThat(Math.abs(shape.twist()) / shape.shift().distance(new Point(0, 0)))
        .isCloseTo(slope * Math.sqrt(79.104 / 288.452), within(1e-5));
  }

  @Test
  void aWeakStoreyShowsBothStrengthsAndLowersTheFactorOfHeightAlone() throws Exception {
    House house = twoStoreys();
    house.getStoreys().get(1).getWalls().forEach(wall -> wall.setThickness(0.16));
    assertThat(ofType(house, "5aA").get(0).measure().formula().values().get(0))
        .isCloseTo(1000 * 2.0 / 12 * 0.96, within(1e-9));
    assertThat(block(house).reduction().basis().subList(0, 2))
        .map(step -> step.value())
        .containsExactly(0.9, 1.0);
  }

  @Test
  void theDeepestOfTwoNotchesIsTold() throws Exception {
    assertThat(
            ofType(withSlab("0,0.8 0.8,0.8 0.8,0 4,0 4,2.8 3,2.8 3,4 0,4"), "2P")
                .get(0)
                .measure()
                .value())
        .isCloseTo(0.25, within(1e-9));
  }

  @Test
  void aWallBesideTheLineOfOneBelowIsOutOfItsPlane() throws Exception {
    assertThat(
            found(
                Analysed.inHighZone(
                    Houses.storey("P1", Houses.room("1"), Houses.wall("low", "0,2", "1,2")),
                    Houses.storey("P2", Houses.room("2"), Houses.wall("high", "3,2.1", "4,2.1")))))
        .containsExactly("4P");
  }

  /**
   * The ground storey moves more than 1.3 times as far as the low one above it, but not for each
   * metre of height.
   */
  @Test
  void evenDriftsAreJudgedOverTheHeight() throws Exception {
    House house = twoStoreys();
    house.getStoreys().get(0).setHeight(4.0);
    house.getStoreys().get(1).getSlabs().get(0).setDeadLoad(15);
    assertThat(ofType(house, "2A")).singleElement().matches(Irregularity::waived);
  }
}
