package org.aparejo.optimiser;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.runner.Runner;
import org.aparejo.core.works.Heading;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.House;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Registries;
import org.aparejo.testing.TestFiles;

/** What the optimiser's tests share. */
final class Advised {
  static final String AIS = "ais410-2023";
  static final String MANUAL = "manual-2015";
  static final Engine ENGINE =
      new Runner(
          Contributions.of(
              Registries.of(
                  "hazard",
                  "analysis",
                  "checks.building",
                  "checks.manual",
                  "checks.ais410",
                  "works")));

  /** The kinds of work that change no wall's place or opening. */
  static final List<String> COATS_AND_TIES =
      List.of("plaster", "mesh", "concrete", "infill", "confine", "roof");

  private Advised() {}

  /** By the 2015 manual, with time to spare, so that no result depends on the machine's speed. */
  static Brief one() {
    return new Brief().method(MANUAL).schemes(1).timeLimit(Duration.ofMinutes(5));
  }

  /** By AIS 410-23, with the house's own limits. */
  static Brief byAis(House house) {
    return new Brief(house)
        .method(AIS)
        .acceptReadings()
        .schemes(1)
        .timeLimit(Duration.ofSeconds(40));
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

  /** The keys of its changes, up to the place that each names. */
  static List<String> changes(Proposal proposal) {
    return proposal.changes().stream()
        .map(change -> change.key().replaceFirst("\\d*:.*", ""))
        .toList();
  }

  static Set<String> headings(Proposal proposal) {
    return proposal.bill().byHeading().keySet().stream()
        .map(Heading::key)
        .collect(Collectors.toSet());
  }

  static String english(List<Text> texts) {
    return Text.join("\n", texts).in(Language.ENGLISH).replace('\u00a0', ' ');
  }

  static House bogota() {
    return Houses.example("bogota-informal");
  }

  static House selfBuilt(String name) {
    return Houses.parse(TestFiles.text(TestFiles.fixture("self-built/" + name + ".casa")));
  }

  /** With land all round it, so that its outer faces can be worked on. */
  static House detached(House house) {
    house.setLot(CasaFactory.eINSTANCE.createLot());
    house.getLot().setOutline(new Box(-5, -5, 30, 30).outline());
    return house;
  }

  /**
   * Thin block on one storey, where wall area is short both ways. A wall across it keeps its bays
   * to 4 m.
   */
  static House shed(String schemes) {
    return shed(Houses.wall("M", "4,0", "4,4", Houses.door("P", 0.3, 0.9)), schemes);
  }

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
    return detached(
        Houses.parse(
            Houses.xml(
                "<site aa='0.25' av='0.25' soil='D'/><masonry id='m' unit='block4' density='8'/><masonry id='new' unit='solidBrick' unitStrength='16' density='18'/>"
                    + Houses.storey("P1", Houses.slab("L", "0,0 8,0 8,4 0,4"), walls, more)
                    + schemes)));
  }
}
