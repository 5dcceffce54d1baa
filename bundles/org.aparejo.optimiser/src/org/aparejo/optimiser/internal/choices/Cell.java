package org.aparejo.optimiser.internal.choices;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import org.aparejo.base.geometry.Segment;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.wallarea.WallAreaTerms;
import org.aparejo.model.casa.Side;

/** A pier as it stands, before any opening is filled. Exactly one option covers it. */
public final class Cell {
  final Level level;
  final Pier pier;
  final boolean counted;
  final List<Option> options = new ArrayList<>();

  /** The counted cells of the storey below that its jackets stand on. */
  final List<Cell> carriers = new ArrayList<>();

  Cell(Level level, WallAreaTerms.RatedPier rated) {
    this.level = level;
    pier = rated.pier();
    counted = rated.counted();
  }

  /** New masonry carries plain plaster as it is. */
  boolean mustCarry(Coat coat) {
    return coat.isReinforced()
        || coat != Coat.NONE
            && !pier.stretches().stream().allMatch(stretch -> stretch.wall().added());
  }

  public List<String> wallIds() {
    return pier.wallIds();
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

  /** The strongest coat that each face can come to carry. */
  Treatment strongest() {
    return new Treatment(strongest(Side.LEFT), strongest(Side.RIGHT));
  }

  private Coat strongest(Side side) {
    return options.stream()
        .map(option -> option.finish().on(side))
        .reduce(
            mustCarry(Coat.PLASTER) ? Coat.NONE : Coat.PLASTER,
            BinaryOperator.maxBy(Comparator.naturalOrder()));
  }
}
