package org.aparejo.portfolio;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.wallarea.WallAreaMethod;

/**
 * What screening found of one house. It is no verdict on the house, whose checklist is still open.
 *
 * @param ratio the lowest provided over required wall area; NaN where there is none
 * @param checklist of all other rules: open, or worse where one that screens is not met
 * @param cost of bringing it to a passing wall area; NaN where that is not known
 * @param latitude NaN with no place, like the longitude
 */
public record Screened(
    String house,
    Verdict wallArea,
    double ratio,
    String storey,
    String direction,
    Verdict scope,
    Verdict checklist,
    double cost,
    Costing costing,
    double latitude,
    double longitude,
    Text remark) {
  /** Where a cost comes from. */
  public enum Costing {
    NONE,
    ESTIMATE,
    OPTIMISED;

    private final Text label = Texts.of("costing." + name());

    Text label() {
      return this == NONE ? Text.EMPTY : label;
    }
  }

  static Screened without(String house, Verdict verdict, Text why) {
    return new Screened(
        house,
        verdict,
        Double.NaN,
        "",
        "",
        verdict,
        Verdict.OPEN,
        Double.NaN,
        Costing.NONE,
        Double.NaN,
        Double.NaN,
        why);
  }

  static Screened refused(String house, BadInputException cause, int line) {
    Problem first = cause.problems().get(0);
    int at = first.line() > 0 ? first.line() : line;
    return without(
        house, Verdict.ERROR, at > 0 ? Texts.of("line", at, first.cause()) : first.cause());
  }

  static Screened of(String house, List<Finding> findings) {
    Verdict wallArea = Verdict.NOT_APPLICABLE;
    Verdict scope = Verdict.NOT_APPLICABLE;
    Verdict checklist = Verdict.OPEN;
    Optional<Finding> weakest = Optional.empty();
    double ratio = Double.NaN;
    for (Finding finding : findings) {
      if (isWallArea(finding) || finding.verdict() == Verdict.ERROR) {
        wallArea = wallArea.worse(finding.verdict());
      } else if (finding.rule().id().equals(WallAreaMethod.SCOPE)
          || finding.verdict() == Verdict.OUT_OF_SCOPE) {
        scope = scope.worse(finding.verdict());
      } else {
        checklist = checklist.worse(finding.verdict());
      }
      if (isWallArea(finding)
          && finding.comparison().isPresent()
          && !(finding.comparison().get().ratio() >= ratio)) {
        weakest = Optional.of(finding);
        ratio = finding.comparison().get().ratio();
      }
    }
    return new Screened(
        house,
        orOpen(wallArea),
        ratio,
        weakest.flatMap(Finding::storey).orElse("").intern(),
        weakest.flatMap(Finding::direction).map(Direction::name).orElse(""),
        orOpen(scope),
        checklist,
        wallArea == Verdict.PASS ? 0 : Double.NaN,
        Costing.NONE,
        Double.NaN,
        Double.NaN,
        remark(findings));
  }

  static boolean isWallArea(Finding finding) {
    return finding.rule().id().equals(WallAreaMethod.WALL_AREA);
  }

  private static Verdict orOpen(Verdict verdict) {
    return verdict == Verdict.NOT_APPLICABLE ? Verdict.OPEN : verdict;
  }

  /** The first thing that the figures do not tell. */
  private static Text remark(List<Finding> findings) {
    Text note = Text.EMPTY;
    for (Finding finding : findings) {
      if (!finding.verdict().isSatisfied()
          && (!isWallArea(finding) || finding.verdict() == Verdict.OPEN)) {
        return finding.message();
      }
      note = finding.notes().isEmpty() ? note : finding.notes().get(0);
    }
    return note;
  }

  public boolean isPlaced() {
    return !Double.isNaN(latitude + longitude);
  }

  /** Whether work on its walls could bring it to pass. */
  boolean needsWork() {
    return wallArea == Verdict.FAIL || wallArea == Verdict.OUT_OF_SCOPE;
  }

  Screened at(OptionalDouble north, OptionalDouble east) {
    return new Screened(
        house,
        wallArea,
        ratio,
        storey,
        direction,
        scope,
        checklist,
        cost,
        costing,
        north.orElse(Double.NaN),
        east.orElse(Double.NaN),
        remark);
  }

  Screened costing(OptionalDouble amount, Costing how) {
    return amount.isEmpty()
        ? this
        : new Screened(
            house,
            wallArea,
            ratio,
            storey,
            direction,
            scope,
            checklist,
            Math.rint(amount.getAsDouble()),
            how,
            latitude,
            longitude,
            remark);
  }

  Screened remarking(Text said) {
    return new Screened(
        house, wallArea, ratio, storey, direction, scope, checklist, cost, costing, latitude,
        longitude, said);
  }
}
