package org.aparejo.works.slab;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Quantity;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Run;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.Offer;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.Sacrifice;
import org.aparejo.core.works.WorkKind;
import org.aparejo.core.works.WorkTool;
import org.aparejo.core.works.Worksite;
import org.aparejo.editing.Measures;
import org.aparejo.editing.Refusal;
import org.aparejo.editing.Sheet;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.Parapet;
import org.aparejo.model.casa.Slab;
import org.aparejo.model.casa.SlabPatch;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.geometry.Extents;
import org.aparejo.works.Offers;
import org.aparejo.works.Takeoff;

/** Cuts slabs back, and closes parts of their voids (AIS 410-23, 7.4.5 and 7.4.8). */
public final class SlabChanges implements WorkKind {
  static final Catalog TEXTS = new Catalog(SlabChanges.class);

  /** A stair that loses more than a tread and a half of its void must be rebuilt. */
  private static final double HARMLESS_M = 0.40;

  private static final double DEEPEST_BALCONY_M = 5;

  @Override
  public Text name() {
    return TEXTS.text("name");
  }

  @Override
  public List<PlanWork> works(Plan found, Plan after) {
    return Takeoff.over(
        after,
        on ->
            Stream.concat(
                Patch.all(found, on).map(Patch::work), FreeEdge.all(on).map(FreeEdge::work)));
  }

  @Override
  public Detailing details(Plan found, Plan after, PlanStorey storey) {
    Takeoff on = new Takeoff(after, storey);
    return Detailing.of(
        850,
        Stream.concat(
            Patch.all(found, on).map(Patch::callout), FreeEdge.all(on).map(FreeEdge::callout)));
  }

  @Override
  public List<Finding> check(Context context) {
    Plan plan = context.plan();
    List<Finding> findings = new ArrayList<>();
    for (Plan found : plan.asFound().stream().toList()) {
      for (PlanStorey storey : plan.storeys()) {
        List<Patch> patches = Patch.all(found, new Takeoff(plan, storey)).toList();
        PatchRule.check(storey, patches).ifPresent(findings::add);
        patches.forEach(patch -> findings.addAll(Headroom.under(patch)));
      }
    }
    return findings;
  }

  @Override
  public List<Offer> offers(Defect defect, Worksite site) {
    if (defect.is(Defect.SHORT_OF_WALL)) {
      return site.storey(defect.storey()).stream()
          .flatMap(
              storey ->
                  storey.runs().items().stream()
                      .flatMap(
                          run ->
                              Stream.of(run.line(), new Segment(run.line().to(), run.line().from()))
                                  .flatMap(line -> ledge(site.plan(), storey, run, line).stream())))
          .toList();
    }
    return site.storey(defect.storey()).stream()
        .flatMap(
            storey ->
                defect.line().stream()
                    .flatMap(
                        line -> {
                          if (defect.is(Defect.LONG_VOID)) {
                            return shorten(
                                storey,
                                Headroom.towardsFoot(site.plan(), storey, line),
                                defect.amountM());
                          }
                          return defect.is(Defect.LONG_BALCONY)
                              ? Stream.of(cutBack(storey, line, defect.amountM()))
                              : Stream.empty();
                        }))
        .toList();
  }

  @Override
  public List<WorkTool> tools() {
    return List.of(
        Offers.tool(
            TEXTS,
            "patch",
            WorkTool.Target.AREA,
            (measures, pick) -> {
              Outline area = pick.line().box().outline();
              patch(
                  measures,
                  pick.storey().getSlabs().stream()
                      .filter(
                          slab ->
                              slab.getVoids().stream()
                                  .anyMatch(hole -> overlap(hole.getOutline(), area)))
                      .findFirst()
                      .orElseThrow(() -> new Refusal(TEXTS.text("noVoid"))),
                  area);
            }),
        Offers.tool(
            TEXTS,
            "cut",
            WorkTool.Target.AREA,
            (measures, pick) -> {
              Outline area = pick.line().box().outline();
              if (pick.storey().getSlabs().stream()
                  .noneMatch(slab -> overlap(slab.getOutline(), area))) {
                throw new Refusal(TEXTS.text("noSlab"));
              }
              cut(measures, pick.storey(), area);
            }));
  }

