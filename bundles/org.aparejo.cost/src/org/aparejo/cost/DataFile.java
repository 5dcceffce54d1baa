package org.aparejo.cost;

import java.util.List;
import org.aparejo.base.files.Resources;

/** Our own tables of figures, which have no quoted cells. */
final class DataFile {
  private DataFile() {}

  /** Without the header. */
  static List<List<String>> rows(String name) {
    return Resources.text(DataFile.class, name)
        .lines()
        .skip(1)
        .map(line -> List.of(line.split(",", -1)))
        .toList();
  }
}
