package org.aparejo.optimiser;

import java.util.List;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.model.casa.House;

/**
 * What the optimiser found.
 *
 * @param house a copy of the one that it was given, with the proposed schemes added
 * @param asFound by the method that was used
 * @param proposals the best first
 * @param obstacles what stands in the way, where no scheme passes
 * @param notes whatever else the engineer should know
 */
public record Advice(
    House house,
    String method,
    Evaluation asFound,
    List<Proposal> proposals,
    List<Text> obstacles,
    List<Text> notes) {
  /** Whether its first scheme leaves nothing failing. */
  public boolean isWhole() {
    return !proposals.isEmpty()
        && !proposals.get(0).partial()
        && proposals.get(0).failures().isEmpty();
  }
}
