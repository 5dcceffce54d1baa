package org.aparejo.retrofit.cost;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Members;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.plan.PlanLeaf;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanParapet;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.TypicalWork;

/** Measures the works on the elements of one storey. */
public record StoreyWorks(PlanStorey storey) {

  public Work jacket(PlanWall wall, PlanJacket jacket) {
    return work(
        Work.Kind.valueOf(jacket.kind().name()),
        wall.id(),
        face(wall, jacket.line(), jacket.faces()),
        Recipes.jacket(jacket.kind(), jacket.thicknessM(), wall.plaster()));
  }

  /** An opening of unknown height is taken to reach the slab. */
  public Work infill(PlanWall wall, PlanOpening opening) {
    double widthM = opening.line().length();
    return work(
        Work.Kind.INFILL,
        opening.id(),
        byHeight(
            storeyM -> {
              double heightM = opening.heightM().orElse(storeyM - opening.sillM());
              return area(Formula.of("{b}·{h}", widthM, heightM), widthM * heightM);
            }),
        Recipes.masonry(wall.masonry(), wall.thicknessM()));
  }

  public Work lintel(PlanOpening opening) {
    double widthM = opening.line().length();
    return work(
        Work.Kind.LINTEL,
        opening.id(),
        Optional.of(
            length(
                Formula.of("{b} + 2·{a}", widthM, TypicalWork.LINTEL_BEARING_M),
                widthM + 2 * TypicalWork.LINTEL_BEARING_M)),
        Recipes.lintel());
  }

  public Work tieBeam(PlanWall wall) {
    return beam(wall.id(), wall.line(), wall.tieBeamSection());
  }

  /** With its footing, on the ground storey. */
  public List<Work> column(PlanColumn column) {
    Work shaft =
        work(
            Work.Kind.COLUMN,
            column.id(),
            byHeight(heightM -> length(Formula.NONE, heightM)),
            Recipes.column(column.section()));
    return founded(shaft, TypicalWork.PAD_SIDE_M, TypicalWork.PAD_SIDE_M, TypicalWork.PAD_DEPTH_M);
  }

  public Work demolish(PlanColumn column) {
    return work(
        Work.Kind.DEMOLITION,
        column.id(),
        byHeight(heightM -> length(Formula.NONE, heightM)),
        Recipes.demolishTie(column.section()));
  }

  Work beam(String id, Segment line, ConcreteSection section) {
    return work(
        Work.Kind.BEAM,
        id,
        Optional.of(length(Formula.NONE, line.length())),
        Recipes.beam(section));
  }

  List<Work> wall(PlanWall wall) {
    return founded(
        work(
            Work.Kind.NEW_WALL,
            wall.id(),
            face(wall, wall.line(), 1),
            Recipes.masonry(wall.masonry(), wall.thicknessM())),
        wall.line().length(),
        TypicalWork.STRIP_SIDE_M,
        TypicalWork.STRIP_SIDE_M);
  }

  List<Work> leaf(PlanWall wall, PlanLeaf leaf) {
    return founded(
        work(
            Work.Kind.LEAF,
            wall.id(),
            face(wall, leaf.line(), 1),
            Recipes.masonry(leaf.masonry(), leaf.thicknessM())),
        leaf.line().length(),
        TypicalWork.STRIP_SIDE_M,
        TypicalWork.STRIP_SIDE_M);
  }

  Work repair(PlanWall wall, PriceItem item) {
    return work(
        Work.Kind.REPAIR, wall.id(), face(wall, wall.line(), 1), Recipe.NOTHING.with(item, 1));
  }

  Work lightRoof(PlanSlab slab) {
    return work(
        Work.Kind.LIGHT_ROOF,
        slab.id(),
        Optional.of(area(Formula.NONE, slab.region().area())),
        Recipes.lightRoof());
  }

  Work demolish(PlanSlab slab) {
    return work(
        Work.Kind.DEMOLITION,
        slab.id(),
        Optional.of(area(Formula.NONE, slab.region().area())),
        Recipes.demolish(slab));
  }

  List<Work> demolish(Members gone) {
    List<Work> works = new ArrayList<>();
    Work.Kind kind = Work.Kind.DEMOLITION;
    gone.walls()
        .forEach(
            wall ->
                works.add(
                    work(
                        kind,
                        wall.id(),
                        face(wall, wall.line(), 1),
                        Recipes.demolishWall(wall.thicknessM()))));
    gone.columns().forEach(column -> works.add(demolish(column)));
    gone.beams()
        .forEach(
            beam ->
                works.add(
                    work(
                        kind,
                        beam.id(),
                        Optional.of(length(Formula.NONE, beam.line().length())),
                        Recipes.demolishTie(beam.section()))));
    gone.slabs().forEach(slab -> works.add(demolish(slab)));
    for (PlanParapet parapet : gone.parapets()) {
      double lengthM = parapet.line().length();
      works.add(
          work(
              kind,
              parapet.id(),
              Optional.of(
                  area(
                      Formula.of("{L}·{h}", lengthM, parapet.heightM()),
                      lengthM * parapet.heightM())),
              Recipes.demolishWall(parapet.thicknessM())));
    }
    return works;
  }

  private List<Work> founded(Work work, double lengthM, double widthM, double depthM) {
    if (storey.index() > 0) {
      return List.of(work);
    }
    Step volume =
        new Step(
            "V",
            Texts.of("extent.volume"),
            Formula.of("{L}·{b}·{d}", lengthM, widthM, depthM),
            Unit.CUBIC_METRE.of(lengthM * widthM * depthM),
            Texts.of("source.detail"));
    return List.of(
        work, work(Work.Kind.FOOTING, work.element(), Optional.of(volume), Recipes.footing()));
  }

  /** Over the storey's whole height, less the openings. One of unknown height takes nothing off. */
  private Optional<Step> face(PlanWall wall, Segment part, int faces) {
    return byHeight(
        heightM -> {
          double openM2 = 0;
          for (PlanOpening opening : wall.openings()) {
            double widthM =
                Math.max(0, part.shadow(opening.line()).intersection(part.span()).length());
            openM2 +=
                opening.filled() ? 0 : widthM * Math.min(heightM, opening.heightM().orElse(0));
          }
          return area(
              Formula.of(
                  (faces == 2 ? "2·(" : "") + "{L}·{h} − {Av}" + (faces == 2 ? ")" : ""),
                  part.length(),
                  heightM,
                  openM2),
              faces * (part.length() * heightM - openM2));
        });
  }

  private Optional<Step> byHeight(DoubleFunction<Step> extent) {
    return storey.heightM().isPresent()
        ? Optional.of(extent.apply(storey.heightM().getAsDouble()))
        : Optional.empty();
  }

  private Work work(Work.Kind kind, String element, Optional<Step> extent, Recipe recipe) {
    return Work.of(kind, storey.id(), element, extent, recipe);
  }

  private static Step area(Formula formula, double areaM2) {
    return new Step(
        "A",
        Texts.of("extent.area"),
        formula,
        Unit.SQUARE_METRE.of(areaM2),
        Texts.of("source.drawn"));
  }

  private static Step length(Formula formula, double lengthM) {
    return new Step(
        "L", Texts.of("extent.length"), formula, Unit.METRE.of(lengthM), Texts.of("source.drawn"));
  }
}
