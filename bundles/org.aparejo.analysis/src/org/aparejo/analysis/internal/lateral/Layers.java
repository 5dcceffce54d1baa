package org.aparejo.analysis.internal.lateral;

import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.plan.PlanLeaf;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.plan.Stretch;

/** How much a scheme's jackets and leaves stiffen a wall. */
public final class Layers {
  /** The least of AIS 410-23, Table 4.3-1. */
  private static final double PLASTER_MPA = 10;

  private static final double CONCRETE_MPA = 17.5;

  /** The modulus of a masonry, in MPa. */
  public interface Moduli {
    double of(PlanMasonry masonry, String element) throws MissingDataException;
  }

  private Layers() {}

  /** The sum of modulus times thickness over its jackets and leaves, in MPa·m. */
  public static double rigidity(Stretch stretch, Moduli moduli) throws MissingDataException {
    PlanMasonry masonry = stretch.wall().masonry();
    double sum = 0;
    for (PlanJacket jacket : stretch.jackets()) {
      // Nothing anchors plain plaster, so it only adds to the units' net section.
      double modulusMpa =
          jacket.kind() == PlanJacket.Kind.PLASTER
              ? moduli.of(masonry, stretch.wall().id())
                  / (masonry.kind().hasHorizontalCores() ? masonry.solidFraction().orElse(1) : 1)
              : castMpa(jacket.kind());
      sum += modulusMpa * jacket.faces() * jacket.thicknessM();
    }
    for (PlanLeaf leaf : stretch.leaves()) {
      sum += moduli.of(leaf.masonry(), stretch.wall().id()) * leaf.thicknessM();
    }
    return sum;
  }

  /** As NSR-10 D.5.2.1.3 has it for grout. */
  private static double castMpa(PlanJacket.Kind kind) {
    return 2500 * Math.sqrt(kind == PlanJacket.Kind.MESH ? PLASTER_MPA : CONCRETE_MPA);
  }
}
