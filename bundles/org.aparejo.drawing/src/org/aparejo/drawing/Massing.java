package org.aparejo.drawing;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.drafts.Draft;
import org.aparejo.core.plan.PlanBeam;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanParapet;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.Place;
import org.aparejo.core.works.PlanWork;
import org.aparejo.drawing.set.details.InkPens;

/** A house and its works as prisms. Roofs are level, whatever their slope. */
public final class Massing {
  private static final double USUAL_SIDE_M = 0.15;
  private static final double USUAL_SLAB_M = 0.1;

  /** So much wider is a member drawn than the masonry that it lies in, or it would be hidden. */
  private static final double PROUD_M = 0.012;

  /** A work this near to a wall's centre line, and along it, leaves that wall's openings open. */
  private static final double ON_WALL_M = 0.3;

  private record Gap(Segment line, Span levelsM) {}

  private final PlanStorey storey;
  private final Span levelsM;
  private final List<Prism> prisms = new ArrayList<>();

  private Massing(PlanStorey storey, double floorM) {
    this.storey = storey;
    levelsM = new Span(floorM, floorM + Elevation.heightM(storey));
  }

  /**
   * @param storeys how many are shown, from the ground up
   * @param roofed whether the highest of those has its slabs and parapets
   */
  public static List<Prism> of(
      Draft draft, List<PlanWork> works, Colouring colouring, int storeys, boolean roofed) {
    List<Prism> prisms = new ArrayList<>();
    List<PlanStorey> shown = draft.storeys().stream().limit(storeys).toList();
    double floorM = 0;
    for (PlanStorey storey : shown) {
      Massing massing = new Massing(storey, floorM);
      boolean covered = roofed || storey.index() + 1 < shown.size();
      storey.members().walls().forEach(wall -> massing.addWall(wall, colouring));
      massing.addFrame();
      if (covered) {
        massing.addRoof();
      }
      works.stream()
          .filter(work -> work.storey().equals(storey.id()))
          .forEach(work -> massing.addWork(work, covered));
      prisms.addAll(massing.prisms);
      floorM = massing.levelsM.end();
    }
    return prisms;
  }

  private void addWall(PlanWall wall, Colouring colouring) {
    Segment line = wall.line();
    double halfM = wall.thicknessM() / 2;
    for (Span solid : wall.solids(line, any -> true)) {
      Span toCorners =
          new Span(
              solid.start() - (solid.start() <= 0 ? halfM - PROUD_M / 2 : 0),
              solid.end() + (solid.end() >= line.length() ? halfM - PROUD_M / 2 : 0));
      Pen pen = colouring.of(wall, line.at(solid.middle()));
      add(wall.id(), pen, line.part(toCorners).band(halfM), levelsM);
    }
    for (PlanOpening opening : wall.openings()) {
      Span gap = levels(wall, opening);
      Outline band = opening.line().band(halfM);
      Pen pen = wall.added() ? Pen.NEW_WORK : wall.structural() ? Pen.WALL : Pen.PARTITION;
      add(wall.id(), pen, band, new Span(levelsM.start(), gap.start()));
      add(wall.id(), pen, band, new Span(gap.end(), levelsM.end()));
      if (opening.filled()) {
        add(opening.id(), Pen.NEW_WORK, band, gap);
      } else if (opening.kind() != PlanOpening.Kind.GAP) {
        add(opening.id(), Pen.OPENING, opening.line().band(PROUD_M), gap);
      }
    }
  }

  private void addFrame() {
    double topM = levelsM.end() + PROUD_M / 2;
    for (PlanColumn column : storey.members().columns()) {
      Point half = new Point(halfM(column.widthM()), 0).turned(column.angleDegrees());
      add(
          column.id(),
          column.added() ? Pen.NEW_CONCRETE : Pen.COLUMN,
          new Segment(column.at().minus(half), column.at().plus(half)).band(halfM(column.depthM())),
          new Span(levelsM.start(), topM));
    }
    for (PlanBeam beam : storey.members().beams()) {
      add(
          beam.id(),
          beam.added() ? Pen.NEW_CONCRETE : Pen.COLUMN,
          beam.line().band(halfM(beam.widthM())),
          new Span(topM - 2 * halfM(beam.depthM()), topM));
    }
  }

