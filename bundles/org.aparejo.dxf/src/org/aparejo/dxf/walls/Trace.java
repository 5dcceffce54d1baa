package org.aparejo.dxf.walls;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.SpatialIndex;
import org.aparejo.base.geometry.Tolerance;

/** The pieces that lie in one line and are equally thick, on their way to becoming walls. */
final class Trace {
  /** Pieces further apart than this are not one wall, whatever lies between them. */
  static final double WIDEST_OPENING_M = 5.5;

  /** Positions are along this, and may lie beyond its ends. */
  final Segment axis;

  final double thicknessM;
  final boolean structural;

  /** Where both faces are drawn. */
  final Spans drawn;

  /** That, and where it runs through walls and columns that it meets. */
  final List<Span> solid = new ArrayList<>();

  /** Where the centre lines of other walls cross it. */
  final List<Double> junctions = new ArrayList<>();

  /** The walls that it becomes, each from end to end with its openings. */
  final List<Span> extents = new ArrayList<>();

  private Trace(Segment axis, List<Piece> pieces) {
    this.axis = axis;
    thicknessM =
        pieces.stream().mapToDouble(piece -> piece.thicknessM() * piece.axis().length()).sum()
            / pieces.stream().mapToDouble(piece -> piece.axis().length()).sum();
    structural = pieces.get(0).structural();
    drawn = Spans.of(pieces.stream().map(piece -> axis.shadow(piece.axis())).toList());
    solid.addAll(drawn.parts());
  }

  /** The longest piece that is left gives each trace its line. */
  static List<Trace> of(List<Piece> all) {
    SpatialIndex<Piece> index =
        new SpatialIndex<>(
            all.stream()
                .sorted(Comparator.comparingDouble(piece -> -piece.axis().length()))
                .toList(),
            Piece::box);
    BitSet taken = new BitSet();
    List<Trace> traces = new ArrayList<>();
    for (int next = 0; next < all.size(); next = taken.nextClearBit(next)) {
      Piece seed = index.items().get(next);
      List<Piece> members = new ArrayList<>(List.of(seed));
      taken.set(next);
      for (int done = 0; done < members.size(); done++) {
        Segment line = members.get(done).axis();
        for (int i : index.indicesNear(line.part(line.span().grown(WIDEST_OPENING_M)).box())) {
          if (!taken.get(i) && continues(seed, index.items().get(i))) {
            taken.set(i);
            members.add(index.items().get(i));
          }
        }
      }
      traces.add(new Trace(seed.axis(), members));
    }
    return traces;
  }

  private static boolean continues(Piece seed, Piece other) {
    double offM =
        Math.max(
            Math.abs(seed.axis().across(other.axis().from())),
            Math.abs(seed.axis().across(other.axis().to())));
    return seed.structural() == other.structural()
        && seed.isAsThickAs(other)
        && seed.axis().isNearlyParallel(other.axis())
        && offM <= Math.max(Tolerance.SNAP_M, Piece.toleranceM(seed.thicknessM()));
  }

  /** From its first solid to its last. */
  Span reach() {
    List<Span> parts = Spans.of(solid).parts();
    return parts.isEmpty()
        ? Span.EMPTY
        : new Span(parts.get(0).start(), parts.get(parts.size() - 1).end());
  }

  Box box() {
    return axis.part(reach()).box().grown(thicknessM);
  }

  Piece piece(Span span) {
    return new Piece(axis.part(span), thicknessM, structural);
  }

  /** Whether its faces are drawn within so far of a position. */
  boolean isDrawnNear(double position, double withinM) {
    return drawn.parts().stream().anyMatch(part -> part.grown(withinM).contains(position));
  }

  /** How far to each side of their crossing the two walls' bodies meet, along this one. */
  double halfJointM(Trace other) {
    double sine = axis.sine(other.axis);
    return (other.thicknessM + thicknessM * Math.sqrt(Math.max(0, 1 - sine * sine))) / 2 / sine;
  }
}
