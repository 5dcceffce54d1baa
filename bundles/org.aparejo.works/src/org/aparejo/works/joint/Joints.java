package org.aparejo.works.joint;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Quantity;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.drafts.Draft;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.plan.Alterations;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.Callout;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.Heading;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.Offer;
import org.aparejo.core.works.Place;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;
import org.aparejo.core.works.Recipe;
import org.aparejo.core.works.Sacrifice;
import org.aparejo.core.works.WorkKind;
import org.aparejo.core.works.WorkTool;
import org.aparejo.core.works.Worksite;
import org.aparejo.editing.Measures;
import org.aparejo.editing.Refusal;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.Joint;
import org.aparejo.works.Offers;
import org.aparejo.works.Rooms;
import org.aparejo.works.Takeoff;
import org.aparejo.works.Tally;
import org.aparejo.works.concrete.Overhead;
import org.aparejo.works.slab.CutEdge;
import org.aparejo.works.wall.Trimming;
import org.aparejo.works.wall.WallDraft;

/**
 * Cuts a house in two along a line, and closes each block with its own wall (AIS 410-23, 7.3.1).
 */
public final class Joints implements WorkKind {
  private static final Catalog TEXTS = new Catalog(Joints.class);
  private static final Heading HEADING = new Heading(TEXTS, "joint", 830);
  private static final double PER_STOREY_M = 0.03;

  /** The cut goes this far past the slab, to part the outer walls too. */
  private static final double OVERRUN_M = 0.2;

  private static final double FAR_M = 100;

  /** Where a joint goes through one slab. */
  private record Cut(String slab, double widthM, CutEdge edge) {
    PlanWork work() {
      Segment line = edge.line();
      PlanWork work =
          edge.on()
              .work(HEADING, slab, Takeoff.length(Formula.NONE, line.length()), Recipe.NOTHING)
              .specified(TEXTS.text("specified", Captions.mm(widthM)))
              .marked(List.of(line.band(widthM / 2)))
              .at(Place.along(Ink.OPENING, line, widthM, edge.on().levels()))
              .taking(closing(edge, widthM));
      return edge.addedTo(edge.addedTo(work));
    }

    Callout callout() {
      return Callout.along(slab, edge.line(), JointDetail.between(widthM, edge));
    }
  }

  /** Clearing a gap, sealing it along the slab and up both ends, and flashing it at the roof. */
  public static Recipe closing(CutEdge edge, double widthM) {
    Takeoff on = edge.on();
    double lengthM = edge.line().length();
    boolean roof = on.storey().index() + 1 == on.plan().storeys().size();
    return new Tally()
        .add(PriceItem.SEAL_JOINT, lengthM + 2 * on.heightM())
        .add(PriceItem.FLASHING, roof ? lengthM : 0)
        .rubble(lengthM * widthM * edge.thicknessM())
        .recipe();
  }

  /** Between blocks of so many storeys. */
  public static double widthM(int storeys) {
    return PER_STOREY_M * storeys;
  }

  @Override
  public Text name() {
    return TEXTS.text("name");
  }

  @Override
  public Detailing details(Plan found, Plan after, PlanStorey storey) {
    return Detailing.of(830, cuts(found, new Takeoff(after, storey)).map(Cut::callout))
        .noting(
            after.scheme().orElseThrow().alterations().joints().stream()
                .map(
                    joint ->
                        TEXTS.text(
                            "detail.note",
                            Captions.mm(joint.widthM()),
                            Captions.place(joint.line().from()),
                            Captions.place(joint.line().to())))
                .toList());
  }

  @Override
  public List<PlanWork> works(Plan found, Plan after) {
    return Takeoff.over(after, on -> cuts(found, on).map(Cut::work));
  }

  /** On from either inner side of the notch, with the notch and the wing beside it to the left. */
  @Override
  public List<Offer> offers(Defect defect, Worksite site) {
    if (!defect.is(Defect.REENTRANT)) {
      return List.of();
    }
    List<PlanStorey> storeys = site.plan().storeys();
    List<Offer> offers = new ArrayList<>();
    for (Segment side : defect.line().orElseThrow().box().outline().sides()) {
      if (site.storey(defect.storey()).orElseThrow().members().slabs().stream()
          .anyMatch(slab -> slab.outline().isWithin(side.at(side.length() / 2, -OVERRUN_M), 0))) {
        Segment axis = side.part(side.span().grown(FAR_M));
        crossed(storeys.subList(0, 1), axis).stream()
            .filter(line -> !meetsNewWall(storeys, line))
            .forEach(line -> offers.add(offer(storeys, line)));
      }
    }
    return offers;
  }

  @Override
  public List<WorkTool> tools() {
    return List.of(
        Offers.tool(
            TEXTS,
            "joint",
            WorkTool.Target.LINE,
            (measures, pick) -> {
              List<PlanStorey> storeys =
                  Draft.of(measures.house(), Optional.of(measures.scheme())).storeys();
              Segment axis = pick.line().part(pick.line().span().grown(FAR_M));
              part(
                  measures,
                  storeys,
                  crossed(storeys, axis).stream()
                      .filter(line -> pick.line().shadow(line).overlaps(pick.line().span()))
                      .findFirst()
                      .orElseThrow(() -> new Refusal(TEXTS.text("noSlab"))));
            }));
  }

  private static Stream<Cut> cuts(Plan found, Takeoff on) {
    List<Cut> cuts = new ArrayList<>();
    for (Alterations.Joint joint : on.plan().scheme().orElseThrow().alterations().joints()) {
      for (PlanSlab slab : found.storeys().get(on.storey().index()).members().slabs()) {
        double thicknessM = slab.concrete() ? Overhead.thicknessM(slab) : 0;
        for (Span span : slab.region().spansOf(joint.line(), 0)) {
          cuts.add(
              new Cut(
                  slab.id(), joint.widthM(), new CutEdge(on, joint.line().part(span), thicknessM)));
        }
      }
    }
    return cuts.stream();
  }

