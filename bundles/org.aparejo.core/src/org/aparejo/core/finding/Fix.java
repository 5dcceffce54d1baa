package org.aparejo.core.finding;

import java.util.List;
import java.util.Map;
import org.aparejo.core.plan.ConcreteSection;

/**
 * A remedy that the workbench can apply in one step.
 *
 * @param elements the ids of what it acts on
 * @param amount for {@link Kind#TURN}, degrees anticlockwise; for {@link Kind#THICKEN}, metres
 * @param sections for {@link Kind#SECTION}, by element. A wall stands for its tie beam
 */
public record Fix(
    Kind kind, List<String> elements, double amount, Map<String, ConcreteSection> sections) {
  /**
   * What is done. The last three change the design; the rest are measures, and go into a scheme.
   */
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
    TURN,
    /** Makes walls at least this thick. */
    THICKEN,
    /** Gives columns and beams another size or steel. */
    SECTION
  }

  public static Fix on(Kind kind, List<String> elements) {
    return new Fix(kind, List.copyOf(elements), 0, Map.of());
  }

  public static Fix turn(double degrees) {
    return new Fix(Kind.TURN, List.of(), degrees, Map.of());
  }

  public static Fix thicken(List<String> walls, double thicknessM) {
    return new Fix(Kind.THICKEN, List.copyOf(walls), thicknessM, Map.of());
  }

  public static Fix sections(Map<String, ConcreteSection> byElement) {
    return new Fix(Kind.SECTION, List.copyOf(byElement.keySet()), 0, Map.copyOf(byElement));
  }

  /** Whether it changes the size of what is drawn, rather than adding a measure. */
  public boolean isSizing() {
    return kind == Kind.THICKEN || kind == Kind.SECTION;
  }
}
