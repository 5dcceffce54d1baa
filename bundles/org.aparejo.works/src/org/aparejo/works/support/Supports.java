package org.aparejo.works.support;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.Offer;
import org.aparejo.core.works.WorkKind;
import org.aparejo.core.works.Worksite;
import org.aparejo.editing.Measures;
import org.aparejo.editing.Parts;
import org.aparejo.editing.Sections;
import org.aparejo.editing.Sheet;
import org.aparejo.model.casa.Beam;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.Column;
import org.aparejo.model.casa.Storey;
import org.aparejo.works.LotRule;
import org.aparejo.works.Offers;
import org.aparejo.works.tiecolumn.Columns;

/** Props, and larger free columns. Their columns and beams are measured with the rest. */
public final class Supports implements WorkKind {
  static final Catalog TEXTS = new Catalog(Supports.class);

  /** By item 5.3 of the 2015 manual. */
  private static final double LONGEST_SPAN_M = 3;

  @Override
  public Text name() {
    return TEXTS.text("name");
  }

  @Override
  public List<Offer> offers(Defect defect, Worksite site) {
    if (defect.is(Defect.SMALL_COLUMN)) {
      return Offers.onEach(
          "column",
          TEXTS.text("offer.replace", Unit.METRE.of(defect.amountM())),
          defect,
          Column.class,
          (measures, column) -> {
            Storey storey = Parts.storeyOf(column).orElseThrow();
            measures.remove(column);
            new Columns(measures).add(storey, post(column.getAt(), defect.amountM()));
          });
    }
    Optional<PlanStorey> storey =
        site.storey(defect.storey())
            .filter(each -> defect.is(Defect.UNPROPPED) && each.index() > 0);
    if (storey.isEmpty()) {
      return List.of();
    }
    Segment line = defect.line().orElseThrow();
    List<PlanStorey> below = site.plan().storeys().subList(0, storey.get().index());
    int spans = (int) Math.ceil(line.length() / LONGEST_SPAN_M - Tolerance.ROUNDING);
    List<Point> places =
        IntStream.rangeClosed(0, spans)
            .mapToObj(i -> i == 0 ? line.from() : line.at(line.length() * i / spans))
            .toList();
    if (places.stream()
        .anyMatch(
            at -> !site.isInLot(at) || below.stream().anyMatch(under -> isInOpening(under, at)))) {
      return List.of();
    }
    return List.of(
        Offers.of(
            Offers.key("prop" + spans, defect.storey(), line.middle()),
            TEXTS.text("offer.prop"),
            List.of(),
            measures -> {
              below.forEach(
                  under ->
                      places.forEach(
                          at ->
                              stand(
                                  measures,
                                  measures.get(under.id(), Storey.class),
                                  at,
                                  defect.amountM())));
              if (spans > 0) {
                PlanStorey under = below.get(below.size() - 1);
                beam(
                    measures,
                    measures.get(under.id(), Storey.class),
                    line,
                    PropBeam.sized(site.plan(), under, line, places, defect.amountM()));
              }
            }));
  }

  @Override
  public List<Finding> check(Context context) {
    Plan plan = context.plan();
    List<Finding> lot =
        LotRule.check(
            plan,
            plan.storeys().stream()
                .limit(1)
                .flatMap(ground -> ground.members().columns().stream())
                .filter(PlanColumn::added)
                .collect(Collectors.toMap(PlanColumn::id, column -> List.of(column.at()))));
    return Stream.concat(
            lot.stream(),
            plan.storeys().stream().flatMap(storey -> PropRules.check(plan, storey).stream()))
        .toList();
  }

  @Override
  public Detailing details(Plan found, Plan after, PlanStorey storey) {
    return PropDetail.of(after, storey);
  }

  /** A free column has No. 3 stirrups (NSR-10 C.7.10.5.1). */
  private static PlanColumn post(Point at, double sideM) {
    ConcreteSection section = Columns.post(at, sideM).section();
    return new PlanColumn("", at, 0, section.withStirrups(3, section.stirrupSpacingM(), 0), true);
  }

  private static boolean isInOpening(PlanStorey storey, Point at) {
    return storey.runs().items().stream()
        .anyMatch(
            run ->
                Math.abs(run.line().across(at)) <= Columns.SAME_PLACE_M
                    && run.holes().stream()
                        .anyMatch(
                            hole ->
                                hole.span()
                                    .grown(-Tolerance.SNAP_M)
                                    .contains(run.line().along(at))));
  }

  /** A sound column that is there already serves, and any other makes way. */
  private static void stand(Measures measures, Storey storey, Point at, double sideM) {
    List<Column> there =
        new Sheet(measures.house(), storey, Optional.of(measures.scheme()))
            .all(Column.class).stream()
                .filter(column -> column.getAt().distance(at) <= sideM / 2)
                .toList();
    if (there.stream()
        .map(column -> Planner.section(column.getSection() == null ? column : column.getSection()))
        .noneMatch(
            section -> section.bars() > 0 && Tolerance.atLeast(section.leastSideM(), sideM))) {
      there.forEach(measures::remove);
      new Columns(measures).add(storey, post(at, sideM));
    }
  }

  private static void beam(
      Measures measures, Storey storey, Segment line, ConcreteSection section) {
    Beam beam = measures.build(storey, CasaFactory.eINSTANCE.createBeam());
    beam.setFrom(line.from().rounded());
    beam.setTo(line.to().rounded());
    beam.setSection(Sections.matching(measures.house(), section));
  }
}
