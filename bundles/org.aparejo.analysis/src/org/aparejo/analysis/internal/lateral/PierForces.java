package org.aparejo.analysis.internal.lateral;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aparejo.analysis.StackedPier;
import org.aparejo.analysis.internal.Texts;
import org.aparejo.analysis.lateral.Diaphragm;
import org.aparejo.analysis.lateral.FloorResponse;
import org.aparejo.analysis.lateral.Motion;
import org.aparejo.analysis.lateral.PierResponse;
import org.aparejo.analysis.lateral.Reduction;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Direction;

/** Shares one storey's shear and torsion among its piers. */
final class PierForces {
  private static final double ORTHOGONAL = 0.3;
  private static final Text TORSION = Text.verbatim("NSR-10 A.3.6.7");

  private final Tier tier;
  private final Springs springs;
  private final Reduction reduction;
  private final Map<Direction, Cases> plain = new EnumMap<>(Direction.class);
  private final Map<Direction, Cases> amplified = new EnumMap<>(Direction.class);
  private final Map<Direction, Map<StackedPier, Step>> tributary = new EnumMap<>(Direction.class);
  private final Map<Direction, FloorResponse.Drift> drifts = new EnumMap<>(Direction.class);

  /** The storey's motion without twist, and with the force shifted each way. */
  private record Cases(Motion direct, Motion one, Motion other) {
    static Cases of(Tier tier, Direction direction, boolean amplified) {
      Motion one = tier.drift(direction, 1, amplified);
      return new Cases(
          new Motion(one.about(), one.shift(), 0), one, tier.drift(direction, -1, amplified));
    }

    /** Torsion never relieves a wall. */
    Step shear(String symbol, Text meaning, Diaphragm.Spring spring) {
      double directKn = spring.force(direct);
      double oneKn = spring.force(one);
      double otherKn = spring.force(other);
      double sign = directKn < 0 ? -1 : 1;
      Formula formula =
          Formula.of(
              "max({Vd}; |{Vd} + {Vt1}|; |{Vd} + {Vt2}|)",
              sign * directKn,
              sign * directKn,
              sign * (oneKn - directKn),
              sign * directKn,
              sign * (otherKn - directKn));
      return new Step(
          symbol,
          meaning,
          formula,
          Unit.KILONEWTON.of(
              Math.max(Math.abs(directKn), Math.max(Math.abs(oneKn), Math.abs(otherKn)))),
          TORSION);
    }

    double greatestMovementM(Segment line) {
      double most = 0;
      for (Motion motion : List.of(direct, one, other)) {
        most =
            Math.max(most, Math.max(length(motion.at(line.from())), length(motion.at(line.to()))));
      }
      return most;
    }

    private static double length(Point vector) {
      return Math.sqrt(vector.dot(vector));
    }
  }

  PierForces(Tier tier, Springs springs, Reduction reduction) {
    this.tier = tier;
    this.springs = springs;
    this.reduction = reduction;
    for (Direction direction : Direction.values()) {
      plain.put(direction, Cases.of(tier, direction, false));
      amplified.put(direction, Cases.of(tier, direction, true));
      tributary.put(direction, TributaryShears.of(tier, direction, springs));
    }
  }

  Step storeyShear() {
    return Step.given(
        "V",
        Texts.of("step.storeyShear", tier.level.storey()),
        Unit.KILONEWTON.of(tier.shearKn()),
        Text.verbatim("NSR-10 A.3.6-1"));
  }

  /**
   * Call it from the top down: it reads the moments on its piers, and enters theirs for those
   * below.
   */
  List<PierResponse> responses(Map<StackedPier, Double> momentsAbove) {
    Set<StackedPier> lower = Set.copyOf(tier.base.map(base -> base.piers).orElse(List.of()));
    Step storeyShear = storeyShear();
    List<PierResponse> responses = new ArrayList<>();
    for (StackedPier pier : tier.piers) {
      PierResponse response = respond(pier, storeyShear, momentsAbove.getOrDefault(pier, 0.0));
      responses.add(response);
      List<StackedPier.Bearing> bearings =
          pier.below().stream().filter(each -> lower.contains(each.pier())).toList();
      double bearingM = bearings.stream().mapToDouble(StackedPier.Bearing::lengthM).sum();
      bearings.forEach(
          each ->
              momentsAbove.merge(
                  each.pier(),
                  response.designMoment().value() * each.lengthM() / bearingM,
                  Double::sum));
    }
    return List.copyOf(responses);
  }

