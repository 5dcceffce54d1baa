package org.aparejo.editing.steps;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.runner.Runner;
import org.aparejo.editing.LotTemplate;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.SlabKind;
import org.aparejo.model.casa.SoilProfile;
import org.aparejo.model.casa.UnitKind;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Registries;
import org.junit.jupiter.api.Test;

class JobProgressTest {
  private static final Engine ENGINE =
      new Runner(
          Contributions.of(Registries.of("hazard", "analysis", "checks.manual", "checks.nsr10")));

  private static List<StepState> states(House house, Verdict... ofSchemes)
      throws BadInputException {
    Evaluation evaluation = ENGINE.evaluate(Planner.plan(house), List.of());
    List<Verdict> verdicts = new ArrayList<>(List.of(ofSchemes));
    verdicts.add(evaluation.verdict());
    return new JobProgress(house, Optional.of(evaluation), List.of(), verdicts, false).states();
  }

  private static House byTheManual(String example) {
    House house = Houses.example(example);
    house.getMethods().clear();
    return house;
  }

  private static House fresh(LotTemplate lot) {
    return lot.house(new LotTemplate.Order("a", 6, 12, 2, 2.3, UnitKind.BLOCK5, SlabKind.CONCRETE));
  }

  private static String advice(StepState state) {
    return state.advice().in(Language.ENGLISH);
  }

  @Test
  void anEmptySheetHasNothingDone() throws Exception {
    assertThat(states(fresh(LotTemplate.EMPTY)))
        .noneMatch(StepState::done)
        .extracting(state -> state.label().in(Language.SPANISH))
        .containsExactly("1 Sitio", "2 Muros", "3 Visita", "4 Refuerzo", "5 Documentos");
  }

  @Test
  void theSiteNeedsAPlaceAndThenItsSoil() throws Exception {
    House house = fresh(LotTemplate.NARROW);
    assertThat(advice(states(house).get(0))).contains("municipality");
    house.getSite().setMunicipality("19001");
    assertThat(advice(states(house).get(0))).contains("soil");
    house.getSite().setSoil(SoilProfile.D);
    assertThat(states(house).get(0).done()).isTrue();
  }

  @Test
  void everyStoreyNeedsWallsAHeightAndASlab() throws Exception {
    House house = fresh(LotTemplate.NARROW);
    assertThat(states(house).get(1).done()).isTrue();
    house.getStoreys().get(1).getSlabs().clear();
    assertThat(advice(states(house).get(1))).isEqualTo("Draw the slab or roof of P2");
    house.getStoreys().get(1).setHeight(null);
    assertThat(advice(states(house).get(1))).isEqualTo("Give the height of P2");
    house.getStoreys().get(1).getWalls().clear();
    assertThat(advice(states(house).get(1))).isEqualTo("Draw the walls of P2");
  }

  @Test
  void aContradictionUndoesItsOwnStepAndThoseThatRestOnAVerdict() {
    Rule input = new Rule("input", Text.EMPTY, Text.EMPTY);
    for (String element : List.of("//@site", "A")) {
      Finding fault = input.finding(Verdict.ERROR, Text.EMPTY).elements(List.of(element)).build();
      JobProgress progress =
          new JobProgress(
              byTheManual("sound-brick"), Optional.empty(), List.of(fault), List.of(), false);
      assertThat(progress.states())
          .extracting(StepState::done)
          .containsExactly(element.equals("A"), !element.equals("A"), false, false, false);
    }
  }

  @Test
  void aSoundHouseLacksOnlyItsDocumentsUntilAnAnswerIsTakenBack() throws Exception {
    House house = byTheManual("sound-brick");
    assertThat(states(house))
        .extracting(StepState::done)
        .containsExactly(true, true, true, true, false);
    assertThat(advice(states(house).get(3))).contains("needs no retrofit");
    house.getAnswers().removeIf(answer -> answer.getItem().equals("1.1"));
    assertThat(states(house).get(2).label().in(Language.SPANISH)).isEqualTo("3 Visita: falta 1");
    assertThat(states(house).get(3).done()).isFalse();
  }

  @Test
  void aFailingHouseNeedsASchemeThatPasses() throws Exception {
    House house = byTheManual("bogota-informal");
    assertThat(states(house, Verdict.FAIL).get(3).done()).isFalse();
    assertThat(states(house, Verdict.OPEN).get(3).done()).isFalse();
    assertThat(states(house, Verdict.FAIL, Verdict.PASS).get(3).done()).isTrue();
  }

  @Test
  void aNewHouseIsSizedInsteadOfRetrofitted() throws Exception {
    House house = Houses.example("confined-design");
    assertThat(states(house).get(3).step()).isEqualTo(JobStep.SIZING);
    assertThat(states(house).get(3).done()).isTrue();
    house.getStoreys().get(0).getWalls().forEach(wall -> wall.setThickness(0.08));
    assertThat(states(house).get(3).done()).isFalse();
    assertThat(states(house).get(3).left()).isPositive();
  }
}
