package org.aparejo.works.slab;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Architecture;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.works.Clearance;
import org.aparejo.works.Takeoff;
import org.aparejo.works.design.SiteAnswer;

/** New slab in a void leaves the stair under it in use. */
final class Headroom {
  /** That of NSR-10 K.3.8.3.7, which is written for shared stairs. */
  private static final double LEAST_M = 2.0;

  /** Under this nobody can use the stair. It is our own figure. */
  private static final double BLOCKED_M = 1.5;

  private Headroom() {}

  /**
   * A void's edge, turned so that it ends over the lower steps, where closing it does least harm.
   */
  static Segment towardsFoot(Plan plan, PlanStorey storey, Segment edge) {
    boolean climbs =
        plan.architecture().stairs(storey).stream()
            .filter(flight -> flight.line().isNearlyParallel(edge))
            .min(Comparator.comparingDouble(flight -> flight.line().distance(edge.middle())))
            .filter(flight -> flight.line().direction().dot(edge.direction()) > 0)
            .isPresent();
    return climbs ? new Segment(edge.to(), edge.from()) : edge;
  }

  /** A finding for each drawn flight that it leaves too little room over. */
  static List<Finding> under(Patch patch) {
    Takeoff on = patch.on();
    List<Architecture.Stair> flights = on.plan().architecture().stairs(on.storey());
    double runM = flights.stream().mapToDouble(flight -> flight.line().length()).sum();
    List<Finding> findings = new ArrayList<>();
    double beforeM = 0;
    for (Architecture.Stair flight :
        on.storey().heightM().isPresent() ? flights : List.<Architecture.Stair>of()) {
      for (Span covered : Region.of(patch.outline()).spansOf(flight.line(), 0)) {
        double alongM = beforeM + covered.end();
        Step clear =
            new Step(
                "hl",
                SlabChanges.TEXTS.text("headroom.step"),
                Formula.of(
                    "{h}·(1 − {x}/{L}) − {t}", on.heightM(), alongM, runM, patch.thicknessM()),
                Unit.METRE.of(on.heightM() * (1 - alongM / runM) - patch.thicknessM()),
                SlabChanges.TEXTS.text("headroom.source"));
        if (!Tolerance.atLeast(clear.value(), LEAST_M)) {
          findings.add(
              judge(on.plan(), flight, clear.value())
                  .storey(on.storey().id())
                  .subject(flight.id())
                  .elements(List.of(patch.slab().id(), flight.id()))
                  .steps(List.of(clear))
                  .build());
        }
      }
      beforeM += flight.line().length();
    }
    return findings;
  }

  /**
   * No code sets the headroom inside a dwelling, so a low one is for the owner and the engineer to
   * settle.
   */
  private static Finding.Builder judge(Plan plan, Architecture.Stair flight, double clearM) {
    Text told =
        SlabChanges.TEXTS.text(
            "headroom", flight.id(), Unit.METRE.of(Math.max(0, clearM)), Unit.METRE.of(LEAST_M));
    if (clearM < BLOCKED_M) {
      return Clearance.RULE.finding(Verdict.FAIL, told);
    }
    Text demand = SlabChanges.TEXTS.text("headroom.demand", Unit.METRE.of(clearM));
    Rule rule = new Rule("headroom", SlabChanges.TEXTS.text("headroom.title"), Text.EMPTY);
    return new SiteAnswer(
            rule, rule.id(), (int) Math.ceil(100 * (LEAST_M - clearM) - Tolerance.ROUNDING), demand)
        .finding(plan, told);
  }
}
