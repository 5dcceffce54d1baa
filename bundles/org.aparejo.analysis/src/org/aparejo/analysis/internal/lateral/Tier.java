package org.aparejo.analysis.internal.lateral;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.aparejo.analysis.StackedPier;
import org.aparejo.analysis.Weights;
import org.aparejo.analysis.lateral.Diaphragm;
import org.aparejo.analysis.lateral.Motion;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;

/** One level of the storey model, while it is being solved. */
final class Tier {
  /** The accidental eccentricity, as a share of the floor's extent across the force. */
  private static final double ACCIDENTAL = 0.05;

  final Level level;
  final Optional<Tier> base;
  final List<StackedPier> piers;
  final Weights.Floor weight;
  final double heightM;
  final double elevationM;
  final Box extent;

  /** Itself, and all the tiers that stand on it. */
  final List<Tier> carried = new ArrayList<>();

  final Map<Direction, Double> amplification =
      new EnumMap<>(Map.of(Direction.X, 1.0, Direction.Y, 1.0));
  double forceKn;
  private Optional<Diaphragm> diaphragm = Optional.empty();

  Tier(Level level, Optional<Tier> base, List<StackedPier> piers, Weights.Floor weight) {
    this.level = level;
    this.base = base;
    this.piers = piers;
    this.weight = weight;
    heightM = level.heightM().orElseThrow();
    elevationM = heightM + base.map(tier -> tier.elevationM).orElse(0.0);
    extent = level.slabBox().orElseThrow();
    chain().forEach(tier -> tier.carried.add(this));
  }

  /** The tiers from the ground up to this one. */
  List<Tier> chain() {
    List<Tier> chain = base.map(Tier::chain).orElseGet(ArrayList::new);
    chain.add(this);
    return chain;
  }

  double weightKn() {
    return weight.total().value();
  }

  double shearKn() {
    return carried.stream().mapToDouble(tier -> tier.forceKn).sum();
  }

  void stand(Diaphragm on) {
    diaphragm = Optional.of(on);
  }

  Diaphragm diaphragm() {
    return diaphragm.orElseThrow();
  }

  /**
   * Its motion against the floor below.
   *
   * @param side −1, 0 or 1: which way every floor's force is shifted from its centre of mass
   */
  Motion drift(Direction direction, int side, boolean amplified) {
    double torqueKnM = 0;
    for (Tier tier : carried) {
      double shiftM =
          side
              * ACCIDENTAL
              * direction.across(tier.extent).length()
              * (amplified ? tier.amplification.get(direction) : 1);
      torqueKnM +=
          tier.forceKn
              * (tier.weight.centre().minus(diaphragm().centre()).cross(direction.unit()) + shiftM);
    }
    return diaphragm().under(direction.unit().times(shearKn()), torqueKnM);
  }

  /** Its motion against the ground, unamplified. */
  Motion displacement(Direction direction, int side) {
    return drift(direction, side, false)
        .plus(base.map(tier -> tier.displacement(direction, side)).orElse(Motion.NONE));
  }

  /** The greater movement of its two ends along the force, and the mean of both. */
  Ends ends(Direction direction, Motion motion) {
    double one = motion.at(new Point(extent.minX(), extent.minY())).dot(direction.unit());
    double other = motion.at(new Point(extent.maxX(), extent.maxY())).dot(direction.unit());
    double mostM = Math.max(Math.abs(one), Math.abs(other));
    // A floor that mostly twists has a mean near zero; a hundredth is as extreme as need be told.
    return new Ends(1000 * mostM, 1000 * Math.max((one + other) / 2, mostM / 100));
  }

  record Ends(double greatestMm, double meanMm) {
    double ratio() {
      return greatestMm / meanMm;
    }
  }

  /** Of the two accidental shifts, the one that twists it more. */
  Ends worseEnds(Direction direction, IntFunction<Motion> bySide) {
    Ends one = ends(direction, bySide.apply(1));
    Ends other = ends(direction, bySide.apply(-1));
    return one.ratio() >= other.ratio() ? one : other;
  }
}
