package org.aparejo.optimiser.internal.program;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Stretch;
import org.aparejo.core.wallarea.WallAreaTerms;
import org.aparejo.optimiser.internal.choices.Candidate;
import org.aparejo.optimiser.internal.choices.Cell;
import org.aparejo.optimiser.internal.choices.Option;
import org.aparejo.optimiser.internal.choices.Piers;
import org.aparejo.optimiser.internal.choices.Site;
import org.aparejo.solver.Program;
import org.aparejo.solver.Sum;

/** The wall area of one level in one direction, and what it needs. */
final class Resistance {
  /** More than any floor weighs, in kPa. */
  private static final double HEAVIEST_KPA = 20;

  /** Jackets are rounded outwards for the file, and so weigh a little more than here. */
  private static final double ROUNDING = 1 + 1e-5;

  final Level level;
  final Direction direction;
  final Confinement confinement;
  private final Site site;
  private final Piers piers;
  private final Sum areaM2 = new Sum();

  /** By weight case. */
  private final List<WallAreaTerms.Need> unconfined = new ArrayList<>();

  private final List<WallAreaTerms.Need> confined = new ArrayList<>();

  Resistance(
      Site site,
      Piers piers,
      Level level,
      Direction direction,
      Confinement confinement,
      List<WallAreaTerms.WeightCase> cases)
      throws MissingDataException, BadInputException {
    this.site = site;
    this.piers = piers;
    this.level = level;
    this.direction = direction;
    this.confinement = confinement;
    counted(piers, level, direction)
        .forEach(
            candidate ->
                candidate
                    .options()
                    .forEach(
                        option -> areaM2.add(option.variable(), option.areaM2().get(direction))));
    for (WallAreaTerms.WeightCase weight : cases) {
      unconfined.add(site.terms().need(level, direction, false, weight));
      confined.add(site.terms().need(level, direction, true, weight));
    }
  }

  static List<Candidate> counted(Piers piers, Level level, Direction direction) {
    return piers.candidates().stream()
        .filter(each -> each.level() == level && each.share(direction) > 0)
        .toList();
  }

  /** Some tabulated minima are higher for confined walls, and so is a least thickness. */
  boolean needsMoreConfined() {
    return IntStream.range(0, confined.size())
            .anyMatch(i -> confined.get(i).areaM2() > unconfined.get(i).areaM2())
        || cells()
            .flatMap(cell -> cell.options().stream())
            .anyMatch(option -> isThick(option, false) && !isThick(option, true));
  }

  /** So much of the wall area that the method asks for. */
  void provide(Program<Defect> program, List<Integer> cases, double ratio) {
    Sum spare = new Sum().add(areaM2, 1);
    for (int i = 0; i < cases.size(); i++) {
      Sum tied = Sum.of(confinement.byCase().get(i));
      demand(program, spare, tied, ratio * confined.get(i).areaM2());
      demand(
          program, spare, Sum.of(cases.get(i)).add(tied, -1), ratio * unconfined.get(i).areaM2());
    }
    program.aim(defect(Defect.SHORT_OF_WALL), spare.atLeast(0), scaleM2());
  }

  /** Enough of it for the real weight of a floor too. */
  void bear(Program<Defect> program, Sum floorKpa, double ratio) {
    double tied = ROUNDING * ratio * confined.get(0).perKpaM2();
    double loose = ROUNDING * ratio * unconfined.get(0).perKpaM2();
    program.aim(
        defect(Defect.SHORT_OF_WALL),
        new Sum().add(areaM2, 1).add(floorKpa, -Math.min(tied, loose)).atLeast(0),
        scaleM2());
    if (tied != loose) {
      Sum waived =
          tied < loose
              ? Sum.of(confinement.variable())
              : Sum.constant(1).add(confinement.variable(), -1);
      program.aim(
          defect(Defect.SHORT_OF_WALL),
          new Sum()
              .add(areaM2, 1)
              .add(floorKpa, -Math.max(tied, loose))
              .add(waived, HEAVIEST_KPA * Math.abs(tied - loose))
              .atLeast(0),
          scaleM2());
    }
  }

  /**
   * Bars the options that leave a pier too thin, and gives the piers that none can make thick
   * enough.
   */
  List<Defect> thicken(Program<Defect> program) {
    List<Defect> hopeless = new ArrayList<>();
    for (Cell cell : cells().toList()) {
      if (cell.options().stream()
          .noneMatch(option -> isThick(option, true) || isThick(option, false))) {
        hopeless.add(Defect.of(Defect.THIN, level.storey(), cell.wallIds()));
      } else {
        program.require(
            Piers.count(cell, option -> !isThick(option, true) && !isThick(option, false))
                .atMost(0));
        program.require(
            Piers.count(cell, option -> !isThick(option, true))
                .add(confinement.variable(), 1)
                .atMost(1));
        program.require(
            Piers.count(cell, option -> !isThick(option, false))
                .add(confinement.variable(), -1)
                .atMost(0));
      }
    }
    return hopeless;
  }

  Defect defect(String kind) {
    return Defect.of(kind, level.storey(), List.of()).along(direction);
  }

  private Stream<Cell> cells() {
    return piers.cells().stream().filter(cell -> cell.lies(level, direction));
  }

  private boolean isThick(Option option, boolean tied) {
    double leastM = (tied ? confined : unconfined).get(0).thicknessM();
    for (Stretch stretch : option.pier().stretches()) {
      if (stretch.lengthM() > Tolerance.SNAP_M
          && !(Tolerance.atLeast(stretch.structuralThicknessM(), leastM)
              && site.terms().isThickEnough(level, direction, stretch, tied))) {
        return false;
      }
    }
    return true;
  }

  private double scaleM2() {
    return confined.stream()
        .mapToDouble(WallAreaTerms.Need::areaM2)
        .filter(need -> Double.isFinite(need) && need > 0)
        .min()
        .orElse(1);
  }

  private static void demand(Program<Defect> program, Sum spare, Sum holds, double needM2) {
    if (Double.isFinite(needM2)) {
      spare.add(holds, -needM2);
    } else {
      program.require(holds.atMost(0));
    }
  }
}