  /** The parts of the axis that have a slab to their left. */
  private static List<Segment> crossed(List<PlanStorey> storeys, Segment axis) {
    return Spans.of(
            storeys.stream()
                .flatMap(storey -> storey.members().slabs().stream())
                .flatMap(
                    slab -> Region.of(slab.outline()).spansOf(axis.shifted(OVERRUN_M), 0).stream())
                .toList())
        .parts()
        .stream()
        .map(axis::part)
        .toList();
  }

  private static Offer offer(List<PlanStorey> storeys, Segment line) {
    Quantity width = Unit.METRE.of(widthM(storeys.size()));
    Quantity length = Unit.METRE.of(line.length());
    List<WallDraft> drafts = drafts(storeys, line);
    return Offers.of(
            Offers.key("joint", "", line.middle()),
            TEXTS.text("offer", width, length),
            storeys.stream()
                .flatMap(storey -> Trimming.crossing(storey, line, OVERRUN_M).stream())
                .map(PlanWall::id)
                .toList(),
            measures -> part(measures, storeys, line))
        .costing(
            new Sacrifice(
                TEXTS.text("sacrifice", width, length),
                Sacrifice.MAJOR * (int) Math.ceil(line.length() / (2 * Rooms.LEAST_WIDTH_M)),
                WallDraft.places(drafts)));
  }

  /** A joint cuts only what stands today, so a new wall across it would tie the blocks together. */
  private static boolean meetsNewWall(List<PlanStorey> storeys, Segment line) {
    Region gap = Region.of(gap(storeys, line).band(widthM(storeys.size()) / 2));
    return storeys.stream()
        .flatMap(storey -> storey.members().walls().stream())
        .anyMatch(wall -> wall.added() && !gap.spansOf(wall.line(), 0).isEmpty());
  }

  private static Segment gap(List<PlanStorey> storeys, Segment line) {
    return line.part(line.span().grown(OVERRUN_M))
        .shifted(faceM(storeys, line) + widthM(storeys.size()) / 2);
  }

  private static void part(Measures measures, List<PlanStorey> storeys, Segment line) {
    if (meetsNewWall(storeys, line)) {
      throw new Refusal(TEXTS.text("newWall"));
    }
    Segment gap = gap(storeys, line);
    Joint joint = CasaFactory.eINSTANCE.createJoint();
    joint.setFrom(gap.from().rounded());
    joint.setTo(gap.to().rounded());
    // A little more, so that rounding cannot leave it short.
    joint.setWidth(Tolerance.rounded(widthM(storeys.size()) + 0.002));
    measures.add(joint);
    WallDraft.build(measures, drafts(storeys, line));
  }

  /**
   * On each storey, the wing's wall with the doors of the one that it faces, and that one too where
   * it is missing.
   */
  private static List<WallDraft> drafts(List<PlanStorey> storeys, Segment line) {
    List<WallDraft> drafts = new ArrayList<>();
    for (PlanStorey storey : storeys) {
      for (Segment part : indoors(storey, line)) {
        List<PlanWall> facing = along(storey, part);
        List<WallDraft.Passage> doors = new ArrayList<>(WallDraft.Passage.like(facing, part));
        for (Span missing :
            Spans.of(facing.stream().map(wall -> part.shadow(wall.line())).toList())
                .gapsWithin(part.span())) {
          Span door = new Span(OVERRUN_M, Math.min(missing.length(), OVERRUN_M + 0.9));
          drafts.add(
              new WallDraft(
                  storey,
                  part.part(missing),
                  door.length() > 0 ? List.of(WallDraft.Passage.door(door)) : List.of()));
          if (door.length() > 0) {
            doors.add(
                WallDraft.Passage.door(
                    new Span(missing.start() + door.start(), missing.start() + door.end())));
          }
        }
        drafts.add(
            new WallDraft(
                storey,
                part.shifted(
                    faceM(storeys, line) + widthM(storeys.size()) + WallDraft.THICKEST_M / 2),
                doors));
      }
    }
    return drafts;
  }

  /** The parts of the line that cross the storey's slabs, short of any ledge or balcony. */
  private static List<Segment> indoors(PlanStorey storey, Segment line) {
    DoubleSummaryStatistics ends =
        storey.members().walls().stream()
            .flatMap(wall -> Stream.of(wall.line().from(), wall.line().to()))
            .mapToDouble(line::along)
            .summaryStatistics();
    return crossed(List.of(storey), line).stream()
        .map(
            part ->
                new Span(
                    Math.max(ends.getMin(), line.along(part.from())),
                    Math.min(ends.getMax(), line.along(part.to()))))
        .filter(span -> span.end() - span.start() > OVERRUN_M)
        .map(line::part)
        .toList();
  }

  /** From the line to the face of the thickest wall that is on it, or may come to be. */
  private static double faceM(List<PlanStorey> storeys, Segment line) {
    return storeys.stream()
        .flatMap(storey -> along(storey, line).stream())
        .mapToDouble(wall -> line.across(wall.line().middle()) + wall.thicknessM() / 2)
        .reduce(WallDraft.THICKEST_M / 2, Math::max);
  }

  private static List<PlanWall> along(PlanStorey storey, Segment line) {
    return storey.members().walls().stream()
        .filter(
            wall ->
                wall.line().isNearlyParallel(line)
                    && line.alongside(wall.line(), OVERRUN_M).length() > Tolerance.SNAP_M)
        .toList();
  }
}
