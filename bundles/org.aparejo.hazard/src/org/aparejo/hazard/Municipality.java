package org.aparejo.hazard;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A municipality of NSR-10 Appendix A-4, as amended by Decrees 92 of 2011, 945 of 2017 and 1711 of
 * 2021.
 *
 * @param code its five-digit DANE code
 */
public record Municipality(String code, String department, String name, double aa, double av) {
  private static final List<Municipality> ALL =
      Table.rows("municipalities.csv").stream()
          .map(
              row ->
                  new Municipality(
                      row.get(0),
                      row.get(1),
                      row.get(2),
                      Double.parseDouble(row.get(3)),
                      Double.parseDouble(row.get(4))))
          .toList();

  private static final Map<String, Municipality> BY_CODE =
      ALL.stream().collect(Collectors.toMap(Municipality::code, each -> each));

  public static List<Municipality> all() {
    return ALL;
  }

  /** A code of four digits is one whose leading zero a spreadsheet dropped. */
  public static Optional<Municipality> withCode(String code) {
    return Optional.ofNullable(BY_CODE.get(code.length() == 4 ? "0" + code : code));
  }

  public Zone zone() {
    return Zone.of(aa, av);
  }
}
