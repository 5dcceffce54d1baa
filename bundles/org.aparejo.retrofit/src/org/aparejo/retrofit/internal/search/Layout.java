package org.aparejo.retrofit.internal.search;

import java.util.Set;
import org.aparejo.core.wallarea.WallAreaTerms;
import org.aparejo.retrofit.MeasureKind;

/**
 * What is settled before any pier is chosen for: the new walls, the roof, and the remedies of the
 * checklist that those call for.
 *
 * @param uses which of walls and a light roof it has
 * @param unmended how many rules fail that new walls might mend
 */
record Layout(Bench.Trial trial, WallAreaTerms terms, Set<MeasureKind> uses, long unmended) {
  double cost() {
    return trial.bill().knownCost();
  }
}
