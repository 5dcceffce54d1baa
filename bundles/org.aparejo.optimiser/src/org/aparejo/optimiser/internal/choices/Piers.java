package org.aparejo.optimiser.internal.choices;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.input.Problem;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.Run;
import org.aparejo.core.wallarea.WallAreaTerms;
import org.aparejo.model.casa.Side;
import org.aparejo.solver.Row;
import org.aparejo.solver.Sum;

/** The cells and candidates of a block, with their options. */
public final class Piers {
  /** Every combination of the openings that may be filled in one line of wall is tried. */
  private static final int MOST_FILLABLE_IN_LINE = 12;

  private final Site site;
  private final List<Cell> cells = new ArrayList<>();
  private final List<Candidate> candidates = new ArrayList<>();
  private final Map<Run, List<Cell>> byRun = new HashMap<>();

  public Piers(Site site, int finishClasses) throws MissingDataException, BadInputException {
    this.site = site;
    Options options = new Options(site, finishClasses);
    for (Level level : site.block().levels()) {
      for (Run run : level.runs()) {
        List<Cell> own =
            site.terms().piers(level, run).stream().map(rated -> new Cell(level, rated)).toList();
        byRun.put(run, own);
        cells.addAll(own);
        own.forEach(this::findCarriers);
        for (Candidate candidate : candidatesOf(level, run, own)) {
          options.offer(candidate);
          if (!candidate.options.isEmpty()) {
            candidates.add(candidate);
          }
        }
      }
    }
  }

  public List<Cell> cells() {
    return cells;
  }

  public List<Candidate> candidates() {
    return candidates;
  }

  /** One if the opening is filled. */
  public Sum filled(PlanOpening opening) {
    Sum sum = new Sum();
    candidates.stream()
        .filter(each -> each.fills.stream().anyMatch(fill -> fill.id().equals(opening.id())))
        .forEach(each -> sum.add(each.chosen(), 1));
    return sum;
  }

  /** Each cell takes one option, and each face's jacket stands on one as strong. */
  public List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    for (Cell cell : cells) {
      rows.add(count(cell, option -> true).exactly(1));
      for (Cell carrier : cell.carriers) {
        for (Span piece : cell.pieces()) {
          carrier
              .under(cell.line().part(piece))
              .ifPresent(base -> carry(cell, piece, carrier, base, rows));
        }
      }
    }
    return rows;
  }

  private static void carry(Cell cell, Span piece, Cell carrier, Span base, List<Row> rows) {
    boolean sameSense = cell.line().direction().dot(carrier.line().direction()) > 0;
    for (Side side : Side.values()) {
      Side below = sameSense == (side == Side.LEFT) ? Side.LEFT : Side.RIGHT;
      cell.options.stream()
          .map(option -> option.laidOn(piece, side))
          .filter(coat -> coat != Coat.THICK_PLASTER && carrier.mustCarry(coat))
          .distinct()
          .forEach(
              coat ->
                  rows.add(
                      count(carrier, option -> option.finishOn(base, below).carries(coat))
                          .add(count(cell, option -> option.laidOn(piece, side).carries(coat)), -1)
                          .atLeast(0)));
    }
  }

  /** One if the cell takes a wanted option. */
  public static Sum count(Cell cell, Predicate<Option> wanted) {
    Sum sum = new Sum();
    cell.options.stream().filter(wanted).forEach(option -> sum.add(option.variable(), 1));
    return sum;
  }

  /** Over an opening, both of its jambs carry. With less than half on a wall, none does. */
  private void findCarriers(Cell cell) {
    if (cell.level.index() == 0 || !cell.counted) {
      return;
    }
    Run run = cell.pier.run();
    List<Span> under = new ArrayList<>();
    for (Run lower :
        site.plan().storeys().get(cell.level.index() - 1).runs().near(cell.pier.line().box())) {
      for (Cell carrier : byRun.getOrDefault(lower, List.of())) {
        Span reach = carrier.reach();
        if (carrier.counted && run.inLineWith(lower, reach).overlaps(cell.pier.span())) {
          cell.carriers.add(carrier);
          under.add(run.inLineWith(lower, reach));
        }
      }
    }
    if (!Spans.of(under).coversHalfOf(cell.pier.span())) {
      cell.carriers.clear();
    }
  }

  private Collection<Candidate> candidatesOf(Level level, Run run, List<Cell> own)
      throws BadInputException {
    List<PlanOpening> fillable =
        run.walls().stream()
            .flatMap(
                wall -> wall.openings().stream().filter(opening -> site.mayFill(wall, opening)))
            .toList();
    if (fillable.size() > MOST_FILLABLE_IN_LINE) {
      throw new BadInputException(
          Problem.at(
              run.walls().get(0).id(),
              Texts.of("manyFillable", run.walls().get(0).id(), MOST_FILLABLE_IN_LINE)));
    }
    Map<List<Object>, Candidate> found = new LinkedHashMap<>();
    for (int mask = 0; mask < 1 << fillable.size(); mask++) {
      List<PlanOpening> filled = subset(fillable, mask);
      for (WallAreaTerms.RatedPier rated : site.terms().piers(level, withFilled(run, filled))) {
        Span span = rated.pier().span();
        List<Cell> joined =
            own.stream().filter(cell -> span.contains(cell.pier.span().middle())).toList();
        List<PlanOpening> fills =
            filled.stream()
                .filter(opening -> span.contains(run.line().along(opening.line().middle())))
                .toList();
        if (!joined.isEmpty() && (fills.isEmpty() || rated.supported())) {
          found.putIfAbsent(List.of(joined, fills), new Candidate(level, rated, joined, fills));
        }
      }
    }
    return found.values();
  }

  /** Those at the positions of the mask's bits. */
  public static <T> List<T> subset(List<T> all, int mask) {
    return IntStream.range(0, all.size())
        .filter(i -> (mask >> i & 1) == 1)
        .mapToObj(all::get)
        .toList();
  }

  private static Run withFilled(Run run, List<PlanOpening> filled) {
    return filled.isEmpty()
        ? run
        : new Run(
            run.line(),
            run.walls().stream()
                .map(
                    wall ->
                        wall.with(
                            wall.openings().stream()
                                .map(
                                    opening ->
                                        filled.contains(opening) ? opening.asFilled() : opening)
                                .toList(),
                            wall.jackets()))
                .toList(),
            run.setting());
  }
}
