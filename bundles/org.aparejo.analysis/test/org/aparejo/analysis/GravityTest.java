package org.aparejo.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.aparejo.base.text.Numbers;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.extension.Context;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.runner.Runner;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.SlabKind;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Registries;
import org.aparejo.testing.SyntheticHouses;
import org.junit.jupiter.api.Test;

class GravityTest {
  private static Map<String, AxialLoad> loads(House house) throws Exception {
    return Analysed.context(house).get(GravityLoads.class).byPier().entrySet().stream()
        .collect(Collectors.toMap(each -> each.getKey().name(), Map.Entry::getValue));
  }

  private static List<Double> figures(AxialLoad load) {
    return load.steps().stream().map(step -> Numbers.round(step.value(), 6)).toList();
  }

  @Test
  void aWallCarriesItsTrianglesItselfAndTheWallAbove() throws Exception {
    // Each storey brings 4 m² × 3 kPa and 20.736 kN of wall.
    AxialLoad lower = loads(Houses.of(Houses.rooms(2, false))).get("S1");
    assertThat(figures(lower)).containsExactly(65.472, 65.472, 8.0, 8.0);
    assertThat(Combination.ALL)
        .map(each -> Numbers.round(each.axial(lower).value(), 4))
        .containsExactly(91.6608, 95.3664, 99.3664, 86.5664, 58.9248);
  }

  @Test
  void whatIsOverAnOpeningGoesToItsSidesButOnlyTheSlabSurely() throws Exception {
    House house =
        Houses.of(
            Houses.storey(
                "P1",
                Houses.room("")
                    .replace(
                        Houses.wall("S", "0,0", "4,0"),
                        Houses.wall("S", "0,0", "4,0", Houses.window("v", 1.5, 1)))));
    // 6 kN of slab; 2.16 kPa on 4.8 − 0.5 m² of wall, of which 3.6 m² is the pier.
    assertThat(figures(loads(house).get("S/1"))).containsExactly(15.288, 13.776, 0.0, 4.0);
  }

  @Test
  void withAFreeColumnNoSlabLoadIsSure() throws Exception {
    assertThat(
            figures(
                loads(Houses.of(Houses.storey("P1", Houses.room(""), Houses.columns("K", "2,2"))))
                    .get("S")))
        .containsExactly(32.736, 20.736, 0.0, 8.0);
  }

  @Test
  void theEngineersAreaAndTheLayersOfASlabStand() throws Exception {
    House house =
        Houses.of(
            Houses.storey(
                "P1",
                Houses.room("")
                    .replace(
                        "</slab>", "<layer name='a' load='2'/><layer name='b' load='3'/></slab>")));
    Houses.wall(house, "S").setTributaryArea(6.0);
    assertThat(figures(loads(house).get("S"))).containsExactly(50.736, 50.736, 0.0, 12.0);
  }

  @Test
  void aMissingLiveLoadOrColumnSizeIsMissingRatherThanZero() throws Exception {
    Engine engine = new Runner(Contributions.of(Registries.of("analysis")));
    House house = Houses.of(Houses.rooms(1, true));
    assertThatThrownBy(() -> engine.analyse(Planner.plan(house)).get(GravityLoads.class))
        .hasMessageContaining("live load");
    house.getStoreys().get(0).getColumns().get(0).setDepth(0);
    assertThatThrownBy(() -> engine.analyse(Planner.plan(house)).get(Weights.class))
        .hasMessageContaining("column K1-1");
  }

  @Property(tries = 60, seed = "3")
  void allLiveLoadReachesTheGround(@ForAll long seed) throws Exception {
    Context context = Analysed.context(SyntheticHouses.random(seed));
    Assume.that(context.plan().levels().stream().noneMatch(level -> level.runs().isEmpty()));
    double atGround =
        context.get(GravityLoads.class).byPier().entrySet().stream()
            .filter(each -> each.getKey().level().index() == 0)
            .mapToDouble(each -> each.getValue().liveKn() + each.getValue().roofLiveKn())
            .sum();
    assertThat(atGround)
        .isCloseTo(
            2 * context.plan().levels().stream().mapToDouble(Level::areaM2).sum(), within(1e-4));
  }

  @Test
  void parapetsAndTieColumnsWeighButNotSurely() throws Exception {
    // 18 × 0.1 × 0.5 × 4 of parapet, and half of each of two columns of 24 × 0.0225 × 2.4.
    House house =
        Houses.of(
            Houses.storey(
                "P1",
                Houses.room(""),
                Houses.columns("K", "0,0", "4,0", "4,4", "0,4"),
                "<parapet id='a' from='0,0' to='4,0' masonry='m' thickness='0.1' height='0.5'/>"));
    assertThat(figures(loads(house).get("S"))).containsExactly(37.632, 32.736, 0.0, 8.0);
  }

