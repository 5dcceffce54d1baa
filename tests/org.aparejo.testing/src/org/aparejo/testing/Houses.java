package org.aparejo.testing;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.file.HouseFile;
import org.aparejo.model.validation.Places;

/** Houses for tests, written as they would be in a file, with single quotes for double ones. */
public final class Houses {
  /** Sa = 0.5 in the intermediate zone. */
  public static final String SITE = "<site aa='0.2' av='0.2' soil='B'/>";

  /** Solid brick as {@code m}, and block 4 as {@code b4}. */
  public static final String MASONRIES =
      "<masonry id='m' unit='solidBrick' density='18'/><masonry id='b4' unit='block4' density='8'/>";

  private Houses() {}

  public static House example(String name) {
    return parse(TestFiles.text(TestFiles.example(name)));
  }

  /** The parts after {@link #SITE} and {@link #MASONRIES}. */
  public static House of(String... parts) {
    return parse(xml(SITE + MASONRIES + String.join("", parts)));
  }

  public static String xml(String content) {
    return "<casa:House xmlns:casa='urn:aparejo:casa:1'>" + content + "</casa:House>";
  }

  public static House parse(String xml) {
    try {
      return HouseFile.parse(xml).house();
    } catch (BadInputException e) {
      throw new IllegalArgumentException(e);
    }
  }

  /** A storey 2.4 m high. */
  public static String storey(String id, String... parts) {
    return "<storey id='" + id + "' height='2.4'>" + String.join("", parts) + "</storey>";
  }

  /** A wall of 0.12 m solid brick. */
  public static String wall(String id, String from, String to, String... openings) {
    return "<wall id='%s' from='%s' to='%s' masonry='m' thickness='0.12'>%s</wall>"
        .formatted(id, from, to, String.join("", openings));
  }

  /** The same wall, but not structural. */
  public static String partition(String id, String from, String to, String... openings) {
    return wall(id, from, to, openings).replace("<wall", "<wall structural='false'");
  }

  public static String door(String id, double offset, double width) {
    return "<opening id='%s' kind='door' offset='%s' width='%s' height='2.1'/>"
        .formatted(id, offset, width);
  }

  public static String window(String id, double offset, double width) {
    return "<opening id='%s' kind='window' offset='%s' width='%s' sill='1' height='1'/>"
        .formatted(id, offset, width);
  }

  /** A concrete slab of 3 kPa. */
  public static String slab(String id, String outline, String... voids) {
    return "<slab id='%s' kind='concrete' deadLoad='3' outline='%s'>%s</slab>"
        .formatted(
            id,
            outline,
            Stream.of(voids).map("<void outline='%s'/>"::formatted).collect(Collectors.joining()));
  }

  /** Columns 0.15 m square with four bars, named by the prefix and a number from 1. */
  public static String columns(String prefix, String... places) {
    return IntStream.range(0, places.length)
        .mapToObj(
            i ->
                "<column id='%s%s' at='%s' width='0.15' depth='0.15' bars='4'/>"
                    .formatted(prefix, i + 1, places[i]))
        .collect(Collectors.joining());
  }

  /** Walls S, E, N and W around a 4 m square, and its slab L, each followed by the suffix. */
  public static String room(String suffix) {
    return slab("L" + suffix, "0,0 4,0 4,4 0,4")
        + wall("S" + suffix, "0,0", "4,0")
        + wall("E" + suffix, "4,0", "4,4")
        + wall("N" + suffix, "4,4", "0,4")
        + wall("W" + suffix, "0,4", "0,0");
  }

  /** Storeys P1, P2 and so on, each a {@link #room}, with a column in each corner if confined. */
  public static String rooms(int storeys, boolean confined) {
    return IntStream.rangeClosed(1, storeys)
        .mapToObj(
            n ->
                storey(
                    "P" + n,
                    room("" + n),
                    confined ? columns("K" + n + "-", "0,0", "4,0", "4,4", "0,4") : ""))
        .collect(Collectors.joining());
  }

  public static <T> List<T> all(House house, Class<T> type) {
    return Places.contents(house).stream().filter(type::isInstance).map(type::cast).toList();
  }

  public static Wall wall(House house, String id) {
    return (Wall) Places.find(house, id).orElseThrow();
  }
}
