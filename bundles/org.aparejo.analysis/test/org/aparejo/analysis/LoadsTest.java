package org.aparejo.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Numbers;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.runner.Runner;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Slab;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Redrawing;
import org.aparejo.testing.Registries;
import org.aparejo.testing.SyntheticHouses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoadsTest {
  private static final Engine ENGINE = new Runner(Contributions.of(Registries.of("analysis")));

  private static List<Double> weights(Plan plan) throws Exception {
    Weights weights = ENGINE.analyse(plan).get(Weights.class);
    return plan.levels().stream().map(level -> weights.of(level).total().value()).toList();
  }

  private static Map<String, TributaryAreas.Share> shares(House house) throws Exception {
    return ENGINE.analyse(Planner.plan(house)).get(TributaryAreas.class).byWall();
  }

  @ParameterizedTest
  @CsvSource({
    "bogota-informal,0,256.5823",
    "bogota-informal,1,63.0206",
    "corner-lot,0,251.6738",
    "popayan-confined,0,930.5399",
    "popayan-confined,1,337.8691"
  })
  void floorWeightsAgreeWithASeparateProgram(String house, int storey, double kilonewtons)
      throws Exception {
    assertThat(weights(Planner.plan(Houses.example(house))).get(storey))
        .isCloseTo(kilonewtons, withinPercentage(0.1));
  }

  @Test
  void jacketsLeavesAndParapetsWeigh() throws Exception {
    String parapet = "<parapet id='p' from='0,0' to='4,0' masonry='m' thickness='0.1' height='1'/>";
    House house =
        Houses.of(
            Houses.storey("P1", Houses.room(""), parapet),
            "<scheme id='R'><jacket wall='S' kind='concrete' faces='1' thickness='0.06' length='2'/><leaf wall='N' masonry='b4' thickness='0.1'/></scheme>");
    // Slab 48; walls 82.944, jacket 6.912 and leaf 7.68, halved; parapet 7.2.
    assertThat(weights(Planner.plan(house, Optional.of("R"))).get(0))
        .isCloseTo(103.968, within(1e-9));
  }

  @Test
  void anUnknownDensityIsMissingRatherThanWeightless() {
    House house = Houses.of(Houses.rooms(1, false));
    house.getMasonries().get(0).setDensity(0);
    assertThatThrownBy(() -> weights(Planner.plan(house))).isInstanceOf(MissingDataException.class);
  }

  @Test
  void aTwoWaySlabSplitsIntoTrianglesAndTrapeziums() throws Exception {
    Map<String, TributaryAreas.Share> shares =
        shares(
            Redrawing.mapped(
                Houses.of(Houses.storey("P1", Houses.room(""))),
                at -> new Point(at.x() * 1.5, at.y())));
    assertThat(shares.get("S").areaM2()).isCloseTo(8, withinPercentage(0.1));
    assertThat(shares.get("E").areaM2()).isCloseTo(4, withinPercentage(0.1));
  }

  @Test
  void aOneWaySlabLoadsTheWallsAcrossItsSpanUnlessOverridden() throws Exception {
    House house =
        Houses.of(Houses.storey("P1", Houses.room(""), Houses.wall("half", "0,1", "2,1")));
    house.getStoreys().get(0).getSlabs().get(0).setSpanAngle(90.0);
    Houses.wall(house, "W").setTributaryArea(1.5);
    Map<String, TributaryAreas.Share> shares = shares(house);
    assertThat(
            Stream.of("S", "half", "N", "E", "W")
                .map(id -> Numbers.round(shares.get(id).areaM2(), 6)))
        .containsExactly(5.0, 4.0, 7.0, 0.0, 1.5);
  }

  @Property(tries = 40, seed = "1")
  void tributaryAreasAddUpToTheSlabs(@ForAll long seed, @ForAll boolean oneWay) throws Exception {
    House house = SyntheticHouses.random(seed);
    Houses.all(house, Slab.class)
        .forEach(slab -> slab.setSpanAngle(oneWay ? Double.valueOf(seed % 4 * 30) : null));
    double slabs =
        Planner.plan(house).levels().stream()
            .filter(level -> !level.runs().isEmpty())
            .mapToDouble(Level::areaM2)
            .sum();
    assertThat(shares(house).values().stream().mapToDouble(TributaryAreas.Share::areaM2).sum())
        .isCloseTo(slabs, within(1e-4));
  }
}
