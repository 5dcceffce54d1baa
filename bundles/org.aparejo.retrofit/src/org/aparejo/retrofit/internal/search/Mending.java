package org.aparejo.retrofit.internal.search;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Language;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.Verdict;
import org.aparejo.editing.Measures;
import org.aparejo.editing.Remedies;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.validation.Places;
import org.aparejo.retrofit.MeasureKind;

/** Applies the fixes that failing findings offer, where the engineer allows them. */
record Mending(Bench bench, Set<MeasureKind> kinds) {
  /** Jackets, infills and confinement are not here, since the program chooses them. */
  private static final Map<Fix.Kind, MeasureKind> REMEDIES =
      Map.of(
          Fix.Kind.TIE_BEAM,
          MeasureKind.TIE_BEAM,
          Fix.Kind.LINTEL,
          MeasureKind.LINTEL,
          Fix.Kind.REMOVE,
          MeasureKind.REMOVAL,
          Fix.Kind.REPAIR,
          MeasureKind.REPAIR,
          Fix.Kind.SUPPORT,
          MeasureKind.SUPPORT,
          Fix.Kind.REPLACE_COLUMN,
          MeasureKind.SUPPORT);

  /** One remedy may make another rule fail, so it goes on until every rule has had its turn. */
  Bench.Trial apply(Measures measures, Predicate<MeasureKind> wanted) throws BadInputException {
    Set<String> done = new HashSet<>();
    Bench.Trial trial = bench.check(measures);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Finding finding : trial.evaluation().findings(Verdict.FAIL)) {
        if (done.add(finding.rule().id() + " " + finding.place().in(Language.ENGLISH))) {
          changed |= mend(measures, finding, wanted);
        }
      }
      trial = changed ? bench.check(measures) : trial;
    }
    return trial;
  }

  /** Adds one finding's remedies after another, in their order, as long as the money lasts. */
  Bench.Trial within(Bench.Trial start, List<Finding> failures, double budget)
      throws BadInputException {
    Bench.Trial best = start;
    for (Finding finding : failures) {
      Measures measures = bench.open(best.scheme());
      if (mend(measures, finding, kind -> true)) {
        Bench.Trial next = bench.check(measures);
        if (next.bill().knownCost() <= budget
            && next.bill().unpriced().size() == best.bill().unpriced().size()
            && next.ratio() >= best.ratio()) {
          best = next;
        }
      }
    }
    return best;
  }

  private boolean mend(Measures measures, Finding finding, Predicate<MeasureKind> wanted) {
    boolean changed = false;
    for (Fix fix : finding.fixes()) {
      if (REMEDIES.containsKey(fix.kind())
          && kinds.contains(REMEDIES.get(fix.kind()))
          && wanted.test(REMEDIES.get(fix.kind()))) {
        List<String> elements =
            fix.elements().stream().filter(id -> mayMend(id, fix.kind())).toList();
        Remedies.apply(
                bench.house,
                Optional.of(measures.scheme()),
                new Fix(fix.kind(), elements, fix.amount(), fix.sections(), fix.props()))
            .change()
            .get();
        changed = true;
      }
    }
    return changed;
  }

  private boolean mayMend(String id, Fix.Kind kind) {
    return Places.find(bench.house, id)
        .flatMap(element -> org.aparejo.editing.Parts.around(element, Wall.class))
        .map(
            wall ->
                bench.brief.mayTouch(wall.getId())
                    && !(kind == Fix.Kind.TIE_BEAM && wall.isTieBeam()))
        .orElse(true);
  }
}
