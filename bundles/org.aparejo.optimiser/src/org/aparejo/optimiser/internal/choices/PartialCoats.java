package org.aparejo.optimiser.internal.choices;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Stretch;
import org.aparejo.model.casa.Side;

/**
 * The ways to coat a pier piece by piece. It is cut at its cross walls, which a jacket is anchored
 * into, and wherever its masonry changes. Some pieces get a jacket, and the rest the least plaster
 * that they need.
 */
final class PartialCoats {
  /** A shorter part of a pier is not jacketed alone. */
  private static final double LEAST_PART_M = 1.5;

  private static final double LEAST_PIECE_M = 0.3;

  /** With more pieces than this, only those that adjoin are jacketed together. */
  private static final int MOST_FREE_PIECES = 3;

  private final Site site;
  private final Candidate candidate;
  private final List<Span> pieces = new ArrayList<>();

  PartialCoats(Site site, Candidate candidate) {
    this.site = site;
    this.candidate = candidate;
    Span whole = candidate.pier().span();
    double start = whole.start();
    for (double cut : cuts(candidate.pier())) {
      if (cut - start >= LEAST_PIECE_M && whole.end() - cut >= LEAST_PIECE_M) {
        pieces.add(new Span(start, cut));
        start = cut;
      }
    }
    pieces.add(new Span(start, whole.end()));
  }

  private static double[] cuts(Pier pier) {
    List<Stretch> stretches = pier.stretches();
    return DoubleStream.concat(
            pier.run().setting().junctions().stream().mapToDouble(Double::doubleValue),
            IntStream.range(1, stretches.size())
                .filter(i -> differ(stretches.get(i - 1).wall(), stretches.get(i).wall()))
                .mapToDouble(i -> stretches.get(i).span().start()))
        .map(Tolerance::rounded)
        .sorted()
        .toArray();
  }

  private static boolean differ(PlanWall one, PlanWall other) {
    return one.thicknessM() != other.thicknessM()
        || !one.plaster().equals(other.plaster())
        || !one.masonry().equals(other.masonry());
  }

  /** Each covers the whole pier. None has the jacket all along it. */
  Set<List<Laid>> with(Treatment jacket) {
    Set<List<Laid>> found = new LinkedHashSet<>();
    if (pieces.size() > 1) {
      for (boolean confined : List.of(true, false)) {
        List<Optional<Treatment>> least =
            pieces.stream().map(piece -> leastPlaster(piece, jacket, confined)).toList();
        choices().forEach(chosen -> lay(jacket, chosen, least).ifPresent(found::add));
      }
    }
    return found;
  }

  /** Which pieces get the jacket. */
  private List<IntPredicate> choices() {
    int count = pieces.size();
    List<IntPredicate> choices = new ArrayList<>();
    if (count <= MOST_FREE_PIECES) {
      IntStream.range(0, (1 << count) - 1).forEach(mask -> choices.add(i -> (mask >> i & 1) == 1));
      return choices;
    }
    choices.add(i -> false);
    IntStream.range(1, count)
        .forEach(cut -> choices.addAll(List.of(i -> i < cut, i -> i >= cut, i -> i == cut)));
    return choices;
  }

  private Optional<List<Laid>> lay(
      Treatment jacket, IntPredicate chosen, List<Optional<Treatment>> least) {
    List<Laid> coats = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      Optional<Treatment> own = chosen.test(i) ? Optional.of(jacket) : least.get(i);
      if (own.isEmpty()) {
        return Optional.empty();
      }
      Span span = pieces.get(i);
      if (i > 0 && coats.get(coats.size() - 1).treatment().equals(own.get())) {
        span = new Span(coats.remove(coats.size() - 1).span().start(), span.end());
      }
      coats.add(new Laid(own.get(), span));
    }
    boolean buildable =
        coats.stream()
            .filter(laid -> laid.treatment().equals(jacket))
            .allMatch(
                laid -> Tolerance.atLeast(laid.span().length(), LEAST_PART_M) && isFree(laid));
    return buildable && coats.size() > 1 ? Optional.of(coats) : Optional.empty();
  }

  /** On the faces that the jacket takes, so that the jacket is the stronger on both. */
  private Optional<Treatment> leastPlaster(Span piece, Treatment jacket, boolean confined) {
    return Stream.of(Coat.NONE, Coat.PLASTER, Coat.THICK_PLASTER)
        .map(coat -> jacket.weaker(new Treatment(coat, coat)))
        .filter(Treatment.ALL::contains)
        .map(plain -> new Laid(plain, piece))
        .filter(laid -> isFree(laid) && isThickEnough(laid, confined))
        .map(Laid::treatment)
        .findFirst();
  }

  private boolean isFree(Laid laid) {
    return Stream.of(Side.values())
        .allMatch(
            side -> site.coats(candidate, laid.span(), side).contains(laid.treatment().on(side)));
  }

  private boolean isThickEnough(Laid laid, boolean confined) {
    Pier pier = candidate.pier();
    return Laid.treated(pier, Laid.jackets(pier, candidate.walls(), List.of(laid)))
        .stretches()
        .stream()
        .filter(stretch -> stretch.span().overlaps(laid.span()))
        .allMatch(
            stretch ->
                Stream.of(Direction.values())
                    .filter(way -> candidate.share(way) > 0)
                    .allMatch(
                        way ->
                            site.terms().isThickEnough(candidate.level, way, stretch, confined)));
  }
}
