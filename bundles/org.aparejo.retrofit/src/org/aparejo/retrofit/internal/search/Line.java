package org.aparejo.retrofit.internal.search;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.wallarea.WallAreaTerms;
import org.aparejo.retrofit.internal.choices.Candidate;
import org.aparejo.retrofit.internal.choices.Cell;
import org.aparejo.retrofit.internal.choices.Piers;
import org.aparejo.retrofit.internal.choices.Site;
import org.aparejo.retrofit.internal.choices.Ties;
import org.aparejo.retrofit.internal.mip.Row;
import org.aparejo.retrofit.internal.mip.Sum;

/** The resistance of one level in one direction, and what it needs when confined and when not. */
final class Line {
  private final Site site;
  private final Level level;
  private final Direction direction;
  private final List<Candidate> counted;
  private final Ties ties;
  private final Sum areaM2 = new Sum();
  private final Row area;
  private final List<Row> balance;
  private final List<Row> confinement;
  private final Map<List<Object>, WallAreaTerms.Need> needs = new HashMap<>();
  private final Map<List<Object>, Row> weightRows = new HashMap<>();

  Line(Site site, Level level, Direction direction, Piers piers, Ties ties, Balance limits)
      throws MissingDataException {
    this.site = site;
    this.level = level;
    this.direction = direction;
    this.ties = ties;
    counted =
        piers.candidates().stream()
            .filter(each -> each.level() == level && each.share(direction) > 0)
            .toList();
    counted.forEach(
        candidate ->
            candidate
                .options()
                .forEach(option -> areaM2.add(option.variable(), option.areaM2().get(direction))));
    area = areaM2.atLeast(0);
    balance = limits.rows(level, direction, counted);
    confinement =
        counted.stream()
            .flatMap(
                candidate ->
                    ties.needs(candidate).stream()
                        .map(need -> new Sum().add(need, 1).add(candidate.chosen(), -1).atLeast(0)))
            .distinct()
            .toList();
  }

  WallAreaTerms.Need need(boolean confined, WallAreaTerms.WeightCase weight)
      throws MissingDataException, BadInputException {
    List<Object> key = List.of(confined, weight);
    if (!needs.containsKey(key)) {
      needs.put(key, site.terms().need(level, direction, confined, weight));
    }
    return needs.get(key);
  }

  Row provides(double leastM2) {
    return area.raised(leastM2);
  }

  /** That its wall area is enough for the real weight of a floor. */
  Row bears(Sum floorKpa, double perKpaM2) {
    // Jackets are rounded outwards for the file, and so weigh a little more than here.
    double rate = Math.ceil(perKpaM2 * 1e9) / 1e9 * (1 + 1e-5);
    return weightRows.computeIfAbsent(
        List.of(floorKpa, rate), key -> new Sum().add(areaM2, 1).add(floorKpa, -rate).atLeast(0));
  }

  List<Row> balance() {
    return balance;
  }

  List<Row> confinement() {
    return confinement;
  }

  /** Whether it is confined whatever is chosen. */
  boolean isConfinedAlready() {
    return confinement.isEmpty();
  }

  boolean isConfinedBy(BitSet chosen) {
    return counted.stream()
        .filter(candidate -> candidate.chosen().value(chosen) > 0)
        .flatMap(candidate -> ties.needs(candidate).stream())
        .allMatch(need -> need.value(chosen) > 0);
  }

  /** Bars the options that leave a cell too thin, unless none can make it thick enough. */
  void barThin(List<Cell> cells, double leastM, BitSet barred) {
    for (Cell cell : cells) {
      if (cell.lies(level, direction)
          && cell.options().stream()
              .anyMatch(option -> Tolerance.atLeast(option.thicknessM(), leastM))) {
        cell.options().stream()
            .filter(option -> !Tolerance.atLeast(option.thicknessM(), leastM))
            .forEach(option -> barred.set(option.variable()));
      }
    }
  }
}
