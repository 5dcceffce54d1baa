package org.aparejo.drawing.set.plans;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.plan.Architecture;
import org.aparejo.core.plan.PlanParapet;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.works.Captions;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.PlanDrawing;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.Sketch;
import org.aparejo.drawing.paper.Chapter;
import org.aparejo.drawing.paper.Panel;

/** The planta de cubierta: every roof and terrace that is seen from above. */
final class RoofPlan {
  private final HouseState house;
  private final SettingOut grid;
  private final List<Sketch> sketches = new ArrayList<>();
  private final List<Shape> signs = new ArrayList<>();
  private final List<List<Text>> rows = new ArrayList<>();
  private final Chains chains;

  private RoofPlan(HouseState house) {
    this.house = house;
    grid = new SettingOut(house.axes());
    chains = new Chains(house.axes());
  }

  static Chapter of(HouseState house) {
    return new RoofPlan(house).chapter();
  }

  static Sketch parapet(PlanParapet parapet) {
    return new Sketch(
        parapet.id(), List.of(PlanDrawing.band(Pen.PARAPET, parapet.line(), parapet.thicknessM())));
  }

  private Chapter chapter() {
    List<PlanStorey> storeys = house.plan().storeys();
    for (PlanStorey storey : storeys) {
      Region above =
          Region.union(
              storeys.stream()
                  .skip(storey.index() + 1L)
                  .flatMap(upper -> upper.members().slabs().stream())
                  .map(slab -> Region.of(slab.outline()))
                  .toList());
      storey.members().slabs().forEach(slab -> addRoof(storey, slab, slab.region().minus(above)));
      storey.members().parapets().forEach(this::addParapet);
    }
    List<ShownWork> works = house.works(Stratum.ROOF);
    sketches.add(new Sketch("", List.copyOf(signs)));
    sketches.addAll(WorkShapes.of(works, List.of()));
    chains.addWorks(works, List.of());
    Text title = house.text("roof");
    List<Panel> panels = new ArrayList<>();
    panels.add(
        GridFrame.smallView(
            house,
            title,
            sketches,
            chains,
            rows.isEmpty() ? Texts.of("roof.none") : howToRead(works)));
    panels.addAll(Texts.table(Texts.of("roofs"), "member where description", rows));
    panels.addAll(MemberTables.of(house, Texts.of("of.roof"), works));
    return house.chapter(title, panels);
  }

  private Text howToRead(List<ShownWork> works) {
    boolean arrows = signs.stream().anyMatch(Shape.Symbol.class::isInstance);
    Text slopes = Texts.of(arrows ? "roof.arrows" : "roof.noArrows");
    return works.isEmpty() ? slopes : Texts.of("roof.heights", slopes);
  }

  /**
   * @param seen the part of it that has no storey over it
   */
  private void addRoof(PlanStorey storey, PlanSlab slab, Region seen) {
    if (!seen.isMoreThanSliver()) {
      return;
    }
    sketches.add(
        new Sketch(
            slab.id(),
            List.of(
                new Shape.Area(
                    slab.concrete() ? Pen.SLAB : Pen.LIGHT_ROOF, slab.outline().corners()))));
    if (slab.voids().stream()
        .anyMatch(hole -> seen.distance(hole.corners().get(0)) <= Tolerance.SNAP_M)) {
      sketches.add(StoreyShapes.voids(List.of(slab), List.of()));
    }
    sketches.add(
        new Sketch(
            "", seen.rings().stream().map(ring -> StoreyShapes.closed(Pen.EDGE, ring)).toList()));
    slab.outline().corners().forEach(corner -> chains.add(Chains.Sort.ENDS, corner));
    Point at = Spaces.inner(seen);
    Text level = Texts.level(house.levelM(storey.index() + 1));
    Optional<Architecture.Pitch> pitch = house.plan().architecture().pitch(slab);
    boolean sloped = pitch.filter(each -> each.percent() > 0).isPresent();
    signs.add(
        new Shape.Tag(
            Pen.NOTE,
            at.plus(new Point(0, seen.box().height() / 8)),
            Texts.of(sloped ? "roof.sloped" : "roof.flat", slab.id(), level),
            false));
    pitch
        .filter(each -> sloped && each.fallDegrees().isPresent())
        .ifPresent(each -> addSlopes(storey, slab, seen, each));
    rows.add(
        List.of(
            Texts.of("roof", slab.id()),
            grid.of(seen.box()),
            Texts.of(
                "roof.is",
                SurveyTables.slab(slab),
                pitch.map(RoofPlan::slope).orElse(Texts.of("slope.unknown")),
                level,
                Texts.figure(seen.area()))));
  }

