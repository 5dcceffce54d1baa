package org.aparejo.works.tiebeam;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanBeam;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Run;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.Heading;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.Offer;
import org.aparejo.core.works.Place;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.core.works.WorkKind;
import org.aparejo.core.works.WorkTool;
import org.aparejo.core.works.Worksite;
import org.aparejo.editing.Measures;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Wall;
import org.aparejo.works.Offers;
import org.aparejo.works.Recipes;
import org.aparejo.works.Takeoff;

/** Tie beams on old and new walls, and the other beams that a scheme adds. */
public final class TieBeams implements WorkKind {
  private static final Catalog TEXTS = new Catalog(TieBeams.class);
  private static final Heading HEADING = new Heading(TEXTS, "beam", 800);

  /** The typical one, as wide as the wall. */
  public static PlanWork typical(Takeoff on, PlanWall wall) {
    return work(
        on,
        wall.id(),
        wall.line(),
        TypicalWork.TIE.withSize(
            Math.max(TypicalWork.TIE.widthM(), wall.thicknessM()), TypicalWork.TIE.depthM()));
  }

  public static PlanWork work(Takeoff on, String element, Segment line, ConcreteSection section) {
    return on.work(
            HEADING,
            element,
            Takeoff.length(Formula.NONE, line.length()),
            Recipes.tie(PriceItem.TIE_BEAM, section))
        .with(TypicalWork.completed(section))
        .at(
            Place.along(
                Ink.CONCRETE,
                line,
                TypicalWork.completed(section).widthM(),
                new Span(on.heightM() - TypicalWork.completed(section).depthM(), on.heightM())));
  }

  /** The walls of a run that some part of a span of it lies on, with none of these on top. */
  public static List<PlanWall> bare(Run run, Span span, Spans over) {
    List<Span> gaps = over.gapsWithin(span.grown(-run.thicknessM() / 2));
    return run.walls().stream()
        .filter(
            wall ->
                gaps.stream()
                    .anyMatch(
                        gap ->
                            gap.intersection(run.line().shadow(wall.line())).length()
                                > Tolerance.ROUNDING))
        .toList();
  }

  @Override
  public Text name() {
    return TEXTS.text("name");
  }

  @Override
  public Detailing details(Plan found, Plan after, PlanStorey storey) {
    return BeamDetails.of(after.scheme().orElseThrow(), storey);
  }

  @Override
  public List<PlanWork> works(Plan found, Plan after) {
    Set<String> tied = after.scheme().orElseThrow().works().tied();
    return Takeoff.over(
        after,
        on ->
            Stream.concat(
                on.storey().members().walls().stream()
                    .filter(wall -> wall.added() ? wall.tieBeam() : tied.contains(wall.id()))
                    .map(wall -> work(on, wall.id(), wall.line(), wall.tieBeamSection())),
                on.storey().members().beams().stream()
                    .filter(PlanBeam::added)
                    .map(beam -> work(on, beam.id(), beam.line(), beam.section()))));
  }

  @Override
  public List<Offer> offers(Defect defect, Worksite site) {
    return defect.is(Defect.UNTIED)
        ? Offers.onEach("tie-beam", TEXTS.text("offer"), defect, Wall.class, Measures::tieBeam)
        : List.of();
  }

  @Override
  public List<WorkTool> tools() {
    return List.of(
        Offers.toggle(
            TEXTS,
            "tieBeam",
            WorkTool.Target.WALL,
            Wall.class,
            Scheme::getTieBeams,
            Measures::tieBeam));
  }
}
