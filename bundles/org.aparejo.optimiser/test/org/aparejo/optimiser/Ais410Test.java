package org.aparejo.optimiser;

import static org.aparejo.optimiser.Advised.AIS;
import static org.aparejo.optimiser.Advised.COATS_AND_TIES;
import static org.aparejo.optimiser.Advised.ENGINE;
import static org.aparejo.optimiser.Advised.advise;
import static org.aparejo.optimiser.Advised.best;
import static org.aparejo.optimiser.Advised.bogota;
import static org.aparejo.optimiser.Advised.byAis;
import static org.aparejo.optimiser.Advised.changes;
import static org.aparejo.optimiser.Advised.english;
import static org.aparejo.optimiser.Advised.failing;
import static org.aparejo.optimiser.Advised.headings;
import static org.aparejo.optimiser.Advised.one;
import static org.aparejo.optimiser.Advised.selfBuilt;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.text.Language;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Question;
import org.aparejo.core.finding.Reading;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Face;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.cost.Bill;
import org.aparejo.cost.PriceList;
import org.aparejo.editing.Measures;
import org.aparejo.editing.Records;
import org.aparejo.model.casa.AnswerVerdict;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.OffLimits;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.file.HouseFile;
import org.aparejo.testing.Houses;
import org.aparejo.testing.SelfBuiltHouses;
import org.aparejo.works.Rooms;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Ais410Test {
  private static final String BLOCK =
      "<masonry id='m' unit='block5' strength='1.1' density='7.6'/>";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "casa-01",
        "casa-02",
        "casa-03",
        "casa-04",
        "casa-05",
        "casa-06",
        "casa-07",
        "casa-08",
        "casa-09",
        "casa-10",
        "casa-11",
        "casa-12",
        "casa-patio",
        "bogota-informal",
        "corner-lot"
      })
  void aSelfBuiltHouseKeepsItsStoreysAndPassesOnceItsQuestionsAreAnswered(String name)
      throws Exception {
    House house = name.startsWith("casa") ? selfBuilt(name) : Houses.example(name);
    Advice advice = advise(house, byAis(house));

    assertThat(advice.isWhole()).isTrue();
    House reopened = HouseFile.parse(HouseFile.toXml(advice.house())).house();
    answerEverything(reopened);
    Plan plan = Planner.plan(reopened, Optional.of("auto"));
    assertThat(ENGINE.evaluate(plan, List.of(AIS)).verdict()).isEqualTo(Verdict.PASS);
    assertThat(plan.storeys()).hasSameSizeAs(house.getStoreys());
    assertThat(
            Rooms.areKept(
                Planner.plan(house), plan, plan.storeys().stream().map(PlanStorey::id).toList()))
        .isTrue();
    assertBuildable(plan);
  }

  /** Nothing stands outside the lot, and steel goes only on piers of a metre or more. */
  private static void assertBuildable(Plan plan) {
    Outline lot = plan.lot().orElseThrow().outline();
    for (PlanStorey storey : plan.storeys()) {
      assertThat(storey.members().columns()).allMatch(column -> lot.isWithin(column.at(), 0.001));
      for (PlanWall wall : storey.members().walls()) {
        assertThat(wall.jackets())
            .allMatch(
                jacket ->
                    (jacket.face() == Face.LEFT
                            || lot.isWithin(jacket.line().shifted(-0.2).middle(), 0))
                        && (jacket.face() == Face.RIGHT
                            || lot.isWithin(jacket.line().shifted(0.2).middle(), 0)));
      }
      assertThat(
              storey.runs().items().stream()
                  .flatMap(run -> run.piers().stream())
                  .filter(pier -> pier.lengthM() < 0.999)
                  .flatMap(pier -> pier.stretches().stream())
                  .filter(stretch -> stretch.lengthM() > 0.02)
                  .flatMap(stretch -> stretch.jackets().stream()))
          .allMatch(jacket -> jacket.kind() == PlanJacket.Kind.PLASTER);
    }
  }

  private static void answerEverything(House house) throws Exception {
    List<Question> questions = new ArrayList<>(ENGINE.method(AIS).orElseThrow().questions());
    ENGINE
        .evaluate(Planner.plan(house, Optional.of("auto")), List.of(AIS))
        .findings(Verdict.OPEN)
        .forEach(open -> open.question().ifPresent(questions::add));
    for (Question question : questions) {
      if (Records.answerTo(house, Optional.empty(), question).isEmpty()) {
        Records.answer(
                house, Optional.empty(), question, answer -> answer.setVerdict(AnswerVerdict.PASS))
            .change()
            .get();
      }
    }
  }

  @Test
  void aLenientReadingIsAcceptedOnlyIfAskedFor() throws Exception {
    Advice unasked = advise(bogota(), one().method(AIS));
    Advice asked = advise(bogota(), one().method(AIS).acceptReadings());

    assertThat(unasked.house().getAcceptedReadings()).isEmpty();
    assertThat(unasked.proposals().get(0).evaluation().awaitedReadings())
        .extracting(Reading::id)
        .containsExactly("ais410.thin-walls");
    assertThat(english(List.of(unasked.proposals().get(0).claim(ENGINE.workKinds()))))
        .contains("until you accept");
    assertThat(asked.house().getAcceptedReadings()).containsExactly("ais410.thin-walls");
    assertThat(asked.proposals().get(0).changes()).isEmpty();
  }

  @Test
  void twoStoreysInTheHighZoneEndUpConverted() throws Exception {
    House house = Houses.of(Houses.rooms(2, false));
    house.getSite().setAa(0.25);

    Proposal proposal = best(house, byAis(house));

    assertThat(failing(proposal)).isEmpty();
    // Four corners and four walls on each storey, and four walls on the ground.
    assertThat(proposal.bill().under("column").works()).hasSize(8);
    assertThat(proposal.scheme().getTieBeams()).hasSize(8);
    assertThat(proposal.scheme().getFootings()).hasSize(4);
  }

  /** The facade of casa-07 stands 0.6 m out, and is 6.5 m long. */
  @Test
  void anOverhangingFacadeIsRebuiltInLineAndTheOwnerIsTold() throws Exception {
    House house = selfBuilt("casa-07");
    Proposal proposal = best(house, byAis(house));

    assertThat(proposal.evaluation().plan().walls())
        .allMatch(wall -> wall.line().box().minY() > -0.001);
    assertThat(english(proposal.sacrifices())).contains("rebuilt 0.6 m further in", "3.9 m²");
  }

  @Test
  void aVetoedChangeIsLeftOutAndNamedAsWhatWouldHelp() throws Exception {
    House house = selfBuilt("casa-07");
    Advice advice = advise(house, byAis(house).veto("facade:F-2").without(List.of("storey")));

    assertThat(advice.isWhole()).isFalse();
    assertThat(changes(advice.proposals().get(0))).doesNotContain("facade");
    assertThat(failing(advice.proposals().get(0))).contains("item-3.5");
    assertThat(english(advice.obstacles()))
        .contains("You vetoed a work that would help: Rebuild F-2", "Removing a storey");
    assertThat(english(advice.notes())).doesNotContain("ruled nothing out");
  }

  @Test
  void aMistypedVetoIsToldOf() throws Exception {
    House house = selfBuilt("casa-07");

    assertThat(english(advise(house, byAis(house).veto("facade:F2")).notes()))
        .contains("The veto \"facade:F2\" ruled nothing out");
  }

  /** A patio, a facade that stands out, and a rear wing that a joint parts from the rest. */
  @Test
  void aJointsWallsStayIndoorsAndEachBlockHasItsOwnFindings() throws Exception {
    House house = SelfBuiltHouses.random(130);
    Proposal proposal = best(house, byAis(house));

    assertThat(failing(proposal)).isEmpty();
    assertThat(changes(proposal)).contains("joint", "facade").doesNotContain("storey");
    assertThat(proposal.evaluation().plan().walls())
        .allMatch(wall -> Math.min(wall.line().from().y(), wall.line().to().y()) > -0.01);
    assertThat(proposal.evaluation().findings())
        .filteredOn(finding -> finding.rule().id().equals("wall-area"))
        .extracting(finding -> finding.place().in(Language.ENGLISH))
        .hasSize(8)
        .doesNotHaveDuplicates();
  }

  @Test
  void theMeasuresNamedAndTheWallsKeptBind() throws Exception {
    House house = selfBuilt("casa-07");
    Proposal coatsOnly = best(house, byAis(house).only(COATS_AND_TIES));
    Proposal kept = best(house, byAis(house).ruleOut("F-2", OffLimits.WHOLE));

    assertThat(coatsOnly.partial()).isTrue();
    assertThat(coatsOnly.changes()).isEmpty();
    assertThat(kept.evaluation().plan().walls())
        .filteredOn(wall -> wall.id().equals("F-2"))
        .singleElement()
        .matches(wall -> wall.jackets().isEmpty() && !wall.tieBeam());
  }

  /** The high zone waives no re-entrant corner. */
  @Test
  void anLShapeInTheHighZoneGetsAJoint() throws Exception {
    House house =
        Houses.parse(
            Houses.xml(
                "<site aa='0.25' av='0.25' soil='C'/>"
                    + BLOCK
                    + Houses.storey(
                        "P1",
                        Houses.slab("L", "0,0 7,0 7,4 3.5,4 3.5,7.5 0,7.5")
                            .replace("'concrete' deadLoad='3'", "'light' deadLoad='0.5'"),
                        Houses.wall("S", "0,0", "7,0", Houses.door("D", 4, 0.9)),
                        Houses.wall("W", "0,0", "0,7.5"),
                        Houses.wall("E", "7,0", "7,4"),
                        Houses.wall("N", "0,7.5", "3.5,7.5"),
                        Houses.wall(
                            "B",
                            "3.5,0",
                            "3.5,7.5",
                            Houses.door("P", 0.3, 0.9),
                            Houses.window("V", 6.2, 1)),
                        Houses.wall("M", "0,4", "7,4", Houses.door("Q", 2.3, 0.9)))));

    Proposal proposal = best(house, byAis(house));

    assertThat(failing(proposal)).isEmpty();
    assertThat(changes(proposal)).containsExactly("joint");
    assertThat(proposal.evaluation().plan().blocks()).hasSize(2);
  }

  @Test
  void aSharedWallGetsAnOwnWallBesideItAndIsLeftAlone() throws Exception {
    House house = selfBuilt("casa-06");
    Houses.wall(house, "A-1").setShared(true);

    Proposal proposal = best(house, byAis(house));

    assertThat(failing(proposal)).isEmpty();
    assertThat(changes(proposal)).contains("own-wall");
    assertThat(proposal.evaluation().plan().walls())
        .filteredOn(wall -> wall.id().equals("A-1"))
        .singleElement()
        .matches(wall -> !wall.structural() && wall.jackets().isEmpty());
  }

  @Test
  void aBalconyIsCutBackAndAGableConfined() throws Exception {
    House house =
        Houses.parse(
            Houses.xml(
                Houses.SITE
                    + BLOCK
                    + Houses.storey(
                        "P1", Houses.room("1").replace("0,0 4,0 4,4 0,4", "0,-1 4,-1 4,4 0,4"))
                    + Houses.storey(
                        "P2",
                        Houses.room("2")
                            .replace("'concrete' deadLoad='3'", "'light' deadLoad='0.5'"),
                        "<gable id='G' from='0,0' to='4,0' masonry='m' thickness='0.12' height='1.2'/>")));

    Proposal proposal = best(house, byAis(house));

    assertThat(failing(proposal)).isEmpty();
    assertThat(proposal.evaluation().plan().levels().get(0).slabBox().orElseThrow().minY())
        .isBetween(-0.661, -0.6);
    assertThat(proposal.evaluation().plan().storeys().get(1).members().parapets())
        .singleElement()
        .matches(gable -> gable.braced() && gable.tieColumns());
  }

  @Test
  void thinWallsWithOldPlasterAreStrippedFirst() throws Exception {
    House house = selfBuilt("casa-05");
    Houses.all(house, Wall.class).forEach(wall -> wall.setPlasterFaces(2));

    Proposal proposal = best(house, byAis(house));

    assertThat(failing(proposal)).isEmpty();
    assertThat(proposal.evaluation().plan().walls())
        .filteredOn(wall -> !wall.added())
        .allMatch(wall -> wall.plaster().faces() == 0);
  }

  @Test
  void aStoreyGoesOnlyWhereNothingElseWillDo() throws Exception {
    House house = Houses.of(Houses.rooms(3, false));
    house.getSite().setAa(0.25);

    Proposal proposal = best(house, byAis(house));
    Advice denied = advise(house, byAis(house).without(List.of("storey")));

    assertThat(failing(proposal)).isEmpty();
    assertThat(english(proposal.sacrifices())).isEqualTo("All of storey P3 is demolished.");
    assertThat(denied.isWhole()).isFalse();
    assertThat(english(denied.obstacles())).contains("ruled out: Removing a storey");
  }

  @Test
  void aSiteHazardLeavesTheSchemeMarked() throws Exception {
    House house = selfBuilt("casa-06");
    house.getAnswers().stream()
        .filter(answer -> answer.getItem().equals("1.1"))
        .forEach(answer -> answer.setVerdict(AnswerVerdict.FAIL));

    Advice advice = advise(house, byAis(house));

    assertThat(advice.isWhole()).isFalse();
    assertThat(english(List.of(advice.proposals().get(0).claim(ENGINE.workKinds()))))
        .startsWith("PARTIAL")
        .doesNotContain("cheapest");
    assertThat(english(advice.obstacles()))
        .contains("No work that Aparejo can draw mends this. 1.1");
  }

  /**
   * The budget pays for four tie beams, and little more. By strength alone it would go to the
   * walls.
   */
  @Test
  void aSmallBudgetGoesToLoadTransferBeforeStrength() throws Exception {
    House house =
        Houses.parse(
            Houses.xml(
                "<site aa='0.2' av='0.2' soil='E'/>"
                    + BLOCK
                    + Houses.rooms(1, false)
                        .replace("'concrete' deadLoad='3'", "'light' deadLoad='0.3'")));

    House tied = EcoreUtil.copy(house);
    Measures beams = Measures.of(tied, Optional.empty());
    tied.getStoreys().get(0).getWalls().forEach(beams::tieBeam);
    Bill four =
        Bill.of(
            ENGINE.workKinds(),
            Planner.plan(tied, Optional.of(beams.scheme().getId())),
            PriceList.example());

    Proposal partial = best(house, byAis(house).budget(four.knownCost() + 1));

    assertThat(partial.partial()).isTrue();
    assertThat(headings(partial)).containsExactly("beam");
  }
}