  private void addRoof() {
    double topM = levelsM.end();
    for (PlanSlab slab : storey.members().slabs()) {
      prisms.add(
          Prism.of(
              slab.id(),
              slab.concrete() ? Pen.SLAB : Pen.LIGHT_ROOF,
              slab.region().rings(),
              new Span(topM - slab.thicknessM().orElse(USUAL_SLAB_M), topM + 3 * PROUD_M)));
    }
    for (PlanParapet parapet : storey.members().parapets()) {
      Segment line = parapet.line();
      double middleM = line.length() / 2;
      for (Span half : List.of(new Span(0, middleM), new Span(middleM, line.length()))) {
        prisms.add(
            new Prism(
                parapet.id(),
                Pen.PARTITION,
                List.of(line.part(half).band(parapet.thicknessM() / 2)),
                topM,
                at ->
                    topM
                        + parapet.heightM()
                            * (parapet.gable() ? 1 - Math.abs(line.along(at) / middleM - 1) : 1)));
      }
    }
  }

  private void addWork(PlanWork work, boolean covered) {
    for (Place place : work.places()) {
      Span raised =
          new Span(
              levelsM.start() + place.levelsM().start(),
              levelsM.start() + place.levelsM().end() + PROUD_M);
      boolean onTop = Tolerance.atLeast(raised.start(), levelsM.end()) || place.ink() == Ink.SLAB;
      if (place.footprint().isSimple() && (covered || !onTop)) {
        addPlace(work.element(), place, raised);
      }
    }
  }

  private void addPlace(String element, Place place, Span raised) {
    Pen pen = penOf(place);
    Region whole = Region.of(place.footprint());
    // Concrete stands out of the coat that covers it.
    whole = whole.grown(place.ink() == Ink.CONCRETE ? 2 * PROUD_M : PROUD_M);
    Region solid = whole;
    for (Gap gap : pen == Pen.DEMOLITION || pen == Pen.EDGE ? List.<Gap>of() : gaps(place)) {
      if (gap.levelsM().overlaps(raised) && raised.start() <= gap.levelsM().start() + PROUD_M) {
        Region through = Region.of(gap.line().band(2 * ON_WALL_M));
        List<Outline> rings = whole.intersection(through).rings();
        solid = solid.minus(through);
        add(element, pen, rings, new Span(raised.start(), gap.levelsM().start()));
        add(element, pen, rings, new Span(gap.levelsM().end(), raised.end()));
      }
    }
    add(element, pen, solid.rings(), raised);
  }

  private static Pen penOf(Place place) {
    return switch (place.ink()) {
      case CONCRETE -> place.isSunk() ? Pen.NEW_FOOTING : Pen.NEW_CONCRETE;
      case SLAB -> Pen.NEW_CONCRETE;
      case NEW, PLASTER, MESH, DEMOLISHED -> InkPens.of(place.ink());
      case EXISTING, OPENING, OUTLINE, SOIL, STEEL -> Pen.EDGE;
    };
  }

  private List<Gap> gaps(Place place) {
    return place.line().stream()
        .flatMap(
            line ->
                storey.members().walls().stream()
                    .filter(wall -> wall.line().isNearlyParallel(line))
                    .filter(wall -> line.alongside(wall.line(), ON_WALL_M).length() > 0))
        .flatMap(
            wall ->
                wall.openings().stream()
                    .filter(opening -> !opening.filled())
                    .map(opening -> new Gap(opening.line(), levels(wall, opening))))
        .toList();
  }

  private Span levels(PlanWall wall, PlanOpening opening) {
    Box box = Elevation.box(wall, opening);
    return new Span(levelsM.start() + box.minY(), levelsM.start() + box.maxY())
        .intersection(levelsM);
  }

  private static double halfM(double zeroIfUnknown) {
    return (zeroIfUnknown > 0 ? zeroIfUnknown : USUAL_SIDE_M) / 2 + PROUD_M;
  }

  private void add(String element, Pen pen, Outline footprint, Span levels) {
    add(element, pen, List.of(footprint), levels);
  }

  private void add(String element, Pen pen, List<Outline> rings, Span levels) {
    if (levels.end() > levels.start() && !rings.isEmpty()) {
      prisms.add(Prism.of(element, pen, rings, levels));
    }
  }
}
