package org.aparejo.methods.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.casa.House;
import org.aparejo.model.validation.Places;
import org.aparejo.testing.Redrawing;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Properties of every method, on seeded synthetic houses that pass until they are spoilt. */
class SpoiltHousesTest {
  /**
   * The answers to AIS 410's items 3.4 and 3.6 vouch for what is not typed of a tie, and each
   * method's own for a lintel. A slab of no given depth, with an ordinary weight, cannot be told
   * from a sound one. And Title E has no use for a dead load.
   */
  private static final String RIGHTLY =
      "\\w+ (ConcreteMember.\\w+|Wall.tieBeamSection): ais410-2023|SLAB_OF_THREE_CENTIMETRES Slab.thickness: .*"
          + "|SLAB_UNDER_ITS_OWN_WEIGHT Slab.deadLoad: nsr10-e|DOOR_WITH_NO_LINTEL Opening.lintel: .*";

  private static final List<EStructuralFeature> FACTS =
      List.of(
          CasaPackage.Literals.STOREY__HEIGHT,
          CasaPackage.Literals.SLAB__DEAD_LOAD,
          CasaPackage.Literals.SLAB__THICKNESS,
          CasaPackage.Literals.SLAB__SUPPORT,
          CasaPackage.Literals.MASONRY__DENSITY,
          CasaPackage.Literals.MASONRY__UNIT,
          CasaPackage.Literals.MASONRY__MORTAR,
          CasaPackage.Literals.OPENING__HEIGHT,
          CasaPackage.Literals.OPENING__LINTEL,
          CasaPackage.Literals.CONCRETE_MEMBER__WIDTH,
          CasaPackage.Literals.CONCRETE_MEMBER__DEPTH,
          CasaPackage.Literals.CONCRETE_MEMBER__BARS,
          CasaPackage.Literals.CONCRETE_MEMBER__BAR,
          CasaPackage.Literals.CONCRETE_MEMBER__STIRRUP_SPACING,
          CasaPackage.Literals.CONCRETE_MEMBER__CONCRETE_STRENGTH,
          CasaPackage.Literals.WALL__TIE_BEAM_SECTION,
          CasaPackage.Literals.SITE__SOIL);

  private static Map<String, Verdict> verdicts(House house) throws BadInputException {
    return Methods.findings(house, Methods.ALL).stream()
        .collect(Collectors.toMap(Finding::method, Finding::verdict, Verdict::worse, TreeMap::new));
  }

  private static Set<String> passing(House house) throws BadInputException {
    Map<String, Verdict> verdicts = verdicts(house);
    verdicts.values().removeIf(verdict -> !verdict.isSatisfied());
    return verdicts.keySet();
  }

  /** The same building, drawn in other ways. */
  private static List<House> redrawn(House house, long seed) {
    Random random = new Random(seed);
    House beams = EcoreUtil.copy(house);
    HouseEdits.drawBeamsApart(beams);
    return List.of(
        Redrawing.mapped(house, Point::left),
        Redrawing.mapped(house, at -> new Point(-at.x(), at.y())),
        Redrawing.mapped(house, at -> at.plus(new Point(1234.5, -678.25))),
        Redrawing.reversed(house, random),
        Redrawing.cut(house, random),
        beams);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void aSoundHousePassesHoweverItIsDrawn(long seed) throws Exception {
    House house = SoundHouses.of(seed);
    assertThat(Methods.findings(house, Methods.ALL))
        .filteredOn(finding -> !finding.verdict().isSatisfied() || !finding.onWord().isEmpty())
        .isEmpty();
    for (House other : redrawn(house, seed)) {
      assertThat(passing(other)).containsExactlyInAnyOrderElementsOf(Methods.ALL);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aSpoiltHousePassesNoMethodAndIsToldWhyInBothLanguages(Spoil spoil) throws Exception {
    for (long seed = 0; seed < 4; seed++) {
      House house = spoil.of(4L * spoil.ordinal() + seed);
      assertThat(passing(house)).isEmpty();
      for (Finding finding : Methods.findings(house, Methods.ALL)) {
        assertThat(finding.verdict()).as("%s", finding).isNotEqualTo(Verdict.ERROR);
        for (Language language : List.of(Language.ENGLISH, Language.SPANISH)) {
          assertThat(
                  Text.join(" ", List.of(finding.message(), finding.rule().title())).in(language))
              .doesNotContain("!", "{");
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void drawingASpoiltHouseAnotherWayChangesNoVerdict(Spoil spoil) throws Exception {
    House house = spoil.of(spoil.ordinal());
    Map<String, Verdict> verdicts = verdicts(house);
    List<House> others = redrawn(house, spoil.ordinal());
    for (int way = 0; way < others.size(); way++) {
      assertThat(verdicts(others.get(way))).as("way %s", way).isEqualTo(verdicts);
    }
  }

  @ParameterizedTest
  @EnumSource
  void noTurnMakesASpoiltHousePass(Spoil spoil) throws Exception {
    House house = spoil.of(spoil.ordinal() + 1L);
    Random random = new Random(spoil.ordinal());
    for (double degrees :
        new double[] {random.nextDouble(), 14 * random.nextDouble(), 360 * random.nextDouble()}) {
      assertThat(passing(Redrawing.mapped(house, at -> at.turned(degrees))))
          .as("%s°", degrees)
          .isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource
  void leavingSomethingOutMakesNoFailurePass(Spoil spoil) throws Exception {
    House whole = spoil.of(spoil.ordinal());
    Map<String, Verdict> before = verdicts(whole);
    before.values().removeIf(verdict -> verdict == Verdict.OPEN);
    Map<String, House> lacking = new TreeMap<>();
    for (EStructuralFeature fact : FACTS) {
      House house = EcoreUtil.copy(whole);
      Places.contents(house).stream()
          .filter(fact.getEContainingClass()::isInstance)
          .forEach(part -> part.eUnset(fact));
      lacking.put(fact.getEContainingClass().getName() + "." + fact.getName(), house);
    }
    for (int storey = 0; storey < whole.getStoreys().size(); storey++) {
      House house = EcoreUtil.copy(whole);
      house.getStoreys().get(storey).getSlabs().clear();
      lacking.put("slabs " + storey, house);
    }
    List<String> wrong = new ArrayList<>();
    for (Map.Entry<String, House> each : lacking.entrySet()) {
      passing(each.getValue()).stream()
          .filter(before::containsKey)
          .forEach(method -> wrong.add(spoil + " " + each.getKey() + ": " + method));
    }
    assertThat(wrong).filteredOn(each -> !each.matches(RIGHTLY)).isEmpty();
  }
}
