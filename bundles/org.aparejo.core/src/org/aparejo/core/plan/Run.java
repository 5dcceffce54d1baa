package org.aparejo.core.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.Tolerance;

/** Collinear structural walls that touch, as one. Positions are metres along its line. */
public final class Run {
  private final Segment line;
  private final List<PlanWall> walls;
  private final List<Stretch> stretches;
  private final List<Hole> holes;
  private final Setting setting;
  private final List<Pier> piers;
  private final boolean stated;

  /**
   * How a run stands among the other things of the house.
   *
   * @param junctions the positions where other runs meet it
   * @param columns those near enough to confine it
   * @param underBeam where a tie beam or another beam lies on it
   * @param underConcrete where a beam or a concrete slab lies on it
   * @param underSlab where a slab of either kind lies on it
   * @param overGround where it stands on the ground, or on a grounded wall in the same line
   */
  public record Setting(
      List<Double> junctions,
      List<PlanColumn> columns,
      Spans underBeam,
      Spans underConcrete,
      Spans underSlab,
      Spans overGround) {}

  /** The walls are in their order along the line. */
  public Run(Segment line, List<PlanWall> walls, Setting setting) {
    this(line, walls, setting, false);
  }

  private Run(Segment line, List<PlanWall> walls, Setting setting, boolean stated) {
    this.stated = stated;
    this.line = line;
    this.walls = List.copyOf(walls);
    this.setting = setting;
    stretches = stretchesOf(line, walls);
    holes = holesOf(line, walls);
    piers = piersAcross(hole -> false);
  }

  public Segment line() {
    return line;
  }

  public List<PlanWall> walls() {
    return walls;
  }

  public List<String> wallIds() {
    return walls.stream().map(PlanWall::id).toList();
  }

  /** The ids of the walls that have more than a point of a part of it. */
  public List<String> wallIds(Span part) {
    return walls.stream()
        .filter(wall -> part.intersection(line.shadow(wall.line())).length() > Tolerance.ROUNDING)
        .map(PlanWall::id)
        .toList();
  }

  /** Its masonry, in order. */
  public List<Stretch> stretches() {
    return stretches;
  }

  /** In order. */
  public List<Hole> holes() {
    return holes;
  }

  public Setting setting() {
    return setting;
  }

  /** The least bare thickness of its walls. */
  public double thicknessM() {
    double least = Double.POSITIVE_INFINITY;
    for (PlanWall wall : walls) {
      least = Math.min(least, wall.thicknessM());
    }
    return least;
  }

  /** The piers between its ends and all of its holes. */
  public List<Pier> piers() {
    return piers;
  }

  /** The piers, for a method under which some holes do not end a pier. */
  public List<Pier> piersAcross(Predicate<Hole> bridged) {
    List<Span> ends = new ArrayList<>();
    for (Hole hole : holes) {
      boolean atEnd =
          hole.span().start() <= Tolerance.SNAP_M
              || hole.span().end() >= line.length() - Tolerance.SNAP_M;
      if (atEnd || !bridged.test(hole)) {
        ends.add(hole.span());
      }
    }
    List<Pier> found = new ArrayList<>();
    for (Span span : Spans.of(ends).gapsWithin(line.span())) {
      List<Stretch> masonry = new ArrayList<>();
      for (Stretch stretch : stretches) {
        if (span.contains(stretch.span().middle())) {
          masonry.add(stretch);
        }
      }
      if (!masonry.isEmpty()) {
        found.add(new Pier(this, span, List.copyOf(masonry)));
      }
    }
    return List.copyOf(found);
  }

  /** The part of this run that lies in line with a part of another, to within half a thickness. */
  public Span inLineWith(Run other, Span part) {
    return inLine(line, thicknessM(), other, part);
  }

  /** As {@link #inLineWith}, for a wall on the given line. */
  public static Span inLine(Segment line, double thicknessM, Run other, Span part) {
    return line.isNearlyParallel(other.line)
        ? line.alongside(other.line.part(part), Math.min(thicknessM, other.thicknessM()) / 2)
        : Span.EMPTY;
  }

  private static List<Stretch> stretchesOf(Segment line, List<PlanWall> walls) {
    List<Stretch> all = new ArrayList<>();
    double start = 0;
    for (int i = 0; i < walls.size(); i++) {
      // Neighbours share out the few millimetres by which they miss or lap each other.
      double end =
          i + 1 == walls.size()
              ? line.length()
              : (line.shadow(walls.get(i).line()).end()
                      + line.shadow(walls.get(i + 1).line()).start())
                  / 2;
      all.addAll(Stretches.of(walls.get(i), walls.get(i).openings(), line, new Span(start, end)));
      start = end;
    }
    return List.copyOf(all);
  }

  private static List<Hole> holesOf(Segment line, List<PlanWall> walls) {
    List<PlanOpening> open = new ArrayList<>();
    walls.forEach(wall -> open.addAll(wall.openings()));
    open.removeIf(PlanOpening::filled);
    List<Hole> all = new ArrayList<>();
    for (Span span :
        Spans.of(open.stream().map(each -> line.shadow(each.line())).toList()).parts()) {
      all.add(
          new Hole(
              span,
              open.stream()
                  .filter(each -> span.contains(line.along(each.line().middle())))
                  .toList()));
    }
    return List.copyOf(all);
  }

  /** A pier that a survey lists. It has no place in plan, so its setting is the surveyor's word. */
  public static Run stated(PlanWall wall, Setting setting) {
    return new Run(wall.line(), List.of(wall), setting, true);
  }

  /** Whether it is {@link #stated} rather than drawn. */
  public boolean isStated() {
    return stated;
  }
}
