package org.aparejo.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.input.BadInputException;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.runner.Runner;
import org.aparejo.core.works.Offer;
import org.aparejo.cost.Bill;
import org.aparejo.cost.PriceList;
import org.aparejo.editing.Measures;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.OffLimits;
import org.aparejo.testing.Houses;
import org.aparejo.ui.EachKind;
import org.aparejo.ui.Words;
import org.aparejo.ui.fixes.FixChoice;
import org.aparejo.ui.fixes.FixPreview;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;

/** The fixes of a finding and what each would do. Nothing here needs a screen. */
class FixPreviewTest {
  private final Engine engine = new Runner(Contributions.installed());
  private final House house = TypicalHouse.of(0.115);

  @Test
  void offersThatCostOnlyMoneyShareAButtonAndComeFirst() throws Exception {
    List<FixChoice> choices = choices("item-3.7");

    // Thirteen openings lack a lintel. Filling one, or taking it up to the beam, is asked apart.
    assertThat(choices).hasSize(1 + 13 + 13);
    assertThat(FixChoice.foremost(choices, 2))
        .extracting(choice -> Words.of(choice.label()))
        .startsWith("Add lintels")
        .doesNotHaveDuplicates();
    assertThat(choices.get(0).offers()).extracting(Offer::key).hasSize(13).doesNotHaveDuplicates();
    assertThat(choices.subList(1, 27)).allMatch(choice -> choice.sacrifices().size() == 1);
  }

  @Test
  void aKindThatBreaksIsNamedAndTheRestStay() {
    List<org.aparejo.base.text.Text> faults = new ArrayList<>();
    List<String> asked =
        EachKind.gather(
            engine.workKinds(),
            id ->
                engine
                    .workKinds()
                    .ask(
                        id,
                        kind ->
                            id.equals("wall-anchor")
                                ? List.of(List.<String>of().get(0))
                                : List.of(id)),
            faults::add);

    assertThat(asked).hasSize(engine.workKinds().ids().size() - 1);
    assertThat(faults)
        .extracting(Words::of)
        .singleElement()
        .asString()
        .contains("com.example.firm");
  }

  @Test
  void nothingIsOfferedOnAWallThatMustBeKept() throws Exception {
    Houses.wall(house, "F-2").setOffLimits(OffLimits.WHOLE);
    assertThat(choices("item-3.4").get(0).offers())
        .flatExtracting(Offer::elements)
        .contains("R-2")
        .doesNotContain("F-2");
  }

  @Test
  void aPreviewTellsWhatIsMendedAndWhatItCosts() throws Exception {
    FixPreview preview = preview("item-3.4", "Add tie beams");

    assertThat(preview.mended())
        .extracting(finding -> finding.rule().id())
        .containsExactly("item-3.4");
    assertThat(preview.broken()).isEmpty();
    assertThat(preview.after().failures()).hasSize(preview.before().failures().size() - 1);
    assertThat(preview.before().bill().knownCost()).isZero();
    // Three walls of 9.6 m and four of 6.5 m.
    assertThat(Words.of(preview.after().bill().extent())).startsWith("54.8");
    assertThat(preview.after().bill().knownCost()).isPositive();
  }

  @Test
  void aPreviewTellsWhatIsMadeToFail() throws Exception {
    Offer demolish =
        Offer.of(
            "demolish",
            org.aparejo.base.text.Text.EMPTY,
            List.of("1-1"),
            (copy, scheme) -> new Measures(copy, scheme).remove(Houses.wall(copy, "2-1")));
    house.getStoreys().remove(1);

    FixPreview preview =
        FixPreview.of(
            engine,
            house,
            Optional.empty(),
            new FixChoice(demolish.label(), List.of(demolish)),
            PriceList.example());

    // The walls across the house are then 6.1 m apart.
    assertThat(preview.broken())
        .extracting(finding -> finding.rule().id())
        .containsExactly("item-3.3");
    assertThat(preview.mended()).isEmpty();
  }

  @Test
  void aPreviewUnderASchemeStartsFromThatSchemesCost() throws Exception {
    choices("item-3.4").get(0).edit(house, Optional.empty()).change().get();
    double beams =
        Bill.of(engine.workKinds(), Planner.plan(house, Optional.of("R1")), PriceList.example())
            .knownCost();

    FixPreview preview =
        FixPreview.of(
            engine, house, Optional.of("R1"), choices("item-3.7").get(0), PriceList.example());

    assertThat(preview.before().bill().knownCost()).isEqualTo(beams);
    assertThat(preview.after().bill().knownCost())
        .isCloseTo(beams + preview.after().bill().under("lintel").knownCost(), within(1.0));
    assertThat(house.getSchemes()).containsExactly(preview.scheme());
  }

  private FixPreview preview(String rule, String label) throws BadInputException {
    FixChoice choice =
        choices(rule).stream()
            .filter(each -> Words.of(each.label()).equals(label))
            .findFirst()
            .orElseThrow();
    return FixPreview.of(
        engine, EcoreUtil.copy(house), Optional.empty(), choice, PriceList.example());
  }

  private List<FixChoice> choices(String rule) throws BadInputException {
    Plan plan = Planner.plan(house);
    return FixChoice.of(
        engine.workKinds(),
        house,
        plan,
        engine.evaluate(plan, List.of()).findings().stream()
            .filter(each -> each.rule().id().equals(rule))
            .findFirst()
            .orElseThrow()
            .defects(),
        fault -> {
          throw new AssertionError(fault);
        });
  }
}
