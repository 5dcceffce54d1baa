package org.aparejo.optimiser.internal.program;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.aparejo.core.finding.Defect;
import org.aparejo.optimiser.internal.choices.Ties;
import org.aparejo.solver.Program;
import org.aparejo.solver.Sum;

/**
 * Whether some walls come to be confined.
 *
 * @param variable one if they do
 * @param byCase for each weight case, one if they do and that case holds. It keeps the demand
 *     linear
 */
record Confinement(int variable, List<Integer> byCase, List<Ties.Need> needs) {
  static Confinement of(Program<Defect> program, List<Integer> cases, List<Ties.Need> needs) {
    int variable = program.choice(0);
    needs.forEach(
        need ->
            program.require(
                new Sum()
                    .add(need.built(), 1)
                    .add(need.given(), -1)
                    .add(variable, -1)
                    .atLeast(-1)));
    Sum all = new Sum().add(variable, -1);
    List<Integer> byCase = new ArrayList<>();
    for (int holds : cases) {
      int both = program.choice(0);
      program.require(Sum.of(holds).add(both, -1).atLeast(0));
      all.add(both, 1);
      byCase.add(both);
    }
    program.require(all.exactly(0));
    return new Confinement(variable, List.copyOf(byCase), needs);
  }

  /** Makes the variable one whenever all is built, for walls that need more confined than not. */
  void follow(Program<Defect> program) {
    Sum lacksAny = Sum.of(variable);
    for (Ties.Need need : needs) {
      int lacks = program.choice(0);
      IntStream.of(need.built().atLeast(0).choices())
          .forEach(work -> program.require(Sum.of(lacks).add(work, 1).atMost(1)));
      program.require(new Sum().add(need.given(), 1).add(lacks, -1).atLeast(0));
      lacksAny.add(lacks, 1);
    }
    program.require(lacksAny.atLeast(1));
  }
}
