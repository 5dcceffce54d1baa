package org.aparejo.checks.nsr10.ties;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.aparejo.checks.nsr10.common.Title;
import org.aparejo.core.plan.ConcreteSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SizingTest {
  private static final ConcreteSection USUAL =
      new ConcreteSection(0.15, 0.15, 4, 3, 2, 0.2, 0.1, 21, 420);
  private static final Minima BY_E = Minima.ofColumn(Title.E, true);
  private static final Minima BY_D10 = Minima.ofColumn(Title.D10, false);

  private static Optional<ConcreteSection> smallest(
      Tie tie, boolean across, Predicate<ConcreteSection> passes) {
    return Sizing.smallest(
            List.of(tie), Sizing.Steel.BARS, across, tried -> passes.test(tried.get(0).section()))
        .map(ties -> ties.get(0).section());
  }

  @Test
  void anUnknownSectionGetsTheLeastAndGrowsInThePlaneOfItsWall() {
    assertThat(Sizing.meeting(ConcreteSection.UNKNOWN, BY_E.atLeast(0, 0.12)))
        .isEqualTo(new ConcreteSection(0.17, 0.12, 4, 3, 2, 0.2, 0.1, 17.5, 420));
    assertThat(Sizing.meeting(ConcreteSection.UNKNOWN, BY_D10.atLeast(0.115, 0)))
        .isEqualTo(new ConcreteSection(0.115, 0.18, 4, 3, 2, 0.17, 0.17, 17.5, 420));
    assertThat(Sizing.meeting(ConcreteSection.UNKNOWN, BY_D10))
        .isEqualTo(new ConcreteSection(0.1, 0.2, 4, 3, 2, 0.15, 0.15, 17.5, 420));
    assertThat(Sizing.meeting(ConcreteSection.UNKNOWN, BY_E.atLeast(0, 0.25)).widthM())
        .isEqualTo(0.1);
    assertThat(Sizing.meeting(ConcreteSection.UNKNOWN, BY_E.atLeast(0.25, 0)).depthM())
        .isEqualTo(0.1);
  }

  @Test
  void whatIsGivenIsNeverLessened() {
    assertThat(Sizing.meeting(USUAL.withBars(3, 4), BY_E)).isEqualTo(USUAL.withBars(3, 4));
    // 0.0075 × 90,000 = 675 mm², which eight No. 3 or four No. 4 do not reach.
    assertThat(Sizing.meeting(new ConcreteSection(0.3, 0.3, 4, 3, 2, 0.25, 0.08, 28, 240), BY_D10))
        .isEqualTo(new ConcreteSection(0.3, 0.3, 6, 4, 2, 0.2, 0.08, 28, 240));
    assertThat(Sizing.meeting(new ConcreteSection(0.15, 0.15, 2, 7, 3, 0.15, 0, 21, 200), BY_E))
        .isEqualTo(new ConcreteSection(0.15, 0.15, 6, 4, 3, 0.15, 0.1, 21, 240));
  }

  @Test
  void barsAreAddedBeforeConcrete() {
    Tie tie = Tie.beam("B", USUAL);
    assertThat(smallest(tie, false, section -> section.steelMm2() >= 500))
        .hasValue(USUAL.withBars(4, 4));
    assertThat(smallest(tie.with(USUAL.withBars(2, 4)), false, section -> section.steelMm2() > 258))
        .hasValue(USUAL.withBars(4, 4));
    assertThat(smallest(tie, false, section -> section.depthM() >= 0.55)).isPresent();
    assertThat(smallest(tie, false, section -> section.depthM() >= 0.6)).isEmpty();
  }

  /** 4 % of the section is 900 mm², so 1,000 needs a larger one. */
  @ParameterizedTest
  @CsvSource({
    "DEPTH_ACROSS,false,0.2,0.15",
    "DEPTH_ACROSS,true,0.15,0.2",
    "WIDTH_ACROSS,false,0.15,0.2",
    "WIDTH_ACROSS,true,0.2,0.15",
    "SKEW,false,0.2,0.2"
  })
  void aCrowdedSectionGrowsTheWayThatHelps(
      Tie.Lie lie, boolean across, double widthM, double depthM) {
    assertThat(smallest(new Tie("K", USUAL, lie), across, section -> section.steelMm2() >= 1000))
        .hasValue(USUAL.withSize(widthM, depthM).withBars(8, 4));
  }

  @Test
  void stirrupsThatAreAlreadyCloserAreKept() {
    Tie close = Tie.beam("B", USUAL.withStirrups(2, 0.2, 0.04).withBars(8, 7));
    assertThat(
            Sizing.smallest(
                    List.of(close), Sizing.Steel.STIRRUPS, false, tried -> !tried.contains(close))
                .orElseThrow()
                .get(0)
                .section())
        .isEqualTo(close.section().withStirrups(3, 0.2, 0.04));
  }
}
