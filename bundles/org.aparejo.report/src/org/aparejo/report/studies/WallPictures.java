package org.aparejo.report.studies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.drawing.Drawing;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.fem.LinearWall;
import org.aparejo.fem.Mesh;
import org.aparejo.fem.Push;
import org.aparejo.fem.WallStudy;
import org.aparejo.report.pages.Pages;

/** A wall's elements, shaded. */
public final class WallPictures {
  private static final List<Pen> SHADES =
      List.of(Pen.SHADE_1, Pen.SHADE_2, Pen.SHADE_3, Pen.SHADE_4, Pen.SHADE_5);
  private static final List<Pen> DAMAGES =
      List.of(Pen.STOREY_BELOW, Pen.SHADE_2, Pen.SHADE_4, Pen.SHADE_5);

  /** With what each of its pens means. */
  public record Shaded(Text caption, Drawing drawing, Map<Pen, Text> key) {}

  private WallPictures() {}

  /** In five equal classes, which leave out the peaks at sharp corners. */
  public static Shaded stresses(WallStudy study, LinearWall.Stress stress, double shearKn) {
    double[] values = study.linear().stressesMpa(stress, shearKn, study.axialKn());
    double[] sorted = Arrays.stream(values).sorted().toArray();
    double least = sorted[sorted.length / 50];
    double step =
        Math.max(1e-9, (sorted[sorted.length - 1 - sorted.length / 50] - least) / SHADES.size());
    Map<Pen, Text> key = new EnumMap<>(Pen.class);
    for (int i = 0; i < SHADES.size(); i++) {
      key.put(
          SHADES.get(i),
          Texts.of(
              "upTo",
              Unit.MEGAPASCAL
                  .of(i + 1 == SHADES.size() ? sorted[sorted.length - 1] : least + (i + 1) * step)
                  .fixed(2)));
    }
    return new Shaded(
        Texts.of(
            "stress.under", label(stress), Unit.KILONEWTON.of(shearKn), Unit.MEGAPASCAL.shown()),
        draw(
            study.linear().mesh(),
            k ->
                SHADES.get((int) new Span(0, SHADES.size() - 1).clamp((values[k] - least) / step))),
        key);
  }

  public static Shaded damage(Push push, Push.State state) {
    Map<Pen, Text> key = new EnumMap<>(Pen.class);
    Stream.of(Push.Damage.values())
        .forEach(damage -> key.put(DAMAGES.get(damage.ordinal()), Texts.of("damage." + damage)));
    return new Shaded(
        Texts.of(
            "damage.at",
            Unit.MILLIMETRE.of(1000 * state.displacementM()),
            Unit.KILONEWTON.of(state.shearKn())),
        draw(push.mesh(), k -> DAMAGES.get(state.damage().get(k).ordinal())),
        key);
  }

  public static Text label(LinearWall.Stress stress) {
    return Texts.of("stress." + stress);
  }

  /** With its key drawn beside it, for paper. */
  static Pages.View view(Shaded shaded) {
    Box box = shaded.drawing().box().orElseThrow();
    List<Shape> key = new ArrayList<>();
    shaded
        .key()
        .forEach(
            (pen, meaning) -> {
              Point at =
                  new Point(box.minX(), box.minY() - box.height() * (0.12 + 0.045 * key.size()));
              key.add(
                  new Shape.Area(
                      pen, Box.around(at, at).grown(box.height() / 40).outline().corners()));
              key.add(
                  new Shape.Label(Pen.CAPTION, at.plus(new Point(box.height() / 15, 0)), meaning));
            });
    return new Pages.View(
        shaded.caption(), shaded.drawing().under(Drawing.of(key).sketches()), List.of());
  }

  private static Drawing draw(Mesh mesh, IntFunction<Pen> pen) {
    return Drawing.of(
        IntStream.range(0, mesh.cells().size())
            .<Shape>mapToObj(
                k -> new Shape.Area(pen.apply(k), mesh.cells().get(k).box().outline().corners()))
            .toList());
  }
}
