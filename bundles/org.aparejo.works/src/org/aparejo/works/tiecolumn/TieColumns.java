package org.aparejo.works.tiecolumn;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.core.drafts.Draft;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Run;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.Offer;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.Practice;
import org.aparejo.core.works.WorkKind;
import org.aparejo.core.works.WorkTool;
import org.aparejo.core.works.Worksite;
import org.aparejo.editing.Measures;
import org.aparejo.editing.Parts;
import org.aparejo.editing.Sheet;
import org.aparejo.model.casa.Column;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.geometry.Extents;
import org.aparejo.works.Clearance;
import org.aparejo.works.Offers;
import org.aparejo.works.Takeoff;
import org.aparejo.works.concrete.Usual;
import org.aparejo.works.footing.Footings;
import org.aparejo.works.tiebeam.TieBeams;

/** Confinement of a wall, a storey or the whole house. It measures all of a scheme's columns. */
public final class TieColumns implements WorkKind {
  static final Catalog TEXTS = new Catalog(TieColumns.class);

  /** With its chase, and on the ground storey its footing. */
  public static List<PlanWork> works(Takeoff on, PlanColumn column) {
    return ColumnDesign.of(on, column).works();
  }

  /** Gives the piers of these walls their columns, wherever they are. */
  public static void tie(Measures measures, Collection<String> walls) {
    Draft.of(measures.house(), Optional.of(measures.scheme()))
        .storeys()
        .forEach(
            storey ->
                new Columns(measures)
                    .tie(storey, pier -> !Collections.disjoint(pier.wallIds(), walls)));
  }

  @Override
  public Text name() {
    return TEXTS.text("name");
  }

  @Override
  public Detailing details(Plan found, Plan after, PlanStorey storey) {
    return ColumnDetails.of(new Takeoff(after, storey));
  }

  @Override
  public List<PlanWork> works(Plan found, Plan after) {
    return Takeoff.over(
        after,
        on ->
            on.storey().members().columns().stream()
                .filter(PlanColumn::added)
                .flatMap(column -> works(on, column).stream()));
  }

  @Override
  public List<Offer> offers(Defect defect, Worksite site) {
    if (defect.is(Defect.UNCONFINED)) {
      return Stream.concat(
              site.storey(defect.storey()).stream()
                  .map(
                      storey ->
                          Offers.of(
                              Offers.key("confine", List.of(storey.id())),
                              TEXTS.text("offer.storey"),
                              List.of(),
                              measures -> confine(measures, storey.id()))),
              Stream.of(
                  Offers.of(
                      "convert",
                      TEXTS.text("offer.house"),
                      List.of(),
                      measures -> convert(measures, site.plan()))))
          .toList();
    }
    if (defect.is(Defect.WEAK_TIE)) {
      return Offers.onEach(
          "new-tie", TEXTS.text("offer.replace"), defect, Column.class, TieColumns::replace);
    }
    // The count tells this offer from the same one made again, after another wall has come to meet
    // these.
    return defect.is(Defect.NO_COLUMNS)
        ? List.of(
            Offers.of(
                Offers.key("columns" + site.plan().walls().size(), defect.elements()),
                TEXTS.text("offer.columns"),
                defect.elements(),
                measures -> tie(measures, wallsOf(defect, site))))
        : List.of();
  }

  @Override
  public List<WorkTool> tools() {
    return List.of(
        Offers.tool(
            TEXTS,
            "confine",
            WorkTool.Target.WALL,
            (measures, pick) -> {
              Wall wall = (Wall) pick.element().orElseThrow();
              tie(measures, List.of(Parts.nameOf(wall)));
              if (!wall.isTieBeam()) {
                measures.tieBeam(wall);
              }
            }));
  }

  @Override
  public List<Finding> check(Context context) {
    return Stream.concat(
            Clearance.ofColumns(context.plan()).stream(),
            Takeoff.findings(context.plan(), on -> new ColumnChecks(on).findings()))
        .toList();
  }

  @Override
  public List<Practice> practices() {
    return Usual.practices(Usual.TIE_COVER);
  }

  /** Those that it names, and those that have an opening that it names. */
  private static List<String> wallsOf(Defect defect, Worksite site) {
    return site.plan().walls().stream()
        .filter(
            wall ->
                defect.elements().contains(wall.id())
                    || wall.openings().stream()
                        .anyMatch(opening -> defect.elements().contains(opening.id())))
        .map(PlanWall::id)
        .toList();
  }

  /** A concrete slab serves as its beam. */
  private static void confine(Measures measures, String id) {
    PlanStorey storey = Offers.drafted(measures, measures.get(id, Storey.class));
    new Columns(measures).tie(storey, pier -> true);
    new Columns(measures).carryDown(storey.index());
    addBeams(measures, storey, Run.Setting::underConcrete);
  }

  /** As AIS 410-23 asks in 7.8.1: columns, tie beams and foundation beams on every wall. */
  private static void convert(Measures measures, Plan plan) {
    for (PlanStorey storey : Draft.of(measures.house(), Optional.of(measures.scheme())).storeys()) {
      new Columns(measures).tie(storey, pier -> true);
      addBeams(measures, storey, Run.Setting::underBeam);
      storey.members().walls().stream()
          .filter(wall -> storey.index() == 0 && wall.structural() && !plan.isFounded(wall))
          .forEach(wall -> Footings.add(measures, measures.get(wall.id(), Wall.class)));
    }
  }

  private static void addBeams(
      Measures measures, PlanStorey storey, Function<Run.Setting, Spans> over) {
    storey
        .runs()
        .items()
        .forEach(
            run ->
                TieBeams.bare(run, run.line().span(), over.apply(run.setting()))
                    .forEach(wall -> measures.tieBeam(measures.get(wall.id(), Wall.class))));
  }

  private static void replace(Measures measures, Column column) {
    Storey storey = Parts.storeyOf(column).orElseThrow();
    Optional<Wall> wall =
        new Sheet(measures.house(), storey, Optional.of(measures.scheme()))
            .wallAt(column.getAt(), Pier.TIE_REACH_M);
    wall.ifPresent(
        host -> {
          measures.remove(column);
          new Columns(measures)
              .add(storey, Columns.tie(column.getAt(), Extents.line(host), host.getThickness()));
        });
  }
}
