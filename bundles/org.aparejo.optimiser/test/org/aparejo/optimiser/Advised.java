package org.aparejo.optimiser;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.runner.Runner;
import org.aparejo.model.casa.House;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Registries;

/** What the optimiser's tests share. */
final class Advised {
  static final Engine ENGINE =
      new Runner(Contributions.of(Registries.of("hazard", "analysis", "checks.manual")));

  private Advised() {}

  /** With time to spare, so that no result depends on the machine's speed. */
  static Brief one() {
    return new Brief().schemes(1).timeLimit(Duration.ofMinutes(5));
  }

  static Advice advise(House house, Brief brief) throws BadInputException {
    return new Optimiser(ENGINE).advise(house, brief, () -> false);
  }

  static Proposal best(House house, Brief brief) throws BadInputException {
    return advise(house, brief).proposals().get(0);
  }

  static boolean passes(Evaluation evaluation) {
    return evaluation.findings().stream()
        .filter(finding -> Set.of("scope", "wall-area").contains(finding.rule().id()))
        .allMatch(finding -> finding.verdict() == Verdict.PASS);
  }

  static List<String> failing(Proposal proposal) {
    return proposal.failures().stream().map(finding -> finding.rule().id()).toList();
  }

  static String english(List<Text> texts) {
    return Text.join("\n", texts).in(Language.ENGLISH).replace('\u00a0', ' ');
  }

  static House bogota() {
    return Houses.example("bogota-informal");
  }

  /** Thin block on one storey, where wall area is short both ways. */
  static House shed(String more, String schemes) {
    String walls =
        Houses.wall(
                "S",
                "0,0",
                "8,0",
                Houses.window("V1", 0.8, 0.8),
                Houses.window("V2", 2.4, 0.8),
                Houses.door("D", 6, 0.9))
            + Houses.wall("E", "8,0", "8,4")
            + Houses.wall("N", "8,4", "0,4")
            + Houses.wall("W", "0,4", "0,0");
    return Houses.parse(
        Houses.xml(
            "<site aa='0.25' av='0.25' soil='D'/><masonry id='m' unit='block4' density='8'/><masonry id='new' unit='solidBrick' unitStrength='16' density='18'/>"
                + Houses.storey("P1", Houses.slab("L", "0,0 8,0 8,4 0,4"), walls, more)
                + schemes));
  }
}
