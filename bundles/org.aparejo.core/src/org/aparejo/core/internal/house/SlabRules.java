package org.aparejo.core.internal.house;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Region;
import org.aparejo.model.casa.Slab;
import org.aparejo.model.casa.SlabVoid;
import org.eclipse.emf.ecore.EObject;

/** What slabs and their voids must meet. */
final class SlabRules {
  private record Drawn(Slab slab, Region region) {}

  private SlabRules() {}

  static void check(List<Slab> slabs, Faults faults) {
    List<Drawn> sound = new ArrayList<>();
    for (Slab slab : slabs) {
      if (!faults.isFull() && hasSoundOutlines(slab, faults)) {
        Region region = Values.region(slab);
        if (region.isMoreThanSliver()) {
          sound.add(new Drawn(slab, region));
        } else {
          faults.add(slab, "slab.noArea");
        }
      }
    }
    faults.clashes(
        sound,
        drawn -> drawn.region().box(),
        (one, other) -> one.region().intersection(other.region()).isMoreThanSliver(),
        (later, earlier) -> faults.add(later.slab(), "slab.overlap", earlier.slab().getId()));
  }

  private static boolean hasSoundOutlines(Slab slab, Faults faults) {
    if (!isSimple(slab, slab.getOutline(), faults)) {
      return false;
    }
    boolean sound = true;
    for (SlabVoid hole : slab.getVoids()) {
      if (!isSimple(hole, hole.getOutline(), faults)) {
        sound = false;
      } else if (Region.of(hole.getOutline())
          .minus(Region.of(slab.getOutline()))
          .isMoreThanSliver()) {
        faults.add(hole, "void.outside", slab.getId());
      }
    }
    return sound;
  }

  static boolean isSimple(EObject owner, Outline outline, Faults faults) {
    boolean simple = outline.isSimple();
    if (!simple) {
      faults.add(owner, outline.corners().size() < 3 ? "outline.few" : "outline.crosses");
    }
    return simple;
  }
}