  /** Of the piers that {@link #responses} has been through. */
  Map<Direction, FloorResponse.Drift> greatestDrifts() {
    return Map.copyOf(drifts);
  }

  private PierResponse respond(StackedPier pier, Step storeyShear, double aboveKnM) {
    Diaphragm.Spring spring = springs.of(pier);
    List<Step> steps = new ArrayList<>(springs.steps(pier));
    steps.add(storeyShear);
    Step shearX = plain.get(Direction.X).shear("Vx", Texts.of("step.shear", "X"), spring);
    Step shearY = plain.get(Direction.Y).shear("Vy", Texts.of("step.shear", "Y"), spring);
    double xKn = designBasisKn(pier, Direction.X, shearX, steps);
    double yKn = designBasisKn(pier, Direction.Y, shearY, steps);
    double rx = reduction.along(Direction.X);
    double ry = reduction.along(Direction.Y);
    Formula formula =
        xKn / rx >= yKn / ry
            ? Formula.of("{Vx}/{Rx} + 0.3·{Vy}/{Ry}", xKn, rx, yKn, ry)
            : Formula.of("{Vy}/{Ry} + 0.3·{Vx}/{Rx}", yKn, ry, xKn, rx);
    double shearKn = Math.max(xKn / rx, yKn / ry) + ORTHOGONAL * Math.min(xKn / rx, yKn / ry);
    Step shear =
        new Step(
            "Vu",
            Texts.of("step.designShear"),
            formula,
            Unit.KILONEWTON.of(shearKn),
            Text.verbatim("NSR-10 A.3.6.3.2"));
    steps.add(shear);
    Step moment =
        new Step(
            "Mu",
            Texts.of("step.designMoment"),
            Formula.of("{Vu}·{h} + {Ma}", shearKn, tier.heightM, aboveKnM),
            Unit.KILONEWTON_METRE.of(shearKn * tier.heightM + aboveKnM),
            Text.verbatim("NSR-10 D.1.4.2"));
    Step driftX = drift(pier, Direction.X, spring);
    Step driftY = drift(pier, Direction.Y, spring);
    return new PierResponse(
        pier,
        springs.stiffness(pier),
        shearX,
        shearY,
        shear,
        moment,
        driftX.value() >= driftY.value() ? driftX : driftY,
        List.copyOf(steps));
  }

  /** The unreduced shear to design for: with Ax, and under a light roof no less than by width. */
  private double designBasisKn(
      StackedPier pier, Direction direction, Step unamplified, List<Step> steps) {
    steps.add(unamplified);
    double kilonewtons = unamplified.value();
    if (!amplified.get(direction).equals(plain.get(direction))) {
      Step shear =
          amplified
              .get(direction)
              .shear(
                  unamplified.symbol(),
                  Texts.of("step.amplifiedShear", direction.name()),
                  springs.of(pier));
      steps.add(shear);
      kilonewtons = Math.max(kilonewtons, shear.value());
    }
    if (tributary.get(direction).containsKey(pier)) {
      steps.add(tributary.get(direction).get(pier));
      kilonewtons = Math.max(kilonewtons, tributary.get(direction).get(pier).value());
    }
    return kilonewtons;
  }

  private Step drift(StackedPier pier, Direction direction, Diaphragm.Spring spring) {
    double movementM = amplified.get(direction).greatestMovementM(pier.line());
    if (tributary.get(direction).containsKey(pier)) {
      movementM =
          Math.max(movementM, tributary.get(direction).get(pier).value() / spring.stiffnessKnM());
    }
    Step ratio =
        new Step(
            "Δ/h",
            Texts.of("step.drift", pier.name(), direction.name()),
            Formula.of("100·{Δ}/{h}", 1000 * movementM, 1000 * tier.heightM),
            Unit.PERCENT.of(100 * movementM / tier.heightM),
            Text.verbatim("NSR-10 A.6.3.1"));
    if (!drifts.containsKey(direction) || ratio.value() > drifts.get(direction).ratio().value()) {
      drifts.put(direction, new FloorResponse.Drift(pier, ratio));
    }
    return ratio;
  }
}
