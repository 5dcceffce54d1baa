package org.aparejo.core.engine;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Text;
import org.aparejo.core.internal.Texts;
import org.aparejo.core.internal.house.Consistency;
import org.aparejo.core.internal.house.MasonryCopier;
import org.aparejo.core.internal.house.PlanBuilder;
import org.aparejo.core.internal.house.Values;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.plan.Plaster;
import org.aparejo.model.casa.ConcreteMember;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Masonry;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Wall;

/** Derives the plan of a house. It reads the model, so call it where nothing is changing that. */
public final class Planner {
  private Planner() {}

  /**
   * The house as found.
   *
   * @throws BadInputException if the house, or any of its schemes, contradicts itself
   */
  public static Plan plan(House house) throws BadInputException {
    return plan(house, Optional.empty());
  }

  /** The house as found, or after the works of the scheme with this id. */
  public static Plan plan(House house, Optional<String> schemeId) throws BadInputException {
    Consistency.check(house);
    return PlanBuilder.build(
        house,
        schemeId.isPresent() ? Optional.of(scheme(house, schemeId.get())) : Optional.empty());
  }

  /**
   * After the works of a scheme, for a caller that tries many and has the plan of the same house as
   * found.
   */
  public static Plan plan(House house, String schemeId, Plan asFound) throws BadInputException {
    Consistency.check(house);
    return PlanBuilder.build(house, scheme(house, schemeId), asFound);
  }

  /** A masonry as the methods read it, whether or not a wall is built of it. */
  public static PlanMasonry masonry(Masonry masonry) {
    return MasonryCopier.copy(masonry);
  }

  /** The size and steel that a column, beam or section itself gives. */
  public static ConcreteSection section(ConcreteMember member) {
    return Values.section(member);
  }

  private static Scheme scheme(House house, String id) throws BadInputException {
    for (Scheme scheme : house.getSchemes()) {
      if (id.equals(scheme.getId())) {
        return scheme;
      }
    }
    List<String> known = house.getSchemes().stream().map(Scheme::getId).toList();
    throw new BadInputException(
        Problem.onLine(
            0, Texts.of(known.isEmpty() ? "scheme.none" : "scheme.unknown", id, Text.list(known))));
  }

  /** Of its units alone, however it was measured. */
  public static double bareThicknessM(Wall wall) {
    return wall.isPlasterIncluded()
        ? Tolerance.rounded(wall.getThickness() - wall.getPlasterFaces() * Plaster.COAT_M)
        : wall.getThickness();
  }
}
