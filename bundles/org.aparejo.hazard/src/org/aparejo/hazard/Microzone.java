package org.aparejo.hazard;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A zone of the seismic microzonation of Bogotá or Cali.
 *
 * @param municipality the city's DANE code
 * @param curves one, or two where the decree gives one for short and one for long periods
 */
public record Microzone(String municipality, String city, String name, List<Curve> curves) {
  private static final Pattern CURVE_SUFFIX = Pattern.compile("-T[CL]$", Pattern.CASE_INSENSITIVE);
  private static final Pattern IGNORED = Pattern.compile("[\\p{M}\\p{Z}\\p{P}\\s]");
  private static final List<Microzone> ALL = load();

  public static List<Microzone> all() {
    return ALL;
  }

  /**
   * With or without its city, whatever the case, accents and hyphens. Naming one curve gives both.
   */
  public static Optional<Microzone> named(String name) {
    for (Microzone zone : ALL) {
      if (zone.name.equals(name)) {
        return Optional.of(zone);
      }
    }
    String wanted = folded(CURVE_SUFFIX.matcher(name).replaceFirst(""));
    return ALL.stream()
        .filter(
            zone ->
                wanted.equals(folded(zone.name)) || wanted.equals(folded(zone.city + zone.name)))
        .findFirst();
  }

  private static String folded(String name) {
    return IGNORED
        .matcher(Normalizer.normalize(name, Normalizer.Form.NFD))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }

  private static List<Microzone> load() {
    Map<List<String>, List<Curve>> zones = new LinkedHashMap<>();
    for (List<String> row : Table.rows("microzones.csv")) {
      double[] figures = row.stream().skip(3).mapToDouble(Double::parseDouble).toArray();
      zones
          .computeIfAbsent(
              List.of(row.get(0), row.get(1), CURVE_SUFFIX.matcher(row.get(2)).replaceFirst("")),
              zone -> new ArrayList<>())
          .add(new Curve(figures[0], figures[1], figures[2], figures[3], figures[4], figures[5]));
    }
    List<Microzone> all = new ArrayList<>();
    zones.forEach(
        (key, curves) ->
            all.add(new Microzone(key.get(0), key.get(1), key.get(2), List.copyOf(curves))));
    return List.copyOf(all);
  }
}
