package org.aparejo.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.aparejo.base.input.BadInputException;

/** Which column holds what. Names match in any case, with or without accents, spaces or signs. */
public final class Header<K> {
  private final Row row;
  private final Map<K, Integer> columns;

  private Header(Row row, Map<K, Integer> columns) {
    this.row = row;
    this.columns = columns;
  }

  /**
   * The header, if the row names all that is required.
   *
   * @param names what each column may be called, the likeliest first. A remark in brackets after a
   *     name is passed over
   * @throws BadInputException if two columns have the one name, since either might be meant
   */
  public static <K> Optional<Header<K>> of(Row row, Map<K, List<String>> names, Set<K> required)
      throws BadInputException {
    List<String> titles =
        row.cells().stream()
            .map(cell -> Cell.fold(cell.text().replaceFirst("(?s)(?<=.)[(\\[].*", "")))
            .toList();
    Map<K, Integer> columns = new HashMap<>();
    names.forEach(
        (key, known) ->
            known.stream()
                .map(name -> titles.indexOf(Cell.fold(name)))
                .filter(index -> index >= 0)
                .findFirst()
                .ifPresent(index -> columns.put(key, index)));
    if (!columns.keySet().containsAll(required)) {
      return Optional.empty();
    }
    for (int column : columns.values()) {
      if (titles.lastIndexOf(titles.get(column)) != column) {
        throw new BadInputException(row.problem(Texts.of("twice", row.cell(column).text())));
      }
    }
    return Optional.of(new Header<>(row, columns));
  }

  public Row row() {
    return row;
  }

  /** From 0; -1 where the sheet has no such column. */
  public int position(K key) {
    return columns.getOrDefault(key, -1);
  }

  /** Empty where the sheet has no such column. */
  public Cell cell(Row data, K key) {
    return data.cell(position(key));
  }

  /** Whether the row spills past the header, as when a decimal comma is taken for a delimiter. */
  public boolean isOverrunBy(Row data) {
    return data.sheet().isEmpty() && !data.isEmptyFrom(row.width());
  }
}