  private static Text slope(Architecture.Pitch pitch) {
    Text slope =
        Texts.of(pitch.ridge() ? "slope.two" : "slope.one", Unit.PERCENT.of(pitch.percent()));
    return pitch.fallDegrees().isPresent() || pitch.percent() == 0
        ? slope
        : Texts.of("slope.noFall", slope);
  }

  private void addSlopes(PlanStorey storey, PlanSlab slab, Region seen, Architecture.Pitch pitch) {
    double degrees = pitch.fallDegrees().getAsDouble();
    Point at = Spaces.inner(seen);
    Segment fall = new Segment(at, at.plus(new Point(1, 0).turned(degrees)));
    // The pieces that a joint leaves of a roof keep the slopes of the whole.
    List<Double> positions =
        storey.members().slabs().stream()
            .filter(piece -> piece.id().equals(slab.id()))
            .flatMap(piece -> piece.outline().corners().stream())
            .map(fall::along)
            .toList();
    Span run = new Span(Collections.min(positions), Collections.max(positions));
    double reachM = seen.box().width() + seen.box().height();
    Span lower = new Span(pitch.ridge() ? run.middle() : run.start(), run.end());
    addArrow(seen, fall.part(lower).band(reachM), pitch, degrees);
    if (pitch.ridge()) {
      addArrow(
          seen, fall.part(new Span(run.start(), run.middle())).band(reachM), pitch, degrees + 180);

      Segment ridge = new Segment(fall.at(run.middle(), -reachM), fall.at(run.middle(), reachM));
      for (Span span : seen.spansOf(ridge, 0)) {
        sketches.add(
            new Sketch(
                "",
                List.of(
                    Shape.Line.between(Pen.EDGE, ridge.at(span.start()), ridge.at(span.end())))));
        signs.add(
            new Shape.Tag(
                Pen.NOTE, ridge.at(span.start() + span.length() / 4), Texts.of("ridge"), false));
        chains.add(Chains.Sort.ENDS, ridge.at(span.start()));
      }
    }
  }

  private void addArrow(Region seen, Outline half, Architecture.Pitch pitch, double degrees) {
    Region slope = seen.intersection(Region.of(half));
    if (slope.isMoreThanSliver()) {
      signs.add(
          new Shape.Symbol(
              Pen.NOTE,
              Shape.Sign.SLOPE,
              Spaces.inner(slope),
              Unit.PERCENT.of(pitch.percent()),
              degrees));
    }
  }

  private void addParapet(PlanParapet parapet) {
    String kind = parapet.gable() ? "gable" : "parapet";
    Text name = Texts.of(kind, parapet.id());
    sketches.add(parapet(parapet));
    signs.add(
        new Shape.Tag(Pen.TAG, parapet.line().at(0.65 * parapet.line().length()), name, false));
    rows.add(
        List.of(
            name,
            grid.of(parapet.line()),
            Texts.of(
                kind + ".is",
                Unit.METRE.of(parapet.heightM()),
                Captions.mm(parapet.thicknessM()),
                Texts.of(parapet.braced() ? "braced" : "unbraced"))));
  }
}
