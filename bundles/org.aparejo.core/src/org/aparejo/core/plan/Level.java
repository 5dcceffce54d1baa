package org.aparejo.core.plan;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.internal.Texts;

/** The part of one storey that hangs together by its walls and slabs. Most storeys are one. */
public final class Level {
  private final String storey;
  private final int index;
  private final OptionalDouble heightM;
  private final Members members;
  private final List<Run> runs;

  public Level(String storey, int index, OptionalDouble heightM, Members members, List<Run> runs) {
    this.storey = storey;
    this.index = index;
    this.heightM = heightM;
    this.members = members;
    this.runs = List.copyOf(runs);
  }

  /** The id of its storey. */
  public String storey() {
    return storey;
  }

  /** Of its storey; the ground storey is 0. */
  public int index() {
    return index;
  }

  public OptionalDouble heightM() {
    return heightM;
  }

  /** For a rule that cannot do without it. */
  public double knownHeightM() throws MissingDataException {
    return heightM.orElseThrow(() -> new MissingDataException(Texts.of("missing.height", storey)));
  }

  public Members members() {
    return members;
  }

  public List<Run> runs() {
    return runs;
  }

  /** The slabs on top of it, less their voids. */
  public double areaM2() {
    return members.slabs().stream().mapToDouble(slab -> slab.region().area()).sum();
  }

  /** Ids that tell it from the other levels of its storey: its slabs, or with none its walls. */
  public List<String> names() {
    return members.slabs().isEmpty()
        ? members.walls().stream().map(PlanWall::id).toList()
        : members.slabs().stream().map(PlanSlab::id).toList();
  }

  public boolean hasConcreteSlab() {
    return members.slabs().stream().anyMatch(PlanSlab::concrete);
  }

  /** A floor or roof is as rigid as most of it: whether over half of its area is concrete. */
  public boolean isRigid() {
    double concreteM2 =
        members.slabs().stream()
            .filter(PlanSlab::concrete)
            .mapToDouble(slab -> slab.region().area())
            .sum();
    return !Tolerance.atMost(concreteM2, areaM2() / 2);
  }

  /** The rectangle around its slabs, if it has any. */
  public Optional<Box> slabBox() {
    return members.slabs().stream().map(slab -> slab.outline().box()).reduce(Box::union);
  }

  /** From the point to its nearest run or slab; infinite if it has neither. */
  public double distanceM(Point point) {
    double least = Double.POSITIVE_INFINITY;
    for (Run run : runs) {
      least = Math.min(least, run.line().distance(point));
    }
    for (PlanSlab slab : members.slabs()) {
      least = Math.min(least, slab.region().distance(point));
    }
    return least;
  }
}