  @Test
  void whatStandsOnTheSlabGoesToTheNearestWalls() throws Exception {
    // Of the partition's four pieces of 2.592 kN, two are nearer W and two nearer S. The column
    // weighs 1.296 kN.
    Map<String, AxialLoad> loads =
        loads(
            Houses.of(
                Houses.storey("P1", Houses.room("1")),
                Houses.storey(
                    "P2",
                    Houses.room("2"),
                    Houses.partition("p", "0.2,1", "2.2,1"),
                    Houses.columns("K", "2,3.5"))));
    assertThat(List.of("S1", "W1", "N1", "E1"))
        .map(name -> Numbers.round(loads.get(name).deadKn(), 6))
        .containsExactly(70.656, 70.656, 66.768, 65.472);
  }

  @Test
  void aLightSlabIsAFloorOnlyUnderAnotherAndATerraceAlways() throws Exception {
    House house =
        Houses.of(
            Houses.storey(
                "P1",
                Houses.room("1"),
                Houses.slab("T", "4,0 8,0 8,4 4,4"),
                Houses.wall("far", "8,0", "8,4")),
            Houses.storey("P2", Houses.room("2")));
    assertThat(figures(loads(house).get("far")).subList(2, 4)).containsExactly(16.0, 0.0);
    house.getStoreys().get(0).getSlabs().forEach(slab -> slab.setKind(SlabKind.LIGHT));
    assertThat(figures(loads(house).get("far")).subList(2, 4)).containsExactly(0.0, 16.0);
    assertThat(figures(loads(house).get("W1")).subList(2, 4)).containsExactly(8.0, 8.0);
    Plan plan = Planner.plan(house);
    Level ground = plan.levels().get(0);
    assertThat(ground.members().slabs())
        .map(slab -> Diaphragms.isLightFloor(slab, ground, plan.blocks().get(0)))
        .containsExactly(true, false);
  }

  @Test
  void jacketsAndLeavesWeigh() throws Exception {
    // 2.16 kPa of wall, 21 × 0.06 of mortar and 18 × 0.1 of leaf, on 9.6 m².
    Plan plan =
        Planner.plan(
            Houses.of(
                Houses.rooms(1, true),
                "<scheme id='R'><jacket wall='S1' kind='mesh' faces='2' thickness='0.03'/><leaf wall='S1' masonry='m' thickness='0.1'/></scheme>"),
            Optional.of("R"));
    Level level = plan.levels().get(0);
    assertThat(
            new StackedPier("S1", level, level.runs().get(0).piers().get(0), List.of()).weightKpa())
        .isCloseTo(5.22, within(1e-9));
    assertThat(Weights.wallKn(plan.walls().get(0), 2.4)).isCloseTo(50.112, within(1e-9));
    assertThat(Weights.columnKn(level.members().columns().get(0), 2.4))
        .isCloseTo(1.296, within(1e-9));
  }

  @Test
  void aFloorsWeightListsItsLayersAndAWallsAreaCanBeDrawn() throws Exception {
    Context context =
        Analysed.context(
            Houses.of(
                Houses.storey(
                    "P1",
                    Houses.room("")
                        .replace(
                            "</slab>",
                            "<layer name='a' load='2'/><layer name='b' load='3'/></slab>"))));
    assertThat(context.get(Weights.class).of(context.plan().levels().get(0)).parts())
        .map(step -> Numbers.round(step.value(), 6))
        .containsExactly(2.0, 3.0, 80.0, 82.944, 0.0, 0.0);
    assertThat(context.get(TributaryAreas.class).byWall().get("S").regions())
        .singleElement()
        .matches(region -> Math.abs(region.area() - 4) < 1e-6);
  }

  @Test
  void aStoreysHeightAndASlabsLoadAreNeverGuessed() {
    Map.of("height='2.4'", "height of storey P1", "deadLoad='3'", "dead load of slab L1")
        .forEach(
            (left, asked) ->
                assertThatThrownBy(
                        () ->
                            Analysed.context(Houses.of(Houses.rooms(1, false).replace(left, "")))
                                .get(Weights.class))
                    .hasMessageContaining(asked));
  }

  @Test
  void aWallOnNothingBringsItsLoadsToTheNearestBelowButNotSurely() throws Exception {
    // It weighs 10.368 kN, and the engineer gives it 1 m² of slab.
    House house =
        Houses.of(
            Houses.storey("P1", Houses.room("1")),
            Houses.storey("P2", Houses.room("2"), Houses.wall("air", "1,0.5", "3,0.5")));
    Houses.wall(house, "air").setTributaryArea(1.0);
    Houses.wall(house, "S2").setTributaryArea(4.0);
    assertThat(figures(loads(house).get("S1"))).containsExactly(78.84, 65.472, 8.0, 10.0);
  }

