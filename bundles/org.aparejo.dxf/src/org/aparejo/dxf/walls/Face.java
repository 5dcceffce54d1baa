package org.aparejo.dxf.walls;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.SpatialIndex;
import org.aparejo.base.geometry.Tolerance;

/**
 * A straight line of a wall layer, joined with all that continue it, and how much of it is taken.
 */
final class Face {
  private static final double IN_LINE_M = 0.006;
  private static final int FEWEST_TREADS = 4;

  final Segment line;
  private final List<Span> used = new ArrayList<>();

  private Face(Segment line) {
    this.line = line;
  }

  /** Lines that repeat or touch end to end become one. */
  static List<Face> of(List<Segment> lines) {
    SpatialIndex<Segment> index =
        new SpatialIndex<>(
            lines.stream()
                .filter(line -> line.length() > IN_LINE_M)
                .sorted(Comparator.comparingDouble(Segment::length).reversed())
                .toList(),
            Segment::box);
    BitSet taken = new BitSet();
    List<Face> faces = new ArrayList<>();
    for (int seed = 0; seed < index.items().size(); seed = taken.nextClearBit(seed)) {
      Segment line = index.items().get(seed);
      taken.set(seed);
      for (double before = 0; line.length() > before + Tolerance.ROUNDING; ) {
        before = line.length();
        line = absorb(line, index, taken);
      }
      faces.add(new Face(line));
    }
    return faces;
  }

  private static Segment absorb(Segment line, SpatialIndex<Segment> index, BitSet taken) {
    Span reach = line.span();
    for (int i : index.indicesNear(line.box().grown(IN_LINE_M))) {
      Segment other = index.items().get(i);
      Span shadow = line.shadow(other);
      if (!taken.get(i)
          && Math.max(Math.abs(line.across(other.from())), Math.abs(line.across(other.to())))
              <= IN_LINE_M
          && line.isNearlyParallel(other)
          && shadow.intersection(line.span().grown(IN_LINE_M)).length() > 0) {
        taken.set(i);
        reach =
            new Span(Math.min(reach.start(), shadow.start()), Math.max(reach.end(), shadow.end()));
      }
    }
    return line.part(reach);
  }

  /** Treads are as far apart as a wall's faces, but there are many alike at an even pitch. */
  static List<Face> withoutStairs(List<Face> faces) {
    SpatialIndex<Face> index =
        new SpatialIndex<>(
            faces.stream()
                .filter(face -> face.line.length() >= 0.5 && face.line.length() <= 3)
                .toList(),
            face -> face.line.box());
    Set<Face> treads = new HashSet<>();
    for (Face face : index.items()) {
      for (Face next :
          treads.contains(face) ? List.<Face>of() : index.near(face.line.box().grown(0.4))) {
        double pitch = face.line.across(next.line.middle());
        if (Math.abs(pitch) >= 0.17 && Math.abs(pitch) <= 0.4 && face.isTread(next, pitch)) {
          List<Face> flight = face.flight(index, pitch);
          treads.addAll(flight.size() >= FEWEST_TREADS ? flight : List.of());
        }
      }
    }
    return faces.stream().filter(face -> !treads.contains(face)).toList();
  }

  private List<Face> flight(SpatialIndex<Face> index, double pitch) {
    List<Face> flight = new ArrayList<>(List.of(this));
    for (int sign : List.of(1, -1)) {
      for (Optional<Face> at = next(index, sign * pitch, line);
          at.isPresent() && !flight.contains(at.get());
          at = at.get().next(index, sign * pitch, line)) {
        flight.add(at.get());
      }
    }
    return flight;
  }

  /** The pitch is measured across the flight's first tread, whichever way this one was drawn. */
  private Optional<Face> next(SpatialIndex<Face> index, double pitch, Segment first) {
    double own = pitch * Math.signum(first.direction().dot(line.direction()));
    return index.near(line.shifted(own).box().grown(Piece.SLOP_M)).stream()
        .filter(other -> isTread(other, own))
        .findFirst();
  }

  private boolean isTread(Face other, double pitch) {
    return line.isNearlyParallel(other.line)
        && Math.abs(line.across(other.line.middle()) - pitch) <= Piece.SLOP_M
        && line.shadow(other.line).intersection(line.span()).length()
            >= 0.7 * Math.max(line.length(), other.line.length());
  }

  boolean isBeside(Face other) {
    return other != this
        && line.isNearlyParallel(other.line)
        && line.alongside(other.line, Pairing.WIDEST_M).length() > 0;
  }

  /** Takes the part that lies beside a line. */
  void use(Segment beside) {
    used.add(line.shadow(beside));
  }

  /** Where it is taken, as positions along another line. */
  List<Span> usedAlong(Segment other) {
    return used.stream().map(span -> other.shadow(line.part(span))).toList();
  }

  boolean isUsed() {
    return !used.isEmpty();
  }

  List<Segment> unused() {
    return Spans.of(used).gapsWithin(line.span()).stream().map(line::part).toList();
  }
}
