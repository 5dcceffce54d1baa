package com.example.firm;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.core.extension.Analysis;
import org.aparejo.core.extension.Context;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Run;
import org.aparejo.core.plan.Stretch;

/** Measures the bays once for each plan, whichever checks ask for them. */
public final class BayAnalysis implements Analysis<Bays> {
  @Override
  public Bays compute(Context context) {
    List<Bays.Bay> bays = new ArrayList<>();
    for (Level level : context.plan().levels()) {
      level.runs().forEach(run -> bays.add(longest(level, run)));
    }
    return new Bays(List.copyOf(bays));
  }

  private static Bays.Bay longest(Level level, Run run) {
    double[] braces =
        Stream.concat(Stream.of(0.0, run.line().length()), run.setting().junctions().stream())
            .mapToDouble(Double::doubleValue)
            .sorted()
            .toArray();
    double lengthM =
        IntStream.range(1, braces.length)
            .mapToDouble(i -> braces[i] - braces[i - 1])
            .max()
            .orElseThrow();
    double thicknessM =
        run.stretches().stream()
            .mapToDouble(Stretch::structuralThicknessM)
            .min()
            .orElse(run.thicknessM());
    return new Bays.Bay(
        level.storey(), run.walls().stream().map(PlanWall::id).toList(), lengthM, thicknessM);
  }
}
