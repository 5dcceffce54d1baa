package org.aparejo.core.finding;

import java.util.List;
import java.util.Map;
import org.aparejo.base.geometry.Segment;
import org.aparejo.core.plan.ConcreteSection;

/**
 * A remedy that the workbench can apply in one step.
 *
 * @param elements the ids of what it acts on
 * @param amount for {@link Kind#TURN}, degrees anticlockwise; for {@link Kind#THICKEN} and {@link
 *     Kind#REPLACE_COLUMN}, metres
 * @param sections for {@link Kind#SECTION}, by element. A wall stands for its tie beam
 * @param props for {@link Kind#SUPPORT} and {@link Kind#DIVIDE}
 */
public record Fix(
    Kind kind,
    List<String> elements,
    double amount,
    Map<String, ConcreteSection> sections,
    List<Prop> props) {
  /**
   * Columns under both ends of a line, and between them, down to the ground, with a beam on them.
   *
   * @param storey the id of the storey that the line stands in
   * @param line of no length for a single column
   * @param spanM the most between columns
   * @param sideM of the columns on the ground storey
   */
  public record Prop(String storey, Segment line, double spanM, double sideM) {}

  /** What is done. The last four change the design; the rest are measures, and go into a scheme. */
  public enum Kind {
    /** Tie columns and beams wherever a storey lacks them. */
    CONFINE,
    TIE_BEAM,
    /** Mesh and 30 mm of plaster on one face of each wall. */
    MESH_JACKET,
    /** A second leaf of new masonry on the inner face of each wall. */
    SECOND_LEAF,
    LINTEL,
    INFILL,
    REMOVE,
    /** Mends damaged walls. */
    REPAIR,
    /** Carries walls that stand on nothing. */
    SUPPORT,
    /** Puts a square column with this side in the place of each. */
    REPLACE_COLUMN,
    /** Turns the whole plan. */
    TURN,
    /** Puts tie columns evenly between the ends of each prop's line, in its storey alone. */
    DIVIDE,
    /** Makes walls at least this thick. */
    THICKEN,
    /** Gives columns and beams another size or steel. */
    SECTION
  }

  public static Fix on(Kind kind, List<String> elements) {
    return new Fix(kind, List.copyOf(elements), 0, Map.of(), List.of());
  }

  public static Fix support(List<String> walls, List<Prop> props) {
    return new Fix(Kind.SUPPORT, List.copyOf(walls), 0, Map.of(), List.copyOf(props));
  }

  public static Fix divide(List<String> walls, List<Prop> panels) {
    return new Fix(Kind.DIVIDE, List.copyOf(walls), 0, Map.of(), List.copyOf(panels));
  }

  public static Fix replaceColumns(List<String> columns, double sideM) {
    return new Fix(Kind.REPLACE_COLUMN, List.copyOf(columns), sideM, Map.of(), List.of());
  }

  public static Fix turn(double degrees) {
    return new Fix(Kind.TURN, List.of(), degrees, Map.of(), List.of());
  }

  public static Fix thicken(List<String> walls, double thicknessM) {
    return new Fix(Kind.THICKEN, List.copyOf(walls), thicknessM, Map.of(), List.of());
  }

  public static Fix sections(Map<String, ConcreteSection> byElement) {
    return new Fix(
        Kind.SECTION, List.copyOf(byElement.keySet()), 0, Map.copyOf(byElement), List.of());
  }

  /** Whether it changes the size of what is drawn, rather than adding a measure. */
  public boolean isSizing() {
    return kind == Kind.DIVIDE || kind == Kind.THICKEN || kind == Kind.SECTION;
  }
}
