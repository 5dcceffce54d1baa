package org.aparejo.checks.manual.methods;

import java.util.List;
import java.util.OptionalDouble;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Text;
import org.aparejo.checks.manual.area.Clauses;
import org.aparejo.checks.manual.area.Edition;
import org.aparejo.checks.manual.area.Factor;
import org.aparejo.checks.manual.area.Premises;
import org.aparejo.checks.manual.area.Tier;
import org.aparejo.checks.manual.area.WeightFactor;
import org.aparejo.checks.manual.piers.Counting;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Stretch;
import org.aparejo.hazard.Zone;

/** What the 2015 manual and its proposed update have in common. */
abstract class ManualEdition implements Edition {
  /** The thickness of block 4, the wall that a scheme's K factors multiply. */
  static final double REFERENCE_WALL_M = 0.095;

  /** b of the 2015 manual: 1.5·1.4·4.8/(210·0.317), as it rounds it. */
  static final double BASE_PERCENT = 15.1;

  /** Kc of a reinforced concrete jacket. */
  static final double CONCRETE_JACKET_K = 4;

  static final Text ANNEX_B = Texts.of("source.annexB");

  /** The least thickness that earns a concrete jacket its Kc. */
  private static final double CONCRETE_JACKET_M = 0.060;

  /** Jackets do little for stronger units, and the manual allows them no credit. */
  private static final double STRONGEST_JACKETED_MPA = 3;

  /** The thinnest of the units that Km is given for. */
  private static final double THINNEST_NEW_UNIT_M = 0.09;

  private static final double[][] LIGHT_ROOF_CP = {{1.00}, {0.57, 0.19}, {0.61, 0.46, 0.14}};
  private static final WeightFactor WEIGHTS =
      new WeightFactor(
          4.8,
          new double[][][] {{{1.00}, {1.00}}, {{1.07}, {1.14}}, {{1.14, 1.20}, {1.27, 1.27}}},
          new double[][][] {{{1.40}, {1.40}}, {{1.46}, {1.53}}, {{1.53, 1.60}, {1.66, 1.66}}},
          ANNEX_B);
  private static final Step CR_AS_FOUND = Factor.CR.given(0.75, Texts.of("source.CR.found"));
  private static final Step CR_RETROFITTED = Factor.CR.given(1.00, Texts.of("source.CR.scheme"));
  private static final Credit NO_KM = Credit.none(walls -> Texts.of("note.noKm", walls));
  private static final Credit STRONG_UNITS =
      Credit.none(walls -> Texts.of("note.strongUnits", walls));
  private static final Credit THIN_JACKET =
      Credit.none(walls -> Texts.of("note.thinJacket", walls));

  private final Clauses clauses;
  private final Step base;
  private final double rho;

  /** Rho turns areas of block 4 into areas of the edition's reference unit. */
  ManualEdition(Text providedSource, Step base, double rho) {
    clauses =
        Clauses.of(Texts.of("clause.scope"), Texts.of("clause.wallArea"), providedSource, ANNEX_B);
    this.base = base;
    this.rho = rho;
  }

  static ManualEdition of(String method) {
    return method.equals(Edition2019.ID) ? Edition2019.INSTANCE : Edition2015.INSTANCE;
  }

  /** What jackets add to units that are weak enough. */
  abstract Credit coats(Stretch stretch);

  @Override
  public Clauses clauses() {
    return clauses;
  }

  @Override
  public Counting counting() {
    return Counting.CARRIED;
  }

  /** Table A.3.1. */
  @Override
  public int mostStoreys(Zone zone, boolean confined, boolean retrofitted) {
    int unreinforced = zone == Zone.HIGH ? 1 : 2;
    return confined ? unreinforced + 1 : unreinforced;
  }

  @Override
  public WeightFactor weightFactor() {
    return WEIGHTS;
  }

  @Override
  public Step unitStrength(List<PlanWall> walls) {
    return UnitStrength.of(walls);
  }

  @Override
  public List<Step> factors(Premises house, Tier tier) {
    return List.of(
        base,
        house.storeys(),
        house.spectrum().plateau(),
        UnitStrength.cb(tier.unitStrength().value(), isSolidBrick(house.groundWalls())),
        Factor.CQ.given(Math.max(1, house.workmanship()), Texts.of("source.CQ")),
        house.retrofitted() ? CR_RETROFITTED : CR_AS_FOUND,
        Factor.cp(house, tier, LIGHT_ROOF_CP, ANNEX_B),
        house.cw());
  }

  @Override
  public Credit newMasonry(PlanMasonry masonry, double thicknessM, double existingMpa) {
    OptionalDouble km = UnitStrength.km(masonry, existingMpa);
    return km.isPresent() && Tolerance.atLeast(thicknessM, THINNEST_NEW_UNIT_M)
        ? Credit.of(REFERENCE_WALL_M, km.getAsDouble() * rho)
        : NO_KM;
  }

  @Override
  public Credit infill() {
    return Credit.of(REFERENCE_WALL_M, rho);
  }

  @Override
  public Credit jackets(Stretch stretch) {
    PlanWall wall = stretch.wall();
    double unitMpa =
        wall.added() ? wall.masonry().unitStrengthMpa() : UnitStrength.usableMpa(wall.masonry());
    if (!Tolerance.atMost(unitMpa, STRONGEST_JACKETED_MPA)) {
      return STRONG_UNITS;
    }
    Credit credit = coats(stretch);
    return credit.k() == 0 ? THIN_JACKET : credit;
  }

  /** The minimum of the 2015 manual, in %. */
  static double minimum2015(boolean confined) {
    return confined ? 4 : 8;
  }

  /** The manual tested one concrete jacket; a second earns no more. */
  static boolean hasConcreteJacket(Stretch stretch) {
    return stretch.facesWith(PlanJacket.Kind.CONCRETE, CONCRETE_JACKET_M) > 0;
  }

  private static boolean isSolidBrick(List<PlanWall> walls) {
    boolean any = false;
    for (PlanWall wall : walls) {
      if (wall.structural() && wall.masonry().kind() != PlanMasonry.Kind.SOLID_BRICK) {
        return false;
      }
      any |= wall.structural();
    }
    return any;
  }
}
