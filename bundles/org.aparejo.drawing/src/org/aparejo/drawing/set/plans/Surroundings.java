package org.aparejo.drawing.set.plans;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanLot;
import org.aparejo.core.plan.PlanPit;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.Sketch;
import org.aparejo.drawing.paper.Panel;

/** The lot's edges, the street, the neighbours, north and the pits, as the plans show them. */
final class Surroundings {
  private Surroundings() {}

  /** The parts of the lot's edges that are within the box. */
  static List<Sketch> edges(Plan plan, Box box) {
    Region near = Region.of(box.outline());
    List<Shape> shapes = new ArrayList<>();
    for (Segment side : plan.lot().map(lot -> lot.outline().sides()).orElse(List.of())) {
      // Past its corners, or the walls that stand on it would hide all of it.
      Segment line = side.part(side.span().grown(0.4));
      near.spansOf(line, 0)
          .forEach(
              span ->
                  shapes.add(
                      Shape.Line.between(Pen.LOT, line.at(span.start()), line.at(span.end()))));
    }
    return shapes.isEmpty()
        ? List.of()
        : List.of(new Sketch("", List.copyOf(shapes)).meaning(meaning(plan.lot().orElseThrow())));
  }

  private static Text meaning(PlanLot lot) {
    return Texts.of(lot.inferred() ? "lot.inferred" : "lot");
  }

  /** What lies beyond each side. Where no street is given, no side can be called a neighbour's. */
  static Map<Side, Text> names(Plan plan) {
    Map<Side, Text> names = new EnumMap<>(Side.class);
    for (PlanLot lot :
        plan.lot().filter(each -> !each.streetsDegrees().isEmpty()).stream().toList()) {
      Stream.of(Side.values()).forEach(side -> names.put(side, Texts.of("neighbour")));
      lot.streetsDegrees()
          .forEach(
              degrees ->
                  names.put(Side.facing(new Point(1, 0).turned(degrees)), Texts.of("street")));
    }
    return names;
  }

  static List<Shape> north(Plan plan, Point at) {
    return plan.architecture().northDegrees().stream()
        .<Shape>mapToObj(
            degrees ->
                new Shape.Symbol(Pen.NOTE, Shape.Sign.NORTH, at, Text.verbatim("N"), degrees))
        .toList();
  }

  static Sketch pits(Plan plan) {
    return new Sketch(
        "",
        plan.foundation().pits().stream()
            .<Shape>map(
                pit ->
                    new Shape.Symbol(
                        Pen.NOTE, Shape.Sign.PIT, pit.at(), Text.verbatim(pit.id()), 0))
            .toList());
  }

  /** A table of them, or a note that there are none. */
  static List<Panel> pitTable(HouseState house) {
    List<PlanPit> pits = house.plan().foundation().pits();
    return pits.isEmpty()
        ? Texts.note(Texts.of("pits"), List.of(Texts.of("pits.none")))
        : Texts.table(
            Texts.of("pits"),
            "pit where #depth soil foundation #bearingDepth #bearing",
            pits.stream()
                .map(
                    pit ->
                        List.of(
                            Text.verbatim(pit.id()),
                            house.axes().place(pit.at()),
                            Texts.figure(pit.depthM()),
                            Texts.given(pit.soil()),
                            Texts.given(pit.found()),
                            Texts.figure(pit.bearingDepthM()),
                            Texts.given(pit.allowableKpa(), Unit.KILOPASCAL)))
                .toList());
  }
}
