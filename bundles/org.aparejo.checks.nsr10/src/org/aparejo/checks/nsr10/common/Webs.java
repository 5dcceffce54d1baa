package org.aparejo.checks.nsr10.common;

import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.plan.PlanMasonry;

/** How much of a wall's thickness bears, by NSR-10 D.5.4.1. */
public final class Webs {
  private Webs() {}

  public static boolean hasHorizontalCores(PlanMasonry masonry) {
    return masonry.kind() == PlanMasonry.Kind.BLOCK_4 || masonry.kind() == PlanMasonry.Kind.BLOCK_5;
  }

  /** A horizontally cored unit is bedded on its whole face, and a grouted one bears all through. */
  public static double bearingShare(PlanMasonry masonry) throws MissingDataException {
    return hasHorizontalCores(masonry) || masonry.groutStrengthMpa().isPresent()
        ? 1
        : masonry
            .solidFraction()
            .orElseThrow(
                () -> new MissingDataException(Texts.of("missing.solidFraction", masonry.id())));
  }
}
