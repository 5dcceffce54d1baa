package org.aparejo.works.roof;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.Place;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.Practice;
import org.aparejo.core.works.PriceItem;
import org.aparejo.core.works.Recipe;
import org.aparejo.works.Takeoff;
import org.aparejo.works.Tally;
import org.aparejo.works.design.Loads;

/**
 * A new light roof, designed. Its purlins rest on steel frames that are bolted through the tie
 * beams, and sheets close its ends, so that it adds no masonry.
 */
record Roof(Takeoff on, PlanSlab slab, Purlins purlins) {
  /** Net and factored. The model has no wind speed. */
  static final Practice WIND =
      Practice.of(
          "org.aparejo.works",
          "roofWind",
          LightRoofs.TEXTS.text("practice.wind"),
          Unit.KILOPASCAL,
          1.2,
          0.4,
          4);

  /** Two angles of 50 × 6 mm, 100 mm long, of 250 MPa, bent by bolts 30 mm from their heels. */
  static final double FIXING_KN = 2 * 0.9 * 250 * 100 * 6 * 6 / 4 / 30 / 1000;

  private static final double LEAST_DEAD_KPA = 0.3;

  private static final int SAMPLES = 20;

  static Stream<Roof> all(Takeoff on) {
    Set<String> roofed = on.plan().scheme().orElseThrow().works().roofed();
    return on.storey().members().slabs().stream()
        .filter(slab -> roofed.contains(slab.id()))
        .map(slab -> new Roof(on, slab, Purlins.of(on, slab)));
  }

  double windKpa() {
    return WIND.in(on.plan());
  }

  double deadKpa() {
    return Math.max(LEAST_DEAD_KPA, slab.deadLoadKpa().orElse(0));
  }

  /** The model has no altitude, so it always takes hail (B.4.8.3), which covers its live load. */
  double liveKpa() {
    return Tolerance.atMost(purlins.slope(), 0.15) ? 1 : 0.5;
  }

  /** The worse of B.2.4-3 and B.2.4-4. With the wind as strong downwards, uplift never governs. */
  double pressureKpa() {
    return 1.2 * deadKpa()
        + Math.max(1.6 * liveKpa() + 0.5 * windKpa(), windKpa() + 0.5 * liveKpa());
  }

  /** Along the slope. */
  double spacingM() {
    return purlins.spacingM() * Math.hypot(1, purlins.slope());
  }

  double momentKnM() {
    return pressureKpa() * spacingM() * Math.pow(purlins.spanM(), 2) / 8;
  }

  /** On a seat between two of the longest spans. The roof's own weight is not counted on. */
  double upliftKn() {
    return Loads.CONTINUITY * windKpa() * spacingM() * purlins.spanM();
  }

  /** The lightest that serves, or else the heaviest. */
  Tube tube() {
    return Tube.SOLD.stream()
        .filter(tube -> tube.strengthKnM() >= momentKnM())
        .findFirst()
        .orElse(Tube.SOLD.get(Tube.SOLD.size() - 1));
  }

  PlanWork work() {
    double areaM2 = slab.region().area();
    double sloped = Math.hypot(1, purlins.slope());
    List<Purlins.Seat> seats = purlins.seats();
    double purlinsM = purlins.all().stream().mapToDouble(purlin -> purlin.line().length()).sum();
    double framesM =
        seats.stream().mapToDouble(seat -> spacingM() + purlins.riseM(seat.on())).sum();
    List<Segment> edges =
        slab.region().rings().stream().flatMap(ring -> ring.sides().stream()).toList();
    double ridgeM = purlins.ridge() ? areaM2 / purlins.fall().length() : 0;
    return on.work(
            LightRoofs.HEADING,
            slab.id(),
            Takeoff.area(Formula.NONE, areaM2),
            Recipe.NOTHING.with(PriceItem.ROOFING, sloped))
        .specified(
            LightRoofs.TEXTS.text(
                "specified",
                Unit.PERCENT.of(100 * purlins.slope()),
                tube().describe(),
                Captions.mm(purlins.spacingM())))
        .at(
            Place.over(
                Ink.NEW, slab.outline(), new Span(on.heightM(), on.heightM() + purlins.highestM())))
        .taking(
            new Tally()
                .add(PriceItem.ROOFING, edges.stream().mapToDouble(this::closureM2).sum())
                .add(PriceItem.PURLIN, purlinsM * tube().relativeWeight() + framesM)
                .add(PriceItem.ROOF_ANCHOR, 2 * seats.size())
                .add(PriceItem.FLASHING, ridgeM + edges.stream().mapToDouble(Segment::length).sum())
                .recipe());
  }

  /** Between the top of the walls and the sheets, along one edge. */
  private double closureM2(Segment edge) {
    double pieceM = edge.length() / SAMPLES;
    return IntStream.range(0, SAMPLES)
        .mapToDouble(i -> pieceM * purlins.riseM(edge.at((i + 0.5) * pieceM)))
        .sum();
  }
}
