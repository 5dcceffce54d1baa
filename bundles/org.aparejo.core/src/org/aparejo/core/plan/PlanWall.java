package org.aparejo.core.plan;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;

/**
 * A wall as it was drawn, with what the scheme does to it.
 *
 * @param thicknessM of the bare unit
 * @param tieBeamSection of that beam, or of the steel that the slab holds in its place
 * @param added whether the scheme builds it
 * @param tributaryAreaM2 the engineer's own value
 * @param jointSteelMpa the ratio of steel in its bed joints times that steel's yield stress
 */
public record PlanWall(
    String id,
    Segment line,
    double thicknessM,
    PlanMasonry masonry,
    boolean structural,
    Plaster plaster,
    boolean tieBeam,
    ConcreteSection tieBeamSection,
    boolean damaged,
    boolean added,
    OptionalDouble tributaryAreaM2,
    double jointSteelMpa,
    List<PlanOpening> openings,
    List<PlanJacket> jackets,
    List<PlanLeaf> leaves,
    WallCondition condition) {
  /**
   * @deprecated Only Aparejo makes plans.
   */
  @Deprecated
  public PlanWall(
      String id,
      Segment line,
      double thicknessM,
      PlanMasonry masonry,
      boolean structural,
      Plaster plaster,
      boolean tieBeam,
      ConcreteSection tieBeamSection,
      boolean damaged,
      boolean added,
      OptionalDouble tributaryAreaM2,
      double jointSteelMpa,
      List<PlanOpening> openings,
      List<PlanJacket> jackets,
      List<PlanLeaf> leaves) {
    this(
        id,
        line,
        thicknessM,
        masonry,
        structural,
        plaster,
        tieBeam,
        tieBeamSection,
        damaged,
        added,
        tributaryAreaM2,
        jointSteelMpa,
        openings,
        jackets,
        leaves,
        WallCondition.UNREMARKED);
  }

  /** The bare unit with its structural plaster. */
  public double structuralThicknessM() {
    return thicknessM + plaster.structuralFaces() * Plaster.COAT_M;
  }

  /** Its whole length as if it had no openings, cut wherever a jacket or leaf begins or ends. */
  public List<Stretch> drawnStretches() {
    // Most walls are the same all along, and a survey has millions of them.
    boolean even =
        leaves.isEmpty()
            && (jackets.isEmpty() || jackets.size() == 1 && jackets.get(0).line() == line);
    return even ? List.of(wholeStretch()) : Stretches.of(this, List.of(), line, line.span());
  }

  /** For a wall whose jackets and leaves all run its whole length. */
  public Stretch wholeStretch() {
    return new Stretch(this, line.span(), false, jackets, leaves);
  }

  /** What is left along a part of it, once some of its openings are cut out. */
  public List<Span> solids(Segment part, Predicate<PlanOpening> cuts) {
    return Spans.of(
            openings.stream().filter(cuts).map(opening -> part.shadow(opening.line())).toList())
        .gapsWithin(part.span());
  }

  /** Its lengths of masonry between the openings that are not filled. */
  public List<Span> solids() {
    return solids(line, opening -> !opening.filled());
  }

  /** The same wall with other openings and jackets, for trying works out. */
  public PlanWall with(List<PlanOpening> otherOpenings, List<PlanJacket> otherJackets) {
    return new PlanWall(
        id,
        line,
        thicknessM,
        masonry,
        structural,
        plaster,
        tieBeam,
        tieBeamSection,
        damaged,
        added,
        tributaryAreaM2,
        jointSteelMpa,
        otherOpenings,
        otherJackets,
        leaves,
        condition);
  }

  /** The same wall with a tie beam, for a beam that was drawn on its own. */
  public PlanWall under(ConcreteSection beam) {
    return new PlanWall(
        id,
        line,
        thicknessM,
        masonry,
        structural,
        plaster,
        true,
        beam,
        damaged,
        added,
        tributaryAreaM2,
        jointSteelMpa,
        openings,
        jackets,
        leaves,
        condition);
  }

  /** What lies on a part of it. */
  public PlanWall part(Span span) {
    Segment kept = line.part(span);
    return new PlanWall(
        id,
        kept,
        thicknessM,
        masonry,
        structural,
        plaster,
        tieBeam,
        tieBeamSection,
        damaged,
        added,
        tributaryAreaM2,
        jointSteelMpa,
        clipped(openings, PlanOpening::line, PlanOpening::on, kept),
        clipped(
            jackets,
            PlanJacket::line,
            (jacket, part) ->
                new PlanJacket(jacket.kind(), part, jacket.face(), jacket.thicknessM()),
            kept),
        clipped(
            leaves,
            PlanLeaf::line,
            (leaf, part) -> new PlanLeaf(leaf.masonry(), part, leaf.face(), leaf.thicknessM()),
            kept),
        condition);
  }

  private static <T> List<T> clipped(
      List<T> parts, Function<T, Segment> extent, BiFunction<T, Segment, T> moved, Segment kept) {
    return parts.stream()
        .filter(part -> kept.shadow(extent.apply(part)).overlaps(kept.span()))
        .map(
            part ->
                moved.apply(
                    part, kept.part(kept.shadow(extent.apply(part)).intersection(kept.span()))))
        .toList();
  }
}
