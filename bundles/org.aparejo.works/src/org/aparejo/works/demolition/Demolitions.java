package org.aparejo.works.demolition;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Members;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanBeam;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanParapet;
import org.aparejo.core.plan.PlanScheme;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.Captions;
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
import org.aparejo.works.Tally;
import org.aparejo.works.concrete.Overhead;
import org.aparejo.works.concrete.Rebar;
import org.aparejo.works.concrete.Usual;
import org.aparejo.works.tiecolumn.Columns;

/** Demolishes single members. It measures all that a scheme removes or cuts away. */
public final class Demolitions implements WorkKind {
  static final Catalog TEXTS = new Catalog(Demolitions.class);
  public static final Heading HEADING = new Heading(TEXTS, "demolition", 100);

  /** Loose spoil or rubble, over its volume in place. */
  public static final double BULKING = 1.3;

  /** Of slab, for each prop of the deck that catches it. */
  private static final double DECK_M2 = 1.5;

  /** Of floor, ceiling and cross wall, where a wall came out. */
  private static final double SCAR_M = 0.3;

  public static PlanWork column(Takeoff on, PlanColumn column) {
    return on.work(HEADING, column.id(), on.height(), carted(Recipes.demolishTie(column.section())))
        .specified(TEXTS.text("specified.column"))
        .at(Place.over(Ink.DEMOLISHED, footprint(column), on.levels()))
        .taking(new Tally().add(PriceItem.PROP, 2).recipe());
  }

  public static PlanWork slab(Takeoff on, PlanSlab slab) {
    double thicknessM = Overhead.thicknessM(slab);
    Tally each =
        slab.concrete()
            ? new Tally()
                .add(PriceItem.DEMOLISH_SLAB, 1)
                .add(PriceItem.PROP, 1 / DECK_M2)
                .rubble(thicknessM)
            : new Tally()
                .add(PriceItem.REMOVE_ROOFING, 1)
                .add(PriceItem.CART, Overhead.USUAL_SLAB_M / 2);
    return on.work(
            HEADING, slab.id(), Takeoff.area(Formula.NONE, slab.region().area()), each.recipe())
        .specified(
            slab.concrete()
                ? TEXTS.text("specified.slab", Captions.mm(thicknessM))
                : TEXTS.text("specified.roof"))
        .at(Place.over(Ink.DEMOLISHED, slab.outline(), levels(on, slab)));
  }

  /** From a slab's underside to its top. */
  public static Span levels(Takeoff on, PlanSlab slab) {
    return under(on, Overhead.thicknessM(slab));
  }

  /** All of a parapet or gable that stands above the height that is kept. */
  public static PlanWork parapet(Takeoff on, PlanParapet old, double keptM) {
    double lengthM = old.line().length();
    double heightM = old.meanHeightM() - (old.gable() ? keptM / 2 : keptM);
    return on.work(
            HEADING,
            old.id(),
            Takeoff.area(Formula.of("{L}·{h}", lengthM, heightM), lengthM * heightM),
            new Tally().cutOut(1, old.thicknessM()).recipe())
        .specified(
            keptM > 0
                ? TEXTS.text("specified.lower", Unit.METRE.of(keptM))
                : TEXTS.text("specified.parapet"))
        .at(
            Place.along(
                Ink.DEMOLISHED,
                old.line(),
                old.thicknessM(),
                new Span(on.heightM() + keptM, on.heightM() + old.heightM())))
        .taking(new Tally().add(PriceItem.MAKE_GOOD_WALL, lengthM * SCAR_M).recipe());
  }

  /**
   * @param stays whether the storey does, so that its slab is propped and its rooms are made good
   */
  static Stream<PlanWork> all(Takeoff on, Members gone, boolean stays) {
    return Stream.of(
            gone.walls().stream().map(wall -> wall(on, wall, stays)),
            gone.columns().stream().map(column -> column(on, column)),
            gone.beams().stream().map(beam -> beam(on, beam)),
            gone.slabs().stream().map(slab -> slab(on, slab)),
            gone.parapets().stream().map(parapet -> parapet(on, parapet, 0)))
        .flatMap(works -> works);
  }

  /** What a joint takes from a slab is a cut, and is measured as one. */
  public static List<PlanSlab> slabs(PlanScheme scheme, Members gone) {
    return gone.slabs().stream()
        .filter(
            slab ->
                scheme.alterations().joints().stream()
                    .noneMatch(joint -> joint.gap().isWithin(slab.region().centroid(), 0)))
        .toList();
  }

  /** For a row of props along a line. */
  public static int props(Takeoff on, double lengthM) {
    return Rebar.count(lengthM / Usual.PROP_SPACING.in(on.plan()));
  }

  private static PlanWork wall(Takeoff on, PlanWall wall, boolean stays) {
    double lengthM = wall.line().length();
    Tally around = new Tally();
    if (stays) {
      around
          .add(PriceItem.PROP, wall.structural() ? 2 * props(on, lengthM) : 0)
          .add(PriceItem.MAKE_GOOD_FLOOR, SCAR_M * lengthM)
          .add(PriceItem.MAKE_GOOD_WALL, SCAR_M * (lengthM + 2 * on.heightM()));
    }
    return on.work(
            HEADING,
            wall.id(),
            on.face(wall, wall.line(), 1),
            new Tally().cutOut(1, wall.thicknessM()).recipe())
        .specified(TEXTS.text("specified.wall", Captions.mm(wall.thicknessM())))
        .at(Place.along(Ink.DEMOLISHED, wall.line(), wall.thicknessM(), on.levels()))
        .taking(around.recipe());
  }

  private static PlanWork beam(Takeoff on, PlanBeam beam) {
    ConcreteSection section = TypicalWork.completed(beam.section());
    return on.work(
            HEADING,
            beam.id(),
            Takeoff.length(Formula.NONE, beam.line().length()),
            carted(Recipes.demolishTie(section)))
        .specified(TEXTS.text("specified.beam"))
        .at(Place.along(Ink.DEMOLISHED, beam.line(), section.widthM(), under(on, section.depthM())))
        .taking(new Tally().add(PriceItem.PROP, props(on, beam.line().length())).recipe());
  }

  private static Recipe carted(Recipe breaking) {
    return new Tally()
        .add(new Recipe(breaking.items(), Map.of()), 1)
        .rubble(breaking.materials().getOrDefault(Material.DEMOLITION, 0.0))
        .recipe();
  }

  private static Span under(Takeoff on, double depthM) {
    return new Span(Math.max(0, on.heightM() - depthM), on.heightM());
  }

  private static Outline footprint(PlanColumn column) {
    return Columns.footprint(
        new PlanColumn(
            column.id(),
            column.at(),
            column.angleDegrees(),
            TypicalWork.completed(column.section()),
            false));
  }

  @Override
  public Text name() {
    return TEXTS.text("name");
  }

  @Override
  public Detailing details(Plan found, Plan after, PlanStorey storey) {
    return DemolitionNotes.of(after.scheme().orElseThrow(), storey);
  }

  @Override
  public List<PlanWork> works(Plan found, Plan after) {
    PlanScheme scheme = after.scheme().orElseThrow();
    return Takeoff.over(
        after,
        on ->
            Optional.ofNullable(scheme.demolished().get(on.storey().id())).stream()
                .map(
                    gone ->
                        new Members(
                            gone.walls(),
                            gone.columns(),
                            gone.beams(),
                            slabs(scheme, gone),
                            gone.parapets()))
                .flatMap(gone -> all(on, gone, true)));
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
