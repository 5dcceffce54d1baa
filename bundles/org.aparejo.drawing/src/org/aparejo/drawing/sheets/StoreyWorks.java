package org.aparejo.drawing.sheets;

import java.util.Comparator;
import java.util.List;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.Callout;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.WorkKinds;

/**
 * All that the kinds of work put on the sheets of one storey.
 *
 * @param callouts element by element, in the storey's order
 */
record StoreyWorks(List<Callout> callouts, List<Text> notes) {
  static StoreyWorks of(WorkKinds kinds, Plan found, Plan after, PlanStorey storey) {
    List<Detailing> all =
        kinds.ids().stream()
            .map(id -> kinds.ask(id, kind -> kind.details(found, after, storey)))
            .sorted(Comparator.comparingInt(Detailing::order))
            .toList();
    List<String> walls = storey.members().walls().stream().map(PlanWall::id).toList();
    Comparator<Callout> byWall =
        Comparator.comparingInt(
            callout ->
                walls.contains(callout.element())
                    ? walls.indexOf(callout.element())
                    : walls.size());
    return new StoreyWorks(
        all.stream()
            .flatMap(each -> each.callouts().stream())
            .sorted(
                byWall.thenComparing(
                    callout -> !walls.contains(callout.element()) && !isColumn(callout, storey)))
            .toList(),
        all.stream().flatMap(each -> each.notes().stream()).toList());
  }

  /** Those that name the wall. A joint may leave two pieces with one id, and each has its own. */
  List<Callout> on(PlanWall wall) {
    return callouts.stream().filter(callout -> isOn(callout, wall)).toList();
  }

  /** Those that show in the wall's elevation. */
  List<Callout> touching(PlanWall wall) {
    return callouts.stream()
        .filter(
            callout ->
                isOn(callout, wall)
                    || callout.extent().isEmpty()
                        && Tolerance.atMost(wall.line().distance(callout.at()), Pier.TIE_REACH_M))
        .toList();
  }

  private static boolean isOn(Callout callout, PlanWall wall) {
    return callout.element().equals(wall.id())
        && callout
            .extent()
            .filter(part -> wall.line().span().contains(wall.line().along(part.middle())))
            .isPresent();
  }

  private static boolean isColumn(Callout callout, PlanStorey storey) {
    return storey.members().columns().stream()
        .anyMatch(column -> column.id().equals(callout.element()));
  }
}
