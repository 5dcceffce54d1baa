package org.aparejo.checks.manual.checklist;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.PlanLeaf;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Plaster;
import org.aparejo.core.plan.Stretch;

/** Gathers the walls that are too thin under one item, and tells for each what would mend it. */
public final class ThinWalls {
  /** The most plaster, old and new, that counts against slenderness. */
  public static final double MOST_PLASTER_M = 2 * Plaster.COAT_M;

  private final double mostCoatsM;
  private final boolean stripping;
  private final Map<String, Defect> coated = new LinkedHashMap<>();
  private final Set<String> plastered = new HashSet<>();
  private final Set<String> beyondCoats = new LinkedHashSet<>();

  /**
   * @param mostCoatsM what coats may add to the masonry
   * @param stripping whether old plaster must come off before a new coat goes on
   */
  public ThinWalls(double mostCoatsM, boolean stripping) {
    this.mostCoatsM = mostCoatsM;
    this.stripping = stripping;
  }

  /** Without plaster, and with any second leaf. */
  public static double masonryM(Stretch stretch) {
    return stretch.wall().thicknessM()
        + stretch.leaves().stream().mapToDouble(PlanLeaf::thicknessM).sum();
  }

  /** With structural plaster and jackets, up to {@link #MOST_PLASTER_M}. */
  public static double plasteredM(Stretch stretch) {
    return Math.min(stretch.structuralThicknessM(), masonryM(stretch) + MOST_PLASTER_M);
  }

  /** The stretch falls short of this thickness. */
  public void add(Level level, Stretch stretch, double neededM) {
    PlanWall wall = stretch.wall();
    double shortM = neededM - masonryM(stretch);
    if (!Tolerance.atMost(shortM, mostCoatsM)) {
      beyondCoats.add(wall.id());
      return;
    }
    double keptM = stripping ? 0 : wall.plaster().structuralFaces() * Plaster.COAT_M;
    double coatsM =
        Math.max(Plaster.COAT_M, Math.ceil(1000 * (shortM - keptM - Tolerance.ROUNDING)) / 1000);
    coated.merge(
        wall.id(),
        Defect.of(Defect.THIN, level.storey(), List.of(wall.id())).by(coatsM),
        (one, other) -> one.amountM() >= other.amountM() ? one : other);
    if (stripping && wall.plaster().faces() > 0) {
      plastered.add(wall.id());
    }
  }

  public void tell(Tally tally) {
    coated.keySet().removeAll(beyondCoats);
    coated.forEach(
        (id, thin) -> {
          tally.blame(thin, true);
          if (plastered.contains(id)) {
            tally.blame(Defect.of(Defect.OLD_PLASTER, thin.storey(), thin.elements()), true);
          }
        });
    if (!beyondCoats.isEmpty()) {
      tally.offer(Fix.Kind.SECOND_LEAF, beyondCoats, true);
    }
  }
}
