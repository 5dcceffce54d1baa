package org.aparejo.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.model.casa.House;

/**
 * Synthetic self-built houses between party walls, the same for the same seed: thin block, a spine
 * wall and two or three bays, with the faults that such houses have. The street is at y = 0.
 */
public final class SelfBuiltHouses {
  /** The first are in the intermediate zone, which allows three storeys. */
  private static final List<String> SITES =
      List.of(
          "municipality='11001' microzone='Aluvial-200'",
          "municipality='11001' microzone='Lacustre-200'",
          "municipality='05001' soil='C'",
          "municipality='11001' microzone='Piedemonte A'",
          "municipality='76001' soil='C'");

  private final SplittableRandom random;
  private final int storeys;
  private final double width;
  private final double spine;
  private final double height;
  private final double overhang;

  /** From the facade to the rear wall. */
  private final List<Double> lines = new ArrayList<>(List.of(0.0));

  /** Whether the last bay is a patio to the right of the spine. */
  private final boolean patio;

  private final StringBuilder xml = new StringBuilder();
  private int ids;

  private SelfBuiltHouses(long seed) {
    random = new SplittableRandom(seed);
    storeys = pick(1, 1, 2, 2, 2, 2, 3);
    width = between(5.5, 7);
    spine = between(width / 2 - 0.3, width / 2 + 0.3);
    height = pick(2.2, 2.3, 2.4);
    overhang = storeys > 1 ? pick(0.0, 0.0, 0.3, 0.6, 0.9) : 0;
    int bays = pick(2, 3, 3);
    for (int bay = 0; bay < bays; bay++) {
      lines.add(tenths(lines.get(bay) + (bays == 2 ? between(3.8, 5.4) : between(3, 4.4))));
    }
    patio = chance(0.25);
    if (patio && bays == 2) {
      lines.add(tenths(lines.get(bays) + between(2.5, 3)));
    }
  }

  /** It names AIS 410-23, and answers none of its questions. */
  public static House random(long seed) {
    return new SelfBuiltHouses(seed).house();
  }

  private House house() {
    boolean thin = chance(0.6);
    String built =
        "masonry='m' thickness='%s' plasterFaces='%s'"
            .formatted(thin ? 0.095 : 0.115, pick(0, 0, 0, 0, 1, 2));
    xml.append(
        "<titleBlock front='270'/><site %s slope='5'/>"
            .formatted(SITES.get(random.nextInt(storeys == 3 ? 3 : SITES.size()))));
    xml.append(
        "<masonry id='m' unit='%s' strength='1.1' density='7.6'/>"
            .formatted(thin ? "block4" : "block5"));
    boolean facadeOut = chance(0.6);
    boolean columns = chance(0.5);
    for (int storey = 1; storey <= storeys; storey++) {
      double front = storey > 1 && facadeOut ? -overhang : 0;
      xml.append("<storey id='P%s' height='%s'>".formatted(storey, height));
      slab(storey, front, built);
      walls(storey, front, built);
      if (columns && storey == 1) {
        Stream.of("0,0", width + ",0", "0," + rear())
            .forEach(
                at ->
                    xml.append(
                        "<column id='K%s' at='%s' width='0.2' depth='0.2' bars='4' bar='3'/>"
                            .formatted(ids++, at)));
      }
      xml.append("</storey>");
    }
    House house = Houses.parse(Houses.xml(xml.toString()));
    house.getMethods().add("ais410-2023");
    return house;
  }

  private void slab(int storey, double front, String built) {
    boolean top = storey == storeys;
    boolean light = top && chance(0.7);
    double edge = top ? front : -overhang;
    String back =
        patio
            ? "%s,%s %s,%s %s,%s".formatted(width, rightEnd(), spine, rightEnd(), spine, rear())
            : width + "," + rear();
    String stair =
        "<void outline='%s,0.5 %s,0.5 %s,2.9 %s,2.9'/>"
            .formatted(
                tenths(width - 1), tenths(width - 0.1), tenths(width - 0.1), tenths(width - 1));
    xml.append(
        "<slab id='L%s' kind='%s' %s outline='0,%s %s,%s %s 0,%s'>%s</slab>"
            .formatted(
                storey,
                light ? "light" : "concrete",
                light ? "deadLoad='0.5'" : "deadLoad='3' thickness='0.1'",
                edge,
                width,
                edge,
                back,
                rear(),
                top ? "" : stair));
    if (top && chance(0.4)) {
      xml.append(
          "<%s id='A' from='0,%s' to='%s,%s' %s height='0.9'/>"
              .formatted(
                  light ? "gable" : "parapet",
                  front,
                  width,
                  front,
                  built.replaceFirst(" plasterFaces.*", "")));
    }
  }

  private void walls(int storey, double front, String built) {
    boolean garage = storey == 1 && chance(0.6);
    wall(
        built,
        0,
        front,
        width,
        front,
        garage ? door(0.2, 2.2) : window(between(0.6, 1)),
        storey == 1 ? door(spine + 0.3, 0.9) : window(spine + between(0.6, 0.9)));
    wall(built, 0, front, 0, rear());
    wall(built, width, front, width, rightEnd());
    wall(built, 0, rear(), patio ? spine : width, rear());
    spineWall(garage, front, built);
    crossWalls(storey, built);
  }

  /** A garage takes the whole of the first bay. */
  private void spineWall(boolean garage, double front, String built) {
    double start = garage ? lines.get(1) : front;
    List<String> openings = new ArrayList<>();
    for (int bay = garage ? 1 : 0; bay + 1 < lines.size(); bay++) {
      double from = (bay == 0 ? front : lines.get(bay)) - start;
      openings.add(patio && bay + 2 == lines.size() ? window(from + 0.6) : door(from + 0.25, 0.9));
    }
    wall(built, spine, start, spine, rear(), openings.toArray(String[]::new));
  }

  private void crossWalls(int storey, String built) {
    for (double y : lines.subList(1, lines.size() - 1)) {
      boolean onPatio = patio && y == rightEnd();
      wall(
          built,
          0,
          y,
          width,
          y,
          onPatio ? door(spine - 1.15, 0.9) : "",
          onPatio && storey > 1 ? window(spine + 0.5) : door(spine + 0.25, 0.9));
    }
  }

  private void wall(
      String built, double fromX, double fromY, double toX, double toY, String... openings) {
    xml.append(
        "<wall id='M%s' from='%s,%s' to='%s,%s' %s>%s</wall>"
            .formatted(ids++, fromX, fromY, toX, toY, built, String.join("", openings)));
  }

  private String door(double offset, double wide) {
    return bare(Houses.door("V" + ids++, Tolerance.rounded(offset), wide));
  }

  private String window(double offset) {
    return bare(Houses.window("V" + ids++, Tolerance.rounded(offset), 1.2));
  }

  private static String bare(String opening) {
    return opening.replace("<opening ", "<opening lintel='false' ");
  }

  private double rear() {
    return lines.get(lines.size() - 1);
  }

  private double rightEnd() {
    return lines.get(lines.size() - (patio ? 2 : 1));
  }

  private double between(double least, double most) {
    return tenths(random.nextDouble(least, most));
  }

  private boolean chance(double share) {
    return random.nextDouble() < share;
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static double tenths(double metres) {
    return Math.rint(10 * metres) / 10;
  }
}
