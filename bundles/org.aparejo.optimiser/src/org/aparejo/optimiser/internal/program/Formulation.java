package org.aparejo.optimiser.internal.program;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.aparejo.analysis.lateral.Torsion;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Face;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.wallarea.WallAreaTerms;
import org.aparejo.core.works.Offer;
import org.aparejo.editing.Measures;
import org.aparejo.model.casa.Column;
import org.aparejo.model.casa.JacketKind;
import org.aparejo.model.casa.Side;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.geometry.Extents;
import org.aparejo.optimiser.internal.choices.Candidate;
import org.aparejo.optimiser.internal.choices.Option;
import org.aparejo.optimiser.internal.choices.Piers;
import org.aparejo.optimiser.internal.choices.Site;
import org.aparejo.optimiser.internal.choices.TiePlaces;
import org.aparejo.optimiser.internal.choices.Ties;
import org.aparejo.solver.Program;
import org.aparejo.solver.Sum;
import org.aparejo.works.footing.Footings;
import org.aparejo.works.infill.Infills;
import org.aparejo.works.jacket.Jackets;
import org.aparejo.works.tiecolumn.Columns;

/**
 * The choices of one block: a treatment for each pier, the ties that confine it, and the cell of
 * the method's table of weights that results.
 */
public final class Formulation {
  final Piers piers;
  final Ties ties;
  final List<Resistance> resistances = new ArrayList<>();
  final List<Balance> balances = new ArrayList<>();
  final Torsion torsion;
  private final Site site;
  private final List<Integer> cases = new ArrayList<>();
  private final List<Sum> floorsKpa;

  public Formulation(Site site, Context context) throws MissingDataException, BadInputException {
    this.site = site;
    List<WallAreaTerms.WeightCase> weights = site.terms().weightCases(site.block());
    piers = new Piers(site, weights.get(0).mostM().size());
    piers.rows().forEach(site.program()::require);
    addWeightCases(weights);
    ties =
        new Ties(
            site,
            piers,
            site.block().levels().stream()
                .anyMatch(
                    level ->
                        Stream.of(Direction.values())
                            .anyMatch(way -> site.terms().needsConversion(level, way))));
    torsion = Torsion.of(site.plan());
    addResistances(weights);
    resistances.stream()
        .filter(Resistance::needsMoreConfined)
        .map(each -> each.confinement)
        .distinct()
        .forEach(each -> each.follow(site.program()));
    floorsKpa = FloorWeights.of(context, site.block(), piers, ties);
  }

  /** Why columns could not be built. */
  public List<Text> blocked() {
    return ties.places().blocked();
  }

  /** The walls that no coat allowed can make thick enough. The programs leave them as they are. */
  public List<Defect> tooThin() {
    Program<Defect> unused = new Program<>();
    return resistances.stream().flatMap(each -> each.thicken(unused).stream()).distinct().toList();
  }

  public Program<Defect> program(Goal goal) throws MissingDataException, BadInputException {
    Program<Defect> program = site.program().copy();
    boolean mustConfine = goal.whole() && !site.terms().allowsStoreys(site.block(), false);
    for (Resistance resistance : resistances) {
      demand(program, resistance, goal, 1);
      if (goal.whole()) {
        resistance.thicken(program);
      }
      if (mustConfine) {
        program.require(Sum.of(resistance.confinement.variable()).atLeast(1));
      }
    }
    for (Balance balance : goal.twisting() == Goal.Twisting.ANY ? List.<Balance>of() : balances) {
      balance.limit(
          program,
          torsion.linesOfAction(balance.level, balance.direction, true),
          mostTorsion(balance, goal));
    }
    return program;
  }

  /** The goal's wall area, times a margin. */
  void demand(Program<Defect> program, Resistance resistance, Goal goal, double margin) {
    resistance.provide(program, cases, margin * goal.ratio());
    if (goal.whole()) {
      floorsKpa.forEach(floor -> resistance.bear(program, floor, margin));
    }
  }

  double mostTorsion(Balance balance, Goal goal) throws MissingDataException {
    OptionalDouble own = site.terms().mostTorsion();
    return own.isPresent() && goal.twisting() == Goal.Twisting.AS_THE_METHOD_ALLOWS
        ? own.getAsDouble()
        : torsion.toleratedRatio(balance.level, balance.direction);
  }

  /** Those of the openings that are to be filled. */
  public List<Offer> infills(BitSet taken) {
    return piers.candidates().stream()
        .filter(candidate -> candidate.chosen().value(taken) > 0)
        .flatMap(
            candidate ->
                candidate.fills().stream()
                    .map(
                        opening ->
                            Infills.offer(
                                candidate.level().storey(),
                                candidate.pier().stretches().get(0).wall(),
                                opening)))
        .toList();
  }

