package org.aparejo.works.demolition;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Members;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanParapet;
import org.aparejo.core.plan.PlanScheme;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.Heading;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.Material;
import org.aparejo.core.works.Offer;
import org.aparejo.core.works.Place;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;
import org.aparejo.core.works.Recipe;
import org.aparejo.core.works.Sacrifice;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.core.works.WorkKind;
import org.aparejo.core.works.WorkTool;
import org.aparejo.core.works.Worksite;
import org.aparejo.editing.Measures;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.Scheme;
import org.aparejo.works.Offers;
import org.aparejo.works.Recipes;
import org.aparejo.works.Takeoff;

/** Demolishes single members. It measures all that a scheme removes or cuts away. */
public final class Demolitions implements WorkKind {
  static final Catalog TEXTS = new Catalog(Demolitions.class);
  public static final Heading HEADING = new Heading(TEXTS, "demolition", 100);

  /** Loose spoil or rubble, over its volume in place. */
  public static final double BULKING = 1.3;

  private static final double USUAL_SLAB_M = 0.10;

  public static PlanWork column(Takeoff on, PlanColumn column) {
    return on.work(HEADING, column.id(), on.height(), Recipes.demolishTie(column.section()))
        .at(Place.over(Ink.DEMOLISHED, footprint(column), levels(on)));
  }

  /** From a storey's floor to its top. */
  public static Span levels(Takeoff on) {
    return new Span(0, on.storey().heightM().orElse(0));
  }

  /** From a slab's underside to its top. */
  public static Span levels(Takeoff on, PlanSlab slab) {
    return under(on, slab.thicknessM().orElse(USUAL_SLAB_M));
  }

  private static Span under(Takeoff on, double depthM) {
    double topM = levels(on).end();
    return new Span(Math.max(0, topM - depthM), topM);
  }

  private static Outline footprint(PlanColumn column) {
    ConcreteSection section = TypicalWork.completed(column.section());
    Point half = new Point(section.widthM() / 2, 0).turned(column.angleDegrees());
    return new Segment(column.at().minus(half), column.at().plus(half)).band(section.depthM() / 2);
  }

  public static PlanWork slab(Takeoff on, PlanSlab slab) {
    return on.work(
            HEADING,
            slab.id(),
            Takeoff.area(Formula.NONE, slab.region().area()),
            slab.concrete()
                ? Recipe.NOTHING
                    .with(PriceItem.DEMOLISH_SLAB, 1)
                    .with(Material.DEMOLITION, slab.thicknessM().orElse(USUAL_SLAB_M))
                : Recipe.NOTHING.with(PriceItem.REMOVE_ROOFING, 1))
        .at(Place.over(Ink.DEMOLISHED, slab.outline(), levels(on, slab)));
  }

  /** All of a parapet or gable that stands above the height that is kept. */
  public static PlanWork parapet(Takeoff on, PlanParapet old, double keptM) {
    double lengthM = old.line().length();
    double heightM = old.meanHeightM() * (1 - keptM / old.heightM());
    double topM = levels(on).end();
    return on.work(
            HEADING,
            old.id(),
            Takeoff.area(Formula.of("{L}·{h}", lengthM, heightM), lengthM * heightM),
            Recipes.demolishWall(old.thicknessM()))
        .at(
            Place.along(
                Ink.DEMOLISHED,
                old.line(),
                old.thicknessM(),
                new Span(topM + keptM, topM + old.heightM())));
  }

  static Stream<PlanWork> all(Takeoff on, Members gone) {
    List<PlanWork> works = new ArrayList<>();
    gone.walls()
        .forEach(
            wall ->
                works.add(
                    on.work(
                            HEADING,
                            wall.id(),
                            on.face(wall, wall.line(), 1),
                            Recipes.demolishWall(wall.thicknessM()))
                        .at(
                            Place.along(
                                Ink.DEMOLISHED, wall.line(), wall.thicknessM(), levels(on)))));
    gone.columns().forEach(column -> works.add(column(on, column)));
    gone.beams()
        .forEach(
            beam ->
                works.add(
                    on.work(
                            HEADING,
                            beam.id(),
                            Takeoff.length(Formula.NONE, beam.line().length()),
                            Recipes.demolishTie(beam.section()))
                        .at(
                            Place.along(
                                Ink.DEMOLISHED,
                                beam.line(),
                                TypicalWork.completed(beam.section()).widthM(),
                                under(on, TypicalWork.completed(beam.section()).depthM())))));
    gone.slabs().forEach(slab -> works.add(slab(on, slab)));
    gone.parapets().forEach(parapet -> works.add(parapet(on, parapet, 0)));
    return works.stream();
  }

  @Override
  public Text name() {
    return TEXTS.text("name");
  }

  @Override
  public Detailing details(Plan found, Plan after, PlanStorey storey) {
    return DemolitionNotes.of(after.scheme().orElseThrow(), storey);
  }

  /** What a joint takes from a slab is a cut, and is measured as one. */
  @Override
  public List<PlanWork> works(Plan found, Plan after) {
    PlanScheme scheme = after.scheme().orElseThrow();
    return Takeoff.over(
        after,
        on ->
            Optional.ofNullable(scheme.demolished().get(on.storey().id())).stream()
                .flatMap(
                    gone ->
                        all(
                            on,
                            new Members(
                                gone.walls(),
                                gone.columns(),
                                gone.beams(),
                                gone.slabs().stream()
                                    .filter(
                                        slab ->
                                            scheme.alterations().joints().stream()
                                                .noneMatch(
                                                    joint ->
                                                        joint
                                                            .gap()
                                                            .isWithin(slab.region().centroid(), 0)))
                                    .toList(),
                                gone.parapets()))));
  }

  @Override
  public List<Offer> offers(Defect defect, Worksite site) {
    if (!defect.is(Defect.UNWANTED)) {
      return List.of();
    }
    Offer offer =
        Offers.onEach("removal", TEXTS.text("offer"), defect, Element.class, Measures::remove)
            .get(0);
    for (PlanStorey storey : site.plan().storeys()) {
      for (PlanParapet parapet : storey.members().parapets()) {
        if (defect.elements().contains(parapet.id())) {
          // People reach a floor, and a roof that a stair goes up to. A gable closes the house.
          boolean needed =
              parapet.gable()
                  || storey.index() + 1 < site.plan().storeys().size()
                  || storey.members().slabs().stream().anyMatch(slab -> !slab.voids().isEmpty());
          return List.of(
              offer.costing(
                  Sacrifice.at(
                      TEXTS.text(
                          needed && !parapet.gable() ? "sacrifice.guard" : "sacrifice.parapet",
                          parapet.id()),
                      needed ? Sacrifice.MAJOR : Sacrifice.SLIGHT,
                      storey.id(),
                      parapet.line())));
        }
      }
    }
    return List.of(offer);
  }

  @Override
  public List<WorkTool> tools() {
    return List.of(
        Offers.toggle(
            TEXTS,
            "demolish",
            WorkTool.Target.MEMBER,
            Element.class,
            Scheme::getRemovals,
            Measures::remove));
  }
}
