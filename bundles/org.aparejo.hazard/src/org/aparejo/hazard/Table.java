package org.aparejo.hazard;

import java.util.List;
import org.aparejo.base.files.Resources;

/** Reads the tables that ship in this package, which have a head row and no quoted cells. */
final class Table {
  private Table() {}

  static List<List<String>> rows(String name) {
    return Resources.text(Table.class, name)
        .lines()
        .skip(1)
        .map(line -> List.of(line.split(",")))
        .toList();
  }
}
