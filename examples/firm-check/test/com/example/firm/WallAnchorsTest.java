package com.example.firm;

import static org.aparejo.sdk.Assessor.assertFindings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Language;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.PriceItem;
import org.aparejo.core.works.Restrictions;
import org.aparejo.core.works.WorkKind;
import org.aparejo.core.works.WorkKinds;
import org.aparejo.core.works.WorkTool;
import org.aparejo.core.works.Worksite;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Side;
import org.aparejo.model.casa.SlabKind;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.file.PluginData;
import org.aparejo.sdk.Assessor;
import org.aparejo.sdk.FindingsAssert;
import org.aparejo.sdk.HouseBuilder;
import org.junit.jupiter.api.Test;

/**
 * One wall of 4 × 2.4 × 0.12 m, which pulls with 18·0.12·2.4/2 = 2.592 kN on each metre of its top.
 */
class WallAnchorsTest {
  private static final WorkKinds KINDS = Assessor.engine().workKinds();

  private final House house =
      new HouseBuilder().storey(2.4).slab(SlabKind.LIGHT, 4, 3).wall("A", 0, 0, 4, 0).build();
  private final Scheme scheme = CasaFactory.eINSTANCE.createScheme();

  WallAnchorsTest() {
    scheme.setId("R");
    house.getSchemes().add(scheme);
  }

  private FindingsAssert after(String rule) throws Exception {
    return assertFindings(house, "R", "firm-2026").of(rule).areWorded();
  }

  private void click() {
    Storey storey = house.getStoreys().get(0);
    Point at = new Point(1, 0);
    WorkTool.Pick pick =
        new WorkTool.Pick(
            storey, Optional.of(storey.getWalls().get(0)), new Segment(at, at), Side.LEFT);
    assertThat(KINDS.ask("wall-anchor", WorkKind::tools).get(0).use().apply(house, scheme, pick))
        .isEmpty();
  }

  /** 3/2.592 = 1.157 m would hold, so they go 1.1 m apart and each takes 2.8512 kN. */
  @Test
  void theKindOffersToMendWhatTheRuleFinds() throws Exception {
    Defect defect = after("anchored").are(Verdict.FAIL).findings().get(0).defects().get(0);
    Worksite site = new Worksite(Planner.plan(house), Restrictions.of(house));
    KINDS.offers("wall-anchor", defect, site).get(0).edit().apply(house, scheme);

    after("anchored").are(Verdict.PASS);
    after("anchor-strength").are(Verdict.PASS).provide(3, 0).require(2.8512, 1e-9);
  }

  @Test
  void aSecondClickTakesThemOut() throws Exception {
    click();
    after("anchored").are(Verdict.PASS);
    click();
    after("anchored").are(Verdict.FAIL);
  }

  /** 2.592·1.2 kN. */
  @Test
  void aTypedSpacingIsChecked() throws Exception {
    click();
    PluginData.set(scheme.getWorks().get(0), "com.example.firm", "spacing", Optional.of("1.2"));
    after("anchor-strength").are(Verdict.FAIL).require(3.1104, 1e-9);
    PluginData.set(scheme.getWorks().get(0), "com.example.firm", "spacing", Optional.of("120"));
    after("anchor-strength").are(Verdict.ERROR);
  }

  /** 4/1.1 makes four anchors. Each is 0.6 m of No. 4: 4·0.6·129e-6·7850 = 2.43036 kg. */
  @Test
  void theyAreMeasuredAndDrawn() throws Exception {
    click();
    Plan plan = Planner.plan(house, Optional.of("R"));

    assertThat(KINDS.works(plan))
        .singleElement()
        .satisfies(
            work -> {
              assertThat(work.amount(PriceItem.STEEL)).isCloseTo(2.43036, within(1e-9));
              assertThat(work.heading().mark()).isEqualTo("AN");
              assertThat(work.places())
                  .singleElement()
                  .satisfies(
                      place -> assertThat(place.levelsM().start()).isCloseTo(2.1, within(1e-9)));
              assertThat(work.marks())
                  .map(mark -> mark.box().centre().rounded().x())
                  .containsExactly(0.5, 1.5, 2.5, 3.5);
            });
    Detailing drawn =
        KINDS.ask(
            "wall-anchor",
            kind -> kind.details(plan.asFound().orElseThrow(), plan, plan.storeys().get(0)));
    assertThat(drawn.callouts())
        .map(callout -> callout.detail().title().in(Language.ENGLISH))
        .containsExactly("Anchors at 1100 mm in a 120 mm wall");
  }
}
