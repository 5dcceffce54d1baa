package org.aparejo.checks.nsr10.titlee;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.nsr10.common.Clauses;
import org.aparejo.checks.nsr10.common.Texts;
import org.aparejo.checks.nsr10.common.Trial;
import org.aparejo.checks.nsr10.common.Trials;
import org.aparejo.core.extension.Check;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanFoundation;
import org.aparejo.core.plan.PlanSite;
import org.aparejo.core.plan.PlanSlab;

/** The depth of slabs by E.5.1, and the slope and depth of the foundation by E.2. */
public final class SlabAndGroundCheck implements Check {
  private static final Rule SLAB = Clauses.rule("slab-depth", "E.5.1.3, E.5.1.4, E.5.1.5");
  private static final Rule SLOPE = Clauses.rule("slope", "E.2.1.2");
  private static final Rule DEPTH = Clauses.rule("foundation-depth", "E.2.2.4");
  private static final double RIBBED_LIVE_KPA = 1.8;

  /** Tables E.5.1-2 and E.5.1-3. Each row's steel is the text of its key. */
  private static final List<Row> SOLID =
      List.of(
          new Row(2.0, 80),
          new Row(2.5, 100),
          new Row(3.0, 120),
          new Row(3.5, 150),
          new Row(4.0, 180));

  private static final List<Row> RIBBED =
      List.of(new Row(2.5, 150), new Row(3.5, 200), new Row(4.5, 280), new Row(5.5, 350));

  private record Row(double spanM, int depthMm) {}

  @Override
  public List<Finding> check(Context context, String method) {
    Plan plan = context.plan();
    List<Finding> findings = new ArrayList<>();
    for (Level level : plan.levels()) {
      level.members().slabs().stream()
          .filter(PlanSlab::concrete)
          .forEach(
              slab ->
                  findings.add(
                      slab(level, slab)
                          .storey(level.storey())
                          .subject(slab.id())
                          .elements(List.of(slab.id()))
                          .build()));
    }
    findings.add(slope(plan.site()).build());
    findings.add(depth(plan.foundation()).build());
    return findings;
  }

  private static Finding.Builder slab(Level level, PlanSlab slab) {
    List<Row> rows = slab.ribbed() ? RIBBED : SOLID;
    if (slab.spanM().isEmpty()) {
      return SLAB.finding(
          Verdict.OPEN,
          Texts.of(slab.ribbed() ? "missing.span.ribbed" : "missing.span.solid", slab.id()));
    }
    double spanM = slab.spanM().getAsDouble();
    Optional<Row> row =
        rows.stream().filter(each -> Tolerance.atMost(spanM, each.spanM())).findFirst();
    if (row.isEmpty() || slab.ribbed() && !Tolerance.atMost(slab.liveLoadKpa(), RIBBED_LIVE_KPA)) {
      return SLAB.finding(
              Verdict.FAIL,
              Texts.of(
                  row.isEmpty() ? "slab.pastTable" : "slab.liveLoad",
                  slab.id(),
                  rows.get(rows.size() - 1).spanM()))
          .remedies(List.of(Texts.of("remedy.titleC")));
    }
    return withLiveLoad(slab, depth(level, slab, row.get()))
        .notes(
            List.of(
                Texts.of(
                    "steel." + (slab.ribbed() ? "ribbed." : "solid.") + row.get().depthMm(),
                    slab.id())));
  }

  /** The table of ribbed slabs holds only up to a live load, so one that lacks it cannot pass. */
  private static Finding.Builder withLiveLoad(PlanSlab slab, Finding.Builder depth) {
    return slab.ribbed() && slab.liveLoadKpa() == 0 && depth.build().verdict() == Verdict.PASS
        ? SLAB.finding(Verdict.OPEN, Texts.of("missing.liveLoad.ribbed", slab.id()))
        : depth;
  }

  /** With its support unknown, a slab is judged only if every kind of support gives one verdict. */
  private static Finding.Builder depth(Level level, PlanSlab slab, Row row) {
    Step strictest = required(slab, row, slab.support().orElse(PlanSlab.Support.CANTILEVER));
    Step mildest = required(slab, row, slab.support().orElse(PlanSlab.Support.CONTINUOUS));
    double depthMm = 1000 * slab.thicknessM().orElse(0);
    boolean deepEnough = Tolerance.atLeast(depthMm, strictest.value());
    if (slab.thicknessM().isEmpty() || !deepEnough && Tolerance.atLeast(depthMm, mildest.value())) {
      return SLAB.finding(Verdict.OPEN, Texts.of("missing.slabDepth", slab.id(), mildest.result()))
          .steps(List.of(mildest));
    }
    Trial trial =
        Trial.atLeast(
            Text.verbatim(slab.id()),
            List.of(),
            Clauses.drawn("h", "slabDepth", Unit.MILLIMETRE.of(depthMm)),
            deepEnough ? strictest : mildest);
    return Trials.finding(SLAB, level, List.of(), List.of(trial))
        .remedies(deepEnough ? List.of() : List.of(Texts.of("remedy.slabDepth", mildest.result())));
  }

  /** Table E.5.1-1, and the depth of the row. */
  private static Step required(PlanSlab slab, Row row, PlanSlab.Support support) {
    double divisor =
        switch (support) {
          case SIMPLE -> slab.ribbed() ? 16 : 20;
          case CONTINUOUS -> slab.ribbed() ? 18.5 : 24;
          case CANTILEVER -> slab.ribbed() ? 8 : 10;
        };
    double spanMm = 1000 * slab.spanM().orElseThrow();
    return Clauses.step(
        "hmin",
        Formula.of("max({L}/{n}; {ht})", spanMm, divisor, row.depthMm()),
        Unit.MILLIMETRE.of(Math.max(spanMm / divisor, row.depthMm())),
        "E.5.1.3");
  }

  private static Finding.Builder slope(PlanSite site) {
    if (site.slopePercent().isEmpty()) {
      return SLOPE.finding(Verdict.OPEN, Texts.of("missing.slope"));
    }
    Comparison limit = Comparison.atMost(site.slopePercent().getAsDouble(), 30, Unit.PERCENT);
    Step slope = Clauses.drawn("p", "slope", Unit.PERCENT.of(limit.provided()));
    if (!limit.isMet() && site.slopeStudy()) {
      return SLOPE
          .finding(Verdict.PASS, Texts.of("slope.studied", slope.result()))
          .steps(List.of(slope));
    }
    return SLOPE
        .finding(Verdict.of(limit.isMet()), Texts.of("slope.figures", slope.result()))
        .comparison(limit)
        .steps(List.of(slope));
  }

  private static Finding.Builder depth(PlanFoundation foundation) {
    if (foundation.undersideDepthM().isEmpty()) {
      return DEPTH.finding(Verdict.OPEN, Texts.of("missing.foundationDepth"));
    }
    Trial trial =
        Trial.atLeast(
            Texts.of("rule.foundation-beams"),
            List.of(),
            Clauses.drawn("Df", "Df", Unit.METRE.of(foundation.undersideDepthM().getAsDouble())),
            Clauses.limit("Df,min", Unit.METRE.of(0.5), "E.2.2.4"));
    return DEPTH
        .finding(Verdict.of(trial.isMet()), trial.sentence())
        .comparison(trial.comparison())
        .elements(List.of(PlanFoundation.PLACE))
        .steps(List.of(trial.provided(), trial.required()));
  }
}
