package org.aparejo.drawing.set.views;

import java.util.List;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.Plan;
import org.aparejo.drawing.set.Job;

/** The house in one state, ready to be seen from any side. */
record Scene(Job job, Plan state, List<Solid> solids) {
  /** Such as "Section X–X, as found". */
  Text caption(Text view) {
    return Texts.of(state.scheme().isPresent() ? "caption.after" : "caption.found", view);
  }
}
