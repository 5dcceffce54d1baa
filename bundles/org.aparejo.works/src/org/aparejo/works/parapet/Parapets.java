package org.aparejo.works.parapet;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.Offer;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.Practice;
import org.aparejo.core.works.WorkKind;
import org.aparejo.core.works.WorkTool;
import org.aparejo.core.works.Worksite;
import org.aparejo.editing.Measures;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.Parapet;
import org.aparejo.model.casa.ParapetChange;
import org.aparejo.model.casa.Scheme;
import org.aparejo.works.Offers;
import org.aparejo.works.Takeoff;
import org.aparejo.works.concrete.Trial;
import org.aparejo.works.design.Shaking;
import org.aparejo.works.design.Trials;

/**
 * A concrete band on top of a parapet or gable, and tie columns up to it (AIS 410-23, 7.4.11 and
 * 7.6.1).
 */
public final class Parapets implements WorkKind {
  static final Catalog TEXTS = new Catalog(Parapets.class);
  private static final Rule STRENGTH =
      Trial.rule(TEXTS, "parapet-strength", "NSR-10 A.9.4; AIS 410-23, 7.4.11, 7.6.1");

  @Override
  public Text name() {
    return TEXTS.text("name");
  }

  @Override
  public Detailing details(Plan found, Plan after, PlanStorey storey) {
    return ParapetDetails.of(Coping.all(found, new Takeoff(after, storey)));
  }

  @Override
  public List<PlanWork> works(Plan found, Plan after) {
    return Takeoff.over(
        after,
        on -> Coping.all(found, on).stream().flatMap(coping -> new CopingWorks(coping).all()));
  }

  @Override
  public List<Finding> check(Context context) throws BadInputException {
    Plan plan = context.plan();
    List<Finding> findings = new ArrayList<>();
    for (PlanStorey storey : plan.storeys()) {
      List<Coping> copings =
          plan.asFound().stream()
              .flatMap(found -> Coping.all(found, new Takeoff(plan, storey)).stream())
              .filter(coping -> coping.getsBand() || coping.getsColumns())
              .toList();
      if (!copings.isEmpty()) {
        findings.add(judged(context, storey, copings).build());
      }
    }
    return findings;
  }

  @Override
  public List<Practice> practices() {
    return List.of(Coping.SIZING);
  }

  @Override
  public List<Offer> offers(Defect defect, Worksite site) {
    return defect.is(Defect.UNBRACED)
        ? Offers.onEach(
            "coping",
            TEXTS.text("offer"),
            defect,
            Parapet.class,
            (measures, parapet) -> confine(measures, parapet, defect.amountM()))
        : List.of();
  }

  @Override
  public List<WorkTool> tools() {
    return List.of(
        Offers.toggle(
            TEXTS,
            "coping",
            WorkTool.Target.PARAPET,
            Parapet.class,
            Scheme::getParapetChanges,
            (measures, parapet) -> confine(measures, parapet, 0)));
  }

  /** With no highest given, it keeps its height. */
  private static void confine(Measures measures, Parapet parapet, double highestM) {
    ParapetChange change = CasaFactory.eINSTANCE.createParapetChange();
    change.setParapet(parapet);
    change.setBraced(true);
    if (highestM > 0 && parapet.getHeight() > highestM) {
      change.setHeight(highestM);
    }
    measures.scheme().getParapetChanges().removeIf(other -> other.getParapet() == parapet);
    measures.add(change);
  }

  private static Finding.Builder judged(Context context, PlanStorey storey, List<Coping> copings)
      throws BadInputException {
    try {
      Step sa = Shaking.of(context);
      List<Trial> trials = copings.stream().flatMap(coping -> coping.trials(sa).stream()).toList();
      return Trials.finding(STRENGTH, storey, trials, TEXTS.text("remedy"))
          .orElseThrow()
          .notes(List.of(TEXTS.text("note.support")));
    } catch (MissingDataException e) {
      return STRENGTH.finding(Verdict.OPEN, e.what()).storey(storey.id());
    }
  }
}
