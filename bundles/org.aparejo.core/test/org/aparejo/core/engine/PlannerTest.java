package org.aparejo.core.engine;

import static org.aparejo.testing.Houses.columns;
import static org.aparejo.testing.Houses.door;
import static org.aparejo.testing.Houses.room;
import static org.aparejo.testing.Houses.slab;
import static org.aparejo.testing.Houses.storey;
import static org.aparejo.testing.Houses.wall;
import static org.aparejo.testing.Houses.window;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Numbers;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Orientation;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanSite;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.PluginValues;
import org.aparejo.model.casa.House;
import org.aparejo.model.file.HouseFile;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Redrawing;
import org.aparejo.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlannerTest {
  private static Plan plan(String... parts) throws BadInputException {
    return Planner.plan(Houses.of(parts));
  }

  private static List<Pier> piers(Plan plan, int storey) {
    return plan.storeys().get(storey).runs().items().stream()
        .flatMap(run -> run.piers().stream())
        .toList();
  }

  private static List<Double> lengths(String... walls) throws BadInputException {
    return piers(plan(storey("P1", walls)), 0).stream()
        .map(pier -> Numbers.round(pier.lengthM(), 3))
        .toList();
  }

  @Test
  void wallsInLineThatTouchAreOneRunAndACrossingWallShortensNoPier() throws Exception {
    assertThat(
            lengths(wall("a", "0,0", "2,0"), wall("b", "5,0", "2.015,0"), wall("c", "1,-1", "1,1")))
        .containsExactly(5.0, 2.0);
    assertThat(lengths(wall("a", "0,0", "2,0"), wall("b", "2.03,0", "5,0")))
        .containsExactly(2.0, 2.97);
  }

  @Test
  void aCurveOfSlightKinksIsNotOneStraightPier() throws Exception {
    assertThat(
            lengths(
                wall("a", "0,0", "2,0"), wall("b", "2,0", "4,0.12"), wall("c", "4,0.12", "6,0.36")))
        .hasSize(3);
  }

  @Test
  void openingsEndPiersAndMergeAcrossACut() throws Exception {
    String left = wall("a", "0,0", "3,0", window("v1", 2.6, 0.4));
    String right = wall("b", "3,0", "7,0", window("v2", 0, 0.4), door("v3", 3.1, 0.9));
    assertThat(lengths(left, right)).containsExactly(2.6, 2.7);
    assertThat(plan(storey("P1", left, right)).storeys().get(0).runs().items().get(0).holes())
        .extracting(hole -> Numbers.round(hole.span().length(), 3))
        .containsExactly(0.8, 0.9);
  }

  @Test
  void aPartitionHasNoPiers() throws Exception {
    assertThat(lengths(wall("a", "0,0", "2,0").replace("masonry", "structural='false' masonry")))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"14.9,1,0", "15,0.9659,0.2588", "45,0.7071,0.7071", "76,0,1", "170,1,0"})
  void aPierCountsWhollyOneWayUnderFifteenDegrees(double degrees, double x, double y) {
    Segment line = new Segment(new Point(0, 0), new Point(3, 0).turned(degrees));
    assertThat(Direction.X.share(line)).isCloseTo(x, within(1e-4));
    assertThat(Direction.Y.share(line)).isCloseTo(y, within(1e-4));
  }

  @Test
  void confinementNeedsBothEndsEveryJunctionAndATop() throws Exception {
    String pier = wall("a", "0,0", "4,0");
    String top = slab("L", "0,0 4,0 4,4 0,4");
    String meeting = wall("b", "2,0.05", "2,3");
    assertThat(isConfined(pier, top, columns("k", "0.2,0", "4,0"))).isTrue();
    assertThat(isConfined(pier, top, columns("k", "0.21,0", "4,0"))).isFalse();
    assertThat(isConfined(pier, top, meeting, columns("k", "0,0", "4,0"))).isFalse();
    assertThat(isConfined(pier, top, meeting, columns("k", "0,0", "2,0", "4,0"))).isTrue();
    assertThat(isConfined(pier, top.replace("concrete", "light"), columns("k", "0,0", "4,0")))
        .isFalse();
    assertThat(isConfined(pier, "<beam id='v' from='0,0' to='4,0'/>", columns("k", "0,0", "4,0")))
        .isTrue();
    assertThat(isConfined(pier, "<beam id='v' from='0,0' to='3,0'/>", columns("k", "0,0", "4,0")))
        .isFalse();
  }

  private static boolean isConfined(String... parts) throws BadInputException {
    return piers(plan(storey("P1", parts)), 0).get(0).isConfined();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2,0|6,0|true|true",
        "2.1,0|6.1,0|false|false",
        "0,0.06|4,0.06|true|true",
        "0,0.07|4,0.07|false|false",
        "0,0|1.5,0|true|false"
      })
  void groundedAndContinuingTakeHalfTheLengthInLine(
      String from, String to, boolean grounded, boolean continues) throws Exception {
    Plan plan = plan(storey("P1", wall("a", "0,0", "4,0")), storey("P2", wall("b", from, to)));
    assertThat(piers(plan, 1).get(0).isGrounded()).isEqualTo(grounded);
    assertThat(plan.continuesUpward(plan.storeys().get(0), piers(plan, 0).get(0)))
        .isEqualTo(continues);
  }

  @Test
  void aWallOverAFloatingWallIsNotGrounded() throws Exception {
    Plan plan =
        plan(
            storey("P1", room("1")),
            storey("P2", wall("b", "0,2", "4,2")),
            storey("P3", wall("c", "0,2", "4,2")));
    assertThat(piers(plan, 2).get(0).isGrounded()).isFalse();
  }

  @Test
  void theAreaIsOfAllSlabsLessVoidsAndAnyConcreteMakesTheRoofHeavy() throws Exception {
    String light = slab("M", "4,0 6,0 6,4 4,4").replace("concrete", "light");
    Plan plan = plan(storey("P1", slab("L", "0,0 4,0 4,4 0,4", "1,1 2,1 2,3 1,3"), light));
    assertThat(plan.levels()).singleElement().extracting(Level::areaM2).isEqualTo(22.0);
    assertThat(plan.blocks().get(0).hasLightRoof()).isFalse();
    assertThat(plan(storey("P1", light)).blocks().get(0).hasLightRoof()).isTrue();
  }

  @Test
  void partsWithNoSlabOrWallInCommonAreBlocksOfTheirOwn() throws Exception {
    String annex = slab("M", "7,0 9,0 9,4 7,4") + wall("x", "7,0", "9,0") + columns("k", "8,2");
    Plan apart = plan(storey("P1", room("1"), annex), storey("P2", room("2")));
    assertThat(apart.blocks()).extracting(Block::storeys).containsExactly(2, 1);
    assertThat(apart.blocks().get(1).levels().get(0).members().columns()).hasSize(1);
    assertThat(plan(storey("P1", room("1"), annex, wall("y", "4,0", "7,0"))).blocks()).hasSize(1);
  }

  @Test
  void aPlanDrawnAskewIsOfferedItsTurn() throws Exception {
    House square = Houses.of(storey("P1", room("")));
    House askew = Redrawing.mapped(square, point -> point.turned(30));
    assertThat(Orientation.turnToSquare(Planner.plan(square).levels().get(0).runs())).isEmpty();
    assertThat(Orientation.turnToSquare(Planner.plan(askew).levels().get(0).runs()))
        .hasValueCloseTo(-30.0, within(1e-6));
  }

  @Test
  void aSchemeChangesThePlanAndNeverTheHouse() throws Exception {
    House house = HouseFile.read(TestFiles.fixture("format-1.casa")).house();
    String before = HouseFile.toXml(house);
    Plan plan = Planner.plan(house, Optional.of("R1"));
    assertThat(HouseFile.toXml(house)).isEqualTo(before);
    assertThat(piers(plan, 0).get(0).lengthM()).isEqualTo(4);
    assertThat(plan.walls())
        .filteredOn(PlanWall::added)
        .extracting(PlanWall::id)
        .containsExactly("N1");
    assertThat(plan.storeys().get(1).members().parapets()).isEmpty();
    assertThat(plan.blocks().get(0).hasLightRoof()).isTrue();
    assertThat(plan.workmanship()).isEqualTo(1);
    assertThat(plan.answer("manual", "1.2").orElseThrow().overrule()).isEmpty();
    assertThat(plan.pluginValues().get("Muro #ñ", "com.firm", "crack")).contains("3 mm");
    assertThat(plan.pluginValues().get(PlanSite.PLACE, "com.firm", "borehole")).contains("2");
    assertThat(plan.pluginValues().get(PluginValues.HOUSE, "com.firm", "visit")).isPresent();
  }
}
