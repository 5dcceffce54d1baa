package org.aparejo.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.summary.Demands;
import org.aparejo.drawing.Colouring;
import org.aparejo.drawing.Overlays;
import org.aparejo.drawing.Shading;
import org.aparejo.drawing.Sketch;
import org.aparejo.ui.Words;

/**
 * What the plan shows of the results.
 *
 * @param mode for {@link Kind#MODE}, its number from 0
 */
public record Look(Kind kind, int mode) {
  private static final int MODES_A_STOREY = 3;

  /** The first three need only findings. */
  public enum Kind {
    COUNTED,
    VERDICT,
    PLAIN,
    DEMAND,
    SHEAR,
    DRIFT,
    CENTRES,
    DISPLACED_X,
    DISPLACED_Y,
    MODE
  }

  public static Look of(Kind kind) {
    return new Look(kind, 0);
  }

  public static List<Look> all(int storeys) {
    return Stream.concat(
            Stream.of(Kind.values()).filter(kind -> kind != Kind.MODE).map(Look::of),
            IntStream.range(0, MODES_A_STOREY * Math.max(1, storeys))
                .mapToObj(mode -> new Look(Kind.MODE, mode)))
        .toList();
  }

  public String label() {
    return Words.of("look." + kind, mode + 1);
  }

  /** What the reader must be told of it; empty if nothing. */
  public String caption(Outcome outcome) {
    if (kind == Kind.DEMAND) {
      return Words.of(
          outcome.evaluation().isPresent() && Demands.governing(outcome.findings()).isEmpty()
              ? "look.noDemand"
              : "look.demand");
    }
    return kind.compareTo(Kind.SHEAR) < 0 ? "" : outcome.response().caption();
  }

  /** What is drawn over the plan of a storey. */
  public List<Sketch> overlays(PlanStorey storey, Outcome outcome, Colouring colouring) {
    List<Sketch> sketches = new ArrayList<>(List.of(colouring.shading().labels(storey)));
    if (kind == Kind.CENTRES) {
      outcome
          .response()
          .tributaryAreas()
          .ifPresent(areas -> sketches.add(Overlays.tributaryAreas(storey, areas)));
    }
    if (kind.compareTo(Kind.CENTRES) >= 0) {
      outcome
          .response()
          .lateral()
          .ifPresent(
              lateral ->
                  sketches.add(
                      switch (kind) {
                        case DISPLACED_X -> Overlays.displaced(storey, lateral, Direction.X);
                        case DISPLACED_Y -> Overlays.displaced(storey, lateral, Direction.Y);
                        case MODE -> Overlays.mode(storey, lateral, mode);
                        default -> Overlays.centres(storey, lateral);
                      }));
    }
    sketches.removeIf(sketch -> sketch.shapes().isEmpty());
    return sketches;
  }

  Colouring colouring(Outcome outcome) {
    Shading shading =
        switch (kind) {
          case DEMAND ->
              Demands.governing(outcome.findings()).isEmpty()
                  ? Shading.NONE
                  : Shading.ofDemand(outcome.findings());
          case SHEAR -> outcome.response().lateral().map(Shading::ofShear).orElse(Shading.NONE);
          case DRIFT -> outcome.response().lateral().map(Shading::ofDrift).orElse(Shading.NONE);
          default -> Shading.NONE;
        };
    return new Colouring(
        kind == Kind.COUNTED
            ? Colouring.Mode.COUNTED
            : kind == Kind.VERDICT ? Colouring.Mode.VERDICT : Colouring.Mode.PLAIN,
        outcome.findings(),
        shading);
  }
}
