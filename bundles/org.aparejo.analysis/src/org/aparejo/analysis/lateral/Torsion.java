package org.aparejo.analysis.lateral;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.aparejo.analysis.MasonryStrength;
import org.aparejo.analysis.internal.Texts;
import org.aparejo.analysis.internal.lateral.Cantilever;
import org.aparejo.analysis.internal.lateral.Layers;
import org.aparejo.analysis.internal.lateral.StoreyShears;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Stretch;

/**
 * How much each rigid floor twists, by NSR-10 Table A.3-6, with jackets and new walls at their
 * stiffness. It has the storey model of {@link Lateral}, but needs no site.
 *
 * <p>Each floor is loaded twice: with and without the weight of the scheme's jackets and columns.
 * The worse governs, so that their weight is never what balances a house.
 */
public final class Torsion {
  /** Past this ratio a floor is irregular, type 1aP. */
  public static final double IRREGULAR = 1.2;

  /** Past this one it is extremely so, type 1bP. */
  public static final double EXTREME = 1.4;

  private static final double SHEAR_KN = 100;

  /** A floor that mostly twists has a mean drift near zero. This is as extreme as need be told. */
  private static final double MOST_RATIO = 100;

  private final Plan plan;
  private final List<StoreyShears> loadings;

  /**
   * One floor under a force in one direction.
   *
   * @param ratio of the greater drift of its ends to their mean
   * @param basis the steps that lead to it
   */
  public record Twist(Step ratio, List<Step> basis) {}

  private Torsion(Plan plan) {
    this.plan = plan;
    loadings =
        plan.scheme().isPresent()
            ? List.of(new StoreyShears(plan, true), new StoreyShears(plan, false))
            : List.of(new StoreyShears(plan, true));
  }

  /**
   * @throws MissingDataException if a storey has no height
   */
  public static Torsion of(Plan plan) throws MissingDataException {
    for (Level level : plan.levels()) {
      level.knownHeightM();
    }
    return new Torsion(plan);
  }

  /**
   * Whether it had to assume a masonry's modulus, or that every floor weighs the same for its area.
   */
  public boolean restsOnAssumptions() {
    return !loadings.get(0).isWeighed()
        || plan.walls().stream()
            .filter(PlanWall::structural)
            .anyMatch(wall -> givenModulusMpa(wall.masonry()).isEmpty());
  }

  /** Empty under a light roof or floor, to which the table does not apply. */
  public Optional<Twist> of(Level level, Direction direction) throws MissingDataException {
    if (!level.hasConcreteSlab()) {
      return Optional.empty();
    }
    List<Twist> twists = new ArrayList<>();
    for (StoreyShears loading : loadings) {
      List<Diaphragm.Spring> springs = new ArrayList<>();
      for (Pier pier :
          level.runs().stream()
              .flatMap(run -> run.piers().stream())
              .filter(Pier::isGrounded)
              .toList()) {
        springs.add(
            new Diaphragm.Spring(
                pier.line().middle(), pier.line().direction(), stiffnessKnM(loading, level, pier)));
      }
      Optional<Diaphragm> floor =
          Diaphragm.of(springs).filter(each -> each.torsionalKnM() > Tolerance.ROUNDING);
      for (double across : loading.linesOfAction(level, direction)) {
        twists.add(
            floor
                .map(each -> twist(level, direction, each, across))
                .orElseGet(
                    () -> new Twist(ratio(level, direction, Formula.NONE, MOST_RATIO), List.of())));
      }
    }
    return twists.stream().max(Comparator.comparingDouble(twist -> twist.ratio().value()));
  }

