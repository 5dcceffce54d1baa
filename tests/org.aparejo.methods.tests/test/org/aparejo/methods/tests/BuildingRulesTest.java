package org.aparejo.methods.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Language;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.runner.Runner;
import org.aparejo.model.casa.House;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Registries;
import org.aparejo.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BuildingRulesTest {
  private static final Case ROOM = Case.rooms("manual-2015", 1, false).set("L1", "thickness=0.1");

  /** Each is put to the methods that it names, after its scheme. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "void-wider|wall-top|B-1|through a void|atraviesa",
        "roof-not-drawn|cover|4-1|No slab or roof is drawn|No hay losa ni cubierta",
        "timber-floor-1m2-concrete|floor|L1_0|light floor|entrepiso liviano",
        "d10-timber-floor|floor|L1_0|light floor|entrepiso liviano",
        "slab-1m2|cover|B-1|No slab or roof is drawn|No hay losa ni cubierta",
        "deadload-under-self-weight|slab-load|L1_0|1 kPa, and its concrete alone weighs 3.12 kPa|3,12 kPa",
        "tributary-zero|tributary-area|A-1|0 m², and the drawing gives it 6.75 m²|6,75 m²",
        "beam-5cm|token-tie|BA|50 × 50 mm|demasiado pequeña",
        "columns-2cm|token-tie|K0-1|20 × 20 mm|demasiado pequeña",
        "cantilever-3m|slab-overhang|L1_0|juts out 2.925 m|sobresale 2,925 m",
        "fishbone|cross-walls|A-1|meets no cross wall|ningún muro transversal",
        "slots|posts|A-1|row of 9 posts|fila de 9 machones",
        "turned-10deg|orientation|A-1|askew|sesgados",
        "units-0.1MPa|masonry-range|A-1|0.1 MPa|0,1 MPa",
        "units-0.1MPa-E|masonry-range|A-1|0.1 MPa|0,1 MPa",
        "storeys-6m|storey-height|P1|6 m high|6 m de altura",
        "storey-8.5m|storey-height|P1|8.5 m high|8,5 m de altura",
        "scheme-remedy-for-liquefaction|item-1.1||no works change that|licu",
        "scheme-remedy-clears-item|item-3.3|1|7 m|7 m",
        "scheme-new-wall-unconfined|item-3.6|N|must be confined|confin",
        "scheme-new-beam-too-weak|token-tie|A|80 × 260 mm|demasiado pequeña",
        "scheme-repair-any-damage|item-3.1|A|grade of its damage|grado",
        "scheme-planned-storey|scope||adding a storey|piso"
      })
  void aSpoiltHouseIsToldItsDefectAndElement(
      String name, String rule, String element, String english, String spanish) throws Exception {
    House house = Houses.parse(TestFiles.text(TestFiles.fixture("spoilt/" + name + ".casa")));
    assertThat(Methods.findings(house, List.of()))
        .filteredOn(finding -> finding.rule().id().equals(rule) && !finding.verdict().isSatisfied())
        .anySatisfy(
            finding -> {
              assertThat(finding.elements()).containsAll(Stream.ofNullable(element).toList());
              assertThat(finding.message().in(Language.ENGLISH).replace('\u00a0', ' '))
                  .contains(english);
              assertThat(finding.message().in(Language.SPANISH).replace('\u00a0', ' '))
                  .contains(spanish);
            });
  }

  /** Square to the axes, its eccentricity is 0.1623. */
  @Test
  void aTurnLeavesTheEccentricityAsItWas() throws Exception {
    House house = Houses.parse(TestFiles.text(TestFiles.fixture("spoilt/turned-10deg.casa")));
    List<Finding> found = Methods.findings(house, List.of("manual-2015"));
    new Said(found.stream().filter(each -> each.rule().id().equals("item-5.1")).toList())
        .is(Verdict.FAIL)
        .says("0.1623");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 10, -40})
  void anAskewPlanIsOpenAndOffersTheTurnBack(double degrees) {
    Said said = ROOM.mapped(at -> at.turned(degrees)).rule("orientation").is(Verdict.OPEN);
    assertThat(said.fix(Fix.Kind.TURN).amount()).isCloseTo(-degrees, within(1e-6));
    assertThat(said.finding().question().isPresent()).isEqualTo(Math.abs(degrees) < 15);
  }

  @Test
  void onlyAWrittenReasonOverrulesTheDrawingAndOnlyForThatValue() {
    Case light = ROOM.set("L1", "thickness=0.2");
    String item =
        light
            .rule("slab-load")
            .is(Verdict.FAIL)
            .steps("Do", 4.8)
            .finding()
            .question()
            .orElseThrow()
            .item();
    String answer = "<answer checklist='building' item='" + item + "' verdict='pass'%s/>";
    light.and(answer.formatted("")).rule("slab-load").is(Verdict.FAIL).says("written reason");

    Case overruled = light.and(answer.formatted(" overrule='Pumice concrete'"));
    overruled.rule("slab-load").is(Verdict.PASS).takesOnWord(1).says("Pumice", "4.8 kPa");
    overruled.scheme().rule("slab-load").is(Verdict.PASS).takesOnWord(1);
    overruled.set("L1", "thickness=0.25").rule("slab-load").is(Verdict.FAIL).takesOnWord(0);
  }

  @Test
  void anAnswerSettlesAPatioButNotAMissingFloor() {
    String whole = "outline='0,0 4,0 4,4 0,4'";
    Case patio = ROOM.with(whole, "outline='0,0 4,0 4,3 0,3'");
    String answer = "<answer checklist='building' item='%s' verdict='pass'/>";
    String item = patio.rule("cover").is(Verdict.OPEN).finding().question().orElseThrow().item();
    patio.and(answer.formatted(item)).rule("cover").is(Verdict.PASS).takesOnWord(0);

    Case floor = Case.rooms("manual-2015", 2, false).set("L1", "outline=0,0 4,0 4,3 0,3");
    item = floor.rule("cover").finding().question().orElseThrow().item();
    floor.and(answer.formatted(item)).rule("cover").is(Verdict.OPEN).says("higher storey");
  }

  /** A room of 4 by 6 m spans 4 m the short way, and 6 m if it is said to span along Y. */
  @Test
  void aTypedSpanIsSetAgainstTheDrawnOne() {
    Case room = ROOM.sized(4, 6);
    room.set("L1", "span=3.88").rule("slab-span").counts(0);
    room.set("L1", "span=3").rule("slab-span").steps("st", 3).steps("s", 4);
    room.set("L1", "span=4", "spanAngle=90").rule("slab-span").steps("s", 6);
  }

  /** A slab of 0.10 m may span 45 times that. */
  @Test
  void aLongSpanIsQuestionedWhereTheMethodHasNoRuleOnIt() {
    ROOM.sized(5, 7).rule("thin-slab").steps("s", 5).steps("s lim", 4.5);
    Case deep = ROOM.set("L1", "thickness=0.2").sized(7, 8);
    deep.by("ntc-2020").rule("long-span").steps("s", 7).steps("s lim", 6);
    deep.rule("long-span").counts(0);
  }

  @Test
  void anOverruleOfAnOverhangLapsesWhenTheSlabGetsThinner() {
    Case balcony = ROOM.set("L1", "outline=0,0 4,0 4,6 0,6");
    String item = balcony.rule("slab-overhang").finding().question().orElseThrow().item();
    Case overruled =
        balcony.and(
            "<answer checklist='building' item='"
                + item
                + "' verdict='pass' overrule='Designed'/>");
    overruled.rule("slab-overhang").is(Verdict.PASS);
    overruled
        .set("L1", "thickness=0.07")
        .rule("slab-overhang")
        .is(Verdict.FAIL)
        .says("does not hold here");
  }

  @Test
  void aGardenWallWithALooseEndIsQuestioned() {
    ROOM.in("P1", Houses.partition("g", "4,0", "7,0"))
        .rule("loose-wall")
        .is(Verdict.OPEN)
        .steps("Le", 6)
        .says("twice its 3 m");
    ROOM.in("P1", Houses.partition("g", "4,0", "5.5,0"), Houses.partition("h", "5.5,0", "7,0"))
        .rule("loose-wall")
        .steps("Le", 6)
        .names("g", "h");
    ROOM.in("P1", Houses.partition("g", "2,0", "2,3")).rule("loose-wall").counts(0);
  }

  @Test
  void aNeighbourThatMayStrikeIsQuestionedWhereTheMethodDoesNotAsk() {
    Case close =
        ROOM.with(
            "soil='B'/>",
            "soil='B'><neighbour name='norte' gap='0.01' slabsAligned='false'/></site>");
    close.by("nsr10-d10").rule("pounding").is(Verdict.OPEN).says("norte").steps("g lim", 0.03);
    close.rule("pounding").counts(0);
  }

  @Test
  void anUpperLeafStandsOnTheSlabOrOnALeafBelow() {
    Case house = Case.rooms("manual-2015", 2, false);
    String leaf = "<leaf wall='%s' side='%s' masonry='m' thickness='0.12'/>";
    house.scheme(leaf.formatted("S2", "right")).rule("wall-base").is(Verdict.FAIL).names("S2");
    house.scheme(leaf.formatted("S2", "left")).rule("wall-base").counts(0);
    house
        .scheme(leaf.formatted("S2", "right"), leaf.formatted("S1", "right"))
        .rule("wall-base")
        .counts(0);
    house
        .scheme(leaf.formatted("S1", "left").replace("0.12", "0.03"))
        .rule("unit-fit")
        .says("new leaf");
  }

  @Test
  void aJointThatLeavesTheSideWallsWholePartsNothing() {
    ROOM.scheme("<joint from='0.1,2' to='3.9,2' width='0.06'/>")
        .rule("floor")
        .is(Verdict.OPEN)
        .steps("np", 2);
  }

  @Test
  void aRowOfVentsMakesNoPosts() {
    String vent =
        "<opening id='v%s' kind='window' offset='%s' width='0.2' sill='1.9' height='0.2'/>";
    Case vented =
        ROOM.in(
            "S1",
            IntStream.range(0, 5)
                .mapToObj(i -> vent.formatted(i, 1 + 0.35 * i))
                .toArray(String[]::new));
    vented.rule("posts").counts(0);
    vented.with("sill='1.9' height='0.2'", "height='2'").rule("posts").steps("n", 4);
  }

  @Test
  void aWeakPrismQuestionsTheDefaultUnit() {
    ROOM.set("m", "strength=0.6").rule("unit-fit").is(Verdict.OPEN).steps("f'm lim", 1);
  }

  /** tan 12° = 0.2126, and 0.125 m less two coats of 15 mm is 0.095 m. */
  @Test
  void aSlopeMayBeInDegreesAndAThicknessWithItsPlaster() {
    ROOM.with("soil='B'", "soil='B' slope='5' slopeDegrees='12'")
        .item("1.2")
        .is(Verdict.FAIL)
        .provides(21.256);
    Case block =
        ROOM.with("masonry='m'", "masonry='b4'")
            .set("[SENW]1", "thickness=0.125", "plasterFaces=2");
    block.rule("unit-fit").is(Verdict.OPEN).says("with its plaster");
    Case told = block.set("[SENW]1", "plasterIncluded=true");
    told.rule("unit-fit").counts(0);
    told.item("3.7").provides(0.095);
    assertThatThrownBy(() -> told.set("S1", "plasterFaces=0").item("3.7"))
        .hasMessageContaining("no plastered face");
  }

  /** Soil E gives Fa = 1.7 at Aa = 0.2, so Sa is 0.85 and not 0.5. */
  @Test
  void aSiteFactorUnderTheTablesRestsOnTheEngineersWord() {
    ROOM.with("soil='B'", "soil='E' fa='1'")
        .rule("site-factor")
        .takesOnWord(1)
        .steps("Sa", 0.5, 0.85);
    ROOM.with("soil='B'", "soil='E' fa='2'").rule("site-factor").counts(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"sound-brick", "confined-design", "three-bay", "corner-lot", "bogota-informal"})
  void theExamplesGainNothing(String name) throws Exception {
    assertThat(Methods.findings(Houses.example(name), List.of()))
        .isNotEmpty()
        .noneMatch(finding -> finding.bundle().equals("org.aparejo.checks.building"));
  }

  private static Contributions with(String elements) {
    return Contributions.of(
        Registries.extend(
            Registries.of("hazard", "analysis", "checks.building", "checks.manual"),
            "com.firm",
            "checks",
            elements));
  }

  private static List<String> rules(Contributions installed, Case house, String method)
      throws BadInputException {
    return new Runner(installed)
        .evaluate(Planner.plan(house.house()), List.of(method)).findings().stream()
            .map(finding -> finding.rule().id() + " " + finding.verdict().id())
            .toList();
  }

  @Test
  void aPluginsMethodGetsTheseRulesAndStillNeedsItsOwn() throws Exception {
    Contributions installed =
        with(
            "<method id='firm' version='1' class='org.aparejo.checks.manual.methods.Manual2015'/>");
    assertThat(rules(installed, ROOM.set("P1", "height=6"), "firm"))
        .contains("storey-height outOfScope", "method open");
  }

  @Test
  void aCheckThatNamesNoInstalledMethodIsToldOfAndHoldsBackTheOneItResembles() throws Exception {
    String check = "<check id='mine' methods='%s' class='com.firm.Mine'/>";
    Contributions slip = with(check.formatted("Manual2015"));
    assertThat(slip.faults())
        .singleElement()
        .satisfies(
            fault ->
                assertThat(fault.text().in(Language.ENGLISH))
                    .contains("com.firm", "mine", "Manual2015"));
    assertThat(rules(slip, ROOM, "manual-2015")).contains("plug-in error");

    Contributions foreign = with(check.formatted("eurocode-8"));
    assertThat(foreign.faults()).hasSize(1);
    assertThat(rules(foreign, ROOM, "manual-2015")).doesNotContain("plug-in error");
  }
}
