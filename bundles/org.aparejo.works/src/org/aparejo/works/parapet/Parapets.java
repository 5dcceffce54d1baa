package org.aparejo.works.parapet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanParapet;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.Heading;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.Offer;
import org.aparejo.core.works.Place;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.core.works.WorkKind;
import org.aparejo.core.works.WorkTool;
import org.aparejo.core.works.Worksite;
import org.aparejo.editing.Measures;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.Parapet;
import org.aparejo.model.casa.ParapetChange;
import org.aparejo.model.casa.Scheme;
import org.aparejo.works.Offers;
import org.aparejo.works.Recipes;
import org.aparejo.works.Takeoff;
import org.aparejo.works.demolition.Demolitions;

/**
 * A concrete band on top of a parapet or gable, and tie columns up to it (AIS 410-23, 7.4.11 and
 * 7.6.1).
 */
public final class Parapets implements WorkKind {
  private static final Catalog TEXTS = new Catalog(Parapets.class);
  private static final Heading HEADING = new Heading(TEXTS, "coping", 950);

  /** Our own typical spacing of the columns. */
  private static final double SPACING_M = 1.5;

  @Override
  public Text name() {
    return TEXTS.text("name");
  }

  @Override
  public Detailing details(Plan found, Plan after, PlanStorey storey) {
    return ParapetNotes.of(found.storeys().get(storey.index()), storey);
  }

  @Override
  public List<PlanWork> works(Plan found, Plan after) {
    return Takeoff.over(
        after,
        on ->
            on.storey().members().parapets().stream()
                .flatMap(
                    parapet ->
                        found.storeys().get(on.storey().index()).members().parapets().stream()
                            .filter(old -> old.id().equals(parapet.id()))
                            .flatMap(old -> works(on, old, parapet))));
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

  private static Stream<PlanWork> works(Takeoff on, PlanParapet old, PlanParapet parapet) {
    List<PlanWork> works = new ArrayList<>();
    double lengthM = parapet.line().length();
    boolean lowered = parapet.heightM() < old.heightM();
    if (lowered) {
      works.add(Demolitions.parapet(on, old, parapet.heightM()));
    }
    if (parapet.braced() && (lowered || !old.braced())) {
      double topM = on.storey().heightM().orElse(0);
      double riseM = parapet.gable() ? parapet.heightM() : 0;
      works.add(
          on.work(
                  HEADING,
                  parapet.id(),
                  Takeoff.length(
                      parapet.gable()
                          ? Formula.of("√({L}² + 4·{h}²)", lengthM, riseM)
                          : Formula.NONE,
                      Math.hypot(lengthM, 2 * riseM)),
                  Recipes.tie(PriceItem.TIE_BEAM, TypicalWork.TIE))
              .with(TypicalWork.TIE)
              .at(
                  Place.along(
                      Ink.CONCRETE,
                      parapet.line(),
                      parapet.thicknessM(),
                      new Span(topM, topM + parapet.heightM()))));
    }
    if (parapet.tieColumns() && !old.tieColumns()) {
      int spans = (int) Math.ceil(lengthM / SPACING_M - Tolerance.ROUNDING);
      works.add(
          on.work(
                  HEADING,
                  parapet.id(),
                  Takeoff.length(
                      Formula.of("{n}·{h}", spans + 1, parapet.meanHeightM()),
                      (spans + 1) * parapet.meanHeightM()),
                  Recipes.tie(PriceItem.TIE_COLUMN, TypicalWork.TIE).with(PriceItem.CHASE, 1))
              .with(TypicalWork.TIE)
              .marked(
                  IntStream.rangeClosed(0, spans)
                      .mapToObj(
                          i ->
                              parapet
                                  .line()
                                  .part(
                                      new Span(lengthM * i / spans, lengthM * i / spans)
                                          .grown(TypicalWork.TIE.depthM() / 2))
                                  .band(TypicalWork.TIE.widthM() / 2))
                      .toList()));
    }
    return works.stream();
  }
}
