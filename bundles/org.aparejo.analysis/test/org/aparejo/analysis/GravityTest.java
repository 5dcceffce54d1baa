package org.aparejo.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.aparejo.base.text.Numbers;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.extension.Context;
import org.aparejo.core.extension.Contributions;
import org.aparejo.core.plan.Level;
import org.aparejo.model.casa.House;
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
    Engine engine = new Engine(Contributions.of(Registries.of("analysis")));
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
}
