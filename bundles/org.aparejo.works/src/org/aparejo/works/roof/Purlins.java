package org.aparejo.works.roof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.text.Unit;
import org.aparejo.core.plan.Architecture;
import org.aparejo.core.plan.PlanBeam;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.Run;
import org.aparejo.core.works.Practice;
import org.aparejo.works.Takeoff;
import org.aparejo.works.design.Masses;

/**
 * How a new roof slopes, and where its purlins lie and are held.
 *
 * @param fall from its highest edge to its lowest, or from eave to eave
 * @param spacingM in plan
 */
record Purlins(
    Segment fall, double slope, boolean ridge, double spacingM, List<Purlins.Purlin> all) {
  static final Practice SLOPE =
      Practice.of(
          "org.aparejo.works",
          "roofSlope",
          LightRoofs.TEXTS.text("practice.slope"),
          Unit.PERCENT,
          15,
          5,
          60);
  static final Practice SPACING =
      Practice.of(
          "org.aparejo.works",
          "purlinSpacing",
          LightRoofs.TEXTS.text("practice.spacing"),
          Unit.METRE,
          1,
          0.5,
          1.7);

  /** A rafter may stand out this far past the end of its wall. */
  private static final double EAVE_M = 0.6;

  /** From an edge or the ridge to the first purlin. */
  private static final double INSET_M = 0.05;

  private static final double REACH_M = 0.15;

  /** Where a purlin crosses a wall or beam, along the purlin; and the point of that member. */
  record Seat(double atM, Point on) {}

  /** One length, with its seats in order. */
  record Purlin(Segment line, List<Seat> seats) {
    /** The longest, where an overhang counts as a span of twice its length. */
    double spanM() {
      double spanM =
          2 * Math.max(seats.get(0).atM, line.length() - seats.get(seats.size() - 1).atM);
      for (int i = 1; i < seats.size(); i++) {
        spanM = Math.max(spanM, seats.get(i).atM - seats.get(i - 1).atM);
      }
      return spanM;
    }

    boolean isHeld() {
      return seats.size() > 1;
    }
  }

  /** Where the house does not say, it falls both ways, in the direction that spares the purlins. */
  static Purlins of(Takeoff on, PlanSlab slab) {
    Optional<Architecture.Pitch> pitch = on.plan().architecture().pitch(slab);
    Segment longest =
        Collections.max(slab.outline().sides(), Comparator.comparingDouble(Segment::length));
    List<Point> ways =
        pitch.stream()
            .flatMapToDouble(each -> each.fallDegrees().stream())
            .mapToObj(degrees -> List.of(new Point(1, 0).turned(degrees)))
            .findFirst()
            .orElse(List.of(longest.direction(), longest.direction().left()));
    return ways.stream()
        .map(way -> laid(on, slab, new Segment(longest.from(), longest.from().plus(way))))
        .min(
            Comparator.comparing((Purlins each) -> !each.areHeld())
                .thenComparingDouble(Purlins::spanM))
        .orElseThrow();
  }

  boolean areHeld() {
    return !all.isEmpty() && all.stream().allMatch(Purlin::isHeld);
  }

  private static Purlins laid(Takeoff on, PlanSlab slab, Segment axis) {
    Optional<Architecture.Pitch> pitch = on.plan().architecture().pitch(slab);
    Segment fall = axis.part(extent(slab, axis::along));
    boolean ridge = pitch.map(Architecture.Pitch::ridge).orElse(true);
    int sides = ridge ? 2 : 1;
    double runM = fall.length() / sides;
    int spaces = Masses.pieces(runM - 2 * INSET_M, SPACING.in(on.plan()));
    double spacingM = (runM - 2 * INSET_M) / spaces;
    Span across = extent(slab, fall::across);
    List<Purlin> all = new ArrayList<>();
    for (int side = 0; side < sides; side++) {
      for (int i = 0; i <= spaces; i++) {
        double atM = side * runM + INSET_M + i * spacingM;
        Segment line = new Segment(fall.at(atM, across.start()), fall.at(atM, across.end()));
        slab.region().spansOf(line, 0).stream()
            .filter(span -> span.length() > 2 * REACH_M)
            .map(line::part)
            .forEach(part -> all.add(new Purlin(part, seats(on.storey(), part))));
      }
    }
    return new Purlins(
        fall,
        pitch.map(Architecture.Pitch::percent).orElseGet(() -> SLOPE.in(on.plan())) / 100,
        ridge,
        spacingM,
        all);
  }

  /** Of the roof above its lowest edge. */
  double riseM(Point point) {
    double atM = fall.span().clamp(fall.along(point));
    return slope * (ridge ? Math.min(atM, fall.length() - atM) : fall.length() - atM);
  }

  double highestM() {
    return slope * fall.length() / (ridge ? 2 : 1);
  }

  /** The longest of those that are held. */
  double spanM() {
    return all.stream().filter(Purlin::isHeld).mapToDouble(Purlin::spanM).reduce(0, Math::max);
  }

  List<Seat> seats() {
    return all.stream().flatMap(purlin -> purlin.seats.stream()).toList();
  }

  private static Span extent(PlanSlab slab, ToDoubleFunction<Point> position) {
    DoubleSummaryStatistics all =
        slab.outline().corners().stream().mapToDouble(position).summaryStatistics();
    return new Span(all.getMin(), all.getMax());
  }

  private static List<Seat> seats(PlanStorey storey, Segment purlin) {
    List<Seat> crossed =
        Stream.concat(
                storey.runs().items().stream().map(Run::line),
                storey.members().beams().stream().map(PlanBeam::line))
            .filter(line -> purlin.sine(line) > 0.5)
            .flatMap(line -> seat(purlin, line).stream())
            .sorted(Comparator.comparingDouble(Seat::atM))
            .toList();
    List<Seat> seats = new ArrayList<>();
    for (Seat seat : crossed) {
      if (seats.isEmpty() || seat.atM - seats.get(seats.size() - 1).atM > 2 * REACH_M) {
        seats.add(seat);
      }
    }
    return seats;
  }

  private static Optional<Seat> seat(Segment purlin, Segment member) {
    double atM = purlin.crossing(member).orElseThrow();
    Point point = purlin.at(atM);
    return purlin.span().grown(REACH_M).contains(atM) && member.distance(point) <= EAVE_M
        ? Optional.of(new Seat(atM, member.nearest(point)))
        : Optional.empty();
  }
}
