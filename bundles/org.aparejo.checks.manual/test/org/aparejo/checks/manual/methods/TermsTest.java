package org.aparejo.checks.manual.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Numbers;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.runner.Runner;
import org.aparejo.core.wallarea.Inventory;
import org.aparejo.core.wallarea.WallAreaTerms;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Registries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The wall area as the optimiser and a survey take it. With CB = 0.91 and Sa = 0.5, b·Sa·CB is
 * 6.8705 %.
 */
class TermsTest {
  private static final Engine ENGINE =
      new Runner(Contributions.of(Registries.of("hazard", "analysis", "checks.manual")));
  private static final double ANY = Double.POSITIVE_INFINITY;
  private static final double NONE = Tolerance.SNAP_M;

  private static Plan plan(String storeys) throws Exception {
    return Planner.plan(Houses.of(storeys, "<scheme id='R'/>"), Optional.of("R"));
  }

  private static WallAreaTerms terms(Plan plan) throws Exception {
    return new ManualCheck().terms(ENGINE.analyse(plan), "manual-2015");
  }

  /** Two rooms whose walls along Y are confined, and those along X as given. */
  private static List<Finding> screened(boolean confined, boolean supported) throws Exception {
    Plan plan = plan(Houses.rooms(2, false));
    List<Inventory.Floor> floors = new ArrayList<>();
    for (Level level : plan.levels()) {
      List<Inventory.Kind> piers = new ArrayList<>();
      level
          .members()
          .walls()
          .forEach(
              wall ->
                  piers.add(
                      Direction.X.isNearest(wall.line())
                          ? new Inventory.Kind(wall, Direction.X, confined, supported, alone(wall))
                          : new Inventory.Kind(wall, Direction.Y, true, true, alone(wall))));
      floors.add(new Inventory.Floor(16, piers));
    }
    return new ManualCheck()
        .screen(new Inventory(plan.site(), false, 1, true, floors), "manual-2015");
  }

  @Test
  void whatAPierGivesAndALevelNeeds() throws Exception {
    Plan plan = plan(Houses.rooms(1, true).replace("id='S1'", "id='S1' plasterFaces='2'"));
    WallAreaTerms terms = terms(plan);
    Level level = plan.levels().get(0);
    Pier south = terms.piers(level, level.runs().get(0)).get(0).pier();
    assertThat(terms.areaM2(level, south, Direction.X)).isCloseTo(4 * 0.12 * 3.15, within(1e-9));
    assertThat(terms.finishClass(south.stretches().get(0))).isEqualTo(2);
    assertThat(south.tiePoints()).isNotEmpty().allMatch(terms::isTied);
    WallAreaTerms.Need need =
        terms.need(level, Direction.X, false, new WallAreaTerms.WeightCase(1.4, List.of()));
    assertThat(need.areaM2()).isCloseTo(0.16 * 6.8705 * 1.4, within(1e-9));
    assertThat(need.perKpaM2()).isCloseTo(0.16 * 6.8705 / 4.8, within(1e-9));
    assertThat(need.thicknessM()).isEqualTo(0.12);
    assertThat(terms.rulesMendedByWalls()).contains("item-5.1");
  }

  @Test
  void threeStoreysMustBeConfined() throws Exception {
    Plan plan = plan(Houses.rooms(3, false));
    assertThat(terms(plan).allowsStoreys(plan.blocks().get(0), true)).isTrue();
    assertThat(terms(plan).allowsStoreys(plan.blocks().get(0), false)).isFalse();
    assertThat(plan.levels().get(0).runs().get(0).piers().get(0).tiePoints())
        .noneMatch(terms(plan)::isTied);
  }

  /** Three quarters of the way from the table of block to that of brick. */
  @Test
  void eachCellOfTheWeightTablesIsACase() throws Exception {
    Plan plan = plan(Houses.rooms(1, false).replaceFirst("'m'", "'b4'"));
    assertThat(terms(plan).weightCases(plan.blocks().get(0)))
        .extracting(each -> Numbers.round(each.factor(), 4), WallAreaTerms.WeightCase::mostM)
        .containsExactly(
            tuple(1.3, List.of(ANY, NONE, NONE, NONE)),
            tuple(1.3625, List.of(ANY, 7.995, NONE, NONE)),
            tuple(1.4325, List.of(ANY, ANY, NONE, NONE)),
            tuple(1.4325, List.of(ANY, NONE, 7.995, NONE)),
            tuple(1.5, List.of(ANY, ANY, 7.995, NONE)),
            tuple(1.5625, List.of(ANY, ANY, ANY, NONE)),
            tuple(1.6125, List.of(ANY, NONE, NONE, 7.995)),
            tuple(1.68, List.of(ANY, ANY, NONE, 7.995)),
            tuple(1.75, List.of(ANY, ANY, ANY, 7.995)),
            tuple(1.93, List.of(ANY, ANY, ANY, ANY)));
  }

  /**
   * The scope, and then X and Y of each storey. Unreinforced, they need 6.8705 × 2 × 1.4 × 0.86 and
   * 0.57.
   */
  @ParameterizedTest
  @CsvSource({
    "true,true,2 18.9 18.9 18.9 18.9,3 8.272 8.272 5.483 5.483",
    "false,true,2 18.9 18.9 18.9 18.9,2 16.544 8.272 10.965 5.483",
    "true,false,2 18.9 18.9 0 18.9,2 8.272 8.272 10.965 5.483"
  })
  void aSurveysPiers(boolean confined, boolean supported, String provided, String required)
      throws Exception {
    List<Finding> findings = screened(confined, supported);
    assertThat(findings)
        .map(finding -> Numbers.round(finding.comparison().orElseThrow().provided(), 3))
        .isEqualTo(Stream.of(provided.split(" ")).map(Double::valueOf).toList());
    assertThat(findings)
        .map(finding -> Numbers.round(finding.comparison().orElseThrow().required(), 3))
        .isEqualTo(Stream.of(required.split(" ")).map(Double::valueOf).toList());
  }

  private static List<Inventory.Listed> alone(PlanWall wall) {
    return List.of(new Inventory.Listed(1, wall.line().length()));
  }
}
