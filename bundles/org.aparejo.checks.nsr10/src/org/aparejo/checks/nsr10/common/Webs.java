package org.aparejo.checks.nsr10.common;

import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.plan.PlanMasonry;

/** How much of a wall's thickness bears, by NSR-10 D.5.4.1. */
public final class Webs {
  private Webs() {}

  public static double bearingShare(PlanMasonry masonry) throws MissingDataException {
    return masonry
        .bearingShare()
        .orElseThrow(
            () -> new MissingDataException(Texts.of("missing.solidFraction", masonry.id())));
  }
}
