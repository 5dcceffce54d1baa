package org.aparejo.portfolio;

import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.tables.Cell;
import org.aparejo.tables.Header;
import org.aparejo.tables.Row;

/** Where a survey sheet has each column. */
final class Layout {
  private final Header<Column> header;
  private final int[] positions;

  private Layout(Header<Column> header) {
    this.header = header;
    positions = Stream.of(Column.values()).mapToInt(header::position).toArray();
  }

  /** Empty if the row is no header. */
  static Optional<Layout> of(Row row) throws BadInputException {
    return Header.of(row, Column.NAMES, Column.REQUIRED).map(Layout::new);
  }

  Header<Column> header() {
    return header;
  }

  boolean has(Column column) {
    return positions[column.ordinal()] >= 0;
  }

  Cell cell(Row row, Column column) {
    return row.cell(positions[column.ordinal()]);
  }
}