  @Test
  void aWallThatNoSlabSpansToTakesItsTypedAreaAtTheHeaviestLoad() throws Exception {
    House house = Houses.of(Houses.rooms(1, false));
    house.getStoreys().get(0).getSlabs().get(0).setSpanAngle(0.0);
    Houses.wall(house, "S1").setTributaryArea(2.0);
    assertThat(figures(loads(house).get("S1"))).containsExactly(26.736, 26.736, 0.0, 4.0);
  }

  @Test
  void aWallThatIsAllDoorHandsItsLoadToItsNeighbours() throws Exception {
    House house =
        Houses.of(
            Houses.rooms(1, false)
                .replace(
                    Houses.wall("S1", "0,0", "4,0"),
                    Houses.wall("S1", "0,0", "4,0", Houses.door("v", 0, 4))));
    assertThat(loads(house).get("E1").roofLiveKn()).isCloseTo(12, within(1e-6));
  }

  @Test
  void eachWallOfALineCarriesItsOwnPartOfTheTriangle() throws Exception {
    String south =
        Houses.wall("a", "0,0", "1,0")
            + Houses.wall("b", "1,0", "2,0")
            + Houses.wall("c", "2,0", "3,0")
            + Houses.wall("d", "3,0", "4,0");
    TributaryAreas areas =
        Analysed.context(
                Houses.of(Houses.rooms(1, false).replace(Houses.wall("S1", "0,0", "4,0"), south)))
            .get(TributaryAreas.class);
    assertThat(List.of("a", "b", "c", "d"))
        .map(id -> Numbers.round(areas.byWall().get(id).areaM2(), 3))
        .containsExactly(0.5, 1.5, 1.5, 0.5);
  }

  @Test
  void stripsWithNoWallAcrossThemGoToTheNearest() throws Exception {
    House house =
        Houses.of(
            Houses.storey(
                "P1", Houses.slab("L", "0,0 4,0 4,4 0,4"), Houses.wall("w", "2,1", "2,3")));
    house.getStoreys().get(0).getSlabs().get(0).setSpanAngle(0.0);
    assertThat(loads(house).get("w").roofLiveKn()).isCloseTo(32, within(1e-6));
  }

  @Test
  void onlyTwoCombinationsHaveTheEarthquake() {
    assertThat(Combination.ALL)
        .filteredOn(Combination::hasEarthquake)
        .containsExactly(Combination.SEISMIC, Combination.UPLIFT);
  }

  @Test
  void theLiveLoadOfEveryFloorComesDown() throws Exception {
    assertThat(loads(Houses.of(Houses.rooms(3, false))).get("S1").liveKn())
        .isCloseTo(16, within(1e-6));
  }

  @Test
  void whatIsOverADoorAtACornerStaysOnItsOwnWall() throws Exception {
    House house =
        Houses.of(
            Houses.rooms(1, false)
                .replace(
                    Houses.wall("S1", "0,0", "4,0"),
                    Houses.wall("S1", "0,0", "4,0", Houses.door("v", 0, 2))));
    assertThat(loads(house).get("S1").roofLiveKn()).isCloseTo(8, within(1e-6));
  }

  /** Spanning along X, the slab bears on a wall whose face it reaches within 20 mm. */
  @Test
  void aOneWaySlabBearsOnTheWallsThatItTouches() throws Exception {
    for (double edgeM : List.of(0.07, 0.1)) {
      House house =
          Houses.of(
              Houses.rooms(1, false)
                  .replace("0,0 4,0 4,4 0,4", "%s,0 4,0 4,4 %<s,4".formatted(edgeM)));
      house.getStoreys().get(0).getSlabs().get(0).setSpanAngle(0.0);
      assertThat(loads(house).get("E1").roofLiveKn())
          .isCloseTo(edgeM < 0.08 ? 16 : 2 * 3.9 * 4, within(1e-6));
    }
  }

  @Test
  void twoWallsThatCrossChangePlacesUnderAOneWaySlab() throws Exception {
    House house =
        Houses.of(
            Houses.storey(
                "P1",
                Houses.slab("L", "0,0 4,0 4,4 0,4"),
                Houses.wall("a", "1,0", "1,4"),
                Houses.wall("b", "0,0", "2,4")));
    house.getStoreys().get(0).getSlabs().get(0).setSpanAngle(0.0);
    // Below the crossing a takes 4 − 0.75 m on average, and above it 1.25 m.
    assertThat(Analysed.context(house).get(TributaryAreas.class).byWall().get("a").areaM2())
        .isCloseTo(9, within(1e-6));
  }
}
