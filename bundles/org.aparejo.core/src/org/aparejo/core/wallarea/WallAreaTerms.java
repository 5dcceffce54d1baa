package org.aparejo.core.wallarea;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.plan.Run;
import org.aparejo.core.plan.Stretch;

/**
 * A wall-area rule taken apart: what each pier gives, and what each level needs. The optimiser adds
 * the terms up, and has the method's own checks confirm the result, so a wrong term can cost money
 * but cannot give a pass.
 */
public interface WallAreaTerms {
  /**
   * A pier as the method takes it.
   *
   * @param supported whether it stands on something that the method accepts
   */
  record RatedPier(Pier pier, boolean supported, boolean counted) {}

  /**
   * What a level needs in one direction.
   *
   * @param areaM2 of wall, as {@link #areaM2} counts it; infinite where the method has no figure
   * @param perKpaM2 it also needs this much for each kPa of the block's heaviest floor; zero if the
   *     method does not look at the real weight
   * @param thicknessM the least of every structural wall, with its jackets; zero for no limit
   */
  record Need(double areaM2, double perKpaM2, double thicknessM) {}

  /**
   * One cell of the method's table of weights.
   *
   * @param factor the most that the method's weight factor comes to within the limits
   * @param mostM the greatest drawn length of wall in each {@linkplain #finishClass class}
   */
  record WeightCase(double factor, List<Double> mostM) {}

  /** The run is one of the level's, perhaps with openings filled. */
  List<RatedPier> piers(Level level, Run run);

  /** What a counted pier gives, with whatever jackets its stretches carry. */
  double areaM2(Level level, Pier pier, Direction direction) throws MissingDataException;

  /** Asked only of a plan with a scheme. */
  Need need(Level level, Direction direction, boolean confined, WeightCase weight)
      throws MissingDataException, BadInputException;

  /** Whether the columns that stand there are enough to confine a pier. */
  boolean isTied(Pier.TiePoint point);

  /** Whether the method allows so many storeys, with every level confined both ways or not. */
  boolean allowsStoreys(Block block, boolean confined)
      throws MissingDataException, BadInputException;

  /** Whatever jackets the block gets, one case at least must hold and give the exact factor. */
  List<WeightCase> weightCases(Block block);

  /** How heavy a stretch's finishes are, from 0. */
  int finishClass(Stretch stretch);

  /**
   * The ids of the method's other rules that a new wall may mend. Walls are placed to mend the
   * most.
   */
  Set<String> rulesMendedByWalls();

  /**
   * Whether a stretch, with its jackets, meets the limits on thickness that {@link Need#thicknessM}
   * cannot tell.
   */
  default boolean isThickEnough(
      Level level, Direction direction, Stretch stretch, boolean confined) {
    return true;
  }

  /**
   * Whether the level counts as confined that way only once its whole block is converted. That
   * takes a column at every tie point of every pier, a tie beam on every wall, and a foundation
   * beam under every wall of the ground storey.
   */
  default boolean needsConversion(Level level, Direction direction) {
    return false;
  }

  /**
   * The greatest drift of a rigid floor's end over the mean of both. Empty to allow no torsional
   * irregularity that the house did not have.
   */
  default OptionalDouble mostTorsion() {
    return OptionalDouble.empty();
  }

  /** Whether the method knows this kind of jacket. */
  default boolean allows(PlanJacket.Kind jacket) {
    return true;
  }

  /**
   * The ids of the rules whose remedies a small budget must pay for before any wall area, the most
   * urgent first.
   */
  default List<String> rulesBeforeStrength() {
    return List.of();
  }
}
