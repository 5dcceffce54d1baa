package org.aparejo.checks.manual.scope;

import java.util.List;
import java.util.Optional;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Block;

/**
 * How each block stands against the manual's scope.
 *
 * @param blocks in the plan's order
 */
public record Scope(List<OfBlock> blocks) {
  /**
   * One block.
   *
   * @param storeys N, with any that is foreseen
   * @param mostStoreys for its kind of masonry; empty while the hazard zone is not known
   */
  public record OfBlock(Block block, Step storeys, Optional<Step> mostStoreys, Finding finding) {
    public int storeyCount() {
      return (int) storeys.value();
    }
  }
}
