package org.aparejo.dxf.walls;

import java.util.HashSet;
import java.util.OptionalDouble;
import java.util.Set;
import org.aparejo.dxf.DrawingUnit;
import org.aparejo.dxf.DxfDrawing;

/**
 * How a drawing is to be read.
 *
 * @param walls the layers that walls are drawn on
 * @param columns the layers that columns are drawn on
 * @param openings the layers whose lines in a wall mark a door or a window
 * @param thicknessM of the walls that are drawn as one line
 */
public record Reading(
    DrawingUnit unit,
    Set<String> walls,
    Set<String> columns,
    Set<String> openings,
    OptionalDouble thicknessM) {
  /** Under every least thickness of the checks, so that a wall left at it cannot pass. */
  public static final double UNKNOWN_THICKNESS_M = 0.09;

  /** With the layers of columns and openings that their names suggest. */
  public static Reading of(
      DxfDrawing drawing, DrawingUnit unit, Set<String> walls, OptionalDouble thicknessM) {
    Set<String> others = new HashSet<>(drawing.shownLayers());
    others.removeAll(walls);
    return new Reading(
        unit,
        Set.copyOf(walls),
        LayerNames.matching(others, LayerNames.COLUMNS),
        LayerNames.matching(others, LayerNames.OPENINGS),
        thicknessM);
  }
}
