package org.aparejo.checks.nsr10;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Language;
import org.aparejo.checks.nsr10.common.QuestionCheck;
import org.aparejo.checks.nsr10.common.Title;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Question;
import org.aparejo.core.finding.Verdict;
import org.aparejo.model.casa.Answer;
import org.aparejo.model.casa.AnswerVerdict;
import org.aparejo.model.casa.House;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Redrawing;
import org.aparejo.testing.SyntheticHouses;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BothMethodsTest {
  private static final List<String> METHODS = List.of("nsr10-e", "nsr10-d10");

  private static Map<Verdict, Long> strengthTally(House house) {
    return Checked.byD10(house).evaluation().findings().stream()
        .filter(finding -> finding.subject().isPresent() && !finding.piers().isEmpty())
        .collect(Collectors.groupingBy(Finding::verdict, Collectors.counting()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"nsr10-e", "nsr10-d10"})
  void theExamplePassesInFull(String method) {
    assertThat(Checked.by(method, Houses.example("confined-design")).verdict())
        .isEqualTo(Verdict.PASS);
  }

  @ParameterizedTest
  @CsvSource({
    "nsr10-e,//@site,municipality", "nsr10-e,//@site,slope", "nsr10-e,m,mortar", "nsr10-e,m,unit",
        "nsr10-e,C1,bars", "nsr10-e,C1,width", "nsr10-e,VA,stirrupSpacing", "nsr10-e,VC,steelYield",
    "nsr10-e,//@foundation,section", "nsr10-e,//@foundation,undersideDepth", "nsr10-e,P2,height",
        "nsr10-e,L1,span", "nsr10-e,L1,support", "nsr10-e,L1,thickness", "nsr10-e,VB1-1,lintel",
        "nsr10-e,VB1-1,height",
    "nsr10-e,A-1,masonry", "nsr10-e,A-2,tieBeamSection", "nsr10-e,K1-1,section",
        "nsr10-d10,//@site,soil", "nsr10-d10,m,density", "nsr10-d10,m,unitHeight",
        "nsr10-d10,m,mortar", "nsr10-d10,C1,depth",
    "nsr10-d10,C1,concreteStrength", "nsr10-d10,VA,bar", "nsr10-d10,VA,stirrup",
        "nsr10-d10,//@foundation,section", "nsr10-d10,P1,height", "nsr10-d10,L2,deadLoad",
        "nsr10-d10,L1,liveLoad", "nsr10-d10,A-1,masonry",
    "nsr10-d10,A-1,tieBeamSection"
  })
  void whatIsLeftOutIsOpen(String method, String place, String feature) {
    House house = Houses.example("confined-design");
    EObject part = Checked.part(house, place, EObject.class);
    part.eUnset(part.eClass().getEStructuralFeature(feature));
    Checked checked = Checked.by(method, house);
    assertThat(checked.verdict()).isEqualTo(Verdict.OPEN);
    assertThat(checked.everyText(Language.SPANISH)).doesNotContainPattern("![^ ]+!|\\{\\d}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"nsr10-e", "nsr10-d10"})
  void anAnswerClosesItsItemOnlyAsPassOrFail(String method) {
    House house = Houses.example("confined-design");
    Answer roof = house.getAnswers().get(9);
    roof.setVerdict(AnswerVerdict.NOT_APPLICABLE);
    assertThat(Checked.by(method, house).rules(Verdict.OPEN)).containsExactly("item-roof");
    roof.setVerdict(AnswerVerdict.FAIL);
    assertThat(Checked.by(method, house).rules(Verdict.FAIL)).containsExactly("item-roof");
    roof.setItem("rof");
    assertThatThrownBy(() -> Checked.by(method, house)).hasMessageContaining("no item \"rof\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"nsr10-e", "nsr10-d10"})
  void whatCannotStandSaysSoAndNeverPasses(String method) {
    House house = Houses.example("confined-design");
    house.getStoreys().get(0).getWalls().removeIf(wall -> wall.getId().equals("3-1"));
    assertThat(Checked.by(method, house).one("load-path", "P2").elements()).containsExactly("3-2");
    house.getStoreys().get(1).getWalls().removeIf(wall -> wall.getId().matches("\\d-2"));
    assertThat(Checked.by(method, house).one("stability", "P2 X").verdict())
        .isEqualTo(Verdict.FAIL);
    house.getStoreys().get(0).getWalls().removeIf(wall -> !wall.getId().matches("[A1]-1"));
    assertThat(Checked.by(method, house).one("stability", "P1").message().in(Language.ENGLISH))
        .contains("twist");
    house.getStoreys().get(1).getSlabs().clear();
    assertThat(Checked.by(method, house).everyText(Language.ENGLISH))
        .contains("P2 has walls with no slab");
    house.getStoreys().forEach(storey -> storey.getWalls().clear());
    assertThat(Checked.by(method, house).verdict()).isNotEqualTo(Verdict.PASS);
    house.getStoreys().clear();
    assertThat(Checked.by(method, house).verdict()).isEqualTo(Verdict.OPEN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nsr10-e", "nsr10-d10"})
  void damageAndAnUndrawnStoreyHoldItBack(String method) {
    House damaged = Houses.example("confined-design");
    Houses.wall(damaged, "A-1").setDamaged(true);
    assertThat(Checked.by(method, damaged).rules(Verdict.FAIL)).containsExactly("condition");
    House low = Checked.designed(Houses.rooms(1, true));
    low.setPlannedStoreys(2);
    assertThat(Checked.by(method, low).of("scope")).isEqualTo(Verdict.OPEN);
  }

  @Property(tries = 60, seed = "1")
  void noSyntheticHouseBreaksACheckOrLacksAText(@ForAll long seed, @ForAll boolean complete) {
    House house =
        complete
            ? SyntheticHouses.designed(SyntheticHouses.random(seed))
            : SyntheticHouses.random(seed);
    for (String method : METHODS) {
      Checked checked = Checked.by(method, house);
      Language.ALL.stream()
          .forEach(
              language ->
                  assertThat(checked.everyText(language))
                      .doesNotContainPattern("![^ ]+!|\\{\\d}|NaN|Infinity"));
    }
  }

  @Property(tries = 40, seed = "2")
  void howTheHouseIsDrawnChangesNoVerdict(@ForAll long seed) {
    House house = SyntheticHouses.designed(SyntheticHouses.random(seed));
    house.getSchemes().clear();
    Random random = new Random(seed);
    House redrawn =
        Redrawing.mapped(
            Redrawing.cut(Redrawing.reversed(house, random), random),
            at -> new Point(at.y() + 1000, at.x() - 500));
    for (String method : METHODS) {
      assertThat(Checked.by(method, redrawn).rules(Verdict.FAIL))
          .containsExactlyInAnyOrderElementsOf(Checked.by(method, house).rules(Verdict.FAIL));
    }
    assertThat(strengthTally(redrawn)).isEqualTo(strengthTally(house));
  }

  @Test
  void eachTitleAsksItsOwnQuestions() {
    assertThat(QuestionCheck.questions(Title.D10))
        .map(Question::item)
        .containsExactly("N5", "N6", "N7", "N9", "N10", "N12", "N13", "N14", "N15");
  }
}
