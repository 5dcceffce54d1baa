package org.aparejo.optimiser.internal.choices;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Hole;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.wallarea.WallAreaTerms;
import org.aparejo.model.casa.Side;

/** A pier as it stands, before any opening is filled. Exactly one option covers it. */
public final class Cell {
  private static final double JAMB_M = 0.25;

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

  /** Its span along the run, cut wherever the coats of an option change. */
  List<Span> pieces() {
    Span whole = pier.span();
    double[] cuts =
        DoubleStream.concat(
                DoubleStream.of(whole.start(), whole.end()),
                options.stream()
                    .flatMap(option -> option.finish().stream())
                    .mapToDouble(laid -> laid.span().start())
                    .filter(whole.grown(-2 * Tolerance.SNAP_M)::contains))
            .sorted()
            .distinct()
            .toArray();
    return IntStream.range(1, cuts.length).mapToObj(i -> new Span(cuts[i - 1], cuts[i])).toList();
  }

  /**
   * The part of it that carries a line of wall above; empty if that is neither on it nor over an
   * opening beside it. Over an opening, its jamb carries.
   */
  Optional<Span> under(Segment above) {
    Span shadow = line().shadow(above);
    Span own = pier.span();
    if (own.overlaps(shadow)) {
      return Optional.of(own.intersection(shadow));
    }
    return reach().overlaps(shadow)
        ? Optional.of(
            Span.between(own.clamp(shadow.middle()), own.clamp(shadow.middle()))
                .grown(JAMB_M)
                .intersection(own))
        : Optional.empty();
  }

  /** Its span with the openings on both sides of it. */
  Span reach() {
    Span reach = pier.span();
    for (Hole hole : pier.run().holes()) {
      if (pier.span().grown(2 * Tolerance.SNAP_M).overlaps(hole.span())) {
        reach =
            new Span(
                Math.min(reach.start(), hole.span().start()),
                Math.max(reach.end(), hole.span().end()));
      }
    }
    return reach;
  }

  /** The strongest coat that each face can come to carry. */
  Treatment strongest() {
    return new Treatment(strongest(Side.LEFT), strongest(Side.RIGHT));
  }

  private Coat strongest(Side side) {
    return options.stream()
        .flatMap(option -> option.finish().stream())
        .map(laid -> laid.treatment().on(side))
        .reduce(
            mustCarry(Coat.PLASTER) ? Coat.NONE : Coat.PLASTER,
            BinaryOperator.maxBy(Comparator.naturalOrder()));
  }
}
