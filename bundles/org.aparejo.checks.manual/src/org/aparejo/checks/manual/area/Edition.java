package org.aparejo.checks.manual.area;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.checks.manual.piers.Counting;
import org.aparejo.checks.manual.piers.JudgedPier;
import org.aparejo.core.finding.Reading;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Stretch;
import org.aparejo.hazard.Zone;

/**
 * The figures of one method of the manual's family. Equal editions share their results for a plan.
 */
public interface Edition {
  /** The thickness and net area factor CN that existing masonry counts with. */
  record NetSection(double thicknessM, double cn) {}

  /** A remark on some walls, which is made once for all that it holds for. Use constants. */
  interface Note {
    Text about(Text walls);
  }

  /**
   * What a measure adds for each metre, as a reference thickness times a factor K.
   *
   * @param readings those that it rests on
   * @param onWord what it takes on the engineer's word
   */
  record Credit(
      double thicknessM, double k, Optional<Note> note, List<Reading> readings, List<Text> onWord) {
    /** One that the source states outright. */
    public Credit(double thicknessM, double k, Optional<Note> note) {
      this(thicknessM, k, note, List.of(), List.of());
    }

    public static Credit of(double thicknessM, double k) {
      return new Credit(thicknessM, k, Optional.empty());
    }

    public static Credit none(Note why) {
      return new Credit(0, 0, Optional.of(why));
    }
  }

  Clauses clauses();

  Counting counting();

  int mostStoreys(Zone zone, boolean confined, boolean retrofitted);

  /** Why a block with these walls is out of scope, besides its storeys, use and materials. */
  default List<Text> exclusions(List<PlanWall> walls) {
    return List.of();
  }

  /** The soil profile that may be taken where none is known. */
  default Optional<String> assumedSoil() {
    return Optional.empty();
  }

  WeightFactor weightFactor();

  /** The f'cu that stands for a level with these walls. */
  Step unitStrength(List<PlanWall> walls);

  /** Those whose product, over R, is the wall area in %. Empty where the method has none. */
  List<Step> factors(Premises house, Tier tier);

  /** In %. Empty where the method has none. */
  Optional<Step> minimum(Premises house, int storeyIndex, boolean confined);

  NetSection section(Stretch existing) throws MissingDataException;

  /** Of a new wall or a second leaf, whose units' solid fraction is known. */
  Credit newMasonry(PlanMasonry masonry, double thicknessM, double existingMpa);

  /**
   * The same, on a level whose existing walls may have a say. The wall is the new one, or the one
   * that gets the leaf.
   */
  default Credit newMasonry(Tier tier, PlanWall wall, PlanMasonry masonry, double thicknessM)
      throws MissingDataException {
    return newMasonry(masonry, thicknessM, tier.unitStrength().value());
  }

  Credit infill();

  /** Of an opening in this wall. */
  default Credit infill(PlanWall wall) throws MissingDataException {
    return infill();
  }

  /** Of a stretch that has jackets. */
  Credit jackets(Stretch stretch);

  /** Why a wall area that is met only by these credits cannot pass yet. */
  default Optional<Text> doubtOfCredits() {
    return Optional.empty();
  }

  /**
   * The readings that a wall area of the block rests on, besides those of its credits. The piers
   * are all those of its direction.
   */
  default List<Reading> readings(Block block, List<JudgedPier> piers) {
    return List.of();
  }

  /**
   * The reading by which a scheme confines a level only by converting its whole block. Empty if
   * confining the counted piers is enough.
   */
  default Optional<Reading> wholeConversion() {
    return Optional.empty();
  }

  /** Whether a house may get a further storey. */
  default boolean coversAddedStoreys() {
    return true;
  }
}
