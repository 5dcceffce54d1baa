package org.aparejo.drawing.set.views;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.core.plan.Architecture;
import org.aparejo.core.plan.Plan;
import org.aparejo.drawing.Pen;

/** A storey's stairs, step by step. The house gives no steps, so they are of a usual rise. */
final class StairSolids {
  private static final double RISER_M = 0.18;

  /** Upright, from the foot of a riser to the soffit. */
  private static final double WAIST_M = 0.14;

  /** Each step reaches into the next, so that their outlines are one. */
  private static final double LAP_M = 0.001;

  private static final Look LOOK = new Look(Pen.STAIR, Look.Layer.STAIR);

  private StairSolids() {}

  static List<Solid> of(Plan state, Floor floor) {
    List<Architecture.Stair> flights = state.architecture().stairs(floor.storey());
    double runM = flights.stream().mapToDouble(flight -> flight.line().length()).sum();
    List<Solid> steps = new ArrayList<>();
    double footM = floor.levelM();
    for (Architecture.Stair flight : flights) {
      double headM = footM + floor.levels().length() * flight.line().length() / runM;
      steps.addAll(steps(flight, new Span(footM, headM), floor));
      footM = headM;
    }
    return steps;
  }

  private static List<Solid> steps(Architecture.Stair flight, Span rise, Floor floor) {
    Segment line = flight.line();
    long count = Math.max(1, Math.round(rise.length() / RISER_M));
    double treadM = line.length() / count;
    ToDoubleFunction<Point> soffit =
        at ->
            Math.max(
                floor.levelM(),
                rise.start() + rise.length() * line.along(at) / line.length() - WAIST_M);
    List<Solid> steps = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double topM = rise.start() + rise.length() * (i + 1) / count;
      Segment tread =
          line.part(new Span(i * treadM, Math.min(line.length(), (i + 1) * treadM + LAP_M)));
      steps.add(Solid.along(LOOK, tread, flight.widthM(), rise).between(soffit, any -> topM));
    }
    return steps;
  }
}
