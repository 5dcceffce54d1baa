package org.aparejo.drawing.set.plans;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanLot;
import org.aparejo.core.plan.PlanSite;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.report.Identification;
import org.aparejo.drawing.Dimensions;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.Sketch;
import org.aparejo.drawing.paper.Chapter;
import org.aparejo.drawing.paper.Panel;
import org.aparejo.drawing.set.Givens;

/** The lot with the house on it, what identifies it, its areas, and how the plans are read. */
final class LocationPlan {
  private static final double INSIDE_M = 0.3;

  private LocationPlan() {}

  static Chapter of(HouseState house) {
    List<Panel> panels = new ArrayList<>();
    if (!house.isRetrofit()) {
      house.plan().lot().ifPresent(lot -> panels.add(view(house, lot)));
      panels.addAll(facts(house));
    }
    panels.addAll(Areas.table(house.job()));
    if (house.isRetrofit()) {
      panels.addAll(MemberTables.general(house.job()));
    } else {
      panels.addAll(Surroundings.pitTable(house));
    }
    panels.addAll(Texts.note(Texts.of("notes"), notes(house)));
    return house.chapter(house.text("location"), panels);
  }

  private static Panel view(HouseState house, PlanLot lot) {
    Plan plan = house.plan();
    List<Sketch> sketches = new ArrayList<>();
    plan.storeys().stream()
        .findFirst()
        .ifPresent(ground -> sketches.addAll(footprint(plan, ground)));
    List<Shape> lengths = new ArrayList<>();
    Chains chains = new Chains(house.axes());
    for (Segment side : lot.outline().sides()) {
      double in = lot.outline().isWithin(side.at(side.length() / 2, 0.01), 0) ? 1 : -1;
      lengths.add(
          new Shape.Label(
              Pen.LOT,
              side.at(0.3 * side.length(), in * INSIDE_M),
              Texts.of("lot.side", Texts.figure(side.length())),
              Dimensions.readingDegrees(side)));
      chains.add(Chains.Sort.LOT, side.from());
    }

    // This brings all of the lot into the frame, which draws its edges.
    sketches.add(new Sketch("", List.of(StoreyShapes.closed(Pen.EDGE, lot.outline()))));
    sketches.add(new Sketch("", List.copyOf(lengths)));
    sketches.add(Surroundings.pits(plan));
    return GridFrame.smallView(house, Texts.of("lot.view"), sketches, chains, Texts.of("lot.only"));
  }

  /** The ground storey, and the outline of those over it. */
  private static List<Sketch> footprint(Plan plan, PlanStorey ground) {
    Region built = Areas.built(plan, ground);
    List<Shape> fill = new ArrayList<>();
    for (Region part : built.isEmpty() ? List.<Region>of() : built.parts()) {
      // A part's first ring is its outer one, and the rest are patios.
      part.rings()
          .forEach(
              ring ->
                  fill.add(
                      new Shape.Area(
                          ring == part.rings().get(0) ? Pen.SLAB : Pen.VOID, ring.corners())));
    }
    List<Shape> upper =
        plan.storeys().stream()
            .skip(1)
            .flatMap(storey -> Areas.built(plan, storey).rings().stream())
            .map(ring -> StoreyShapes.closed(Pen.BEAM, ring))
            .toList();
    List<Sketch> sketches = new ArrayList<>();
    sketches.add(new Sketch("", List.copyOf(fill)).meaning(Texts.of("footprint")));
    sketches.add(new Sketch("", upper).meaning(Texts.of("footprint.upper")));
    sketches.addAll(StoreyShapes.faint(ground));
    if (!built.isEmpty()) {
      sketches.add(
          new Sketch(
              "",
              List.of(
                  new Shape.Tag(
                      Pen.NOTE,
                      Spaces.inner(built),
                      Texts.of("lot.house", Texts.figure(built.area())),
                      false))));
    }
    return sketches;
  }

  private static List<Panel> facts(HouseState house) {
    Identification known = house.job().identification();
    PlanSite site = house.plan().site();
    List<List<Text>> rows = new ArrayList<>();
    rows.add(fact("address", Texts.given(known.address())));
    rows.add(fact("neighbourhood", Texts.given(known.filing().neighbourhood())));
    rows.add(
        fact(
            "municipality", site.municipality().map(Givens::municipality).orElse(Texts.given(""))));
    rows.add(fact("coordinates", Texts.given(known.coordinates())));
    rows.add(fact("chip", Texts.given(known.chip())));
    rows.add(fact("title", Texts.given(known.filing().titleNumber())));
    rows.add(fact("storeys", Numbers.fixed(house.plan().storeys().size(), 0)));
    rows.add(fact("slope", Texts.given(site.slopePercent(), Unit.PERCENT)));
    site.neighbours()
        .forEach(
            each ->
                rows.add(
                    List.of(
                        Texts.of("fact.gap", each.name()), Texts.given(each.gapM(), Unit.METRE))));
    return Texts.table(Texts.of("facts"), "item value", rows);
  }

  private static List<Text> fact(String key, Text value) {
    return List.of(Texts.of("fact." + key), value);
  }

  private static List<Text> notes(HouseState house) {
    Plan plan = house.plan();
    List<Text> notes =
        new ArrayList<>(
            List.of(
                Texts.of("note.dimensions"),
                Texts.of("note.chains"),
                house.text("note.marks"),
                Texts.of("note.areas")));
    if (!house.isRetrofit()) {
      notes.add(FoundationPlan.existing(plan));
    }
    if (!plan.architecture().stairs().isEmpty()) {
      notes.add(Texts.of("note.steps"));
    }
    if (plan.lot().map(PlanLot::inferred).orElse(true)) {
      notes.add(Texts.of("note.lotInferred"));
    }
    List<Text> missing = missing(plan);
    if (!missing.isEmpty()) {
      notes.add(Texts.of("note.missing", Text.join("; ", missing)));
    }
    return notes;
  }

  private static List<Text> missing(Plan plan) {
    List<Text> missing = new ArrayList<>();
    if (Surroundings.names(plan).isEmpty()) {
      missing.add(Texts.of("missing.street"));
    }
    if (plan.architecture().northDegrees().isEmpty()) {
      missing.add(Texts.of("missing.north"));
    }
    if (plan.storeys().size() > 1 && plan.architecture().stairs().isEmpty()) {
      missing.add(Texts.of("missing.stairs"));
    }
    Plan found = plan.asFound().orElse(plan);
    if (found.storeys().stream()
        .flatMap(storey -> Spaces.of(found, storey).stream())
        .anyMatch(space -> space.names().isEmpty())) {
      missing.add(Texts.of("missing.rooms"));
    }
    return missing;
  }
}
