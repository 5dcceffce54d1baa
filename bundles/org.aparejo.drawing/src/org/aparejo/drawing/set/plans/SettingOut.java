package org.aparejo.drawing.set.plans;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Text;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Place;
import org.aparejo.drawing.Axes;
import org.aparejo.drawing.AxisRow;

/** Says where a thing is by the grid, as a builder would measure it. */
record SettingOut(Axes axes) {
  /** Anything larger is set out by its edges, unless it is a footing. */
  private static final double LARGEST_POINT_M = 0.6;

  private static final double LARGEST_PAD_M = 2;

  /** More places than these are told by the stretch that holds them all. */
  private static final int MOST_LISTED = 3;

  /** Whether it is set out by its centre. */
  static boolean isPoint(Place place) {
    Box box = place.footprint().box();
    return place.line().isEmpty()
        && Math.max(box.width(), box.height())
            <= (place.isSunk() ? LARGEST_PAD_M : LARGEST_POINT_M);
  }

  static boolean isAlongY(Segment line) {
    return line.box().height() > line.box().width();
  }

  /** Such as "B, 2+0.45 to 3". An askew line is told by its ends. */
  Text of(Segment line) {
    Box box = line.box();
    if (!axes.isGrid() || Math.min(box.width(), box.height()) > Tolerance.SNAP_M) {
      return Texts.of("range", axes.place(line.from()), axes.place(line.to()));
    }
    AxisRow on = isAlongY(line) ? axes.letters() : axes.numbers();
    AxisRow along = isAlongY(line) ? axes.numbers() : axes.letters();
    return Text.join(", ", List.of(on.place(line.middle()), range(along, box)));
  }

  Text of(Box box) {
    return Math.min(box.width(), box.height()) <= Tolerance.SNAP_M || !axes.isGrid()
        ? of(new Segment(least(box), greatest(box)))
        : Text.join(", ", List.of(range(axes.letters(), box), range(axes.numbers(), box)));
  }

  Text of(List<Place> places) {
    List<Text> each = Texts.once(places.stream().map(this::of).toList());
    return each.size() <= MOST_LISTED
        ? Text.join("; ", each)
        : Texts.of(
            "places",
            each.size(),
            of(Box.around(places.stream().flatMap(place -> points(place).stream()).toList())));
  }

  /** Those by which it is measured: its ends, its centre, or two opposite corners. */
  static List<Point> points(Place place) {
    Box box = place.footprint().box();
    return place
        .line()
        .map(line -> List.of(line.from(), line.to()))
        .orElse(isPoint(place) ? List.of(place.centre()) : List.of(least(box), greatest(box)));
  }

  /** What its place on the grid leaves unsaid: a coat's face, a column's turn, a beam's levels. */
  Text position(ShownWork work) {
    List<Place> places = work.places();
    if (places.isEmpty() || !axes.isGrid()) {
      return Text.EMPTY;
    }
    Place first = places.get(0);
    List<Text> parts = new ArrayList<>();
    List<Text> faces =
        Texts.once(
            places.stream()
                .filter(ShownWork::isOnFace)
                .map(place -> Texts.of("face", side(place)))
                .toList());
    if (!faces.isEmpty()) {
      parts.add(faces.size() == 1 ? faces.get(0) : Captions.faces(2));
    } else if (isPoint(first)) {
      parts.addAll(turn(first));
    } else {
      first
          .line()
          .map(line -> Math.abs(ShownWork.acrossM(first, line).middle()))
          .filter(offM -> offM >= 0.005)
          .ifPresent(offM -> parts.add(Texts.of("offCentre", Texts.figure(offM), side(first))));
    }
    if (work.stratum() != Stratum.FLOOR && first.levelsM().length() > 0) {
      parts.add(
          Texts.of(
              "levels",
              Texts.figure(first.levelsM().start()),
              Texts.figure(first.levelsM().end())));
    }
    return parts.isEmpty() ? Text.EMPTY : Text.join("; ", parts);
  }

  private Text of(Place place) {
    return place
        .line()
        .map(this::of)
        .orElseGet(() -> isPoint(place) ? axes.place(place.centre()) : of(place.footprint().box()));
  }

  /** The side of its line that a long work lies to, by the axis that it looks at. */
  private Text side(Place place) {
    Segment line = place.line().orElseThrow();
    Point out = line.direction().left().times(Math.signum(ShownWork.acrossM(place, line).middle()));
    AxisRow row = isAlongY(line) ? axes.letters() : axes.numbers();
    return row.next(line.middle().plus(out.times(0.05)), out)
        .map(axis -> Texts.of("towards", axis.name()))
        .or(
            () ->
                row.next(line.middle().minus(out.times(0.05)), out.times(-1))
                    .map(axis -> Texts.of("away", axis.name())))
        .orElse(Texts.of("seePlan"));
  }

  /** Which way the long side of a column or pad runs. */
  private List<Text> turn(Place place) {
    Box box = place.footprint().box();
    boolean square =
        place.footprint().sides().stream()
            .allMatch(side -> Math.min(side.box().width(), side.box().height()) < 0.005);
    AxisRow row = box.height() > box.width() ? axes.letters() : axes.numbers();
    return square && Math.abs(box.width() - box.height()) > 0.005
        ? List.of(Texts.of("turn", row.nearest(place.centre()).name()))
        : List.of();
  }

  private static Text range(AxisRow row, Box box) {
    return Texts.of("range", row.place(least(box)), row.place(greatest(box)));
  }

  private static Point least(Box box) {
    return new Point(box.minX(), box.minY());
  }

  private static Point greatest(Box box) {
    return new Point(box.maxX(), box.maxY());
  }
}
