package org.aparejo.core.report;

import java.util.List;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Plot;
import org.aparejo.core.finding.Step;

/** What a section writes into. The format escapes all text, so none of it is ever markup. */
public interface Document {
  void heading(Text title);

  default void subheading(Text title) {
    paragraph(title);
  }

  void paragraph(Text text);

  /** A calculation, a line for each step. */
  default void steps(List<Step> steps) {
    steps.forEach(
        step ->
            paragraph(Text.join("; ", List.of(step.equation(), step.meaning(), step.source()))));
  }

  /** A format without pictures leaves it out. */
  default void plot(Plot plot) {}

  /** A format without pictures leaves them out. One that cannot be read is noted in its place. */
  default void photographs(List<Photograph> photographs) {}

  /** A titled item with its lines under it. */
  void entry(Text title, List<Text> lines);

  /** Each row has one cell for each column. */
  void table(List<TableColumn> columns, List<List<Text>> rows);

  /**
   * The head of a table's column.
   *
   * @param numeric whether its cells line up on the right
   */
  record TableColumn(Text title, boolean numeric) {
    public static TableColumn words(Text title) {
      return new TableColumn(title, false);
    }

    public static TableColumn figures(Text title) {
      return new TableColumn(title, true);
    }
  }
}
