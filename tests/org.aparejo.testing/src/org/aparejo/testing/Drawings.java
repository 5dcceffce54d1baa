package org.aparejo.testing;

/**
 * Makes DXF files for tests. Tags are written as codes and values between bars: {@code 0|LINE|8|A}.
 */
public final class Drawings {
  private Drawings() {}

  public static String of(String entities) {
    return of("", "", "", entities);
  }

  public static String of(String header, String layers, String blocks, String entities) {
    return (section("HEADER", header)
            + section("TABLES", "0|TABLE|2|LAYER|" + layers + "0|ENDTAB|")
            + section("BLOCKS", blocks)
            + section("ENTITIES", entities)
            + "0|EOF|")
        .replace('|', '\n');
  }

  public static String block(String name, double baseX, double baseY, String entities) {
    return "0|BLOCK|2|%s|10|%s|20|%s|%s0|ENDBLK|".formatted(name, baseX, baseY, entities);
  }

  /** Lines through the points, given as x and y in turn. */
  public static String lines(String layer, double... at) {
    StringBuilder tags = new StringBuilder();
    for (int i = 2; i < at.length; i += 2) {
      tags.append(
          "0|LINE|8|%s|10|%s|20|%s|11|%s|21|%s|"
              .formatted(layer, at[i - 2], at[i - 1], at[i], at[i + 1]));
    }
    return tags.toString();
  }

  public static String box(String layer, double x1, double y1, double x2, double y2) {
    return lines(layer, x1, y1, x2, y1, x2, y2, x1, y2, x1, y1);
  }

  public static String arc(
      String layer, double x, double y, double radius, double from, double to) {
    return "0|ARC|8|%s|10|%s|20|%s|40|%s|50|%s|51|%s|".formatted(layer, x, y, radius, from, to);
  }

  private static String section(String name, String tags) {
    return "0|SECTION|2|" + name + "|" + tags + "0|ENDSEC|";
  }
}
