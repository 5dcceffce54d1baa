package org.aparejo.checks.nsr10.ties;

import java.util.List;
import org.aparejo.analysis.StackedPier;
import org.aparejo.base.text.Text;

/**
 * A confined pier with its tie elements.
 *
 * @param columns in order along it; at least two
 * @param beams those on top of it; at least one
 * @param continuous whether it is on the ground, or half of it stands on such piers
 */
public record FramedPier(
    StackedPier pier, List<TieColumn> columns, List<Tie> beams, boolean continuous) {
  public Text name() {
    return Text.verbatim(pier.name());
  }

  public List<String> walls() {
    return pier.pier().wallIds();
  }
}
