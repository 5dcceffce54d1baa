package org.aparejo.core.internal.house;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aparejo.core.plan.Architecture;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.LightRoof;
import org.aparejo.model.casa.Slab;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.TitleBlock;
import org.aparejo.model.geometry.Extents;
import org.eclipse.jdt.annotation.Nullable;

/** Copies the rooms, stairs and roof slopes of the storeys that the works leave. */
final class ArchitectureCopier {
  private ArchitectureCopier() {}

  static Architecture of(House house, Works works) {
    List<Architecture.Room> rooms = new ArrayList<>();
    List<Architecture.Stair> stairs = new ArrayList<>();
    Map<String, Architecture.Pitch> pitches = new HashMap<>();
    for (Storey storey : works.kept(house.getStoreys())) {
      storey
          .getRooms()
          .forEach(
              room ->
                  rooms.add(
                      new Architecture.Room(
                          room.getId(),
                          storey.getId(),
                          Values.text(room.getName()),
                          room.getAt())));
      storey
          .getStairs()
          .forEach(
              stair ->
                  stairs.add(
                      new Architecture.Stair(
                          stair.getId(), storey.getId(), Extents.line(stair), stair.getWidth())));
      storey
          .getSlabs()
          .forEach(slab -> pitch(slab, works).ifPresent(pitch -> pitches.put(slab.getId(), pitch)));
    }
    return new Architecture(
        List.copyOf(rooms),
        List.copyOf(stairs),
        Map.copyOf(pitches),
        Values.optional(
            Optional.ofNullable(house.getTitleBlock()).map(TitleBlock::getNorth).orElse(null)));
  }

  private static Optional<Architecture.Pitch> pitch(Slab slab, Works works) {
    if (works.lightRoofs.containsKey(slab)) {
      LightRoof roof = works.lightRoofs.get(slab);
      return pitch(roof.getPitch(), roof.getFall(), roof.isRidge());
    }
    return pitch(slab.getPitch(), slab.getFall(), slab.isRidge());
  }

  private static Optional<Architecture.Pitch> pitch(
      @Nullable Double percent, @Nullable Double fallDegrees, boolean ridge) {
    return percent == null
        ? Optional.empty()
        : Optional.of(new Architecture.Pitch(percent, Values.optional(fallDegrees), ridge));
  }
}
