package org.aparejo.analysis.internal.lateral;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aparejo.analysis.Stacks;
import org.aparejo.analysis.lateral.Irregularity;
import org.aparejo.analysis.lateral.PlanShapes;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Unit;
import org.aparejo.core.extension.Analysis;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;

/** Finds re-entrant corners, broken diaphragms and setbacks. */
public final class ShapeAnalysis implements Analysis<PlanShapes> {
  private static final double DEEPEST_CORNER = 0.15;
  private static final double MOST_OPEN = 0.5;
  private static final double WIDEST_SETBACK = 1.3;

  @Override
  public PlanShapes compute(Context context) throws MissingDataException, BadInputException {
    Stacks stacks = context.get(Stacks.class);
    Map<Level, List<Irregularity>> byLevel = new HashMap<>();
    for (Level level : context.plan().levels()) {
      List<Irregularity> found = new ArrayList<>();
      level
          .slabBox()
          .ifPresent(
              box -> {
                reentrant(level, box).ifPresent(found::add);
                opened(level, box).ifPresent(found::add);
              });
      stacks.basesOf(level).forEach(base -> setback(level, base).ifPresent(found::add));
      byLevel.put(level, List.copyOf(found));
    }
    return new PlanShapes(Map.copyOf(byLevel));
  }

  private static Optional<Irregularity> reentrant(Level level, Box box) {
    return PlanShapes.notches(level).stream()
        .map(
            notch ->
                Irregularity.of(
                    Irregularity.Kind.REENTRANT,
                    level,
                    "ρ",
                    Formula.of(
                        "min({A}/{B}; {C}/{D})",
                        notch.width(),
                        box.width(),
                        notch.height(),
                        box.height()),
                    Unit.NONE.of(
                        Math.min(notch.width() / box.width(), notch.height() / box.height()))))
        .filter(each -> !Tolerance.atMost(each.measure().value(), DEEPEST_CORNER))
        .max(Comparator.comparingDouble(each -> each.measure().value()));
  }

  /** Beside a concrete slab, a light one is as good as a hole. */
  private static Optional<Irregularity> opened(Level level, Box box) {
    double grossM2 = box.width() * box.height();
    double netM2 =
        level.members().slabs().stream()
            .filter(slab -> slab.concrete() == level.hasConcreteSlab())
            .mapToDouble(slab -> slab.region().area())
            .sum();
    return Tolerance.atMost(1 - netM2 / grossM2, MOST_OPEN)
        ? Optional.empty()
        : Optional.of(
            Irregularity.of(
                Irregularity.Kind.DIAPHRAGM,
                level,
                "ρ",
                Formula.of("1 − {An}/{Ag}", netM2, grossM2),
                Unit.NONE.of(1 - netM2 / grossM2)));
  }

  private static Optional<Irregularity> setback(Level level, Level base) {
    if (level.runs().isEmpty() || base.runs().isEmpty()) {
      return Optional.empty();
    }
    List<Irregularity> found = new ArrayList<>();
    for (Direction direction : Direction.values()) {
      double upperM = widthM(level, direction);
      double lowerM = widthM(base, direction);
      double ratio = Math.max(upperM / lowerM, lowerM / upperM);
      if (!Tolerance.atMost(ratio, WIDEST_SETBACK)) {
        found.add(
            Irregularity.of(
                Irregularity.Kind.SETBACK,
                level,
                "ρ",
                Formula.of("{a}/{b}", Math.max(upperM, lowerM), Math.min(upperM, lowerM)),
                Unit.NONE.of(ratio)));
      }
    }
    return found.stream().max(Comparator.comparingDouble(each -> each.measure().value()));
  }

  private static double widthM(Level level, Direction direction) {
    return Math.max(
        Tolerance.SNAP_M,
        direction
            .across(
                level.runs().stream().map(run -> run.line().box()).reduce(Box::union).orElseThrow())
            .length());
  }
}
