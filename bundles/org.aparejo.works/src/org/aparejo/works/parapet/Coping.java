package org.aparejo.works.parapet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanParapet;
import org.aparejo.core.works.Practice;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.works.Takeoff;
import org.aparejo.works.concrete.Cage;
import org.aparejo.works.concrete.Overhead;
import org.aparejo.works.concrete.Trial;
import org.aparejo.works.design.Bending;
import org.aparejo.works.design.Masses;
import org.aparejo.works.design.Trials;
import org.aparejo.works.design.Working;

/**
 * What a scheme does to one parapet or gable, designed. The columns are cantilevers, and the band
 * spans between them.
 *
 * @param slabM of the concrete slab that the columns' bars turn into; zero where they go down into
 *     the wall
 * @param spans between the new columns
 */
record Coping(
    Takeoff on, PlanParapet old, PlanParapet parapet, double slabM, Cage column, int spans) {
  /** The works are measured without the site, so they are sized for one of the worst. */
  static final Practice SIZING =
      Practice.of(
          "org.aparejo.works",
          "parapetAcceleration",
          Parapets.TEXTS.text("practice.sizing"),
          Unit.GRAVITY,
          1.25,
          0.2,
          3);

  /** Of the slab that is broken out and cast again at each column. */
  static final double POCKET_M = 0.3;

  private static final Catalog TEXTS = Parapets.TEXTS;
  private static final double WIDEST_M = 1.5;
  private static final double CLOSEST_M = 0.6;

  /** Between old columns, which the model does not place. */
  private static final double OLD_SPAN_M = 3;

  /** A coat of 15 mm on each face. */
  private static final double PLASTER_KPA = 0.63;

  /**
   * Fp/W over Sa: ax at the roof (A.9.4-2), ap of a parapet (Table A.9.5-1), and Rp of bars cast in
   * deep (A.9.4.9.2). It always exceeds the least force of A.9.4-1.
   */
  private static final double AMPLIFICATION = 2.5 / 0.75 / 3;

  static List<Coping> all(Plan found, Takeoff on) {
    List<Coping> all = new ArrayList<>();
    for (PlanParapet parapet : on.storey().members().parapets()) {
      found.storeys().get(on.storey().index()).members().parapets().stream()
          .filter(old -> old.id().equals(parapet.id()))
          .findFirst()
          .filter(
              old ->
                  old.heightM() != parapet.heightM()
                      || old.braced() != parapet.braced()
                      || old.tieColumns() != parapet.tieColumns())
          .ifPresent(old -> all.add(sized(on, old, parapet)));
    }
    return all;
  }

  boolean isLowered() {
    return parapet.heightM() < old.heightM();
  }

  boolean getsBand() {
    return parapet.braced() && (isLowered() || !old.braced());
  }

  boolean getsColumns() {
    return parapet.tieColumns() && !old.tieColumns();
  }

  Cage band() {
    return Cage.of(
        on.plan(),
        TypicalWork.TIE.withSize(
            Math.max(TypicalWork.TIE.widthM(), parapet.thicknessM()), TypicalWork.TIE.depthM()));
  }

  double spacingM() {
    return parapet.line().length() / spans;
  }

  List<Trial> trials(Step sa) {
    double spanM =
        getsColumns()
            ? spacingM()
            : Math.min(
                parapet.line().length(), parapet.tieColumns() ? OLD_SPAN_M : Double.MAX_VALUE);
    double factor = AMPLIFICATION * sa.value();
    double h = parapet.heightM();
    double wb = weightKnM(band());
    List<Trial> trials = new ArrayList<>();
    if (getsBand()) {
      double momentKnM = factor * (wallKpa() * h / 2 + wb) * spanM * spanM / 8;
      trials.add(
          trial(
              "band",
              across(band()),
              momentKnM,
              () ->
                  force(sa, spanM)
                      .worked(
                          "Mu",
                          Unit.KILONEWTON_METRE.of(momentKnM),
                          "{α}·({p}·{h}/2 + {wb})·{s}²/8",
                          factor,
                          wallKpa(),
                          h,
                          wb,
                          spanM)));
    }
    if (getsColumns()) {
      double wc = weightKnM(column);
      double momentKnM = factor * ((wallKpa() * spanM + wc) * h * h / 2 + wb * spanM * h);
      Supplier<Working> demand =
          () ->
              force(sa, spanM)
                  .given("wc", Unit.KILONEWTON_PER_METRE.of(wc))
                  .worked(
                      "Mu",
                      Unit.KILONEWTON_METRE.of(momentKnM),
                      "{α}·(({p}·{s} + {wc})·{h}²/2 + {wb}·{s}·{h})",
                      factor,
                      wallKpa(),
                      spanM,
                      wc,
                      h,
                      wb,
                      spanM,
                      h);
      trials.add(trial("column", across(column), momentKnM, demand));
      if (slabM > 0) {
        trials.add(trial("anchorage", bending(POCKET_M, slabM / 2, column), momentKnM, demand));
      }
    }
    return trials;
  }

  /** The fewest columns that serve. A gable's are thickened if that does not do. */
  private static Coping sized(Takeoff on, PlanParapet old, PlanParapet parapet) {
    Step sa = SIZING.step("Sa", on.plan());
    double lengthM = parapet.line().length();
    double slabM =
        Overhead.of(on)
            .slab(parapet.line().middle(), Overhead.REACH_M)
            .map(Overhead::thicknessM)
            .orElse(0.0);
    // An even number of spans puts a column under a gable's peak.
    int step = parapet.gable() ? 2 : 1;
    int spans = step * Masses.pieces(lengthM, step * WIDEST_M);
    while (true) {
      Coping coping = new Coping(on, old, parapet, slabM, cage(on, parapet.thicknessM()), spans);
      if (slabM == 0 && !Trials.areMet(coping.trials(sa))) {
        coping =
            new Coping(on, old, parapet, 0, cage(on, Math.max(0.18, parapet.thicknessM())), spans);
      }
      spans += step;
      if (Trials.areMet(coping.trials(sa)) || lengthM / spans < CLOSEST_M) {
        return coping;
      }
    }
  }

  /** Its width is across the wall. */
  private static Cage cage(Takeoff on, double thicknessM) {
    return Cage.of(
        on.plan(),
        TypicalWork.TIE.withSize(
            Math.max(TypicalWork.TIE.widthM(), thicknessM), TypicalWork.TIE.depthM()));
  }

  private double wallKpa() {
    return Masses.densityKnM3(parapet.masonry()) * parapet.thicknessM() + PLASTER_KPA;
  }

  private static double weightKnM(Cage cage) {
    return Masses.CONCRETE_KN_M3 * cage.section().areaMm2() / 1e6;
  }

  private static Bending across(Cage cage) {
    return bending(cage.section().depthM(), cage.section().widthM() - cage.insetM(), cage);
  }

  private static Bending bending(double widthM, double depthM, Cage cage) {
    ConcreteSection section = cage.section();
    return new Bending(
        widthM, depthM, section.steelMm2() / 2, section.concreteMpa(), section.yieldMpa());
  }

  private Trial trial(String key, Bending bending, double momentKnM, Supplier<Working> demand) {
    return Trials.atLeast(
        parapet.id(),
        TEXTS.text("trial." + key),
        Unit.KILONEWTON_METRE.of(bending.strengthKnM()),
        momentKnM,
        () -> demand.get().with(bending.steps()).with(column.bar().development()).steps());
  }

  private Working force(Step sa, double spanM) {
    return new Working(TEXTS)
        .with(sa)
        .by("A.9.4-1, A.9.4-2, A.9.4.9.2, A.9.5-1")
        .worked(
            "α",
            Unit.NONE.of(AMPLIFICATION * sa.value()),
            "{Sa}/0.75·{ap}/{Rp}",
            sa.value(),
            2.5,
            3)
        .from(TEXTS.text("source.drawn"))
        .given("h", Unit.METRE.of(parapet.heightM()))
        .given(getsColumns() || !parapet.tieColumns() ? "s" : "s.old", Unit.METRE.of(spanM))
        .worked(
            "p",
            Unit.KILOPASCAL.of(wallKpa()),
            "{γ}·{t} + 0.63",
            Masses.densityKnM3(parapet.masonry()),
            parapet.thicknessM())
        .given("wb", Unit.KILONEWTON_PER_METRE.of(weightKnM(band())))
        .byStatics();
  }
}
