package org.aparejo.checks.asce41;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.aparejo.base.text.Language;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.plan.Members;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.runner.Runner;
import org.aparejo.core.wall.WallPanel;
import org.aparejo.model.casa.House;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Publication;
import org.aparejo.testing.Registries;
import org.junit.jupiter.api.Test;

class Asce41Test {

  private static final Engine ENGINE =
      new Runner(Contributions.of(Registries.of("hazard", "analysis", "checks.asce41")));

  /**
   * Advanced Design Examples of Seismic Retrofit of Structures, chapter 2, wall 1, in kgf and cm.
   */
  @Test
  void thePublishedPier() {
    UrmPier pier = new UrmPier(93, 180, 3255, 10883, 2864, 1, 4.63);
    Publication book = Publication.RETROFIT_EXAMPLES;
    book.within("Wall 1, rocking, kgf", 5726.5, pier.rocking().value(), 0.1);
    book.within("Wall 1, sliding, kgf", 8493.1, pier.sliding(2.5).value(), 0.1);
    book.within("Wall 1, residual sliding, kgf", 5441.5, pier.residualSliding().value(), 0.1);
    book.within("Wall 1, toe crushing, kgf", 4959.9, pier.toeCrushing(30).value(), 0.1);
    book.within("Wall 1, diagonal tension, kgf", 7941.4, pier.diagonalTension(2).value(), 0.1);
    book.within("Wall 1, axial load, kgf", 66402, pier.axial(30).value(), 0.1);
  }

  private static List<Finding> piers(double coefficient, String strengths) throws Exception {
    House house =
        Houses.parse(
            Houses.xml(
                "<masonry id='m' unit='solidBrick' density='18' strength='5' "
                    + strengths
                    + "/><design seismicCoefficient='"
                    + coefficient
                    + "' reductionFactor='4'/>"
                    + Houses.rooms(1, false).replace("<slab ", "<slab liveLoad='0.5' ")));
    return ENGINE.evaluate(Planner.plan(house), List.of("asce41-urm")).findings().stream()
        .filter(finding -> finding.rule().id().equals("in-plane"))
        .toList();
  }

  /**
   * By hand: a wall weighs 18·0.12·4·2.4 = 20.74 kN and carries 12 kN, so it rocks at 0.9·0.9·(6 +
   * 10.37)·4/2.4 = 22.1 kN. The house shakes 48 + 41.5 = 89.5 kN, of which a wall takes a little
   * over half: at 0.5 g more than 22.4 kN.
   */
  @Test
  void rockingGovernsAndTheForceIsNotReduced() throws Exception {
    String tested = "shearStrength='0.5' slidingStrength='0.4'";
    assertThat(piers(0.5, tested))
        .hasSize(4)
        .allSatisfy(
            finding -> {
              assertThat(finding.verdict()).isEqualTo(Verdict.FAIL);
              assertThat(finding.comparison().orElseThrow().provided())
                  .isCloseTo(22.1, within(0.05));
              assertThat(finding.notes().get(0).in(Language.ENGLISH)).contains("Rocking");
            });
    assertThat(piers(0.3, tested)).allMatch(finding -> finding.verdict() == Verdict.PASS);
  }

  @Test
  void aModeWithoutItsStrengthIsOpenUnlessAnotherFails() throws Exception {
    assertThat(piers(0.3, "shearStrength='0.5'"))
        .hasSize(4)
        .allMatch(finding -> finding.verdict() == Verdict.OPEN);
    assertThat(piers(0.5, "")).hasSize(4).allMatch(finding -> finding.verdict() == Verdict.FAIL);
  }

  @Test
  void onlyAWallWithoutTieColumnsIsPredicted() throws Exception {
    Members room = Planner.plan(Houses.of(Houses.rooms(1, true))).storeys().get(0).members();
    PlanWall wall = room.walls().get(0);
    assertThat(new Asce41().predict(WallPanel.of(wall, wall.line(), room.columns(), 2.4, 100, 20)))
        .isEmpty();
    assertThat(
            new Asce41()
                .predict(WallPanel.of(wall, wall.line(), List.of(), 2.4, 100, 20))
                .orElseThrow()
                .governing()
                .shearKn())
        .isCloseTo(0.9 * 60 * 4 / 2.4, within(1e-9));
  }
}
