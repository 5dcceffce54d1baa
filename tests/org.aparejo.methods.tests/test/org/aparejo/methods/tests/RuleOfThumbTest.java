package org.aparejo.methods.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.runner.Runner;
import org.aparejo.optimiser.Brief;
import org.aparejo.optimiser.Optimiser;
import org.aparejo.optimiser.Proposal;
import org.aparejo.testing.Registries;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RuleOfThumbTest {
  private static final Engine ENGINE =
      new Runner(
          Contributions.of(
              Registries.of("hazard", "analysis", "checks.building", "checks.manual", "works")));

  /** These houses have piers of several kinds of wall, or thin plastered posts. */
  @ParameterizedTest
  @ValueSource(ints = {338, 1172, 1249, 2346})
  void theOptimiserIsNoDearerOnUnevenWalls(int seed) throws Exception {
    double byThumb =
        new RuleOfThumb(ENGINE, "concrete").cost(RuleOfThumb.house(seed)).orElseThrow();

    Proposal best =
        new Optimiser(ENGINE)
            .advise(
                RuleOfThumb.house(seed),
                new Brief().schemes(1).timeLimit(Duration.ofMinutes(1)),
                () -> false)
            .proposals()
            .get(0);

    assertThat(best.partial()).isFalse();
    assertThat(best.bill().knownCost()).isLessThanOrEqualTo(byThumb + 1);
  }
}
