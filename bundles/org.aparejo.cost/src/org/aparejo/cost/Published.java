package org.aparejo.cost;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.aparejo.core.works.PriceItem;

/** An item's code and price in the official list that the example comes from. */
record Published(String code, double price) {
  static final String CURRENCY = "COP";

  private static final Map<String, Published> BY_KEY =
      DataFile.rows("prices-valle-2024.csv").stream()
          .collect(Collectors.toMap(row -> row.get(0), Published::parse));

  static Optional<Published> of(PriceItem item) {
    return Optional.ofNullable(BY_KEY.get(item.key()));
  }

  private static Published parse(List<String> row) {
    return new Published(row.get(1), Double.parseDouble(row.get(2)));
  }
}
