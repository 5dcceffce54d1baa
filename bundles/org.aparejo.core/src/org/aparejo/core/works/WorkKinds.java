package org.aparejo.core.works;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.plan.Plan;

/**
 * The installed kinds of work. The engine gives them, and so does {@code
 * context.get(WorkKinds.class)}. Only Aparejo implements it.
 */
public interface WorkKinds {
  /** In the order in which they are offered. */
  List<String> ids();

  /** The ids that a user means by a word: an id, or a name that several kinds share. */
  List<String> named(String word);

  /**
   * Whether it only mends items of a checklist, and so stays allowed when the user names the ways
   * to strengthen.
   */
  boolean isRemedy(String id);

  /** Asks one kind. If it breaks, the unchecked exception names its bundle. */
  <R> R ask(String id, Function<WorkKind, R> question);

  default Text name(String id) {
    return ask(id, WorkKind::name);
  }

  /** All that the plan's scheme builds, in the order of building. A house as found has none. */
  default List<PlanWork> works(Plan after) {
    return after.asFound().map(found -> works(found, after)).orElse(List.of());
  }

  /** The same, for plans that were not made from one house. */
  default List<PlanWork> works(Plan found, Plan after) {
    return ids().stream()
        .flatMap(id -> ask(id, kind -> kind.works(found, after)).stream())
        .sorted(Comparator.comparingInt(work -> work.heading().order()))
        .toList();
  }

  /** The ways in which one kind would mend a defect, without those that touch what must be kept. */
  default List<Offer> offers(String id, Defect defect, Worksite site) {
    return ask(id, kind -> kind.offers(defect, site)).stream()
        .filter(offer -> offer.elements().stream().allMatch(site.restrictions()::mayTouch))
        .toList();
  }
}
