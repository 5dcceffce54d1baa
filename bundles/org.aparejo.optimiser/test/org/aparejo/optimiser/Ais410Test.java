package org.aparejo.optimiser;

import static org.assertj.core.api.Assertions.assertThat;

import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Language;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.runner.Runner;
import org.aparejo.cost.Work;
import org.aparejo.model.casa.House;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Registries;
import org.junit.jupiter.api.Test;

class Ais410Test {
  private static final Engine ENGINE =
      new Runner(
          Contributions.of(Registries.of("hazard", "analysis", "checks.manual", "checks.ais410")));

  private static Proposal advise(House house, Brief brief) throws BadInputException {
    return new Optimiser(ENGINE)
        .advise(house, brief.method("ais410-2023").schemes(1), () -> false)
        .proposals()
        .get(0);
  }

  @Test
  void aSchemeMeetsItsWallAreaAndSaysThatItAwaitsC() throws Exception {
    Proposal proposal = advise(Houses.example("bogota-informal"), new Brief());
    assertThat(proposal.partial()).isFalse();
    assertThat(Proposal.weakestRatio(proposal.evaluation()).orElseThrow())
        .isGreaterThanOrEqualTo(1);
    assertThat(proposal.evaluation().findings()).anyMatch(Proposal::awaitsConfirmation);
    assertThat(proposal.claim().in(Language.ENGLISH)).contains("stays open");
    assertThat(proposal.bill().byKind()).containsKey(Work.Kind.MESH);
  }

  @Test
  void twoStoreysInTheHighZoneEndUpConfined() throws Exception {
    House house = Houses.of(Houses.rooms(2, false));
    house.getSite().setAa(0.25);
    assertThat(advise(house, new Brief()).bill().byKind()).containsKey(Work.Kind.COLUMN);
  }

  /**
   * The budget pays for the tie beams and little more. By strength alone it would go to the walls.
   */
  @Test
  void aSmallBudgetGoesToLoadTransferBeforeStrength() throws Exception {
    House house =
        Houses.parse(
            Houses.xml(
                "<site aa='0.2' av='0.2' soil='E'/><masonry id='m' unit='block5' density='8'/>"
                    + Houses.rooms(1, false)
                        .replace("'concrete' deadLoad='3'", "'light' deadLoad='0.3'")));
    double beams = advise(house, new Brief()).bill().byKind().get(Work.Kind.BEAM).knownCost();
    Proposal partial = advise(house, new Brief().budget(beams + 1));
    assertThat(partial.partial()).isTrue();
    assertThat(partial.bill().byKind()).containsOnlyKeys(Work.Kind.BEAM);
  }
}
