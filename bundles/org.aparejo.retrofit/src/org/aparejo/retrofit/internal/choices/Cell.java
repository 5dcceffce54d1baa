package org.aparejo.retrofit.internal.choices;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.aparejo.base.geometry.Segment;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Pier;
import org.aparejo.model.casa.Side;

/** A pier as it stands, before any opening is filled. Exactly one option covers it. */
public final class Cell {
  final Level level;
  final Pier pier;
  final List<Option> options = new ArrayList<>();

  /** The cells of the storey below that its jackets stand on. */
  final List<Cell> carriers = new ArrayList<>();

  Cell(Level level, Pier pier) {
    this.level = level;
    this.pier = pier;
  }

  /** Whether it is of the level, and runs wholly or in part in the direction. */
  public boolean lies(Level on, Direction direction) {
    return level == on && direction.share(line()) > 0;
  }

  /** The option that leaves it as it is. */
  public Option untouched() {
    return options.get(0);
  }

  public List<Option> options() {
    return options;
  }

  Segment line() {
    return pier.run().line();
  }

  /** The strongest coat that each face can come to have. */
  Treatment strongest() {
    return new Treatment(strongest(Side.LEFT), strongest(Side.RIGHT));
  }

  private Coat strongest(Side side) {
    return options.stream()
        .map(option -> option.finish().on(side))
        .max(Comparator.naturalOrder())
        .orElse(Coat.NONE);
  }
}
