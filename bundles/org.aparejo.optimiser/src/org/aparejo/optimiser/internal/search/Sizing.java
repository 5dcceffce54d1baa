package org.aparejo.optimiser.internal.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.plan.Block;
import org.aparejo.core.wallarea.WallAreaTerms;
import org.aparejo.core.works.Offer;
import org.aparejo.editing.Measures;
import org.aparejo.optimiser.internal.choices.Site;
import org.aparejo.optimiser.internal.program.BlockProgram;
import org.aparejo.optimiser.internal.program.Formulation;
import org.aparejo.optimiser.internal.program.Goal;
import org.aparejo.solver.Deadline;
import org.aparejo.solver.Program;
import org.aparejo.solver.Relaxation;
import org.aparejo.solver.Solution;
import org.aparejo.solver.Sum;

/** Chooses the coats and ties of one layout, and has the ordinary checks confirm them. */
final class Sizing {
  /** So many times a program is made to ask for more before it is given up. */
  private static final int RETRIES = 5;

  /** In a house of so few walls, so many near misses are then ruled out one by one. */
  private static final int FEW_WALLS = 12;

  private static final int MOST_NEAR_MISSES = 40;

  private static final double MARGIN = 0.08;

  /** A wall that stays too thin counts as much as this share of a storey's wall area. */
  private static final double THIN_SHORTFALL = 0.1;

  /** The solver's effort on one program, for each second of the time limit. */
  private static final double EFFORT_SHARE = 0.1;

  /**
   * What came of a layout.
   *
   * @param bound no scheme with it costs less
   * @param uses the ids of the kinds of work that it is built with
   * @param stopped whether the deadline ended it
   */
  record Outcome(Optional<Trial> trial, double bound, Set<String> uses, boolean stopped) {
    /** The bill rounds jackets outwards by a tenth of a millimetre, and the bound does not. */
    static final double ROUNDING = 1e-4;

    double cost() {
      return trial.map(Trial::cost).orElse(Double.POSITIVE_INFINITY);
    }

    double gap() {
      return bound < cost() * (1 - ROUNDING) ? 1 - Math.max(0, bound) / cost() : 0;
    }
  }

  final Trial layout;
  private final Trials trials;
  private final List<Formulation> blocks = new ArrayList<>();
  private final Deadline limit;
  private final Map<Defect, Double> hopeless = new LinkedHashMap<>();
  private final Relaxation<Defect> relaxed;
  private Optional<Relaxation<Defect>> strained = Optional.empty();

  /** With only these kinds of work. It is relaxed at once, to tell how far it is from passing. */
  Sizing(Trials trials, Trial layout, Collection<String> kinds, Deadline deadline)
      throws MissingDataException, BadInputException {
    this.trials = trials;
    this.layout = layout;
    WallAreaTerms terms = trials.terms(layout);
    limit = deadline;
    for (Block block : layout.plan().blocks()) {
      if (terms.allowsStoreys(block, true)) {
        blocks.add(
            new Formulation(
                new Site(
                    trials.worksite(layout),
                    block,
                    terms,
                    trials.brief.prices(),
                    kinds,
                    trials.plasteredFaces(),
                    new Program<>()),
                layout.context()));
      } else {
        hopeless.put(Defect.of(Defect.TOO_TALL, "", List.of()), 1.0);
      }
    }
    blocks.forEach(
        block -> block.tooThin().forEach(defect -> hopeless.put(defect, THIN_SHORTFALL)));
    relaxed = relax(0);
  }

  /** No scheme with this layout that passes costs less. */
  double bound() {
    return relaxed.bound();
  }

  /** How far it is from passing, however the coats and ties are chosen. At zero it may pass. */
  double shortfall() {
    return relaxed.shortfall();
  }

  /**
   * What it lacks to pass with room to spare. That also tells apart the layouts that only seem to
   * pass.
   */
  Relaxation<Defect> strain() throws MissingDataException, BadInputException {
    if (strained.isEmpty()) {
      strained = Optional.of(relax(MARGIN));
    }
    return strained.get();
  }

  /** The walls that no coat allowed can make thick enough, and that have old plaster in the way. */
  List<Defect> plastered() {
    return trials
        .worksite(layout)
        .walls(hopeless.keySet().stream().flatMap(defect -> defect.elements().stream()).toList())
        .stream()
        .filter(wall -> wall.plaster().faces() > 0)
        .map(wall -> Defect.of(Defect.OLD_PLASTER, "", List.of(wall.id())))
        .toList();
  }

  Map<Defect, Double> shortfalls() {
    return relaxed.shortfalls();
  }

  private Relaxation<Defect> relax(double margin) throws MissingDataException, BadInputException {
    Map<Defect, Double> shortfalls = new LinkedHashMap<>(hopeless);
    double bound = layout.cost();
    for (Formulation block : blocks) {
      Optional<Relaxation<Defect>> own = block.program(Goal.PASS).relax(margin, limit);
      own.map(Relaxation::shortfalls)
          .orElse(Map.of(Defect.of(Defect.UNCONFINED, "", List.of()), 1.0))
          .forEach((defect, lack) -> shortfalls.merge(defect, lack, Double::sum));
      bound += own.map(Relaxation::bound).orElse(0.0);
    }
    return new Relaxation<>(bound, shortfalls);
  }

