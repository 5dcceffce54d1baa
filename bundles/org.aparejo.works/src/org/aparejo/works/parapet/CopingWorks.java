package org.aparejo.works.parapet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.PlanParapet;
import org.aparejo.core.works.Bars;
import org.aparejo.core.works.Heading;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.Material;
import org.aparejo.core.works.Place;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;
import org.aparejo.core.works.Recipe;
import org.aparejo.works.Takeoff;
import org.aparejo.works.Tally;
import org.aparejo.works.concrete.Cage;
import org.aparejo.works.concrete.Rebar;
import org.aparejo.works.demolition.Demolitions;

/** The bars and quantities of a parapet's or gable's band and columns. */
record CopingWorks(Coping coping) {
  static final Heading BAND = new Heading(Parapets.TEXTS, "coping", 950);
  static final Heading COLUMNS = new Heading(Parapets.TEXTS, "post", 940);

  /** Of a band's bars in the tie beam at each foot of a gable. */
  static final double EMBEDDED_M = 0.15;

  Stream<PlanWork> all() {
    List<PlanWork> works = new ArrayList<>();
    if (coping.isLowered()) {
      works.add(Demolitions.parapet(coping.on(), coping.old(), coping.parapet().heightM()));
    }
    if (coping.getsColumns()) {
      works.add(columns());
    }
    if (coping.getsBand()) {
      works.add(band());
    }
    return works.stream();
  }

  /** How far a column goes on down, through the tie beam and into the wall. */
  double stubM() {
    return coping.slabM() > 0 ? 0 : coping.column().bar().developmentM() + 0.05;
  }

  private PlanWork band() {
    PlanParapet parapet = coping.parapet();
    Takeoff on = coping.on();
    Cage cage = coping.band();
    double depthM = cage.section().depthM();
    double runM = parapet.line().length();
    boolean gable = parapet.gable();
    double lengthM = gable ? Math.hypot(runM, 2 * parapet.heightM()) : runM;
    Tally each =
        new Tally()
            .add(cage.concrete(PriceItem.TIE_BEAM), 1)
            .add(PriceItem.FORMWORK, 2 * depthM)
            .cutOut(depthM, parapet.thicknessM())
            .add(PriceItem.MAKE_GOOD_WALL, 2 * depthM + parapet.thicknessM());
    Tally whole = new Tally();
    List<Bars> bars = new ArrayList<>(List.of(cage.stirrups(lengthM)));
    double legM = cage.bar().hookLegM();
    if (gable) {
      // Each slope has its own bars, which lap over the peak.
      bars.addAll(
          cage.bar()
              .cut(
                  Parapets.TEXTS.text("role.slope"),
                  2 * cage.section().bars(),
                  0,
                  Rebar.roundedUpM(lengthM / 2),
                  cage.bar().lapM()));
      bars.addAll(
          cage.bar()
              .cut(
                  Parapets.TEXTS.text("role.foot"),
                  2 * cage.section().bars(),
                  EMBEDDED_M + 0.05,
                  cage.bar().lapM(),
                  0));
      whole
          .add(PriceItem.ANCHOR, 2 * cage.section().bars())
          .add(PriceItem.LIFT_ROOFING, lengthM)
          .add(PriceItem.ROOF_ANCHOR, Math.ceil(lengthM) + 1);
    } else {
      bars.addAll(cage.lengthwise(legM, Rebar.roundedUpM(lengthM - 2 * cage.coverM()), legM));
    }
    double topM = on.heightM() + parapet.heightM();
    return on.work(
            BAND,
            parapet.id(),
            Takeoff.length(
                gable ? Formula.of("√({L}² + 4·{h}²)", runM, parapet.heightM()) : Formula.NONE,
                lengthM),
            each.recipe())
        .specified(cage.specification())
        .with(cage.section())
        .at(
            Place.along(
                Ink.CONCRETE,
                parapet.line(),
                cage.section().widthM(),
                new Span(Math.max(on.heightM(), topM - depthM), topM)))
        .taking(whole.recipe())
        .reinforced(bars);
  }

  private PlanWork columns() {
    PlanParapet parapet = coping.parapet();
    Cage cage = coping.column();
    ConcreteSection section = cage.section();
    Segment line = parapet.line();
    double floorM = coping.on().heightM();
    List<Place> places = new ArrayList<>();
    List<Bars> bars = new ArrayList<>();
    // A gable has no height at its ends.
    int skipped = parapet.gable() ? 1 : 0;
    for (int i = skipped; i <= coping.spans() - skipped; i++) {
      double heightM = parapet.heightM() * (1 - skipped * Math.abs(2.0 * i / coping.spans() - 1));
      double atM =
          line.span()
              .grown(-Math.min(section.depthM(), line.length()) / 2)
              .clamp(i * coping.spacingM());
      Outline footprint =
          line.part(new Span(atM, atM).grown(section.depthM() / 2)).band(section.widthM() / 2);
      places.add(Place.over(Ink.CONCRETE, footprint, new Span(floorM - stubM(), floorM + heightM)));
      bars.addAll(
          cage.lengthwise(
              coping.slabM() > 0 ? cage.bar().developmentM() : 0,
              Rebar.roundedUpM(heightM + stubM() + coping.slabM() / 2 - cage.coverM()),
              cage.bar().hookLegM()));
      bars.add(cage.stirrups(heightM + stubM()));
    }
    double lengthM = places.stream().mapToDouble(place -> place.levelsM().length()).sum();
    Tally each =
        new Tally()
            .add(cage.concrete(PriceItem.TIE_COLUMN), 1)
            .add(PriceItem.CHASE, 1)
            .cutOut(section.depthM(), parapet.thicknessM())
            .add(PriceItem.FORMWORK, 2 * (section.depthM() + 0.1))
            .add(PriceItem.MAKE_GOOD_WALL, 2 * (section.depthM() + 0.1));
    PlanWork work =
        coping
            .on()
            .work(
                COLUMNS,
                parapet.id(),
                Takeoff.length(
                    Formula.of("{n}·{h}", places.size(), lengthM / places.size()), lengthM),
                each.recipe())
            .specified(
                Parapets.TEXTS.text("specified.columns", places.size(), cage.specification()))
            .with(section)
            .marked(places.stream().map(Place::footprint).toList())
            .taking(new Tally().add(foot(), places.size()).recipe())
            .reinforced(Bars.merged(bars));
    for (Place place : places) {
      work = work.at(place);
    }
    return work;
  }

  /** At the foot of one column. */
  private Recipe foot() {
    double areaM2 =
        coping.slabM() > 0 ? Coping.POCKET_M * (coping.column().bar().developmentM() + 0.1) : 0;
    double volumeM3 = areaM2 * coping.slabM();
    return new Tally()
        .add(PriceItem.POCKET, 1)
        .add(PriceItem.PROP, 1)
        .add(PriceItem.DEMOLISH_SLAB, areaM2)
        .rubble(volumeM3)
        .add(PriceItem.CONCRETE, volumeM3)
        .add(Material.CONCRETE, volumeM3)
        .add(PriceItem.FORMWORK, areaM2)
        .add(PriceItem.MAKE_GOOD_FLOOR, areaM2)
        .recipe();
  }
}
