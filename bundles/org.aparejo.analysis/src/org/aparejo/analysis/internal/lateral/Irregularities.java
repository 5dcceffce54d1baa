package org.aparejo.analysis.internal.lateral;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.analysis.MasonryStrength;
import org.aparejo.analysis.StackedPier;
import org.aparejo.analysis.Stacks;
import org.aparejo.analysis.lateral.Irregularity;
import org.aparejo.analysis.lateral.PlanShapes;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Unit;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Stretch;
import org.aparejo.hazard.Seismicity;
import org.aparejo.hazard.Zone;

/** Finds the irregularities of one block, by NSR-10 Tables A.3-6 and A.3-7. */
final class Irregularities {
  private static final Set<Irregularity.Kind> IN_LOW_ZONE =
      EnumSet.of(
          Irregularity.Kind.TORSIONAL,
          Irregularity.Kind.EXTREME_TORSIONAL,
          Irregularity.Kind.WEAK_STOREY,
          Irregularity.Kind.EXTREME_WEAK_STOREY);
  private static final Set<Irregularity.Kind> ALSO_IN_INTERMEDIATE_ZONE =
      EnumSet.of(
          Irregularity.Kind.DIAPHRAGM,
          Irregularity.Kind.OUT_OF_PLANE_OFFSET,
          Irregularity.Kind.IN_PLANE_OFFSET);
  private static final Set<Irregularity.Kind> WAIVED_BY_EVEN_DRIFTS =
      EnumSet.of(
          Irregularity.Kind.SOFT_STOREY,
          Irregularity.Kind.EXTREME_SOFT_STOREY,
          Irregularity.Kind.MASS,
          Irregularity.Kind.SETBACK);
  private static final int STOREYS_IN_MEAN = 3;

  private final Context context;
  private final List<Tier> tiers;
  private final List<Irregularity> found = new ArrayList<>();

  Irregularities(Context context, List<Tier> tiers) {
    this.context = context;
    this.tiers = tiers;
  }

  List<Irregularity> find() throws MissingDataException, BadInputException {
    for (Tier tier : tiers) {
      found.addAll(context.get(PlanShapes.class).of(tier.level));
      addTorsion(tier);
      addAskew(tier);
      if (tier.base.isPresent()) {
        addOffsets(tier, tier.base.get(), context.get(Stacks.class));
        addMass(tier, tier.base.get());
      }
      for (Direction direction : Direction.values()) {
        addSoftAndWeak(tier, direction);
      }
    }
    Zone zone = zone();
    boolean evenDrifts = hasEvenDrifts();
    return found.stream()
        .map(
            each ->
                new Irregularity(
                    each.kind(),
                    each.storey(),
                    each.measure(),
                    !mustBeSought(each.kind(), zone)
                        || evenDrifts && WAIVED_BY_EVEN_DRIFTS.contains(each.kind())))
        .toList();
  }

  private void addTorsion(Tier tier) {
    Tier.Ends ends =
        Stream.of(Direction.values())
            .map(direction -> tier.worseEnds(direction, side -> tier.drift(direction, side, false)))
            .max(Comparator.comparingDouble(Tier.Ends::ratio))
            .orElseThrow();
    if (!Tolerance.atMost(ends.ratio(), 1.2)) {
      add(
          Tolerance.atMost(ends.ratio(), 1.4)
              ? Irregularity.Kind.TORSIONAL
              : Irregularity.Kind.EXTREME_TORSIONAL,
          tier,
          "Δmax",
          "Δavg",
          ends.greatestMm(),
          ends.meanMm());
    }
  }

  private void addAskew(Tier tier) {
    double sine =
        tier.piers.stream()
            .map(pier -> pier.line().direction())
            .mapToDouble(along -> Math.min(Math.abs(along.x()), Math.abs(along.y())))
            .max()
            .orElse(0);
    double degrees = Math.toDegrees(Math.asin(sine));
    if (Tolerance.atLeast(degrees, 5)) {
      found.add(
          Irregularity.of(
              Irregularity.Kind.NON_PARALLEL,
              tier.level,
              "θ",
              Formula.NONE,
              Unit.DEGREE.of(degrees)));
    }
  }

  /**
   * A wall that does not reach the ground is offset: in its plane if that plane has a wall below.
   */
  private void addOffsets(Tier tier, Tier base, Stacks stacks) {
    stacks.on(tier.level).stream()
        .filter(pier -> !pier.pier().isGrounded())
        .collect(
            Collectors.groupingBy(
                pier ->
                    hasWallInPlane(pier, base)
                        ? Irregularity.Kind.IN_PLANE_OFFSET
                        : Irregularity.Kind.OUT_OF_PLANE_OFFSET,
                TreeMap::new,
                Collectors.summingDouble(StackedPier::lengthM)))
        .forEach(
            (kind, lengthM) ->
                found.add(
                    Irregularity.of(kind, tier.level, "L", Formula.NONE, Unit.METRE.of(lengthM))));
  }

