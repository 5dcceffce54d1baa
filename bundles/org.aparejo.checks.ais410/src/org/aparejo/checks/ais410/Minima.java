package org.aparejo.checks.ais410;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The least wall areas of Tables 6.8-1 and 6.8-2. */
final class Minima {
  private static final Map<Column, Values> TABLES = load();

  /** The ground storey is level 1. */
  record Column(boolean confined, int storeys, boolean lightRoof, int level) {}

  private record Values(double[] sa, double[] percent) {}

  private Minima() {}

  /** Beyond the last row it grows with Sa. Empty for a house that the tables have no column for. */
  static Optional<Double> percent(Column column, double sa) {
    return Optional.ofNullable(TABLES.get(column))
        .map(
            values ->
                Lines.between(values.sa(), values.percent(), sa)
                    * Math.max(1, sa / values.sa()[values.sa().length - 1]));
  }

  private static Map<Column, Values> load() {
    try (InputStream in = Minima.class.getResourceAsStream("minima.csv")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .skip(1)
          .map(line -> line.split(","))
          .collect(
              Collectors.groupingBy(
                  row ->
                      new Column(
                          row[0].equals("confined"),
                          Integer.parseInt(row[1]),
                          row[2].equals("light"),
                          Integer.parseInt(row[3])),
                  Collectors.collectingAndThen(
                      Collectors.toList(),
                      rows -> new Values(figures(rows, 4), figures(rows, 5)))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static double[] figures(List<String[]> rows, int column) {
    return rows.stream().mapToDouble(row -> Double.parseDouble(row[column])).toArray();
  }
}
