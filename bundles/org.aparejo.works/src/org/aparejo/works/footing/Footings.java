package org.aparejo.works.footing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.works.Heading;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.Material;
import org.aparejo.core.works.Offer;
import org.aparejo.core.works.Place;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;
import org.aparejo.core.works.Recipe;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.core.works.WorkKind;
import org.aparejo.core.works.WorkTool;
import org.aparejo.core.works.Worksite;
import org.aparejo.editing.Measures;
import org.aparejo.editing.Refusal;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.NewFooting;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Wall;
import org.aparejo.works.Offers;
import org.aparejo.works.Takeoff;

/**
 * Foundation beams under existing walls. New walls, leaves and columns bring their own footings
 * from here.
 */
public final class Footings implements WorkKind {
  private static final Catalog TEXTS = new Catalog(Footings.class);
  private static final Heading HEADING = new Heading(TEXTS, "footing", 250);
  private static final Heading PAD = new Heading(TEXTS, "pad", 240);

  /** For each m³. */
  private static final Recipe RECIPE =
      Recipe.NOTHING
          .with(PriceItem.FOUNDATION, Material.CONCRETE, 1)
          .with(PriceItem.STEEL, Material.STEEL, 60);

  /** The typical beam under a line. Empty above the ground storey. */
  public static Optional<PlanWork> strip(Takeoff on, String element, Segment line) {
    return Optional.of(beam(on, element, line, TypicalWork.STRIP))
        .filter(any -> on.storey().index() == 0);
  }

  /** Empty above the ground storey. */
  public static Optional<PlanWork> pad(Takeoff on, PlanColumn column) {
    return Optional.of(
            on.work(
                    PAD,
                    column.id(),
                    Takeoff.volume(
                        TypicalWork.PAD_SIDE_M, TypicalWork.PAD_SIDE_M, TypicalWork.PAD_DEPTH_M),
                    RECIPE)
                .at(
                    Place.over(
                        Ink.CONCRETE,
                        Box.around(column.at(), column.at())
                            .grown(TypicalWork.PAD_SIDE_M / 2)
                            .outline(),
                        new Span(-0.1 - TypicalWork.PAD_DEPTH_M, -0.1))))
        .filter(any -> on.storey().index() == 0);
  }

  public static void add(Measures measures, Wall wall) {
    if (wall.eContainer() != measures.house().getStoreys().get(0)) {
      throw new Refusal(TEXTS.text("misplaced"));
    }
    // One that is there already gives way, as it must if it is too weak.
    measures.scheme().getFootings().removeIf(footing -> footing.getWall() == wall);
    NewFooting footing = CasaFactory.eINSTANCE.createNewFooting();
    footing.setWall(wall);
    measures.add(footing);
  }

  @Override
  public Text name() {
    return TEXTS.text("name");
  }

  @Override
  public List<PlanWork> works(Plan found, Plan after) {
    Map<String, ConcreteSection> footings = after.scheme().orElseThrow().alterations().footings();
    return Takeoff.overWalls(
        after,
        (on, wall) ->
            Optional.ofNullable(footings.get(wall.id()))
                .map(section -> section.hasSize() ? section : TypicalWork.STRIP)
                .stream()
                .map(
                    section ->
                        beam(on, wall.id(), wall.line(), section)
                            .marked(List.of(wall.line().band(section.widthM() / 2)))));
  }

  @Override
  public List<Offer> offers(Defect defect, Worksite site) {
    return defect.is(Defect.UNFOUNDED)
        ? Offers.onEach("footing", TEXTS.text("offer"), defect, Wall.class, Footings::add)
        : List.of();
  }

  @Override
  public List<WorkTool> tools() {
    return List.of(
        Offers.toggle(
            TEXTS,
            "footing",
            WorkTool.Target.WALL,
            Wall.class,
            Scheme::getFootings,
            Footings::add));
  }

  private static PlanWork beam(Takeoff on, String element, Segment line, ConcreteSection section) {
    return on.work(
            HEADING,
            element,
            Takeoff.volume(line.length(), section.widthM(), section.depthM()),
            RECIPE)
        .with(section)
        .at(
            Place.along(
                Ink.CONCRETE, line, section.widthM(), new Span(-0.1 - section.depthM(), -0.1)));
  }
}
