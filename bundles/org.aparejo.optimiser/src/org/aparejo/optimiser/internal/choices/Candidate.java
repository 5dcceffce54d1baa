package org.aparejo.optimiser.internal.choices;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Stretch;
import org.aparejo.core.wallarea.WallAreaTerms;
import org.aparejo.solver.Sum;

/** A pier as it may come to be: one cell, or several that filled openings join. */
public final class Candidate {
  final Level level;
  final WallAreaTerms.RatedPier rated;
  final List<Cell> cells;
  final List<PlanOpening> fills;
  final List<Option> options = new ArrayList<>();

  Candidate(Level level, WallAreaTerms.RatedPier rated, List<Cell> cells, List<PlanOpening> fills) {
    this.level = level;
    this.rated = rated;
    this.cells = cells;
    this.fills = fills;
  }

  public Level level() {
    return level;
  }

  public Pier pier() {
    return rated.pier();
  }

  List<PlanWall> walls() {
    return pier().stretches().stream().map(Stretch::wall).distinct().toList();
  }

  public List<PlanOpening> fills() {
    return fills;
  }

  public List<Option> options() {
    return options;
  }

  /** How much of its length counts in the direction. */
  public double share(Direction direction) {
    return rated.counted() ? direction.share(pier().run().line()) : 0;
  }

  /** One if it comes to be. That is a constant where it has no rival, which keeps rows apart. */
  public Sum chosen() {
    Sum sum = new Sum();
    if (cells.get(0).options.size() == options.size()) {
      return sum.addConstant(1);
    }
    options.forEach(option -> sum.add(option.variable(), 1));
    return sum;
  }
}
