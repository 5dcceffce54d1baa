package org.aparejo.checks.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.constraints.DoubleRange;
import org.aparejo.base.geometry.Point;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Direction;
import org.aparejo.model.casa.Answer;
import org.aparejo.model.casa.AnswerVerdict;
import org.aparejo.model.casa.House;
import org.aparejo.model.file.HouseFile;
import org.aparejo.testing.Redrawing;
import org.aparejo.testing.SyntheticHouses;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Seeded properties, each over synthetic houses as found and with a scheme, in both editions. */
@PropertyDefaults(tries = 150)
class SyntheticHousesTest {
  private static final List<String> METHODS = List.of("manual-2015", "manual-2019");

  private static Assessed assess(House house, long seed) {
    return Assessed.of(house, METHODS.get((int) (seed & 1)), (seed & 2) == 0 ? null : "R");
  }

  private record Outcome(String key, double ratio) {}

  private static List<Outcome> outcomes(Assessed assessed, boolean swapAxes) {
    return assessed.evaluation().findings().stream()
        .map(
            finding ->
                new Outcome(
                    finding.rule().id()
                        + finding.storey()
                        + finding.direction().map(along -> along == Direction.X != swapAxes)
                        + finding.verdict(),
                    finding
                        .comparison()
                        .map(figures -> Math.min(1e6, figures.ratio()))
                        .orElse(0.0)))
        .sorted(Comparator.comparing(Outcome::key).thenComparing(Outcome::ratio))
        .toList();
  }

  private static void assertSame(long seed, UnaryOperator<House> redraw, boolean swapAxes) {
    House house = SyntheticHouses.random(seed);
    List<Outcome> before = outcomes(assess(house, seed), false);
    List<Outcome> after = outcomes(assess(redraw.apply(house), seed), swapAxes);
    assertThat(after)
        .extracting(Outcome::key)
        .isEqualTo(before.stream().map(Outcome::key).toList());
    for (int i = 0; i < before.size(); i++) {
      assertThat(after.get(i).ratio())
          .as(before.get(i).key())
          .isCloseTo(before.get(i).ratio(), within(1e-6 * (1 + before.get(i).ratio())));
    }
  }

  @Property(seed = "1")
  void movingChangesNothing(
      @ForAll long seed, @ForAll @DoubleRange(min = -2e6, max = 2e6) double by) {
    assertSame(
        seed, house -> Redrawing.mapped(house, at -> at.plus(new Point(by, -by / 3))), false);
  }

  @Property(seed = "2")
  void turningChangesNothing(
      @ForAll long seed,
      @ForAll @net.jqwik.api.constraints.IntRange(min = 1, max = 3) int quarters) {
    assertSame(
        seed, house -> Redrawing.mapped(house, at -> at.turned(90 * quarters)), quarters != 2);
  }

  @Property(seed = "3")
  void mirroringChangesNothing(@ForAll long seed) {
    assertSame(seed, house -> Redrawing.mapped(house, at -> new Point(-at.x(), at.y())), false);
  }

  @Property(seed = "4")
  void reversingWallsChangesNothing(@ForAll long seed) {
    assertSame(seed, house -> Redrawing.reversed(house, new Random(seed)), false);
  }

  @Property(seed = "5")
  void cuttingWallsChangesNothing(@ForAll long seed) {
    assertSame(seed, house -> Redrawing.cut(house, new Random(seed)), false);
  }

  @Property(seed = "6")
  void aStrongerEarthquakeNeverTurnsAFailIntoAPass(
      @ForAll long seed, @ForAll @DoubleRange(min = 0.01, max = 0.3) double more) {
    House house = SyntheticHouses.random(seed);
    List<Finding> before = assess(house, seed).evaluation().findings();
    house.getSite().setAa(house.getSite().getAa() + more);
    List<Finding> after = assess(house, seed).evaluation().findings();
    for (int i = 0; i < before.size(); i++) {
      assertThat(before.get(i).verdict().isSatisfied() || !after.get(i).verdict().isSatisfied())
          .as("%s", before.get(i))
          .isTrue();
    }
  }

  @Property(seed = "7", tries = 40)
  void takingAnAnswerAwayNeverGivesAPass(@ForAll long seed) {
    House house = SyntheticHouses.random(seed);
    Assessed before = assess(house, seed);
    for (int i = 0; i < house.getAnswers().size(); i++) {
      House less = EcoreUtil.copy(house);
      Answer taken = less.getAnswers().remove(i);
      Assessed after = assess(less, seed);
      if (before.item(taken.getItem()).verdict() != Verdict.PASS) {
        assertThat(after.item(taken.getItem()).verdict()).isNotEqualTo(Verdict.PASS);
      }
      // Only an answer that fails what the model shows not to apply was all that held a house back.
      if (before.verdict() != Verdict.PASS && taken.getVerdict() != AnswerVerdict.FAIL) {
        assertThat(after.verdict()).isNotEqualTo(Verdict.PASS);
      }
    }
  }

  @Property(seed = "8")
  void savingAndLoadingLoseNothing(@ForAll long seed, @ForAll String name) throws Exception {
    House house = Redrawing.mapped(SyntheticHouses.random(seed), at -> at.turned(seed % 360));
    house.setName(name.replaceAll("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\uFFFE\\uFFFF]", ""));
    assertThat(
            EcoreUtil.equals(
                HouseFile.read(HouseFile.toXml(house).getBytes(StandardCharsets.UTF_8)).house(),
                house))
        .isTrue();
  }

  @Example
  void theSyntheticHousesMeetEveryVerdict() {
    assertThat(
            LongStream.range(0, 100)
                .mapToObj(seed -> assess(SyntheticHouses.random(seed), seed).verdict()))
        .contains(Verdict.PASS, Verdict.FAIL, Verdict.OUT_OF_SCOPE);
  }
}
