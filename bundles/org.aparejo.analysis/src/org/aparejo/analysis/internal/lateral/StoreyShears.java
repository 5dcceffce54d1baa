package org.aparejo.analysis.internal.lateral;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aparejo.analysis.Weights;
import org.aparejo.analysis.internal.WeightAnalysis;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanSlab;

/**
 * How the forces of NSR-10 A.4.3 are shared among a plan's floors, up to a common factor. Every
 * storey must have its height.
 */
public final class StoreyShears {
  private static final double ACCIDENTAL = 0.05;

  private record Force(double size, Point at) {}

  private final Plan plan;
  private final Optional<Weights> weights;
  private final Map<Level, Force> forces = new HashMap<>();

  /** From the ground up to each level. */
  private final Map<Level, List<Level>> chains = new LinkedHashMap<>();

  /** A bare house lacks the weight of a scheme's jackets and columns. */
  public StoreyShears(Plan plan, boolean bare) {
    this.plan = plan;
    weights = weigh(plan, bare);
    for (Level level : plan.levels()) {
      List<Level> chain = new ArrayList<>();
      if (level.index() > 0) {
        chain.addAll(
            chains.get(
                plan.storeys()
                    .get(level.index() - 1)
                    .levelAt(
                        level.runs().isEmpty()
                            ? centre(level)
                            : level.runs().get(0).line().middle())));
      }
      chain.add(level);
      chains.put(level, chain);
      double weight = weights.map(known -> known.of(level).total().value()).orElse(level.areaM2());
      forces.put(
          level,
          new Force(
              Math.max(weight, Tolerance.ROUNDING)
                  * chain.stream().mapToDouble(each -> each.heightM().orElseThrow()).sum(),
              weights.map(known -> known.of(level).centre()).orElseGet(() -> centre(level))));
    }
  }

  /** If not, floors weigh by their areas. */
  public boolean isWeighed() {
    return weights.isPresent();
  }

  /**
   * Of the level's shear, across the direction, with every floor's accidental eccentricity one way
   * and then the other.
   */
  public List<Double> linesOfAction(Level level, Direction direction) {
    double moment = 0;
    double accidental = 0;
    for (Level upper : carried(level)) {
      moment += forces.get(upper).size() * direction.across(forces.get(upper).at());
      accidental +=
          forces.get(upper).size()
              * ACCIDENTAL
              * upper.slabBox().map(box -> direction.across(box).length()).orElse(0.0);
    }
    return List.of((moment - accidental) / shear(level), (moment + accidental) / shear(level));
  }

  /** Of a pier of the level, as a cantilever up to the last storey whose piers cover half of it. */
  public double flexureFactor(Level level, Pier pier) {
    Level top = level;
    for (Level upper : carried(level)) {
      if (upper.index() == top.index() + 1
          && chains.get(upper).contains(top)
          && covers(upper, pier)) {
        top = upper;
      }
    }
    return Cantilever.flexureFactor(
        chains.get(top).stream()
            .map(each -> new Cantilever.Storey(each.heightM().orElseThrow(), shear(each)))
            .toList(),
        level.index());
  }

  private boolean covers(Level upper, Pier pier) {
    return Spans.of(
            plan.storeys().get(upper.index()).runs().near(pier.line().box()).stream()
                .flatMap(run -> run.piers().stream())
                .filter(Pier::isGrounded)
                .map(above -> pier.run().inLineWith(above.run(), above.span()))
                .toList())
        .coversHalfOf(pier.span());
  }

  private List<Level> carried(Level level) {
    return chains.keySet().stream().filter(upper -> chains.get(upper).contains(level)).toList();
  }

  private double shear(Level level) {
    return carried(level).stream().mapToDouble(upper -> forces.get(upper).size()).sum();
  }

  private static Point centre(Level level) {
    Region slabs = Region.union(level.members().slabs().stream().map(PlanSlab::region).toList());
    return slabs.isEmpty() ? new Point(0, 0) : slabs.centroid();
  }

  private static Optional<Weights> weigh(Plan plan, boolean bare) {
    try {
      return Optional.of(WeightAnalysis.of(plan, bare));
    } catch (MissingDataException notKnown) {
      return Optional.empty();
    }
  }
}
