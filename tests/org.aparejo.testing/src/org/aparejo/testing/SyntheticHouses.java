package org.aparejo.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.model.casa.Column;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.MortarType;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.Slab;
import org.aparejo.model.casa.SlabSupport;
import org.aparejo.model.casa.SoilProfile;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.UnitKind;
import org.aparejo.model.casa.Wall;

/** Synthetic houses on a grid, the same for the same seed. They come out both sound and unsound. */
public final class SyntheticHouses {
  private static final List<String> OBSERVED_ITEMS =
      List.of(
          "1.1", "1.2", "1.3", "2.1", "2.2", "2.4", "2.5", "3.1", "3.2", "3.6", "3.7", "3.9", "4.1",
          "4.2", "4.3", "5.2", "6.1", "6.3", "6.4");

  private final Random random;
  private final StringBuilder xml = new StringBuilder();
  private final StringBuilder scheme = new StringBuilder();
  private final boolean flawed;
  private final boolean confined;
  private int ids;

  private SyntheticHouses(long seed, boolean flawed, boolean confined) {
    random = new Random(seed);
    this.flawed = flawed;
    this.confined = confined;
  }

  /** One to three storeys, with a scheme called R. */
  public static House random(long seed) {
    SplittableRandom choices = new SplittableRandom(seed);
    return new SyntheticHouses(choices.nextLong(), choices.nextInt(3) > 0, choices.nextBoolean())
        .house(choices.nextInt(1, 4), choices.nextInt(1, 4), choices.nextInt(1, 4));
  }

  /** Two sound, confined storeys with exactly this even number of walls, and no scheme. */
  public static House withWalls(int walls) {
    return drawn(new SyntheticHouses(1, false, true), walls);
  }

  private static House drawn(SyntheticHouses maker, int walls) {
    int bays = (int) Math.sqrt(walls / 4.0);
    House house = maker.house(bays, bays + 1, 2);
    house.getSchemes().clear();
    for (Storey storey : house.getStoreys()) {
      storey.getWalls().subList(walls / 2, storey.getWalls().size()).clear();
    }
    return house;
  }

  /**
   * Two unreinforced storeys of block with exactly this even number of walls, short of wall area.
   */
  public static House weak(long seed, int walls) {
    SplittableRandom choices = new SplittableRandom(seed);
    House house = drawn(new SyntheticHouses(choices.nextLong(), false, false), walls);
    house.getSite().setAa(0.15);
    house.getSite().setSoil(choices.nextBoolean() ? SoilProfile.C : SoilProfile.D);
    boolean thin = choices.nextBoolean();
    house.getMasonries().get(0).setUnit(thin ? UnitKind.BLOCK4 : UnitKind.BLOCK5);
    house.getMasonries().get(0).setDensity(7.6);
    Houses.all(house, Wall.class).forEach(wall -> wall.setThickness(thin ? 0.095 : 0.12));
    return house;
  }

  /** Gives a house all that NSR-10 asks to know of it, and names both of its methods. */
  public static House designed(House house) {
    House example = Houses.example("confined-design");
    house.getMethods().addAll(example.getMethods());
    house.getAnswers().addAll(List.copyOf(example.getAnswers()));
    house.getSections().addAll(List.copyOf(example.getSections()));
    house.setFoundation(example.getFoundation());
    house.getSite().setSlope(0.0);
    house
        .getMasonries()
        .forEach(
            masonry -> {
              masonry.setStrength(8);
              masonry.setUnitStrength(17);
              masonry.setMortar(MortarType.S);
            });
    Houses.all(house, Slab.class)
        .forEach(
            slab -> {
              slab.setLiveLoad(1.8);
              slab.setSpan(4.0);
              slab.setThickness(0.2);
              slab.setSupport(SlabSupport.SIMPLE);
            });
    Houses.all(house, Column.class)
        .forEach(column -> column.setSection(house.getSections().get(0)));
    Houses.all(house, Wall.class)
        .forEach(wall -> wall.setTieBeamSection(house.getSections().get(1)));
    Houses.all(house, Opening.class).forEach(opening -> opening.setLintel(true));
    return house;
  }

  private House house(int baysX, int baysY, int storeys) {
    xml.append(
        "<site aa='%s' av='0.15' soil='%s'/>"
            .formatted(pick(0.05, 0.1, 0.15, 0.2, 0.25), pick("A", "B", "C", "D")));
    xml.append(
        "<masonry id='m' unit='%s' density='12'/>"
            .formatted(flawed ? pick("block4", "block5", "solidBrick") : "solidBrick"));
    xml.append("<masonry id='new' unit='block5' unitStrength='4' density='8'/>");
    double[] xs = axes(baysX);
    double[] ys = axes(baysY);
    for (int storey = 1; storey <= storeys; storey++) {
      storey(storey, storey == storeys, xs, ys);
    }
    for (String item : OBSERVED_ITEMS) {
      if (!flaw(0.05)) {
        xml.append(
            "<answer item='%s' verdict='%s'/>"
                .formatted(item, flaw(0.05) ? pick("fail", "notApplicable") : "pass"));
      }
    }
    return Houses.parse(Houses.xml(xml + "<scheme id='R'>" + scheme + "</scheme>"));
  }

