package org.aparejo.optimiser.internal.choices;

import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Face;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.wallarea.WallAreaTerms;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.Worksite;
import org.aparejo.cost.Bill;
import org.aparejo.cost.PriceList;
import org.aparejo.model.casa.Side;
import org.aparejo.solver.Program;
import org.aparejo.works.jacket.Jackets;

/**
 * What the choices of one block are made from.
 *
 * @param worksite with the works that are settled before any pier is chosen for
 * @param kinds the ids of the kinds of work that may be used
 * @param plasteredFaces of the walls that have plaster on one face and say which
 */
public record Site(
    Worksite worksite,
    Block block,
    WallAreaTerms terms,
    PriceList prices,
    Collection<String> kinds,
    Map<String, Side> plasteredFaces,
    Program<Defect> program) {
  /** The ids of the kinds of work, besides jackets, that the program chooses among. */
  public static final String INFILL = "infill";

  public static final String CONFINE = "confine";
  static final String TIE_BEAM = "tie-beam";
  static final String FOOTING = "footing";

  public Plan plan() {
    return worksite.plan();
  }

  PlanStorey storey(Level level) {
    return plan().storeys().get(level.index());
  }

  double heightM(int storey) {
    return plan().storeys().get(storey).heightM().orElseThrow();
  }

  /** Empty where the list does not price all of it, which then cannot be offered. */
  OptionalDouble cost(List<PlanWork> works) {
    return new Bill(works, prices).wholeCost();
  }

  boolean mayTouch(PlanWall wall) {
    return worksite.restrictions().mayTouch(wall.id());
  }

  boolean mayFill(PlanWall wall, PlanOpening opening) {
    return kinds.contains(INFILL)
        && !opening.filled()
        && worksite.restrictions().fillable().contains(opening.id())
        && mayTouch(wall);
  }

  /** Those that may go on a face of a part of a wall. */
  Set<Coat> coats(Level level, PlanWall wall, Segment part, Side side) {
    Set<Coat> coats = EnumSet.of(Coat.NONE);
    boolean bare =
        wall.plaster().faces() == 0
            || wall.plaster().faces() == 1 && plasteredFaces.getOrDefault(wall.id(), side) != side;
    if (worksite.isFree(storey(level), wall, part, Face.valueOf(side.name()))) {
      Stream.of(Coat.values())
          .skip(1)
          .filter(
              coat ->
                  kinds.contains(Jackets.idOf(coat.kind()))
                      && terms.allows(coat.kind())
                      && (bare || coat.isReinforced()))
          .forEach(coats::add);
    }
    return coats;
  }

  /** Those that all the walls of a part of a pier may take on one side of its run. */
  Set<Coat> coats(Candidate candidate, Span part, Side side) {
    Segment line = candidate.pier().run().line().part(part);
    Set<Coat> coats = EnumSet.allOf(Coat.class);
    for (PlanWall wall : candidate.walls()) {
      if (line.shadow(wall.line()).overlaps(line.span())) {
        boolean sameSense = line.direction().dot(wall.line().direction()) > 0;
        coats.retainAll(
            coats(
                candidate.level,
                wall,
                Laid.part(wall, line),
                sameSense == (side == Side.LEFT) ? Side.LEFT : Side.RIGHT));
      }
    }
    return coats;
  }

  /** Whether it makes a difference which face of the wall gets a coat. */
  boolean isLopsided(Level level, PlanWall wall) {
    return !wall.jackets().isEmpty()
        || !wall.leaves().isEmpty()
        || !coats(level, wall, wall.line(), Side.LEFT)
            .equals(coats(level, wall, wall.line(), Side.RIGHT));
  }

  /** Whether the kind of work is one of the jackets that the program chooses among. */
  public static boolean isCoat(String kind) {
    return Stream.of(PlanJacket.Kind.values()).map(Jackets::idOf).anyMatch(kind::equals);
  }
}
