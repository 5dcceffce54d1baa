package org.aparejo.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.aparejo.analysis.lateral.Lateral;
import org.aparejo.analysis.lateral.PierResponse;
import org.aparejo.base.text.Language;
import org.aparejo.core.plan.Direction;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.SlabKind;
import org.aparejo.testing.Houses;
import org.junit.jupiter.api.Test;

/** The shear that a wall takes by the width of roof beside it. */
class LightRoofTest {
  @Test
  void underALightRoofAShortWallTakesItsTributaryWidth() throws Exception {
    House house =
        Houses.of(Houses.storey("P1", Houses.room(""), Houses.wall("short", "1.5,2", "2.5,2")));
    double rigidKn = Analysed.pier(Analysed.lateral(house), "short").designShear().value();
    house.getStoreys().get(0).getSlabs().get(0).setKind(SlabKind.LIGHT);
    PierResponse light = Analysed.pier(Analysed.lateral(house), "short");
    // Half of V = 0.5 × (89.472 + 2.592).
    assertThat(light.designShear().value())
        .isCloseTo(23.016, within(1e-6))
        .isGreaterThan(10 * rigidKn);
    assertThat(light.shearX().value()).isCloseTo(rigidKn, within(1e-9));
  }

  @Test
  void anAskewWallUnderALightRoofIsLoadedAlongItsOwnLine() throws Exception {
    House house =
        Houses.of(
            Houses.storey(
                "P1",
                Houses.room("").replace("concrete", "light"),
                Houses.wall("askew", "1.5,1.75", "2.5,2.25")));
    // Half of V = 0.5 × (89.472 + 2.898), over cos = 2/√5.
    Lateral lateral = Analysed.lateral(house);
    PierResponse askew = Analysed.pier(lateral, "askew");
    assertThat(askew.steps())
        .filteredOn(step -> step.source().in(Language.ENGLISH).endsWith("A.3.6.7.2"))
        .singleElement()
        .matches(step -> Math.abs(step.value() - 25.818) < 0.001);
    assertThat(askew.drift().value())
        .isCloseTo(100 * 25.818 / askew.stiffness().value() / 2.4, within(1e-5));
    assertThat(lateral.floors().get(0).drifts().get(Direction.X).pier()).isSameAs(askew.pier());
  }

  /** The roof is 4 by 8 m, and the wall at y = 2 takes from y = 1 to y = 5. */
  @Test
  void theWidthOfALightRoofIsTakenAcrossTheForce() throws Exception {
    Lateral lateral =
        Analysed.lateral(
            Houses.of(
                Houses.storey(
                    "P1",
                    Houses.room("").replace("concrete", "light").replace(",4", ",8"),
                    Houses.wall("w", "1.5,2", "2.5,2"))));
    assertThat(Analysed.pier(lateral, "w").steps())
        .filteredOn(step -> step.source().in(Language.ENGLISH).endsWith("A.3.6.7.2"))
        .singleElement()
        .matches(step -> Math.abs(step.formula().values().get(1) - 16) < 1e-9);
  }

  @Test
  void askewWallsTakeALightRoofWhereNoneRunsAlongTheForce() throws Exception {
    Lateral lateral =
        Analysed.lateral(
            Houses.of(
                Houses.storey(
                    "P1",
                    Houses.slab("L", "0,0 4,0 4,4 0,4").replace("concrete", "light"),
                    Houses.wall("W", "0,0", "0,4"),
                    Houses.wall("E", "4,0", "4,4"),
                    Houses.wall("askew", "1.25,1", "2.75,3"))));
    assertThat(Analysed.pier(lateral, "askew").steps())
        .filteredOn(
            step ->
                step.symbol().equals("Vx")
                    && step.source().in(Language.ENGLISH).endsWith("A.3.6.7.2"))
        .singleElement()
        .matches(
            step -> Math.abs(step.value() - lateral.floors().get(0).shear().value() / 0.6) < 1e-9);
  }
}
