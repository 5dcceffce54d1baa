package org.aparejo.retrofit.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.Run;
import org.aparejo.core.wallarea.WallAreaTerms;
import org.aparejo.retrofit.internal.choices.Candidate;
import org.aparejo.retrofit.internal.mip.Row;
import org.aparejo.retrofit.internal.mip.Sum;

/**
 * Keeps a scheme from twisting the house more than it does already. The eccentricity is that of
 * equation E.3.6-2 of NSR-10, taken once by the piers' lengths and once by their wall areas.
 */
final class Balance {
  /** The code's accidental eccentricity. Without it, a symmetric house could take no pier alone. */
  private static final double NEGLIGIBLE = 0.05;

  /** What the manual allows, for a direction that has no counted pier to compare with. */
  private static final double MOST = 0.15;

  /** A state of the house that the scheme is compared with. */
  record Reference(Plan plan, WallAreaTerms terms) {}

  private final List<Reference> references;

  Balance(List<Reference> references) {
    this.references = references;
  }

  List<Row> rows(Level level, Direction direction, List<Candidate> candidates)
      throws MissingDataException {
    List<Row> rows = new ArrayList<>();
    for (boolean byArea : List.of(true, false)) {
      double limit = limit(level, direction, byArea) + Tolerance.ROUNDING;
      for (int sign : List.of(1, -1)) {
        Sum sum = new Sum();
        for (Candidate candidate : candidates) {
          double room = limit - sign * offset(level, candidate.pier(), direction, byArea);
          if (byArea) {
            candidate
                .options()
                .forEach(
                    option -> sum.add(option.variable(), room * option.areaM2().get(direction)));
          } else {
            sum.add(
                candidate.chosen(), room * candidate.pier().lengthM() * candidate.share(direction));
          }
        }
        rows.add(sum.atLeast(0));
      }
    }
    return rows;
  }

  private double limit(Level level, Direction direction, boolean byArea)
      throws MissingDataException {
    double limit = NEGLIGIBLE;
    for (Reference reference : references) {
      Level same =
          reference
              .plan()
              .storeys()
              .get(level.index())
              .levelAt(level.slabBox().orElseThrow().centre());
      double total = 0;
      double moment = 0;
      for (Run run : same.runs()) {
        for (WallAreaTerms.RatedPier rated : reference.terms().piers(same, run)) {
          if (rated.counted() && direction.share(run.line()) > 0) {
            double weight =
                byArea
                    ? reference.terms().areaM2(same, rated.pier(), direction)
                    : rated.pier().lengthM() * direction.share(run.line());
            total += weight;
            moment += weight * offset(level, rated.pier(), direction, byArea);
          }
        }
      }
      limit = Math.max(limit, total > 0 ? Math.abs(moment / total) : MOST);
    }
    return limit;
  }

  /**
   * From the middle of the slabs' box, or for areas from their centroid, as a share of the width.
   */
  private static double offset(Level level, Pier pier, Direction direction, boolean byArea) {
    Span extent = direction.across(level.slabBox().orElseThrow());
    double centre =
        byArea
            ? level.members().slabs().stream()
                    .mapToDouble(
                        slab -> slab.region().area() * direction.across(slab.region().centroid()))
                    .sum()
                / level.areaM2()
            : extent.middle();
    return (direction.across(pier.line().middle()) - centre) / extent.length();
  }
}