  private static boolean hasWallInPlane(StackedPier pier, Tier base) {
    return base.piers.stream()
        .anyMatch(
            lower ->
                lower.line().isNearlyParallel(pier.line())
                    && Math.abs(pier.line().across(lower.line().middle()))
                        <= pier.thicknessM() / 2);
  }

  private void addMass(Tier tier, Tier base) {
    boolean isRoof = tier.carried.size() == 1;
    Tier heavier = tier.weightKn() > base.weightKn() ? tier : base;
    Tier lighter = heavier == tier ? base : tier;
    if (!Tolerance.atMost(heavier.weightKn(), 1.5 * lighter.weightKn())
        && !(isRoof && lighter == tier)) {
      add(Irregularity.Kind.MASS, heavier, "W", "W'", heavier.weightKn(), lighter.weightKn());
    }
  }

  private void addSoftAndWeak(Tier tier, Direction direction) throws MissingDataException {
    double stiffness = tier.diaphragm().stiffnessKnM(direction);
    double next = stiffnessAbove(tier, 1, direction);
    double mean =
        stiffnessAbove(tier, STOREYS_IN_MEAN, direction) == 0
            ? 0
            : IntStream.rangeClosed(1, STOREYS_IN_MEAN)
                .mapToDouble(up -> stiffnessAbove(tier, up, direction))
                .average()
                .orElseThrow();
    if (stiffness < Math.max(0.7 * next, 0.8 * mean)) {
      add(
          stiffness < Math.max(0.6 * next, 0.7 * mean)
              ? Irregularity.Kind.EXTREME_SOFT_STOREY
              : Irregularity.Kind.SOFT_STOREY,
          tier,
          "K",
          "K'",
          stiffness,
          stiffness < 0.7 * next ? next : mean);
    }
    double upper = 0;
    for (Tier above : above(tier, 1)) {
      upper += strengthKn(above, direction);
    }
    double own = upper == 0 ? 0 : strengthKn(tier, direction);
    if (!Tolerance.atLeast(own, 0.8 * upper)) {
      add(
          Tolerance.atLeast(own, 0.65 * upper)
              ? Irregularity.Kind.WEAK_STOREY
              : Irregularity.Kind.EXTREME_WEAK_STOREY,
          tier,
          "Vn",
          "Vn'",
          own,
          upper);
    }
  }

  private static List<Tier> above(Tier tier, int storeys) {
    return tier.carried.stream()
        .filter(each -> each.level.index() == tier.level.index() + storeys)
        .toList();
  }

  private static double stiffnessAbove(Tier tier, int storeys, Direction direction) {
    return above(tier, storeys).stream()
        .mapToDouble(each -> each.diaphragm().stiffnessKnM(direction))
        .sum();
  }

  /**
   * The masonry's own share of D.10.7-18. Axial load is left out, since it favours the lower
   * storey.
   */
  private static double strengthKn(Tier tier, Direction direction) throws MissingDataException {
    double kilonewtons = 0;
    for (StackedPier pier : tier.piers) {
      for (Stretch stretch : pier.pier().stretches()) {
        PlanWall wall = stretch.wall();
        kilonewtons +=
            1000
                * Math.sqrt(MasonryStrength.of(wall.masonry(), wall.id()).mpa())
                / 12
                * wall.thicknessM()
                * stretch.lengthM()
                * direction.share(pier.line());
      }
    }
    return kilonewtons;
  }

  /** A.3.3.5.1, on every storey: leaving out the top two, as it allows, would waive any house. */
  private boolean hasEvenDrifts() {
    return tiers.stream()
        .allMatch(
            tier ->
                tier.base.isEmpty()
                    || Stream.of(Direction.values())
                        .allMatch(
                            direction ->
                                driftRatio(tier.base.get(), direction)
                                    < 1.3 * driftRatio(tier, direction)));
  }

  private static double driftRatio(Tier tier, Direction direction) {
    return tier.shearKn() / tier.diaphragm().stiffnessKnM(direction) / tier.heightM;
  }

  /** A.3.3.6 and A.3.3.7. */
  private boolean mustBeSought(Irregularity.Kind kind, Zone zone) {
    double importance = context.plan().site().importance();
    if (zone == Zone.LOW && Tolerance.atMost(importance, 1.1)) {
      return IN_LOW_ZONE.contains(kind);
    }
    return zone != Zone.INTERMEDIATE
        || importance > 1
        || IN_LOW_ZONE.contains(kind)
        || ALSO_IN_INTERMEDIATE_ZONE.contains(kind);
  }

  private Zone zone() throws BadInputException {
    try {
      return context.get(Seismicity.class).zone();
    } catch (MissingDataException unknown) {
      return Zone.HIGH;
    }
  }

  private void add(
      Irregularity.Kind kind,
      Tier tier,
      String own,
      String other,
      double ownValue,
      double otherValue) {
    found.add(
        Irregularity.of(
            kind,
            tier.level,
            "ρ",
            Formula.of("{" + own + "}/{" + other + "}", ownValue, otherValue),
            Unit.NONE.of(ownValue / otherValue)));
  }
}
