package org.aparejo.drawing.sheets;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.drawing.Drawing;

/**
 * One sheet of a set of drawings.
 *
 * @param number such as E-1 for what exists, and R-1 for the retrofit
 * @param storey the one that it is the plan of
 */
public record DrawingSheet(
    String number,
    Text title,
    Kind kind,
    List<View> views,
    List<Note> notes,
    Optional<PlanStorey> storey) {
  /** What its views are. */
  public enum Kind {
    PLAN(1, 1),
    DETAILS(3, 2),
    ELEVATIONS(2, 3);

    private final int columns;
    private final int rows;

    Kind(int columns, int rows) {
      this.columns = columns;
      this.rows = rows;
    }

    public int columns() {
      return columns;
    }

    public int rows() {
      return rows;
    }

    /** The most views on a sheet. */
    public int places() {
      return columns * rows;
    }
  }

  /** A drawing, with the lines that go under its caption. */
  public record View(Text caption, Drawing drawing, List<Text> lines) {}

  /** Lines beside the drawings. */
  public record Note(Text heading, List<Text> lines) {}
}
