package org.aparejo.checks.nsr10.d10;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import org.aparejo.analysis.StackedPier;
import org.aparejo.analysis.lateral.BlockResponse;
import org.aparejo.analysis.lateral.FloorResponse;
import org.aparejo.analysis.lateral.PierResponse;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.checks.nsr10.common.Thicknesses;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.plan.Direction;

/**
 * Foresees what thickening a storey's walls one way does to their shears. They are thickened
 * together, since one wall alone would draw as much more shear as it gains strength.
 */
final class Thickening {
  private final BlockResponse block;
  private final FloorResponse floor;
  private final List<PierResponse> along;
  private final Map<Double, Double> driftFactors = new HashMap<>();
  private final Map<Double, Fix> fixes = new HashMap<>();

  Thickening(BlockResponse block, FloorResponse floor, Direction direction) {
    this.block = block;
    this.floor = floor;
    along = floor.piers().stream().filter(each -> direction.isNearest(each.pier().line())).toList();
  }

  static double gainKn(StackedPier pier, double thicknessM) {
    double density = pier.pier().stretches().get(0).wall().masonry().densityKnM3().orElseThrow();
    return density
        * Math.max(0, thicknessM - pier.thicknessM())
        * pier.lengthM()
        * pier.level().heightM().orElseThrow();
  }

  /** The least thickness at which the pier passes. */
  Optional<Fix> toPass(LoadedPier pier, Predicate<LoadedPier> passes) {
    double ownM = pier.framed().pier().thicknessM();
    return least(
        thicknessM ->
            passes.test(
                pier.thickened(
                    thicknessM, driftFactor(thicknessM) * Math.max(1, thicknessM / ownM))));
  }

  /** The least thickness at which the drift falls to this share of what it is. */
  Optional<Fix> toStiffen(double share) {
    return least(thicknessM -> driftFactor(thicknessM) <= share);
  }

  /** The least thickness at which the stiffness grows by this factor. */
  Optional<Fix> toGain(double factor) {
    return least(thicknessM -> stiffnessFactor(thicknessM) >= factor);
  }

  private double stiffnessFactor(double thicknessM) {
    return along.stream()
            .mapToDouble(
                each ->
                    each.stiffness().value() * Math.max(1, thicknessM / each.pier().thicknessM()))
            .sum()
        / along.stream().mapToDouble(each -> each.stiffness().value()).sum();
  }

  private Optional<Fix> least(DoublePredicate passes) {
    double thinnestM =
        along.stream()
            .mapToDouble(each -> each.pier().thicknessM())
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    return Thicknesses.ALL_M.stream()
        .filter(thicknessM -> !Tolerance.atMost(thicknessM, thinnestM) && passes.test(thicknessM))
        .findFirst()
        .map(
            thicknessM ->
                fixes.computeIfAbsent(
                    thicknessM,
                    key ->
                        Thicknesses.fix(
                            along.stream().map(PierResponse::pier).toList(), thicknessM)));
  }

  /**
   * The storey's shear over its stiffness, against what it is now. Torsion is taken as unchanged.
   */
  private double driftFactor(double thicknessM) {
    return driftFactors.computeIfAbsent(
        thicknessM,
        key ->
            shearOverSa(along.stream().mapToDouble(each -> gainKn(each.pier(), thicknessM)).sum())
                / shearOverSa(0)
                / stiffnessFactor(thicknessM));
  }

  private double shearOverSa(double gainKn) {
    double weightKn = 0;
    double moment = 0;
    double momentAbove = 0;
    for (FloorResponse each : block.floors()) {
      boolean gains =
          each.level() == floor.level() || floor.base().equals(Optional.of(each.level()));
      double ownKn = each.weight().total().value() + (gains ? gainKn / 2 : 0);
      weightKn += ownKn;
      moment += ownKn * each.elevationM();
      momentAbove += each.level().index() >= floor.level().index() ? ownKn * each.elevationM() : 0;
    }
    return weightKn * momentAbove / moment;
  }
}
