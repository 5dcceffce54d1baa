package org.aparejo.works.tiebeam;

import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Members;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanBeam;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Run;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.Offer;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.Practice;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.core.works.WorkKind;
import org.aparejo.core.works.WorkTool;
import org.aparejo.core.works.Worksite;
import org.aparejo.editing.Measures;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Wall;
import org.aparejo.works.Offers;
import org.aparejo.works.Takeoff;
import org.aparejo.works.concrete.Overhead;
import org.aparejo.works.concrete.Trial;
import org.aparejo.works.concrete.Usual;

/** Tie beams on old and new walls, and the other beams that a scheme adds. */
public final class TieBeams implements WorkKind {
  static final Catalog TEXTS = new Catalog(TieBeams.class);
  private static final Rule CAGE =
      Trial.rule(TEXTS, "beam-cage", "AIS 410-23, 4.3; NSR-10 C.7, C.12");

  /** The typical one, as wide as the wall. */
  public static PlanWork typical(Takeoff on, PlanWall wall) {
    return work(on, wall.id(), wall.line(), TypicalWork.tieOn(wall.thicknessM()));
  }

  public static PlanWork work(Takeoff on, String element, Segment line, ConcreteSection section) {
    return BeamDesign.of(on, element, line, section).work();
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
    return Detailing.of(
        500,
        designs(new Takeoff(after, storey)).flatMap(design -> new BeamDetails(design).callouts()));
  }

  @Override
  public List<PlanWork> works(Plan found, Plan after) {
    return Takeoff.over(after, on -> designs(on).map(BeamDesign::work));
  }

  @Override
  public List<Practice> practices() {
    return Usual.practices(Usual.POCKET_SPACING, Usual.PROP_SPACING);
  }

  @Override
  public List<Finding> check(Context context) {
    return Takeoff.findings(
            context.plan(),
            on ->
                Trial.finding(
                        CAGE,
                        on.storey(),
                        designs(on)
                            .flatMap(
                                design ->
                                    design
                                        .cage()
                                        .trials(
                                            on.plan(),
                                            design.element(),
                                            design
                                                .wall()
                                                .filter(wall -> wall.id().equals(design.element()))
                                                .stream()
                                                .map(
                                                    wall ->
                                                        Defect.of(
                                                            Defect.UNTIED,
                                                            on.storey().id(),
                                                            List.of(wall.id())))
                                                .toList())
                                        .stream())
                            .toList())
                    .map(
                        finding ->
                            finding
                                .onWord(
                                    Usual.onWord(
                                        on.plan(),
                                        Usual.TIE_COVER,
                                        Usual.POCKET_SPACING,
                                        Usual.PROP_SPACING))
                                .build())
                    .stream()
                    .toList())
        .toList();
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

  private static Stream<BeamDesign> designs(Takeoff on) {
    Members members = on.storey().members();
    return Stream.concat(
        members.walls().stream()
            .filter(Overhead.of(on)::getsBeam)
            .map(wall -> BeamDesign.of(on, wall.id(), wall.line(), wall.tieBeamSection())),
        members.beams().stream()
            .filter(PlanBeam::added)
            .map(beam -> BeamDesign.of(on, beam.id(), beam.line(), beam.section())));
  }
}