  private static Stream<Offer> shorten(PlanStorey storey, Segment edge, double lengthM) {
    double lostM = edge.length() - lengthM;
    return storey.members().slabs().stream()
        .filter(any -> lostM > 0)
        .flatMap(
            slab ->
                slab.voids().stream()
                    .filter(hole -> hole.isWithin(edge.middle(), Tolerance.SNAP_M))
                    .limit(1)
                    .map(
                        hole -> {
                          // At least so much, or the patch would be a sliver.
                          Segment closed =
                              edge.part(
                                  new Span(
                                      edge.length() - Math.max(lostM, 3 * Tolerance.SNAP_M),
                                      edge.length()));
                          DoubleSummaryStatistics across =
                              hole.corners().stream().mapToDouble(edge::across).summaryStatistics();
                          Quantity left = Unit.METRE.of(edge.length() - closed.length());
                          return Offers.of(
                                  Offers.key("void", storey.id(), closed.from()),
                                  TEXTS.text("offer.void", left),
                                  List.of(slab.id()),
                                  measures ->
                                      patch(
                                          measures,
                                          measures.get(slab.id(), Slab.class),
                                          Offers.beside(closed, across.getMin(), across.getMax())))
                              .costing(
                                  Sacrifice.at(
                                      TEXTS.text(
                                          "sacrifice.void",
                                          storey.id(),
                                          Unit.METRE.of(edge.length()),
                                          left),
                                      lostM > HARMLESS_M ? Sacrifice.GRAVE : Sacrifice.MINOR,
                                      storey.id(),
                                      closed));
                        }));
  }

  private static Offer cutBack(PlanStorey storey, Segment line, double mostM) {
    Quantity most = Unit.METRE.of(mostM);
    return Offers.of(
            Offers.key("balcony", storey.id(), line.middle()),
            TEXTS.text("offer.balcony", most),
            List.of(),
            measures ->
                cut(
                    measures,
                    measures.get(storey.id(), Storey.class),
                    Offers.beside(
                        line.part(line.span().grown(mostM + Tolerance.SNAP_M)),
                        mostM,
                        DEEPEST_BALCONY_M)))
        .costing(
            Sacrifice.at(
                TEXTS.text("sacrifice.balcony", storey.id(), most),
                Sacrifice.MAJOR,
                storey.id(),
                line.shifted(mostM)));
  }

  /**
   * A slab that stands out to the left of an outer wall, with no wall on it, is floor area that the
   * walls must make up for.
   */
  private static Optional<Offer> ledge(Plan plan, PlanStorey storey, Run run, Segment line) {
    double outM =
        storey.members().slabs().stream()
            .filter(PlanSlab::concrete)
            .flatMap(slab -> slab.outline().corners().stream())
            .mapToDouble(line::across)
            .max()
            .orElse(0);
    List<PlanWall> walls =
        plan.storeys().stream()
            .skip(storey.index())
            .flatMap(each -> each.members().walls().stream())
            .toList();
    if (outM < 2 * run.thicknessM()
        || walls.stream()
            .anyMatch(
                wall ->
                    Math.max(line.across(wall.line().from()), line.across(wall.line().to()))
                        > run.thicknessM())) {
      return Optional.empty();
    }
    boolean balcony =
        walls.stream()
            .filter(wall -> !storey.members().walls().contains(wall))
            .flatMap(wall -> wall.openings().stream())
            .anyMatch(
                door ->
                    door.kind() == PlanOpening.Kind.DOOR
                        && line.distance(door.line().middle()) <= run.thicknessM());
    String wall = run.walls().get(0).id();
    return Optional.of(
        Offers.of(
                Offers.key("ledge", storey.id(), line.middle()),
                TEXTS.text("offer.ledge", wall),
                List.of(),
                measures ->
                    cut(
                        measures,
                        measures.get(storey.id(), Storey.class),
                        Offers.beside(
                            line.part(line.span().grown(run.thicknessM())),
                            run.thicknessM() / 2,
                            DEEPEST_BALCONY_M)))
            .costing(
                Sacrifice.at(
                    TEXTS.text("sacrifice.ledge", storey.id(), Unit.METRE.of(outM), wall),
                    balcony ? Sacrifice.GRAVE : Sacrifice.MINOR,
                    storey.id(),
                    line.shifted(outM))));
  }

  /** With the parapets that stand on that part. */
  private static void cut(Measures measures, Storey storey, Outline area) {
    storey.getSlabs().stream()
        .filter(slab -> overlap(slab.getOutline(), area))
        .forEach(slab -> Offers.cut(measures, slab, area));
    new Sheet(measures.house(), storey, Optional.of(measures.scheme()))
        .all(Parapet.class).stream()
            .filter(parapet -> !Region.of(area).spansOf(Extents.line(parapet), 0).isEmpty())
            .forEach(parapet -> Offers.cut(measures, parapet, area));
  }

  private static void patch(Measures measures, Slab slab, Outline area) {
    SlabPatch patch = CasaFactory.eINSTANCE.createSlabPatch();
    patch.setSlab(slab);
    patch.setOutline(Offers.rounded(area));
    measures.add(patch);
  }

  private static boolean overlap(Outline one, Outline other) {
    return one.isSimple()
        && other.isSimple()
        && Region.of(one).intersection(Region.of(other)).isMoreThanSliver();
  }
}
