package org.aparejo.core.works;

import java.util.List;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanStorey;

/**
 * A kind of retrofit work. The palette, the fix buttons, the optimiser, the bill and the sheets all
 * ask it. One instance serves all threads.
 *
 * <p>A plug-in's kind keeps its works in the scheme as {@code PluginWork}s, and finds them again in
 * {@link org.aparejo.core.plan.Alterations#placed}.
 */
public interface WorkKind {
  /** Such as "Tie beams". */
  Text name();

  /** What a scheme builds of this kind, measured. */
  default List<PlanWork> works(Plan found, Plan after) {
    return List.of();
  }

  /**
   * The details and notes that the sheets give for those works, on one storey of the plan after
   * them.
   */
  default Detailing details(Plan found, Plan after, PlanStorey storey) {
    return Detailing.NONE;
  }

  /** The ways in which it would mend a defect, the most usual first. */
  default List<Offer> offers(Defect defect, Worksite site) {
    return List.of();
  }

  /** The figures of usual practice that its works take, which the engineer may change. */
  default List<Practice> practices() {
    return List.of();
  }

  /** Its entries in the plan editor's palette. */
  default List<WorkTool> tools() {
    return List.of();
  }

  /**
   * The design checks of its works in a plan that has a scheme. With no such work there are none.
   */
  default List<Finding> check(Context context) throws MissingDataException, BadInputException {
    return List.of();
  }
}
