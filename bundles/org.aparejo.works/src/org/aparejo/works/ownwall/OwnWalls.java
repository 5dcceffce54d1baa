package org.aparejo.works.ownwall;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.drafts.Draft;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.plan.Face;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Run;
import org.aparejo.core.works.Callout;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.Heading;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.Offer;
import org.aparejo.core.works.Place;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.Recipe;
import org.aparejo.core.works.Sacrifice;
import org.aparejo.core.works.WorkKind;
import org.aparejo.core.works.WorkTool;
import org.aparejo.core.works.Worksite;
import org.aparejo.editing.Measures;
import org.aparejo.editing.Parts;
import org.aparejo.editing.Refusal;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.Parting;
import org.aparejo.model.casa.Wall;
import org.aparejo.works.Offers;
import org.aparejo.works.Takeoff;
import org.aparejo.works.concrete.Overhead;
import org.aparejo.works.joint.JointDetail;
import org.aparejo.works.joint.Joints;
import org.aparejo.works.slab.CutEdge;
import org.aparejo.works.wall.Trimming;
import org.aparejo.works.wall.WallDraft;

/**
 * Builds an own wall all along a shared one, with a joint between them, and leaves the shared wall
 * to the neighbour (AIS 410-23, 7.4.2).
 */
public final class OwnWalls implements WorkKind {
  private static final Catalog TEXTS = new Catalog(OwnWalls.class);
  private static final Heading HEADING = new Heading(TEXTS, "parting", 820);

  /**
   * A shared run.
   *
   * @param seat of the own wall, with the shared one to its left
   */
  private record Party(PlanStorey storey, Run run, Segment seat) {}

  @Override
  public Text name() {
    return TEXTS.text("name");
  }

  @Override
  public List<PlanWork> works(Plan found, Plan after) {
    return Takeoff.overWalls(
        after, (on, wall) -> isParted(after, wall) ? Stream.of(work(on, wall)) : Stream.empty());
  }

  @Override
  public Detailing details(Plan found, Plan after, PlanStorey storey) {
    Takeoff on = new Takeoff(after, storey);
    return Detailing.of(
        820,
        storey.members().walls().stream()
            .filter(wall -> isParted(after, wall))
            .map(
                wall ->
                    Callout.along(
                        wall.id(),
                        wall.line(),
                        JointDetail.besideNeighbour(
                            Joints.widthM(after.storeys().size()), edge(on, wall)))));
  }

  @Override
  public List<Offer> offers(Defect defect, Worksite site) {
    List<Party> stack =
        defect.is(Defect.SHARED) ? stack(site.plan().storeys(), defect.elements()) : List.of();
    if (stack.isEmpty()) {
      return List.of();
    }
    List<String> walls =
        stack.stream().flatMap(party -> party.run().walls().stream()).map(PlanWall::id).toList();
    double lostM = stack.get(0).seat().across(stack.get(0).run().line().middle());
    return List.of(
        Offers.of(
                Offers.key("own-wall", walls),
                TEXTS.text("offer", Text.list(walls)),
                List.of(),
                measures -> build(measures, stack))
            .costing(
                new Sacrifice(
                    TEXTS.text("sacrifice", Text.list(walls), Unit.METRE.of(lostM)),
                    Sacrifice.MAJOR,
                    WallDraft.places(drafts(stack)))));
  }

  @Override
  public List<WorkTool> tools() {
    return List.of(
        Offers.tool(
            TEXTS,
            "ownWall",
            WorkTool.Target.WALL,
            (measures, pick) -> {
              List<Party> stack =
                  stack(
                      Draft.of(measures.house(), Optional.of(measures.scheme())).storeys(),
                      List.of(Parts.nameOf(pick.element().orElseThrow())));
              if (stack.isEmpty()) {
                throw new Refusal(TEXTS.text("notShared"));
              }
              build(measures, stack);
            }));
  }

  private static boolean isParted(Plan after, PlanWall wall) {
    return after.scheme().orElseThrow().alterations().parted().contains(wall.id());
  }

  /** The slab now ends on the own wall, which stands this near. */
  private static CutEdge edge(Takeoff on, PlanWall wall) {
    double slabM =
        Overhead.of(on)
            .slab(wall.line().middle(), 2 * WallDraft.THICKEST_M)
            .map(Overhead::thicknessM)
            .orElse(0.0);
    return new CutEdge(on, wall.line(), slabM);
  }

  private static PlanWork work(Takeoff on, PlanWall wall) {
    double widthM = Joints.widthM(on.plan().storeys().size());
    CutEdge edge = edge(on, wall);
    return edge.addedTo(
        on.work(
                HEADING,
                wall.id(),
                Takeoff.length(Formula.NONE, wall.line().length()),
                Recipe.NOTHING)
            .specified(TEXTS.text("specified", Captions.mm(widthM)))
            .marked(List.of(wall.line().band(wall.thicknessM() / 2)))
            .at(Place.along(Ink.OPENING, wall.line(), wall.thicknessM(), on.levels()))
            .taking(Joints.closing(edge, widthM)));
  }

  /**
   * The runs of every storey that are in line with the first of these walls that is shared, since
   * the own wall must stand on its own.
   */
  private static List<Party> stack(List<PlanStorey> storeys, List<String> walls) {
    for (PlanStorey storey : storeys) {
      for (PlanWall wall : storey.members().walls()) {
        if (walls.contains(wall.id())
            && wall.structural()
            && wall.condition().shared()
            && storey.outerFace(wall).isPresent()) {
          Segment outwards =
              storey.outerFace(wall).get() == Face.LEFT
                  ? wall.line()
                  : new Segment(wall.line().to(), wall.line().from());
          Segment seat =
              outwards.shifted(
                  -(wall.thicknessM() + WallDraft.THICKEST_M) / 2 - Joints.widthM(storeys.size()));
          return storeys.stream()
              .flatMap(
                  each ->
                      each.runs().items().stream()
                          .filter(
                              run ->
                                  Run.inLine(wall.line(), wall.thicknessM(), run, run.line().span())
                                          .length()
                                      > Tolerance.SNAP_M)
                          .map(run -> new Party(each, run, seat.part(seat.shadow(run.line())))))
              .toList();
        }
      }
    }
    return List.of();
  }

  private static List<WallDraft> drafts(List<Party> stack) {
    return stack.stream()
        .map(
            party ->
                new WallDraft(
                    party.storey(),
                    party.seat(),
                    WallDraft.Passage.like(party.run().walls(), party.seat())))
        .toList();
  }

  private static void build(Measures measures, List<Party> stack) {
    for (Party party : stack) {
      for (PlanWall wall : party.run().walls()) {
        Wall drawn = measures.get(wall.id(), Wall.class);
        if (drawn.isShared()) {
          Parting parting = CasaFactory.eINSTANCE.createParting();
          parting.setWall(drawn);
          measures.add(parting);
        } else {
          measures.remove(drawn);
        }
      }
      new Trimming(measures, party.storey())
          .clear(
              party.seat(),
              party.seat().across(party.run().line().middle()) + party.run().thicknessM());
    }
    WallDraft.build(measures, drafts(stack));
  }
}
