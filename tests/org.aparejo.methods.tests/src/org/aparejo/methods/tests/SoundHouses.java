package org.aparejo.methods.tests;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.aparejo.model.casa.House;
import org.aparejo.testing.Houses;

/** Synthetic confined houses on a grid that pass every method, the same for the same seed. */
final class SoundHouses {
  private static final String STEEL =
      " stirrup='2' stirrupSpacing='0.15' endSpacing='0.1' concreteStrength='21' steelYield='420'/>";
  private static final String BASIS =
      "<site aa='0.05' av='0.05' soil='B' slope='4'><neighbour name='n' gap='0.2' slabsAligned='true'/></site>"
          + "<masonry id='m' unit='solidBrick' unitStrength='17' strength='8' tested='true' density='18' unitHeight='0.095' mortar='S' shearStrength='0.8' slidingStrength='0.5'/>"
          + ("<section id='C' width='0.15' depth='0.15' bars='4' bar='4'" + STEEL)
          + ("<section id='B' width='0.15' depth='0.2' bars='4' bar='4'" + STEEL)
          + ("<section id='F' width='0.3' depth='0.3' bars='6' bar='4'" + STEEL)
          + "<foundation section='F' undersideDepth='0.6'/>"
          + "<design seismicCoefficient='0.15' reductionFactor='2'/>";

  private final Random random;
  private final double[] xs;
  private final double[] ys;
  private final StringBuilder xml = new StringBuilder(BASIS);

  private SoundHouses(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    xs = axes(2);
    ys = axes(3);
  }

  /**
   * Two storeys, P1 and P2, under slabs L1 and L2. Walls X0 to X3 and Y0 to Y2 run the whole way,
   * and have their storey's number after a dash. The roof is light for an even seed.
   */
  static House of(long seed) {
    SoundHouses maker = new SoundHouses(seed);
    maker.storey(1, false);
    maker.storey(2, seed % 2 == 0);
    Methods.ALL.stream()
        .flatMap(id -> Methods.ENGINE.method(id).orElseThrow().questions().stream())
        .map(
            each ->
                "<answer checklist='%s' item='%s' verdict='pass'/>"
                    .formatted(each.checklist(), each.item()))
        .distinct()
        .forEach(maker.xml::append);
    return Houses.parse(Houses.xml(maker.xml.toString()));
  }

  private double[] axes(int bays) {
    double[] axes = new double[bays + 1];
    for (int i = 1; i <= bays; i++) {
      axes[i] = axes[i - 1] + 3 + 0.125 * random.nextInt(4);
    }
    return axes;
  }

  private void storey(int number, boolean light) {
    double widthM = xs[xs.length - 1];
    double depthM = ys[ys.length - 1];
    xml.append("<storey id='P%s' height='%s'>".formatted(number, random.nextBoolean() ? 2.3 : 2.4));
    xml.append(
        "<slab id='L%s' %s outline='0,0 %s,0 %3$s,%s 0,%4$s'/>"
            .formatted(
                number,
                light
                    ? "kind='light' deadLoad='0.5' liveLoad='0.5'"
                    : "kind='concrete' deadLoad='3.9' liveLoad='1.8' thickness='0.15' span='3.5' support='continuous'",
                widthM,
                depthM));
    for (int j = 0; j < ys.length; j++) {
      wall("X" + j + "-" + number, "0," + ys[j], widthM + "," + ys[j], "");
    }
    for (int i = 0; i < xs.length; i++) {
      String door = Houses.door("D" + number, 1.1, 0.8).replace("/>", " lintel='true'/>");
      wall("Y" + i + "-" + number, xs[i] + ",0", xs[i] + "," + depthM, i == 1 ? door : "");
      for (double y :
          i == 1
              ? DoubleStream.concat(DoubleStream.of(ys), DoubleStream.of(1.1, 1.9)).toArray()
              : ys) {
        xml.append(
            "<column id='K%s-%s-%s' at='%s,%s' section='C'/>"
                .formatted(i, Math.round(10 * y), number, xs[i], y));
      }
    }
    xml.append("</storey>");
  }

  private void wall(String id, String from, String to, String opening) {
    xml.append(
        Houses.wall(id, from, to, opening)
            .replace("thickness='0.12'", "thickness='0.15' tieBeam='true' tieBeamSection='B'"));
  }
}