  /**
   * The ratio up to which a floor has no irregularity that it did not have as found. Where that was
   * extreme, it may not grow.
   */
  public double toleratedRatio(Level level, Direction direction) throws MissingDataException {
    if (plan.asFound().isEmpty() || level.slabBox().isEmpty()) {
      return IRREGULAR;
    }
    Plan found = plan.asFound().get();
    double before =
        of(found)
            .of(
                found.storeys().get(level.index()).levelAt(level.slabBox().get().centre()),
                direction)
            .map(twist -> twist.ratio().value())
            .orElse(1.0);
    return Tolerance.atMost(before, IRREGULAR) ? IRREGULAR : Math.max(EXTREME, before);
  }

  /**
   * Of a pier of the level, perhaps with other jackets or filled openings, for trying works out.
   */
  public double stiffnessKnM(Level level, Pier pier) throws MissingDataException {
    return stiffnessKnM(loadings.get(0), level, pier);
  }

  /**
   * Where the storey's shear acts, as a coordinate across the direction, shifted each way by the
   * accidental eccentricity.
   *
   * @param bare without the weight of the scheme's jackets and columns
   */
  public List<Double> linesOfAction(Level level, Direction direction, boolean bare) {
    return loadings.get(bare ? 0 : loadings.size() - 1).linesOfAction(level, direction);
  }

  private static double stiffnessKnM(StoreyShears loading, Level level, Pier pier)
      throws MissingDataException {
    double rigidity = 0;
    for (Stretch stretch : pier.stretches()) {
      rigidity +=
          stretch.lengthM()
              * (modulusMpa(stretch.wall().masonry()) * stretch.wall().thicknessM()
                  + Layers.rigidity(stretch, (masonry, element) -> modulusMpa(masonry)));
    }
    return Cantilever.stiffnessKnM(
        1000 * rigidity / pier.lengthM(),
        1,
        level.knownHeightM() / pier.lengthM(),
        loading.flexureFactor(level, pier));
  }

  /** With no f'm, the most that D.3.7 gives such units. */
  private static double modulusMpa(PlanMasonry masonry) {
    return givenModulusMpa(masonry).orElse(750 * 0.75 * 0.8 * masonry.unitStrengthMpa());
  }

  private static OptionalDouble givenModulusMpa(PlanMasonry masonry) {
    try {
      return OptionalDouble.of(MasonryStrength.modulus(masonry, "").value());
    } catch (MissingDataException notGiven) {
      return OptionalDouble.empty();
    }
  }

  private static Twist twist(Level level, Direction direction, Diaphragm floor, double across) {
    double offsetM = across - direction.across(floor.centre());
    Motion motion =
        floor.under(
            direction.unit().times(SHEAR_KN),
            SHEAR_KN * direction.other().unit().times(offsetM).cross(direction.unit()));
    Box box = level.slabBox().orElseThrow();
    double oneMm = 1000 * motion.at(new Point(box.minX(), box.minY())).dot(direction.unit());
    double otherMm = 1000 * motion.at(new Point(box.maxX(), box.maxY())).dot(direction.unit());
    double mostMm = Math.max(Math.abs(oneMm), Math.abs(otherMm));
    double meanMm = Math.max((oneMm + otherMm) / 2, mostMm / MOST_RATIO);
    Text source = Text.verbatim("NSR-10 A.3.6.7, D.1.4.2");
    return new Twist(
        ratio(level, direction, Formula.of("{Δmax}/{Δavg}", mostMm, meanMm), mostMm / meanMm),
        List.of(
            Step.given(
                "e", Texts.of("step.eccentricity"), Unit.METRE.of(Math.abs(offsetM)), source),
            Step.given("Δmax", Texts.of("step.endDrift"), Unit.MILLIMETRE.of(mostMm), source),
            Step.given("Δavg", Texts.of("step.meanDrift"), Unit.MILLIMETRE.of(meanMm), source)));
  }

  private static Step ratio(Level level, Direction direction, Formula formula, double value) {
    return new Step(
        "ρ",
        Texts.of("step.twist", level.storey(), direction),
        formula,
        Unit.NONE.of(value),
        Irregularity.Kind.TORSIONAL.source());
  }
}
