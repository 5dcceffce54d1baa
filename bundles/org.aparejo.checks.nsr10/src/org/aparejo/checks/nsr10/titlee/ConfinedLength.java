package org.aparejo.checks.nsr10.titlee;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import org.aparejo.analysis.StackedPier;
import org.aparejo.analysis.aids.Asymmetry;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.nsr10.common.Clauses;
import org.aparejo.checks.nsr10.common.Texts;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.PierMark;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Pier;

/**
 * The confined wall of one level along one direction.
 *
 * @param area Ap
 * @param marks how each pier that way was taken
 */
public record ConfinedLength(
    Block block,
    Level level,
    Direction direction,
    List<Credit> credits,
    Step area,
    List<PierMark> marks) {

  /** The length that a pier counts for. */
  public record Credit(StackedPier pier, double lengthM) {}

  double lengthM() {
    return credits.stream().mapToDouble(Credit::lengthM).sum();
  }

  /** The mean by length; with nothing counted, the thinnest wall's. Empty with no wall at all. */
  OptionalDouble thicknessMm() {
    if (credits.isEmpty()) {
      return level.runs().stream().mapToDouble(run -> 1000 * run.thicknessM()).min();
    }
    double sum = 0;
    for (Credit credit : credits) {
      Pier pier = credit.pier().pier();
      sum +=
          credit.lengthM()
              * pier.stretches().stream()
                  .mapToDouble(stretch -> stretch.lengthM() * stretch.wall().thicknessM())
                  .sum()
              / pier.lengthM();
    }
    return OptionalDouble.of(1000 * sum / lengthM());
  }

  /** The equation turned round. The level must have a slab. */
  public Step mo() {
    double thicknessMm = thicknessMm().orElse(0);
    return new Step(
        "Mo",
        Texts.of("step.MoProvided", level.storey(), direction.name()),
        Formula.of("{ΣL}·{t}/{Ap}", lengthM(), thicknessMm, area.value()),
        Unit.NONE.of(lengthM() * thicknessMm / area.value()),
        Clauses.of("E.3.6-1"));
  }

  /** The coordinates across the direction that the slabs take up. */
  Span width() {
    return direction.across(level.slabBox().orElseThrow());
  }

  double offsetM(Credit credit) {
    return direction.across(credit.pier().line().middle()) - width().start();
  }

  /** There must be something counted, and a slab. */
  Step asymmetry() {
    double moment =
        credits.stream().mapToDouble(credit -> credit.lengthM() * offsetM(credit)).sum();
    return new Asymmetry(moment, lengthM(), width().length())
        .step(Texts.of("step.e"), Clauses.of("E.3.6-2"));
  }

  /** The piers to leave out for symmetry: none if it is met, and all if no set meets it. */
  public List<StackedPier> surplus() {
    if (credits.isEmpty() || Tolerance.atMost(asymmetry().value(), Asymmetry.MOST)) {
      return List.of();
    }
    double widthM = width().length();
    BitSet out =
        Balance.leaveOut(
            credits.stream()
                .map(credit -> new Balance.Weight(credit.lengthM(), offsetM(credit) / widthM - 0.5))
                .toList(),
            Asymmetry.MOST);
    return out.stream().mapToObj(i -> credits.get(i).pier()).toList();
  }

  public ConfinedLength without(List<StackedPier> piers) {
    return new ConfinedLength(
        block,
        level,
        direction,
        credits.stream().filter(credit -> !piers.contains(credit.pier())).toList(),
        area,
        marks);
  }
}
