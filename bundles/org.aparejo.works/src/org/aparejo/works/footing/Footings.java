package org.aparejo.works.footing;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.Heading;
import org.aparejo.core.works.Offer;
import org.aparejo.core.works.Place;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.Practice;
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
 * from here, and this kind checks and details them all.
 */
public final class Footings implements WorkKind {
  static final Catalog TEXTS = new Catalog(Footings.class);
  static final Heading BEAM = new Heading(TEXTS, "footing", 250);
  static final Heading PAD = new Heading(TEXTS, "pad", 240);
  static final Heading SEAT = new Heading(TEXTS, "seat", 251);

  /**
   * The beam under a part of a wall, with any leaf on it. Empty above the ground storey, and where
   * the scheme already puts a beam under all of that old wall.
   */
  public static Optional<PlanWork> strip(Takeoff on, String element, Segment line) {
    if (on.storey().index() > 0 || Foundation.underOldWalls(on.plan()).containsKey(element)) {
      return Optional.empty();
    }
    // A joint may leave two walls with one id.
    return on.storey().members().walls().stream()
        .filter(wall -> wall.id().equals(element))
        .min(Comparator.comparingDouble(wall -> wall.line().distance(line.middle())))
        .map(wall -> FootingWorks.of(on, Foundation.strip(on.plan(), wall, line)));
  }

  /** A column that lands on a new foundation beam needs only its seat there. Empty upstairs. */
  public static Optional<PlanWork> pad(Takeoff on, PlanColumn column) {
    return on.storey().index() > 0
        ? Optional.empty()
        : Pad.of(on.plan(), column)
            .map(pad -> FootingWorks.of(on, pad))
            .or(() -> Optional.of(FootingWorks.seat(on, column)));
  }

  /** A plan with a scheme, as if that put a beam under every old structural wall. */
  public static Plan underEveryWall(Plan plan) {
    Map<String, ConcreteSection> beams = new HashMap<>(Foundation.underOldWalls(plan));
    plan.storeys().get(0).members().walls().stream()
        .filter(wall -> wall.structural() && !plan.isFounded(wall))
        .forEach(wall -> beams.put(wall.id(), TypicalWork.STRIP));
    return plan.with(plan.scheme().orElseThrow().withFootings(beams));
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
    return Takeoff.overWalls(
        after,
        (on, wall) ->
            Foundation.underOldWalls(after).containsKey(wall.id())
                ? Stream.of(FootingWorks.of(on, Foundation.strip(after, wall, wall.line())))
                    .map(work -> work.marked(work.places().stream().map(Place::footprint).toList()))
                : Stream.empty());
  }

  @Override
  public Detailing details(Plan found, Plan after, PlanStorey storey) {
    return storey.index() == 0 ? FootingDetails.of(after) : Detailing.NONE;
  }

  @Override
  public List<Finding> check(Context context) throws BadInputException {
    return FootingRules.check(context);
  }

  @Override
  public List<Practice> practices() {
    return List.of(Soil.ASSUMED, Soil.QUAKE, FootingWorks.BAY);
  }

  @Override
  public List<Offer> offers(Defect defect, Worksite site) {
    if (defect.is(Ballast.TOO_LIGHT)) {
      return Ballast.offers(defect, site);
    }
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
}
