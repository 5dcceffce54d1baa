package org.aparejo.checks.ais410;

import static org.aparejo.checks.ais410.Ais410.TEXTS;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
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
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Parameter;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.PluginValues;
import org.aparejo.core.plan.Stretch;
import org.aparejo.hazard.Zone;

/**
 * The figures of chapters 5 to 7.
 *
 * @param confirmedM the coefficient c of equations 7.8-2 and 7.8-3, if the engineer has read it in
 *     the corrected annex
 */
record Figures(OptionalDouble confirmedM) implements Edition {
  /** Its greatest value shuts out the withdrawn 0.248. */
  static final Parameter C =
      new Parameter(
          "org.aparejo.checks.ais410",
          "c",
          Parameter.Owner.HOUSE,
          TEXTS.text("c"),
          Unit.METRE,
          0.02,
          0.20);

  /** The thickness of block 5, the reference wall. */
  private static final double PROPOSED_C_M = 0.115;

  private static final double MESH_K = 3;
  private static final double MESH_M = 0.030;

  /** Table 7.8-1: Km by the strength of the existing units, and what a new one must be. */
  private static final double[] EXISTING_MPA = {1.5, 2, 3, 5};

  private static final double[] KM = {1.4, 1.2, 1.0, 0.8};
  private static final double WEAKEST_NEW_MPA = 3;
  private static final double LEAST_NEW_SOLID = 0.25;
  private static final double THINNEST_NEW_M = 0.11;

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
  private static final Credit NO_KM = Credit.none(walls -> TEXTS.text("note.noKm", walls));
  private static final Credit NO_KC = Credit.none(walls -> TEXTS.text("note.noKc", walls));

  static Figures of(PluginValues values) throws BadInputException {
    return new Figures(C.in(values, PluginValues.HOUSE));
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

  /** Between columns, that of the stronger existing unit. */
  @Override
  public Credit newMasonry(PlanMasonry masonry, double thicknessM, double existingMpa) {
    boolean fit =
        Tolerance.atLeast(masonry.unitStrengthMpa(), WEAKEST_NEW_MPA)
            && Tolerance.atLeast(masonry.solidFraction().orElse(0), LEAST_NEW_SOLID)
            && Tolerance.atLeast(thicknessM, THINNEST_NEW_M);
    return IntStream.range(0, KM.length)
        .filter(column -> fit && Tolerance.atMost(existingMpa, EXISTING_MPA[column]))
        .mapToObj(column -> credit(KM[column]))
        .findFirst()
        .orElse(NO_KM);
  }

  @Override
  public Credit infill() {
    return credit(1);
  }

  /** Plain plaster counts through CN alone, and a second meshed face not at all. */
  @Override
  public Credit jackets(Stretch stretch) {
    return stretch.facesWith(PlanJacket.Kind.MESH, MESH_M) > 0 ? credit(MESH_K) : NO_KC;
  }

  @Override
  public Optional<Text> doubtOfCredits() {
    return confirmedM.isPresent()
        ? Optional.empty()
        : Optional.of(TEXTS.text("doubt", Unit.METRE.of(PROPOSED_C_M)));
  }

  private Credit credit(double k) {
    return Credit.of(confirmedM.orElse(PROPOSED_C_M), k);
  }

  /** The note under Table 6.8-7 halves its values, and so not a weight that was typed. */
  private static Step cw(Premises house, Tier tier) {
    boolean halved =
        house.lightRoof()
            && !house.weighed()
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
