package org.aparejo.checks.manual.area;

import java.util.Optional;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Step;

/**
 * How one block stands against an edition's scope.
 *
 * @param storeys N, with any that is foreseen
 * @param mostStoreys for its kind of masonry; empty while the hazard zone is not known
 */
public record Scope(Step storeys, boolean confined, Optional<Step> mostStoreys, Finding finding) {
  /** The most that any edition covers. */
  static final int MOST_STOREYS = 3;

  public int storeyCount() {
    return (int) storeys.value();
  }
}
