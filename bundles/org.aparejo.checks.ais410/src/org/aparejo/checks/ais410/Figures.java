package org.aparejo.checks.ais410;

import static org.aparejo.checks.ais410.Ais410.TEXTS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.manual.area.Clauses;
import org.aparejo.checks.manual.area.Edition;
import org.aparejo.checks.manual.area.Factor;
import org.aparejo.checks.manual.area.Premises;
import org.aparejo.checks.manual.area.Tier;
import org.aparejo.checks.manual.area.Units;
import org.aparejo.checks.manual.area.WeightFactor;
import org.aparejo.checks.manual.piers.Counting;
import org.aparejo.checks.manual.piers.JudgedPier;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Reading;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Parameter;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.PluginValues;
import org.aparejo.core.plan.Stretch;
import org.aparejo.hazard.Zone;

/** The figures of chapters 5 to 7. */
record Figures(Credits credits) implements Edition {
  /** A length. Its greatest value shuts out the 0.248 first printed, which is a ratio. */
  static final Parameter C =
      new Parameter(
          "org.aparejo.checks.ais410",
          "c",
          Parameter.Owner.HOUSE,
          TEXTS.text("c"),
          Unit.METRE,
          0.02,
          0.20);

  /** The greatest CW of Table 6.8-7 that its note halves. A finish over 30 mm weighs more. */
  private static final double HEAVIEST_HALVED = 1.26;

  private static final Text REQUIRED = Ais410.section("6.8.1");
  private static final Clauses CLAUSES =
      Clauses.of(
          Ais410.table("1.2-1"), Ais410.section("6.8"), Ais410.section("6.8.3, 7.8.3"), REQUIRED);
  private static final Step BASE = Factor.BASE.given(20.3, REQUIRED);
  private static final double[][] LIGHT_ROOF_CP = {{1.00}, {0.86, 0.57}, {0.61, 0.46, 0.14}};
  private static final WeightFactor WEIGHTS =
      new WeightFactor(
          5.05,
          new double[][][] {{{1.00}, {1.00}}, {{1.06}, {1.13}}, {{1.13, 1.19}, {1.26, 1.26}}},
          new double[][][] {{{1.40}, {1.40}}, {{1.44}, {1.50}}, {{1.50, 1.57}, {1.63, 1.63}}},
          Ais410.section("6.8.1.4"));

  static Figures of(PluginValues values) throws BadInputException {
    return new Figures(new Credits(C.in(values, PluginValues.HOUSE)));
  }

  @Override
  public Clauses clauses() {
    return CLAUSES;
  }

  @Override
  public Counting counting() {
    return Counting.GROUNDED;
  }

  /** In the high zone two unreinforced storeys may be assessed, but must end up confined. */
  @Override
  public int mostStoreys(Zone zone, boolean confined, boolean retrofitted) {
    if (zone == Zone.HIGH) {
      return retrofitted && !confined ? 1 : 2;
    }
    return confined ? 3 : 2;
  }

  @Override
  public List<Text> exclusions(List<PlanWall> walls) {
    List<String> weak =
        walls.stream()
            .filter(wall -> Units.isExisting(wall) && UnitStrength.isTooWeak(wall.masonry()))
            .map(PlanWall::id)
            .toList();
    return weak.isEmpty() ? List.of() : List.of(TEXTS.text("outside.weak", Text.list(weak)));
  }

  @Override
  public Optional<String> assumedSoil() {
    return Optional.of("D");
  }

  @Override
  public WeightFactor weightFactor() {
    return WEIGHTS;
  }

  @Override
  public Step unitStrength(List<PlanWall> walls) {
    return Factor.UNIT_STRENGTH.given(
        UnitStrength.governing(walls).mpa(), TEXTS.text("source.fcu"));
  }

  @Override
  public List<Step> factors(Premises house, Tier tier) {
    if (!exclusions(tier.walls()).isEmpty()) {
      return List.of();
    }
    return List.of(
        BASE,
        house.storeys(),
        house.spectrum().plateau(),
        Factor.CB.given(UnitStrength.governing(tier.walls()).cb(), Ais410.table("6.8-4")),
        Factor.CQ.given(house.workmanship(), TEXTS.text("source.CQ")),
        Factor.cp(house, tier, LIGHT_ROOF_CP, Ais410.section("6.8.1.3")),
        cw(house, tier));
  }

  @Override
  public Optional<Step> minimum(Premises house, int storeyIndex, boolean confined) {
    return Minima.percent(
            new Minima.Column(confined, house.storeyCount(), house.lightRoof(), storeyIndex + 1),
            house.spectrum().plateau().value())
        .map(percent -> Factor.MINIMUM.given(percent, Ais410.table(confined ? "6.8-2" : "6.8-1")));
  }

  @Override
  public NetSection section(Stretch existing) throws MissingDataException {
    return NetAreas.of(existing);
  }

  /** Beside the reference wall. */
  @Override
  public Credit newMasonry(PlanMasonry masonry, double thicknessM, double existingMpa) {
    return credits.newMasonry(masonry, thicknessM, Credits.REFERENCE_M, existingMpa);
  }

  @Override
  public Credit newMasonry(Tier tier, PlanWall wall, PlanMasonry masonry, double thicknessM)
      throws MissingDataException {
    return credits.newMasonry(tier, wall, masonry, thicknessM);
  }

  /** In the reference wall. */
  @Override
  public Credit infill() {
    return credits.infill(Credits.REFERENCE_M);
  }

  @Override
  public Credit infill(PlanWall wall) throws MissingDataException {
    return credits.infill(NetAreas.bareM(wall));
  }

  @Override
  public Credit jackets(Stretch stretch) {
    return credits.jackets(stretch);
  }

  @Override
  public List<Reading> readings(Block block, List<JudgedPier> piers) {
    List<Stretch> counted =
        piers.stream()
            .filter(JudgedPier::isCounted)
            .flatMap(judged -> judged.pier().stretches().stream())
            .toList();
    List<Reading> used = new ArrayList<>();
    if (!piers.stream().allMatch(JudgedPier::supported)) {
      used.add(Readings.CONTINUITY);
    }
    if (counted.stream().anyMatch(NetAreas::countsPlaster)) {
      used.add(Readings.PLASTERED_FACE);
    }
    if (counted.stream().anyMatch(Credits::hasUncreditedJacket)) {
      used.add(Readings.OTHER_JACKETS);
    }
    if (block.walls().stream().anyMatch(WeightFactor::hasThickestFinish)) {
      used.add(Readings.THICK_FINISH);
    }
    return used;
  }

  @Override
  public Optional<Reading> wholeConversion() {
    return Optional.of(Readings.CONVERSION);
  }

  /** By 1.2.3. */
  @Override
  public boolean coversAddedStoreys() {
    return false;
  }

  /** Chapter 7 names the works for each failure, and a scheme can draw them. */

  /** The note under Table 6.8-7 halves its values, and so not a weight that was typed. */
  private static Step cw(Premises house, Tier tier) {
    boolean halved =
        house.lightRoof()
            && !house.weighed()
            && Tolerance.atMost(house.cw().value(), HEAVIEST_HALVED)
            && tier.index() + 1 == house.storeyCount()
            && tier.walls().stream().allMatch(wall -> wall.masonry().kind().hasHorizontalCores());
    return halved
        ? Factor.CW.worked(
            Formula.of("0.5·{CW0}", house.cw().value()),
            house.cw().value() / 2,
            TEXTS.text("source.halved", house.cw().source()))
        : house.cw();
  }
}
