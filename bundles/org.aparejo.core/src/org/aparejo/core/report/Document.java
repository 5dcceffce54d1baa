package org.aparejo.core.report;

import java.util.List;
import org.aparejo.base.text.Text;

/** What a section writes into. The format escapes all text, so none of it is ever markup. */
public interface Document {
  void heading(Text title);

  void paragraph(Text text);

  /** A titled item with its lines under it. */
  void entry(Text title, List<Text> lines);

  /** Each row has one cell for each column. */
  void table(List<TableColumn> columns, List<List<Text>> rows);

  /**
   * The head of a table's column.
   *
   * @param numeric whether its cells line up on the right
   */
  record TableColumn(Text title, boolean numeric) {}
}
