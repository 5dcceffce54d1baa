package org.aparejo.drawing.paper;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.text.Text;
import org.aparejo.core.report.Document;
import org.aparejo.drawing.Drawing;

/** One thing on a sheet. The layout chooses where it goes. */
public sealed interface Panel {
  Text caption();

  /**
   * A drawing in metres, at true size.
   *
   * @param lines go under its caption
   * @param scales the denominators that suit it, the best first. If none fits, the next usual one
   *     is taken
   * @param storey of a floor plan, such as E1 for the ground storey as found and R1 for it
   *     retrofitted. In CAD its walls have a layer of their own, such as E1-WALLS
   */
  record View(
      Text caption,
      Drawing drawing,
      List<Text> lines,
      List<Integer> scales,
      Optional<String> storey)
      implements Panel {
    public static final List<Integer> PLAN = List.of(50, 75, 100);
    public static final List<Integer> DETAIL = List.of(10, 15, 20, 25);

    public View(Text caption, Drawing drawing, List<Text> lines, List<Integer> scales) {
      this(caption, drawing, lines, scales, Optional.empty());
    }
  }

  /** Its rows run on into another column or sheet, under the same heads. */
  record Table(Text caption, List<Document.TableColumn> columns, List<List<Cell>> rows)
      implements Panel {}

  /**
   * @param sketch in millimetres on paper, such as the shape of a bar
   */
  record Cell(Text text, Optional<Drawing> sketch) {
    public static Cell of(Text text) {
      return new Cell(text, Optional.empty());
    }
  }

  /** Paragraphs, which run on like a table's rows. */
  record Note(Text caption, List<Text> lines) implements Panel {}
}
