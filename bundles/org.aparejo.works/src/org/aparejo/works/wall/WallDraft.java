package org.aparejo.works.wall;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Plaster;
import org.aparejo.core.plan.WallCondition;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.editing.Measures;
import org.aparejo.editing.NewMasonry;
import org.aparejo.editing.Parts;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.OpeningKind;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.Wall;
import org.aparejo.works.Rooms;
import org.aparejo.works.tiecolumn.TieColumns;

/**
 * A new wall, before it is put into a scheme.
 *
 * @param passages its doors, windows and gaps
 */
public record WallDraft(PlanStorey storey, Segment line, List<Passage> passages) {
  /** The thickest of the new masonries, for keeping clear of what stands. */
  public static final double THICKEST_M = 0.14;

  /**
   * An opening of a new wall.
   *
   * @param span along the wall
   * @param heightM empty to reach the tie beam
   */
  public record Passage(PlanOpening.Kind kind, Span span, double sillM, OptionalDouble heightM) {
    private static final double DOOR_HEIGHT_M = 2.1;

    public static Passage door(Span span) {
      return new Passage(PlanOpening.Kind.DOOR, span, 0, OptionalDouble.of(DOOR_HEIGHT_M));
    }

    static Passage gap(Span span) {
      return new Passage(PlanOpening.Kind.GAP, span, 0, OptionalDouble.empty());
    }

    /** The openings of some walls that lie within a parallel line, as they would be on that. */
    public static List<Passage> like(List<PlanWall> walls, Segment line) {
      return walls.stream()
          .flatMap(wall -> wall.openings().stream())
          .filter(
              opening ->
                  !opening.filled() && line.span().contains(line.along(opening.line().middle())))
          .map(
              opening ->
                  new Passage(
                      opening.kind(),
                      line.shadow(opening.line()).intersection(line.span()),
                      opening.sillM(),
                      opening.heightM()))
          .toList();
    }

    /** With a lintel, unless it reaches the top of its storey. */
    public Opening opening(Optional<Double> storeyM) {
      Opening opening = CasaFactory.eINSTANCE.createOpening();
      opening.setKind(OpeningKind.valueOf(kind.name()));
      opening.setOffset(Tolerance.rounded(span.start()));
      opening.setWidth(Tolerance.rounded(span.length()));
      opening.setSill(sillM);
      double roomM = storeyM.orElse(Double.POSITIVE_INFINITY) - sillM;
      double openM = Math.min(heightM.orElse(roomM), roomM);
      opening.setHeight(Double.isFinite(openM) ? Double.valueOf(Tolerance.rounded(openM)) : null);
      opening.setLintel(openM < roomM - Tolerance.SNAP_M);
      return opening;
    }
  }

  /** Each of sound new masonry, with its tie beam, lintels and columns. */
  public static void build(Measures measures, List<WallDraft> drafts) {
    TieColumns.tie(
        measures, drafts.stream().map(draft -> Parts.nameOf(draft.build(measures))).toList());
  }

  /** Where they are, by the storey's id. */
  public static Map<String, List<Segment>> places(List<WallDraft> drafts) {
    return drafts.stream()
        .collect(
            Collectors.groupingBy(
                draft -> draft.storey.id(),
                LinkedHashMap::new,
                Collectors.mapping(WallDraft::line, Collectors.toList())));
  }

  /** As much of it as rooms are made from. */
  PlanWall sketch() {
    return new PlanWall(
        "",
        line,
        THICKEST_M,
        PlanMasonry.UNKNOWN,
        true,
        new Plaster(0, false, 1),
        true,
        TypicalWork.TIE,
        false,
        true,
        OptionalDouble.empty(),
        0,
        passages.stream()
            .map(
                passage ->
                    new PlanOpening(
                        "",
                        passage.kind(),
                        line.part(passage.span()),
                        passage.sillM(),
                        passage.heightM(),
                        Optional.empty(),
                        OptionalDouble.empty(),
                        false))
            .toList(),
        List.of(),
        List.of(),
        WallCondition.UNREMARKED);
  }

  /** Its longest pier alone, cut back to leave an open way past its free end. */
  WallDraft asWing() {
    Span pier = Collections.max(sketch().solids(), Comparator.comparingDouble(Span::length));
    double lengthM =
        passages.isEmpty()
            ? pier.length()
            : Math.min(pier.length(), line.length() - Rooms.OPEN_PLAN_M - THICKEST_M / 2);
    return new WallDraft(
        storey,
        line.part(
            pier.start() <= Tolerance.SNAP_M
                ? new Span(0, lengthM)
                : new Span(pier.end() - lengthM, pier.end())),
        List.of());
  }

  boolean hasDoor() {
    return passages.stream().anyMatch(passage -> passage.kind() == PlanOpening.Kind.DOOR);
  }

  double masonryM() {
    return line.length() - passages.stream().mapToDouble(passage -> passage.span().length()).sum();
  }

  private Wall build(Measures measures) {
    Storey target = measures.get(storey.id(), Storey.class);
    NewMasonry masonry = NewMasonry.of(measures.house());
    Wall wall = CasaFactory.eINSTANCE.createWall();
    wall.setFrom(line.from().rounded());
    wall.setTo(line.to().rounded());
    wall.setMasonry(masonry.in(measures.house()));
    wall.setThickness(masonry.thicknessM());
    passages.forEach(
        passage ->
            wall.getOpenings().add(passage.opening(Optional.ofNullable(target.getHeight()))));
    measures.tieBeam(measures.build(target, wall));
    return wall;
  }
}
