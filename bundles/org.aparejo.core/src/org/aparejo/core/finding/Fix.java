package org.aparejo.core.finding;

import java.util.List;

/**
 * A remedy that the workbench can apply in one step.
 *
 * @param elements the ids of what it acts on
 * @param degrees for {@link Kind#TURN}, anticlockwise
 */
public record Fix(Kind kind, List<String> elements, double degrees) {
  /** What is done. All but a turn are measures, and go into a scheme. */
  public enum Kind {
    /** Tie columns and beams wherever a storey lacks them. */
    CONFINE,
    TIE_BEAM,
    /** Mesh and 30 mm of plaster on one face of each wall. */
    MESH_JACKET,
    LINTEL,
    INFILL,
    REMOVE,
    /** Turns the whole plan. */
    TURN
  }

  public static Fix on(Kind kind, List<String> elements) {
    return new Fix(kind, List.copyOf(elements), 0);
  }
}
