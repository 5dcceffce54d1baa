package org.aparejo.methods.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.aparejo.base.input.BadInputException;
import org.aparejo.core.finding.Verdict;
import org.aparejo.model.casa.House;
import org.aparejo.model.validation.Places;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WrongPassesTest {
  /**
   * Without a typed Aa the municipality's stands. Without its beam a wall is not confined, and
   * fails for that in place of its panels' length.
   */
  private static final String RIGHTLY = "aa: .*|tieBeam: .* column-spacing";

  private static Map<String, Verdict> byRule(House house) throws BadInputException {
    Map<String, Verdict> verdicts = new HashMap<>();
    Methods.findings(house, Methods.ALL)
        .forEach(
            finding ->
                verdicts.merge(
                    finding.method() + " " + finding.rule().id(),
                    finding.verdict(),
                    Verdict::worse));
    return verdicts;
  }

  private static List<EObject> holders(House house, EStructuralFeature feature) {
    return Places.contents(house).stream()
        .filter(part -> feature.getEContainingClass().isInstance(part) && part.eIsSet(feature))
        .toList();
  }

  private static List<EStructuralFeature> inputs(House house) {
    return Places.contents(house).stream()
        .flatMap(part -> part.eClass().getEAllStructuralFeatures().stream().filter(part::eIsSet))
        .filter(
            feature ->
                !feature.isRequired() && !(feature instanceof EReference && feature.isMany()))
        .distinct()
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"bogota-informal", "corner-lot", "popayan-confined", "shaken"})
  void noRuleBreaksOrComesToPassForWantOfAnInput(String name) throws Exception {
    House whole = Methods.house(name);
    Map<String, Verdict> before = byRule(whole);
    Set<String> wrong = new TreeSet<>();
    int checked = 0;
    for (EStructuralFeature feature : inputs(whole)) {
      House house = EcoreUtil.copy(whole);
      holders(house, feature).forEach(part -> part.eUnset(feature));
      try {
        byRule(house)
            .forEach(
                (rule, verdict) -> {
                  if (verdict == Verdict.ERROR
                      || verdict.isSatisfied()
                          && !before.getOrDefault(rule, verdict).isSatisfied()) {
                    wrong.add(feature.getName() + ": " + rule);
                  }
                });
        checked++;
      } catch (BadInputException refused) {
        assertThat(refused.problems()).isNotEmpty();
      }
    }
    assertThat(checked).isGreaterThan(15);
    assertThat(wrong).allMatch(each -> each.matches(RIGHTLY));
  }

  /** In centimetres, tonnes, kgf or percent. */
  @ParameterizedTest
  @CsvSource({
    "thickness,100",
    "height,100",
    "width,100",
    "depth,100",
    "unitHeight,100",
    "stirrupSpacing,100",
    "undersideDepth,100",
    "span,100",
    "density,0.102",
    "density,102",
    "deadLoad,102",
    "liveLoad,102",
    "unitStrength,10.2",
    "shearStrength,10.2",
    "slidingStrength,10.2",
    "concreteStrength,10.2",
    "steelYield,10.2",
    "aa,100"
  })
  void anInputInAnotherUnitIsRefused(String attribute, double factor) {
    House house = Methods.house("shaken");
    inputs(house).stream()
        .filter(feature -> feature.getName().equals(attribute))
        .forEach(
            feature ->
                holders(house, feature)
                    .forEach(part -> part.eSet(feature, factor * (Double) part.eGet(feature))));
    assertThatThrownBy(() -> Methods.findings(house, Methods.ALL))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(attribute);
  }

  /** Two walls of 4 by 0.12 m under 16 m² give 6 %. */
  @Test
  void stripsOfMeshAddNoWallArea() {
    Case room = Case.rooms("ais410-2023", 1, false).with("solidBrick", "block5");
    String mesh =
        "<jacket wall='S1' kind='mesh' faces='1' thickness='0.03' offset='%s' length='%s'/>";

    room.scheme(mesh.formatted(0, 0.9), mesh.formatted(1, 0.9))
        .rule("wall-area", "P1 X")
        .provides(6)
        .says("On S1, strips");
    Said joined =
        room.scheme(mesh.formatted(0, 0.5), mesh.formatted(0.5, 0.5))
            .rule("wall-area", "P1 X")
            .omits("strips");
    assertThat(joined.finding().comparison().orElseThrow().provided())
        .isGreaterThan(6 + 100 * 0.115 * 3 / 16 - 1e-6);
  }
}
