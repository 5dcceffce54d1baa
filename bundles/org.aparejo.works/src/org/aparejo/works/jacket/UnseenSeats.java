package org.aparejo.works.jacket;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.works.concrete.Overhead;
import org.aparejo.works.concrete.Usual;
import org.aparejo.works.design.SiteAnswer;

/** What a coat's dowels are set in, where the house does not say. Only the visit can tell. */
final class UnseenSeats {
  private UnseenSeats() {}

  static List<Finding> findings(Plan plan, PlanJacket.Kind kind) {
    List<String> unfounded = new ArrayList<>();
    List<String> unsized = new ArrayList<>();
    for (PlanStorey storey : plan.storeys()) {
      List<PlanWall> coated =
          storey.members().walls().stream()
              .filter(
                  wall ->
                      wall.structural()
                          && wall.jackets().stream().anyMatch(jacket -> jacket.kind() == kind))
              .toList();
      coated.stream()
          .filter(wall -> storey.index() == 0 && !plan.isFounded(wall))
          .forEach(wall -> unfounded.add(wall.id()));
      plan.storeys().subList(Math.max(0, storey.index() - 1), storey.index() + 1).stream()
          .filter(any -> !coated.isEmpty())
          .flatMap(each -> each.members().slabs().stream())
          .filter(slab -> slab.concrete() && slab.thicknessM().isEmpty())
          .forEach(slab -> unsized.add(slab.id()));
    }
    String name = kind == PlanJacket.Kind.MESH ? "mesh" : "jacket";
    double concreteMpa = Usual.OLD_CONCRETE.in(plan);
    return Stream.of(
            ask(plan, "foundation", name, unfounded, concreteMpa, Unit.MEGAPASCAL),
            ask(plan, "slab", name, unsized, 1000 * Overhead.USUAL_SLAB_M, Unit.MILLIMETRE))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<Finding> ask(
      Plan plan, String seat, String name, List<String> ids, double figure, Unit unit) {
    if (ids.isEmpty()) {
      return Optional.empty();
    }
    List<String> elements = ids.stream().distinct().toList();
    String id = name + "-" + seat;
    Text demand = Jackets.TEXTS.text("seat." + seat + ".demand", unit.of(figure));
    Rule rule =
        new Rule(
            id,
            Jackets.TEXTS.text("seat." + seat + ".title"),
            Text.verbatim("AIS 410-23, 2.2, 8.1.3"),
            Jackets.TEXTS.text("seat.weakness"));
    return Optional.of(
        new SiteAnswer(rule, id, (int) Math.ceil(figure), demand)
            .finding(
                plan, Jackets.TEXTS.text("seat." + seat + ".asked", Text.list(elements), demand))
            .elements(elements)
            .build());
  }
}