  private double[] axes(int bays) {
    double[] axes = new double[bays + 1];
    for (int i = 1; i <= bays; i++) {
      axes[i] = axes[i - 1] + (flaw(0.15) ? 4.5 : pick(3.0, 3.25, 3.5, 4.0));
    }
    return axes;
  }

  private void storey(int number, boolean top, double[] xs, double[] ys) {
    double width = xs[xs.length - 1];
    double depth = ys[ys.length - 1];
    double front = number > 1 && flaw(0.3) ? -0.6 : 0;
    xml.append("<storey id='P%s' height='%s'>".formatted(number, flaw(0.2) ? 3.2 : 2.4));
    xml.append(
        "<slab id='L%s' kind='%s' deadLoad='2.5' outline='0,%s %s,%s %s,%s 0,%s'>%s</slab>"
            .formatted(
                number,
                top && random.nextBoolean() ? "light" : "concrete",
                front,
                width,
                front,
                width,
                depth,
                depth,
                flaw(0.3) ? "<void outline='0.2,0.3 1.1,0.3 1.1,2.3 0.2,2.3'/>" : ""));
    grid(xs, ys, front);
    extras(width, depth);
    xml.append("</storey>");
  }

  private void grid(double[] xs, double[] ys, double front) {
    for (int i = 0; i < xs.length; i++) {
      for (int j = 0; j < ys.length; j++) {
        Point at = new Point(xs[i], j == 0 ? front : ys[j]);
        column(at);
        if (i + 1 < xs.length) {
          wall(new Segment(at, new Point(xs[i + 1], at.y())));
        }
        if (j + 1 < ys.length) {
          wall(new Segment(at, new Point(xs[i], ys[j + 1])));
        }
      }
    }
  }

  private void extras(double width, double depth) {
    if (flaw(0.3)) {
      wall(new Segment(new Point(width - 2.5, depth), new Point(width, depth - 2)));
    }
    if (flaw(0.2)) {
      xml.append(
          "<parapet id='e%s' from='0,%s' to='2,%s' masonry='m' thickness='0.12' height='0.9'/>"
              .formatted(ids++, depth, depth));
    }
    if (flaw(0.2)) {
      xml.append(
          "<column id='e%s' at='1.5,1.2' width='0.2' depth='0.12' bars='4'/>".formatted(ids++));
    }
  }

  private void wall(Segment line) {
    if (flaw(0.12)) {
      return;
    }
    String id = "e" + ids++;
    xml.append(
        "<wall id='%s' from='%s' to='%s' masonry='m' thickness='%s' tieBeam='%s' plasterFaces='%s' structuralPlaster='true'>"
            .formatted(
                id,
                text(line.from()),
                text(line.to()),
                flaw(0.2) ? 0.095 : 0.12,
                !flaw(0.1),
                flaw(0.4) ? pick(1, 2) : 0));
    List<Point> jambs = new ArrayList<>();
    if (random.nextInt(3) == 0) {
      double offset = pick(0.5, 1.0, 1.25);
      double width = pick(0.5, 0.6, 0.9, 1.2);
      String opening = "e" + ids++;
      xml.append(
          random.nextBoolean()
              ? Houses.door(opening, offset, width)
              : Houses.window(opening, offset, width));
      jambs = List.of(line.at(offset), line.at(offset + width));
      scheme.append(random.nextInt(4) == 0 ? "<infill opening='" + opening + "'/>" : "");
    }
    xml.append("</wall>");
    jambs.forEach(this::column);
    scheme.append(
        pick(
                "",
                "",
                "",
                "<jacket wall='%s' kind='mesh' faces='2' thickness='0.03'/>",
                "<jacket wall='%s' kind='concrete' faces='1' thickness='0.06' offset='0.4' length='1.5'/>",
                "<leaf wall='%s' masonry='new' thickness='0.11'/>")
            .formatted(id));
  }

  private void column(Point at) {
    if (confined && !flaw(0.01)) {
      xml.append(Houses.columns("e" + ids++ + "-", text(at)));
    }
  }

  private boolean flaw(double chance) {
    return flawed && random.nextDouble() < chance;
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static String text(Point point) {
    return point.x() + "," + point.y();
  }
}
