package org.aparejo.optimiser;

import static org.aparejo.optimiser.Advised.COATS_AND_TIES;
import static org.aparejo.optimiser.Advised.ENGINE;
import static org.aparejo.optimiser.Advised.MANUAL;
import static org.aparejo.optimiser.Advised.advise;
import static org.aparejo.optimiser.Advised.best;
import static org.aparejo.optimiser.Advised.bogota;
import static org.aparejo.optimiser.Advised.changes;
import static org.aparejo.optimiser.Advised.detached;
import static org.aparejo.optimiser.Advised.english;
import static org.aparejo.optimiser.Advised.failing;
import static org.aparejo.optimiser.Advised.one;
import static org.aparejo.optimiser.Advised.passes;
import static org.aparejo.optimiser.Advised.shed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.aparejo.base.text.Text;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Members;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.PriceItem;
import org.aparejo.cost.PriceList;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.JacketKind;
import org.aparejo.model.casa.OffLimits;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Side;
import org.aparejo.model.casa.SlabKind;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.file.HouseFile;
import org.aparejo.testing.Houses;
import org.aparejo.testing.SyntheticHouses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptimiserTest {
  @ParameterizedTest
  @CsvSource({
    "bogota-informal,manual-2015",
    "corner-lot,manual-2015",
    "bogota-informal,manual-2019",
    "corner-lot,manual-2019"
  })
  void theExamplesPassWithNoOptionsAndStayAsFound(String name, String method) throws Exception {
    House house = Houses.example(name);
    String before = HouseFile.toXml(house);
    Advice advice = advise(house, one().method(method));
    assertThat(HouseFile.toXml(house)).isEqualTo(before);

    House reopened = HouseFile.parse(HouseFile.toXml(advice.house())).house();
    assertThat(
            passes(ENGINE.evaluate(Planner.plan(reopened, Optional.of("auto")), List.of(method))))
        .isTrue();
    Proposal proposal = advice.proposals().get(0);
    assertThat(proposal.standing().finished()).isTrue();
    assertThat(proposal.scheme().getInfills()).isEmpty();
    assertThat(Houses.all(reopened, Wall.class)).hasSameSizeAs(Houses.all(house, Wall.class));
    assertThat(proposal.openItems())
        .extracting(finding -> finding.rule().id())
        .contains("item-2.1");
    // A slope of 20 % needs a study, which no measure replaces.
    assertThat(failing(proposal)).isSubsetOf("item-1.2");
    reopened.getSchemes().removeIf(scheme -> scheme.getId().equals("auto"));
    reopened
        .getSections()
        .subList(house.getSections().size(), reopened.getSections().size())
        .clear();
    assertThat(HouseFile.toXml(reopened)).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5, 6, 8, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22})
  void whateverItOffersIsMarkedAsItIsAndStandsOnTheGround(int seed) throws Exception {
    Advice advice =
        advise(
            SyntheticHouses.random(seed),
            one().only(COATS_AND_TIES).timeLimit(Duration.ofSeconds(4)));
    assertThat(advice.isWhole()).isEqualTo(advice.obstacles().isEmpty());
    assertThat(english(advice.notes())).doesNotContain("Contribution");
    for (Proposal proposal : advice.proposals()) {
      assertThat(proposal.partial()).isEqualTo(!proposal.failures().isEmpty());
      List<PlanStorey> storeys = proposal.evaluation().plan().storeys();
      for (int i = 1; i < storeys.size(); i++) {
        assertStandsOn(storeys.get(i).members(), storeys.get(i - 1).members());
      }
    }
  }

  private static void assertStandsOn(Members upper, Members lower) {
    assertThat(upper.columns())
        .filteredOn(column -> column.added() && column.bar() == 3)
        .allMatch(
            column ->
                lower.columns().stream()
                    .anyMatch(other -> other.at().distance(column.at()) <= 0.1001));
    List<PlanJacket> below =
        lower.walls().stream().flatMap(wall -> wall.jackets().stream()).toList();
    assertThat(upper.walls().stream().flatMap(wall -> wall.jackets().stream()))
        .filteredOn(jacket -> jacket.kind() != PlanJacket.Kind.PLASTER)
        .allMatch(
            jacket ->
                below.stream()
                    .anyMatch(
                        other ->
                            other.kind().compareTo(jacket.kind()) >= 0
                                && other.line().isNearlyParallel(jacket.line())
                                && jacket
                                        .line()
                                        .alongside(
                                            other.line().part(other.line().span().grown(1.3)), 0.06)
                                        .length()
                                    > 0));
  }

  @Test
  void aFaceThatIsRuledOutGetsNoJacketNorDoesTheOneAboveIt() throws Exception {
    House house = detached(bogota());
    Houses.wall(house, "A-1").setOffLimits(OffLimits.LEFT);
    Proposal proposal =
        best(
            house,
            new Brief(house)
                .method(MANUAL)
                .only(COATS_AND_TIES)
                .schemes(1)
                .timeLimit(Duration.ofMinutes(5))
                .ruleOut("C-1", OffLimits.RIGHT)
                .ruleOut("2-1", OffLimits.BOTH_FACES)
                .without(Set.of("plaster")));
    assertThat(passes(proposal.evaluation())).isTrue();
    assertThat(proposal.scheme().getJackets())
        .noneMatch(
            jacket ->
                jacket.getKind() == JacketKind.PLASTER || jacket.getWall().getId().startsWith("2-"))
        .filteredOn(jacket -> jacket.getWall().getId().matches("[AC]-."))
        .isNotEmpty()
        .allMatch(
            jacket ->
                jacket.getFaces() == 1
                    && jacket.getSide()
                        == (jacket.getWall().getId().startsWith("A") ? Side.RIGHT : Side.LEFT));
    assertThat(failing(proposal)).containsExactly("item-3.7");
  }

  @Test
  void theOthersDoWithoutWhatTheEarlierOnesRestOn() throws Exception {
    List<Proposal> proposals = advise(shed(""), one().schemes(3)).proposals();
    assertThat(proposals)
        .hasSize(3)
        .allMatch(proposal -> passes(proposal.evaluation()))
        .isSortedAccordingTo(Comparator.comparingDouble(proposal -> proposal.bill().knownCost()));
    assertThat(proposals).extracting(Advised::headings).doesNotHaveDuplicates();
    assertThat(proposals)
        .extracting(proposal -> proposal.scheme().getId())
        .containsExactly("auto", "auto-2", "auto-3");
  }

  @Test
  void onlyTheOpeningsThatAreAllowedAreFilled() throws Exception {
    Brief brief = one().allowFilling("V1").allowFilling("V2");
    Proposal with = best(shed(""), brief);
    assertThat(changes(with)).hasSameSizeAs(with.scheme().getInfills()).containsOnly("fill");
    assertThat(best(shed(""), one().allowFilling("V1").veto("fill:V1")).scheme().getInfills())
        .isEmpty();
    assertThat(with.scheme().getInfills())
        .extracting(infill -> infill.getOpening().getId())
        .isNotEmpty()
        .isSubsetOf("V1", "V2");
    assertThat(with.bill().knownCost()).isLessThan(best(shed(""), one()).bill().knownCost());
    assertThat(best(shed(""), brief.without(Set.of("infill"))).scheme().getInfills()).isEmpty();
  }

  @Test
  void aWallThatIsAllowedIsBuiltWhereItMendsTheSpacing() throws Exception {
    House house =
        shed(
            "",
            "<scheme id='M'><addition storey='P1'><wall id='a' from='4,0' to='4,4' masonry='new' thickness='0.12'/><wall id='b' from='7.5,0' to='7.5,4' masonry='new' thickness='0.25'/></addition></scheme>");
    assertThat(failing(best(house, one().without(Set.of("wall"))))).containsExactly("item-3.2");
    assertThat(changes(best(house, one()))).containsExactly("wall");
    Proposal proposal = best(house, one().wallsFrom("M"));
    assertThat(failing(proposal)).isEmpty();
    assertThat(proposal.evaluation().plan().walls())
        .filteredOn(PlanWall::added)
        .extracting(wall -> wall.line().from().x())
        .containsExactly(4.0);
  }

  @Test
  void eachComputedFailureGetsItsRemedy() throws Exception {
    House house =
        Houses.of(
            Houses.storey(
                "P1",
                Houses.room("1"),
                "<column id='K' at='2,2' width='0.1' depth='0.1' bars='4'/>"),
            Houses.storey(
                "P2",
                Houses.slab("L2", "0,-0.8 4,-0.8 4,4 0,4").replace("concrete", "light"),
                Houses.wall(
                    "S2",
                    "0,-0.8",
                    "4,-0.8",
                    Houses.door("D", 1, 0.9).replace("<opening ", "<opening lintel='false' ")),
                Houses.wall("E2", "4,-0.8", "4,4"),
                Houses.wall("N2", "4,4", "0,4"),
                Houses.wall("W2", "0,4", "0,-0.8"),
                Houses.wall("M2", "0,0", "4,0"),
                "<parapet id='A' from='0,4' to='4,4' masonry='m' thickness='0.12' height='1'/>"));
    Houses.wall(detached(house), "N1").setDamaged(true);
    Advice advice = advise(house, one());
    assertThat(advice.asFound().findings(Verdict.FAIL))
        .extracting(finding -> finding.rule().id())
        .contains(
            "item-3.8", "item-3.9", "item-4.2", "item-4.3", "item-5.3", "item-6.1", "item-6.3");
    Proposal proposal = advice.proposals().get(0);
    assertThat(proposal.failures()).isEmpty();
    assertThat(proposal.bill().wholeCost()).isPresent();
    assertThat(
            failing(
                best(
                    house,
                    one()
                        .without(
                            Set.of(
                                "removal", "parapet", "lintel", "opening", "storey", "facade")))))
        .containsExactly("wall-base", "item-4.2", "item-6.3");
  }

  @Test
  void aLightRoofIsChosenOnlyWhereItIsCheap() throws Exception {
    House house = detached(bogota());
    house.getStoreys().get(1).getSlabs().get(0).setKind(SlabKind.CONCRETE);
    house.getStoreys().get(1).getSlabs().get(0).setDeadLoad(2.4);
    Map<PriceItem, Double> prices = new HashMap<>(PriceList.example().prices());
    List.of(PriceItem.DEMOLISH_SLAB, PriceItem.ROOFING, PriceItem.PURLIN, PriceItem.TIE_BEAM)
        .forEach(item -> prices.put(item, 100.0));
    Scheme scheme = best(house, one().prices(new PriceList(Text.EMPTY, "", prices))).scheme();
    assertThat(scheme.getLightRoofs()).hasSize(1);
    assertThat(scheme.getTieBeams())
        .filteredOn(beam -> beam.getWall().getId().endsWith("-2"))
        .hasSize(7);
    prices.put(PriceItem.ROOFING, 1e6);
    assertThat(
            best(house, one().prices(new PriceList(Text.EMPTY, "", prices)))
                .scheme()
                .getLightRoofs())
        .isEmpty();
  }

  @Test
  void aMeasureWithoutItsPriceIsNotFree() throws Exception {
    Map<PriceItem, Double> prices = new HashMap<>(PriceList.example().prices());
    prices.remove(PriceItem.JACKET_CONCRETE);
    Advice advice = advise(shed(""), one().prices(new PriceList(Text.EMPTY, "", prices)));
    assertThat(advice.proposals().get(0).scheme().getJackets())
        .isNotEmpty()
        .noneMatch(jacket -> jacket.getKind() == JacketKind.CONCRETE);
    assertThat(english(advice.notes())).contains("jacket-concrete");
  }

  /**
   * A room of 6 m by 3 m, whose walls along Y are the weakest. One coat on both of them costs
   * 2·3·2.4·(11 002 + 29 488) = 583 056 and its paint, and one on a single wall would twist the
   * house.
   */
  @Test
  void aSmallBudgetGoesToTheWeakestDirection() throws Exception {
    House house =
        Houses.parse(
            Houses.xml(
                "<site aa='0.35' av='0.3' soil='D'/><masonry id='m' unit='block4' density='8'/>"
                    + Houses.storey(
                        "P1",
                        Houses.slab("L", "0,0 6,0 6,3 0,3"),
                        Houses.wall("S", "0,0", "6,0"),
                        Houses.wall("E", "6,0", "6,3"),
                        Houses.wall("N", "6,3", "0,3"),
                        Houses.wall("W", "0,3", "0,0"))));
    Advice advice = advise(house, one().budget(720_000));
    Proposal proposal = advice.proposals().get(0);
    assertThat(advice.isWhole()).isFalse();
    assertThat(proposal.gap()).isZero();
    assertThat(proposal.bill().knownCost())
        .isCloseTo(
            583_056 + 2 * 3 * 2.4 * PriceList.example().of(PriceItem.PAINT).orElseThrow(),
            within(1.0));
    assertThat(proposal.scheme().getJackets())
        .extracting(jacket -> jacket.getWall().getId())
        .containsExactlyInAnyOrder("E", "W");
    assertThat(english(List.of(proposal.claim(ENGINE.workKinds()), Optimiser.name(proposal))))
        .startsWith("PARTIAL")
        .contains("\nPARTIAL");
    assertThat(english(advice.obstacles())).contains("the budget is COP 720 000");
    assertThat(best(house, one().budget(0)).bill().works()).isEmpty();
  }

  @Test
  void itAddsToTheEngineersSchemeAndKeepsAnEarlierResult() throws Exception {
    House house =
        Houses.of(
            Houses.rooms(4, false),
            "<scheme id='auto' plannedStoreys='3'><removal element='P4'/><removal element='P3'/><jacket wall='N1' kind='mesh' faces='2' thickness='0.03'/></scheme>");
    Advice advice = advise(house, one().from("auto"));
    Proposal proposal = advice.proposals().get(0);
    assertThat(advice.house().getSchemes())
        .extracting(Scheme::getId)
        .containsExactly("auto-old1", "auto");
    assertThat(passes(proposal.evaluation())).isTrue();
    assertThat(proposal.scheme().getRemovals()).hasSize(2);
    assertThat(proposal.scheme().getJackets())
        .filteredOn(jacket -> jacket.getWall().getId().equals("N1"))
        .singleElement()
        .matches(jacket -> jacket.getKind() == JacketKind.MESH);
    // Three storeys are planned, which only confinement allows here: four corners on two storeys.
    assertThat(
            proposal.scheme().getAdditions().stream()
                .flatMap(addition -> addition.getColumns().stream()))
        .hasSize(8);
  }
}
