package org.aparejo.optimiser.internal.choices;

import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Segment;
import org.aparejo.core.plan.Face;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.plan.Stretch;
import org.aparejo.model.casa.Side;

/** The coats of both faces, seen along some line. */
public record Treatment(Coat left, Coat right) {
  static final Treatment BARE = new Treatment(Coat.NONE, Coat.NONE);

  /**
   * A second concrete jacket was never tested, and earns nothing. Thick plaster is only for a wall
   * with one free face.
   */
  static final List<Treatment> ALL =
      Stream.of(Coat.values())
          .flatMap(left -> Stream.of(Coat.values()).map(right -> new Treatment(left, right)))
          .filter(each -> each.left != Coat.CONCRETE || each.right != Coat.CONCRETE)
          .filter(
              each ->
                  each.left != Coat.THICK_PLASTER && each.right != Coat.THICK_PLASTER
                      || each.left.weaker(each.right) == Coat.NONE)
          .toList();

  public Coat on(Side side) {
    return side == Side.LEFT ? left : right;
  }

  /** The same coats, seen along another line that is parallel to the first. */
  Treatment seen(Segment along, Segment other) {
    return along.direction().dot(other.direction()) > 0 ? this : new Treatment(right, left);
  }

  Coat stronger() {
    return left.weaker(right) == left ? right : left;
  }

  Treatment stronger(Treatment other) {
    return new Treatment(
        left.weaker(other.left) == left ? other.left : left,
        right.weaker(other.right) == right ? other.right : right);
  }

  /** Whether it is one kind of reinforced coat, on one face or both, and nothing else. */
  boolean isJacketAlone() {
    return stronger().isReinforced() && (left == right || left.weaker(right) == Coat.NONE);
  }

  boolean carries(Treatment other) {
    return left.carries(other.left) && right.carries(other.right);
  }

  Treatment weaker(Treatment other) {
    return new Treatment(left.weaker(other.left), right.weaker(other.right));
  }

  /** On a part of a wall, along which it is seen. */
  List<PlanJacket> jackets(Segment part) {
    return (left == right ? Stream.of(Face.BOTH) : Stream.of(Face.LEFT, Face.RIGHT))
        .flatMap(
            face -> {
              Coat coat = face == Face.LEFT ? left : right;
              return coat == Coat.NONE
                  ? Stream.<PlanJacket>empty()
                  : Stream.of(new PlanJacket(coat.kind(), part, face, coat.thicknessM()));
            })
        .toList();
  }

  /** What a stretch is sure to have already, seen along its wall. */
  static Treatment builtOn(Stretch stretch) {
    return new Treatment(builtOn(stretch, Face.LEFT), builtOn(stretch, Face.RIGHT));
  }

  private static Coat builtOn(Stretch stretch, Face face) {
    return stretch.jackets().stream()
        .filter(jacket -> jacket.face() == face || jacket.face() == Face.BOTH)
        .map(jacket -> Coat.valueOf(jacket.kind().name()))
        .findFirst()
        .orElse(Coat.NONE);
  }
}