  /**
   * Puts the coats and ties that are taken into a scheme, and gives the ids of their kinds of work.
   */
  public Set<String> write(Measures measures, BitSet taken) {
    Set<String> used = new HashSet<>();
    for (Candidate candidate : piers.candidates()) {
      for (Option option :
          candidate.options().stream().filter(each -> taken.get(each.variable())).toList()) {

        option
            .jackets()
            .forEach(
                (wall, jackets) ->
                    jackets.forEach(
                        jacket ->
                            used.add(write(measures, measures.get(wall, Wall.class), jacket))));
      }
    }
    List<TiePlaces.NewColumn> built =
        ties.places().columns().stream().filter(column -> taken.get(column.variable())).toList();
    built.stream()
        .flatMap(column -> column.displaced().stream())
        .distinct()
        .forEach(id -> measures.remove(measures.get(id, Column.class)));
    built.forEach(
        column ->
            new Columns(measures)
                .add(measures.get(column.storey().id(), Storey.class), column.column()));
    walls(measures, ties.beams(), taken).forEach(measures::tieBeam);
    walls(measures, ties.footings(), taken).forEach(wall -> Footings.add(measures, wall));
    used.addAll(built.isEmpty() ? Set.of() : Set.of(Site.CONFINE));
    return used;
  }

  private static List<Wall> walls(Measures measures, Map<String, Integer> variables, BitSet taken) {
    return variables.keySet().stream()
        .filter(id -> taken.get(variables.get(id)))
        .map(id -> measures.get(id, Wall.class))
        .toList();
  }

  private static String write(Measures measures, Wall wall, PlanJacket jacket) {
    measures
        .jacket(
            wall,
            JacketKind.valueOf(jacket.kind().name()),
            jacket.face() == Face.BOTH
                ? Optional.empty()
                : Optional.of(Side.valueOf(jacket.face().name())),
            Extents.line(wall).shadow(jacket.line()))
        .setThickness(jacket.thicknessM());
    return Jackets.idOf(jacket.kind());
  }

  private void addResistances(List<WallAreaTerms.WeightCase> weights)
      throws MissingDataException, BadInputException {
    Optional<Confinement> conversion = Optional.empty();
    for (Level level : site.block().levels()) {
      for (Direction direction : Direction.values()) {
        boolean converts = site.terms().needsConversion(level, direction);
        if (converts && conversion.isEmpty()) {
          conversion = Optional.of(Confinement.of(site.program(), cases, ties.ofConversion()));
        }
        resistances.add(
            new Resistance(
                site,
                piers,
                level,
                direction,
                converts
                    ? conversion.orElseThrow()
                    : Confinement.of(
                        site.program(),
                        cases,
                        Resistance.counted(piers, level, direction).stream()
                            .flatMap(candidate -> ties.ofPier(candidate).stream())
                            .toList()),
                weights));
        if (level.hasConcreteSlab()) {
          balances.add(new Balance(torsion, piers, level, direction));
        }
      }
    }
  }

  /** Just one holds, and the length of wall in each class of finish keeps within it. */
  private void addWeightCases(List<WallAreaTerms.WeightCase> weights) {
    cases.addAll(site.program().cases(weights.size()));
    double allM = site.block().walls().stream().mapToDouble(wall -> wall.line().length()).sum() + 1;
    for (int finish = 0; finish < weights.get(0).mostM().size(); finish++) {
      int kind = finish;
      Sum spareM = new Sum().add(lengthM(finish), -1);
      Sum barred = new Sum();
      for (int i = 0; i < cases.size(); i++) {
        spareM.add(cases.get(i), Math.min(allM, weights.get(i).mostM().get(finish)));
        barred.add(cases.get(i), weights.get(i).mostM().get(finish) <= Tolerance.SNAP_M ? 1 : 0);
      }
      site.program().require(spareM.atLeast(0));
      // The same pier by pier, which the relaxation cannot slip past.
      piers
          .cells()
          .forEach(
              cell ->
                  site.program()
                      .require(
                          Piers.count(cell, option -> option.classM()[kind] > Tolerance.SNAP_M)
                              .add(barred, 1)
                              .atMost(1)));
    }
  }

  private Sum lengthM(int finish) {
    Sum sum = new Sum();
    site.block().walls().stream()
        .flatMap(wall -> wall.drawnStretches().stream())
        .filter(stretch -> site.terms().finishClass(stretch) == finish)
        .forEach(stretch -> sum.addConstant(stretch.lengthM()));
    piers.cells().forEach(cell -> sum.addConstant(-cell.untouched().classM()[finish]));
    piers
        .candidates()
        .forEach(
            candidate ->
                candidate
                    .options()
                    .forEach(option -> sum.add(option.variable(), option.classM()[finish])));
    return sum;
  }
}
