package org.aparejo.core.plan;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The things that a storey, or a part of one, is built of. */
public record Members(
    List<PlanWall> walls,
    List<PlanColumn> columns,
    List<PlanBeam> beams,
    List<PlanSlab> slabs,
    List<PlanParapet> parapets) {

  /** Of them all, and of the walls' openings. */
  public Set<String> ids() {
    Set<String> ids = new HashSet<>();
    walls.forEach(wall -> ids.add(wall.id()));
    walls.forEach(wall -> wall.openings().forEach(opening -> ids.add(opening.id())));
    columns.forEach(column -> ids.add(column.id()));
    beams.forEach(beam -> ids.add(beam.id()));
    slabs.forEach(slab -> ids.add(slab.id()));
    parapets.forEach(parapet -> ids.add(parapet.id()));
    return ids;
  }
}
