package org.aparejo.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aparejo.analysis.aids.PierFigure;
import org.aparejo.analysis.lateral.Lateral;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.summary.Demands;

/** Puts piers in five classes by a figure, from {@link Pen#SHADE_1} up. */
public final class Shading {
  public static final Shading NONE = new Shading(Map.of(), List.of(), Unit.NONE);

  private static final List<Pen> PENS =
      List.of(Pen.SHADE_1, Pen.SHADE_2, Pen.SHADE_3, Pen.SHADE_4, Pen.SHADE_5);

  /** NaN for a pier whose figure is still open. */
  private final Map<Pier, Double> figures;

  private final List<Double> limits;
  private final Unit unit;
  private final Map<String, List<Pier>> piersByWall = new HashMap<>();

  /** The four limits are the tops of the first four classes. */
  private Shading(Map<Pier, Double> figures, List<Double> limits, Unit unit) {
    this.figures = figures;
    this.limits = limits;
    this.unit = unit;
    figures
        .keySet()
        .forEach(
            pier ->
                pier.wallIds()
                    .forEach(
                        id -> piersByWall.computeIfAbsent(id, key -> new ArrayList<>()).add(pier)));
  }

  /** By design shear, in fifths of the greatest. */
  public static Shading ofShear(Lateral lateral) {
    double fifthKn =
        Math.ceil(
            lateral.piers().stream().mapToDouble(PierFigure.DESIGN_SHEAR::of).max().orElse(0)
                / PENS.size());
    return new Shading(
        figures(lateral, PierFigure.DESIGN_SHEAR),
        List.of(fifthKn, 2 * fifthKn, 3 * fifthKn, 4 * fifthKn),
        Unit.KILONEWTON);
  }

  /** The last class is past the limit for masonry. */
  public static Shading ofDrift(Lateral lateral) {
    return new Shading(
        figures(lateral, PierFigure.DRIFT), List.of(0.05, 0.1, 0.25, 0.5), Unit.PERCENT);
  }

  /** By the greatest demand over capacity of each pier's own findings. The last class fails. */
  public static Shading ofDemand(List<Finding> findings) {
    Map<Pier, Double> figures = new IdentityHashMap<>();
    Demands.governing(findings)
        .forEach((pier, finding) -> figures.put(pier, Demands.ratio(finding).orElse(Double.NaN)));
    return new Shading(figures, List.of(0.5, 0.75, 0.9, 1.0), Unit.NONE);
  }

  /** What a class stands for; empty for any other pen. */
  public Optional<Text> legend(Pen pen) {
    int index = PENS.indexOf(pen);
    if (index < 0 || limits.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        Text.join(
            " ",
            List.of(
                Text.verbatim(index < limits.size() ? "≤" : ">"),
                unit.of(limits.get(Math.min(index, limits.size() - 1))))));
  }

  /** A figure beside each pier of the storey, so that colour is not the only cue. */
  public Sketch labels(PlanStorey storey) {
    List<Shape> labels = new ArrayList<>();
    for (PlanWall wall : storey.members().walls()) {
      for (Pier pier : piersByWall.getOrDefault(wall.id(), List.of())) {
        if (pier.wallIds().get(0).equals(wall.id()) && !figures.get(pier).isNaN()) {
          double figure = figures.get(pier);
          Text text =
              unit.equals(Unit.NONE)
                  ? Demands.text(figure)
                  : Numbers.fixed(figure, unit.equals(Unit.PERCENT) ? 3 : 0);
          Segment line = pier.line();
          labels.add(
              new Shape.Label(
                  Pen.NOTE,
                  line.at(line.length() / 2, Direction.X.isNearest(line) ? 0.45 : -0.75),
                  text));
        }
      }
    }
    return new Sketch("", List.copyOf(labels));
  }

  /** A pier that has no figure is shown as not counted. */
  Pen of(PlanWall wall, Point at) {
    return piersByWall.getOrDefault(wall.id(), List.of()).stream()
        .filter(pier -> pier.span().contains(pier.run().line().along(at)))
        .findFirst()
        .map(figures::get)
        .map(
            figure ->
                figure.isNaN()
                    ? Pen.UNDECIDED
                    : PENS.get(
                        (int)
                            limits.stream()
                                .filter(limit -> !Tolerance.atMost(figure, limit))
                                .count()))
        .orElse(Pen.UNCOUNTED);
  }

  private static Map<Pier, Double> figures(Lateral lateral, PierFigure figure) {
    Map<Pier, Double> figures = new IdentityHashMap<>();
    lateral.piers().forEach(pier -> figures.put(pier.pier().pier(), figure.of(pier)));
    return figures;
  }
}
