package org.aparejo.lab;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;

/**
 * A wall's force in kN against its displacement in mm, from its zero.
 *
 * @param halves each excursion to one side, in order
 */
public record CyclicRecord(String name, List<Point> points, List<Half> halves, List<Text> notes) {
  /** A greater amplitude by this much is a new level of the protocol. */
  private static final double NEW_LEVEL = 1.05;

  /** The points from one crossing of the zero to the next. The sign is that of their side. */
  public record Half(int sign, List<Point> points) {
    /** The furthest point, made positive. */
    public Point tip() {
      return Collections.max(points, Comparator.comparingDouble(point -> sign * point.x()))
          .times(sign);
    }

    Point strongest() {
      return Collections.max(points, Comparator.comparingDouble(point -> sign * point.y()))
          .times(sign);
    }

    double workJ() {
      return IntStream.range(1, points.size())
          .mapToDouble(
              i ->
                  (points.get(i).y() + points.get(i - 1).y())
                      / 2
                      * (points.get(i).x() - points.get(i - 1).x()))
          .sum();
    }
  }

  /** Two halves, one to each side. */
  public record Cycle(Half first, Half second) {
    /** From tip to tip. */
    public double stiffnessKnMm() {
      return (first.tip().y() + second.tip().y()) / (first.tip().x() + second.tip().x());
    }

    public double energyJ() {
      return first.workJ() + second.workJ();
    }

    /** The equivalent viscous damping ratio; zero where the tips carry no load. */
    public double damping() {
      double stored = first.tip().x() * first.tip().y() + second.tip().x() * second.tip().y();
      return stored > 0 ? energyJ() / (Math.PI * stored) : 0;
    }
  }

  public static CyclicRecord read(Path file, Hints hints) throws BadInputException {
    LabSheet sheet =
        LabSheet.read(file, List.of(List.of(Measure.DISPLACEMENT, Measure.FORCE)), hints);
    Signal moves = new Signal(sheet.column(Measure.DISPLACEMENT));
    Signal forces = new Signal(sheet.column(Measure.FORCE));
    Point zero = new Point(moves.zero(), forces.zero());
    List<Point> points =
        IntStream.range(0, sheet.lines().size())
            .mapToObj(
                i ->
                    new Point(moves.values()[i] - zero.x(), (forces.values()[i] - zero.y()) / 1000))
            .toList();
    List<Text> notes = new ArrayList<>(sheet.notes());
    if (!zero.equals(new Point(0, 0))) {
      notes.add(
          Texts.of("note.zero", Unit.MILLIMETRE.of(zero.x()), Unit.KILONEWTON.of(zero.y() / 1000)));
    }
    if (points.stream().mapToDouble(point -> point.x() * point.y()).sum() < 0) {
      points = points.stream().map(point -> new Point(-point.x(), point.y())).toList();
      notes.add(Texts.of("note.flipped"));
    }
    List<Half> halves = halves(points, moves.band());
    if (halves.isEmpty() || forces.range() == 0) {
      throw Texts.refusal(0, "noRecord");
    }
    return new CyclicRecord(String.valueOf(file.getFileName()), points, halves, notes);
  }

  public List<Cycle> cycles() {
    return IntStream.range(0, halves.size() / 2)
        .mapToObj(i -> new Cycle(halves.get(2 * i), halves.get(2 * i + 1)))
        .toList();
  }

  public double energyJ() {
    return new Half(1, points).workJ();
  }

  /** The greater of the two sides. */
  public double strengthKn() {
    return points.stream().mapToDouble(point -> Math.abs(point.y())).max().orElseThrow();
  }

  /** Through the first cycle of each amplitude. Empty if the record never goes that way. */
  public Optional<Backbone> backbone(int sign) {
    List<Half> side = halves.stream().filter(half -> half.sign() == sign).toList();
    List<Point> curve = new ArrayList<>(List.of(new Point(0, 0)));
    for (Half half : side) {
      if (half.tip().x() > NEW_LEVEL * curve.get(curve.size() - 1).x()) {
        // A first loading is all envelope. Later ones pass under it until they go further.
        for (Point point :
            curve.size() == 1
                ? half.points().stream().map(each -> each.times(sign)).toList()
                : List.of(half.strongest(), half.tip())) {
          if (point.x() > curve.get(curve.size() - 1).x()) {
            curve.add(point);
          }
        }
      }
    }
    return side.stream()
        .map(Half::strongest)
        .max(Comparator.comparingDouble(Point::y))
        .map(peak -> new Backbone(curve, peak));
  }

  /** Cuts at each crossing of the zero that goes on past the band of noise. */
  private static List<Half> halves(List<Point> points, double bandMm) {
    List<Half> halves = new ArrayList<>();
    int sign = 0;
    int start = 0;
    int crossing = 0;
    for (int i = 0; i < points.size(); i++) {
      double x = points.get(i).x();
      crossing = sign * x > 0 ? i + 1 : crossing;
      if (Math.abs(x) > bandMm && sign * x <= 0) {
        if (sign != 0) {
          halves.add(new Half(sign, points.subList(start, crossing + 1)));
          start = crossing;
        }
        sign = x > 0 ? 1 : -1;
        crossing = i + 1;
      }
    }
    if (sign != 0) {
      halves.add(new Half(sign, points.subList(start, points.size())));
    }
    return halves;
  }
}
