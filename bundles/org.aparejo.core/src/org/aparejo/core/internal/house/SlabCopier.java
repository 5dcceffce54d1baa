package org.aparejo.core.internal.house;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Region;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.model.casa.Slab;
import org.aparejo.model.casa.SlabKind;
import org.aparejo.model.casa.SlabVoid;

/** Copies slabs as they are after the works. */
record SlabCopier(Works works) {
  /** A joint leaves several pieces, all with the slab's id. */
  List<PlanSlab> standing(Slab slab) {
    List<Region> cuts = works.cuts.through(slab);
    List<Region> patches = works.patchesOf(slab);
    if (cuts.isEmpty() && patches.isEmpty() || !slab.getOutline().isSimple()) {
      return List.of(
          copy(
              slab,
              slab.getOutline(),
              slab.getVoids().stream().map(SlabVoid::getOutline).toList(),
              Values.region(slab)));
    }
    Region voids = Values.voids(slab).minus(Region.union(patches));
    return pieces(slab, Region.of(slab.getOutline()).minus(Region.union(cuts)), voids);
  }

  List<PlanSlab> demolished(Slab slab) {
    return Values.region(slab).intersection(Region.union(works.cuts.through(slab))).parts().stream()
        .filter(part -> !part.isEmpty())
        .map(part -> copy(slab, part.rings().get(0), List.of(), part))
        .toList();
  }

  /** A cut that reaches no edge makes a void. */
  private List<PlanSlab> pieces(Slab slab, Region gross, Region voids) {
    return gross.parts().stream()
        .filter(Region::isMoreThanSliver)
        .map(
            piece ->
                copy(
                    slab,
                    piece.rings().get(0),
                    Stream.concat(
                            piece.rings().stream().skip(1),
                            voids.intersection(piece).parts().stream()
                                .filter(Region::isMoreThanSliver)
                                .map(hole -> hole.rings().get(0)))
                        .toList(),
                    piece.minus(voids)))
        .toList();
  }

  private PlanSlab copy(Slab slab, Outline outline, List<Outline> voids, Region region) {
    boolean replaced = works.lightRoofs.containsKey(slab);
    List<PlanSlab.Layer> layers =
        slab.getLayers().stream()
            .map(layer -> new PlanSlab.Layer(layer.getName(), layer.getLoad()))
            .toList();
    double deadKpa =
        Math.max(slab.getDeadLoad(), layers.stream().mapToDouble(PlanSlab.Layer::loadKpa).sum());
    return new PlanSlab(
        slab.getId(),
        slab.getKind() == SlabKind.CONCRETE && !replaced,
        outline,
        voids,
        region,
        Values.unlessZero(replaced ? works.lightRoofs.get(slab).getDeadLoad() : deadKpa),
        slab.getLiveLoad(),
        replaced ? OptionalDouble.empty() : Values.optional(slab.getThickness()),
        Values.optional(slab.getSpanAngle()),
        slab.isRibbed(),
        Values.optional(slab.getSpan()),
        slab.isSetSupport()
            ? Optional.of(PlanSlab.Support.valueOf(slab.getSupport().name()))
            : Optional.empty(),
        replaced ? List.of() : layers);
  }
}