  List<Text> blocked() {
    return blocks.stream().flatMap(block -> block.blocked().stream()).distinct().toList();
  }

  Outcome solve(Goal goal, double cutoff, Deadline deadline)
      throws MissingDataException, BadInputException {
    Outcome outcome = solveByAskingMore(goal, cutoff, deadline);
    boolean small = blocks.size() == 1 && layout.plan().walls().size() <= FEW_WALLS;
    return small && goal.equals(Goal.PASS) && outcome.trial().isPresent() && outcome.gap() > 0
        ? undercut(outcome, deadline)
        : outcome;
  }

  /**
   * Asking for more may have shut out a cheaper scheme that passes. This goes through the cheaper
   * solutions in order, and rules out only the one that the checks refuse each time.
   */
  private Outcome undercut(Outcome found, Deadline deadline)
      throws MissingDataException, BadInputException {
    BlockProgram block = new BlockProgram(blocks.get(0), Goal.PASS);
    double least = found.bound();
    for (int miss = 0; miss < MOST_NEAR_MISSES && !deadline.hasPassed(); miss++) {
      Solution solution = solveEach(List.of(block), found.cost(), deadline).get(0);
      least = Math.max(least, layout.cost() + solution.bound());
      if (solution.taken().isEmpty()) {
        break;
      }
      BitSet taken = solution.taken().get();
      Set<String> uses = new HashSet<>();
      Trial trial = write(List.of(block), List.of(solution), uses);
      if (!new BlockProgram(blocks.get(0), Goal.PASS).tighten(taken, trial.evaluation())) {
        Outcome next =
            new Outcome(
                Optional.of(new Mending(trials, deadline).routine(trial)), least, uses, false);
        if (next.cost() < found.cost()) {
          return next;
        }
        break;
      }
      Sum same = new Sum();
      taken.stream().forEach(choice -> same.add(choice, 1));
      block.program().require(same.atMost(taken.cardinality() - 1));
    }
    return new Outcome(found.trial(), least, found.uses(), found.stopped());
  }

  private Outcome solveByAskingMore(Goal goal, double cutoff, Deadline deadline)
      throws MissingDataException, BadInputException {
    List<BlockProgram> programs = new ArrayList<>();
    for (Formulation block : blocks) {
      programs.add(new BlockProgram(block, goal));
    }
    double least = goal.equals(Goal.PASS) && shortfall() == 0 ? bound() : layout.cost();
    for (int attempt = 0; attempt <= RETRIES; attempt++) {
      List<Solution> solutions = solveEach(programs, cutoff, deadline);
      boolean stopped = solutions.stream().anyMatch(Solution::stopped);
      // The rows that are added later may shut out a scheme that passes, so they prove nothing.
      least =
          attempt == 0
              ? Math.max(
                  least, layout.cost() + solutions.stream().mapToDouble(Solution::bound).sum())
              : least;
      if (solutions.stream().anyMatch(solution -> solution.taken().isEmpty())) {
        return new Outcome(Optional.empty(), least, Set.of(), stopped);
      }
      Set<String> uses = new HashSet<>();
      Trial trial = write(programs, solutions, uses);
      boolean missed = false;
      for (int i = 0; i < programs.size(); i++) {
        missed |=
            programs.get(i).tighten(solutions.get(i).taken().orElseThrow(), trial.evaluation());
      }
      if (!missed) {
        return new Outcome(
            Optional.of(goal.whole() ? new Mending(trials, deadline).routine(trial) : trial)
                .filter(each -> each.cost() <= cutoff),
            least,
            uses,
            stopped);
      }
    }
    return new Outcome(Optional.empty(), least, Set.of(), false);
  }

  private List<Solution> solveEach(List<BlockProgram> programs, double cutoff, Deadline deadline) {
    List<Solution> solutions = new ArrayList<>();
    double left = cutoff - layout.cost();
    for (BlockProgram block : programs) {
      Solution solution =
          block
              .program()
              .solve(
                  left,
                  EFFORT_SHARE * trials.brief.timeLimit().toMillis() / 1000,
                  deadline.share(programs.size() - solutions.size()));
      solutions.add(solution);
      if (solution.taken().isEmpty()) {
        break;
      }
      left -= Math.max(0, solution.bound());
    }
    return solutions;
  }

  private Trial write(List<BlockProgram> programs, List<Solution> solutions, Set<String> uses)
      throws BadInputException {
    Measures measures = trials.open(layout.scheme());
    List<Trial.Step> steps = new ArrayList<>(layout.steps());
    for (int i = 0; i < programs.size(); i++) {
      BitSet taken = solutions.get(i).taken().orElseThrow();
      for (Offer infill : programs.get(i).formulation().infills(taken)) {
        infill.edit().apply(measures.house(), measures.scheme());
        steps.add(new Trial.Step(Site.INFILL, infill));
      }
      uses.addAll(programs.get(i).formulation().write(measures, taken));
    }
    steps.forEach(step -> uses.add(step.kind()));
    return trials.check(measures, steps);
  }
}
