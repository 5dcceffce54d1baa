package org.aparejo.checks.nsr10.titlee;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.aparejo.analysis.StackedPier;
import org.aparejo.analysis.aids.Asymmetry;
import org.aparejo.analysis.lateral.Defects;
import org.aparejo.base.algorithms.Clusters;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.nsr10.common.Clauses;
import org.aparejo.checks.nsr10.common.Texts;
import org.aparejo.checks.nsr10.common.Thicknesses;
import org.aparejo.checks.nsr10.common.Trial;
import org.aparejo.checks.nsr10.common.Trials;
import org.aparejo.checks.nsr10.ties.Sizing;
import org.aparejo.core.extension.Check;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.PierMark;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Level;
import org.aparejo.hazard.Seismicity;

/** The length, symmetry and spread of confined walls, by E.3.6. */
public final class LengthCheck implements Check {
  private static final Rule LENGTH = Clauses.rule("confined-length", "E.3.6.4");
  private static final Rule SYMMETRY = Clauses.rule("symmetry", "E.3.6.6");
  private static final Rule ONE_PLANE = Clauses.rule("one-plane", "E.3.6.3");

  /** Walls nearer than this across their direction are in one plane. */
  private static final double SAME_PLANE_M = 0.2;

  @Override
  public List<Finding> check(Context context, String method)
      throws MissingDataException, BadInputException {
    List<Finding> findings = new ArrayList<>();
    Map<Level, List<StackedPier>> counted = new LinkedHashMap<>();
    Map<Level, List<Trial>> planes = new LinkedHashMap<>();
    for (ConfinedLength each : context.get(ConfinedLengths.class).all()) {
      findings.add(placed(length(context, each).piers(each.marks()), each).build());
      each.credits()
          .forEach(
              credit ->
                  counted
                      .computeIfAbsent(each.level(), key -> new ArrayList<>())
                      .add(credit.pier()));
      if (!each.credits().isEmpty() && each.level().slabBox().isPresent()) {
        findings.add(symmetry(each));
        planes.computeIfAbsent(each.level(), key -> new ArrayList<>()).add(heaviestPlane(each));
      }
    }
    planes.forEach(
        (level, trials) ->
            findings.add(
                Trials.finding(ONE_PLANE, level, List.of(), trials)
                    .remedies(Trials.areMet(trials) ? List.of() : List.of(Texts.of("remedy.plane")))
                    .build()));
    context
        .plan()
        .levels()
        .forEach(
            level ->
                findings.addAll(
                    Defects.ofStability(level, counted.getOrDefault(level, List.of()))));
    return findings;
  }

  private static Finding.Builder placed(Finding.Builder finding, ConfinedLength each) {
    return finding.storey(each.level().storey()).direction(each.direction());
  }

  private static Finding.Builder length(Context context, ConfinedLength each)
      throws BadInputException {
    Finding.Builder finding;
    try {
      finding = compare(each, context.get(Seismicity.class).aa());
    } catch (MissingDataException e) {
      finding = LENGTH.finding(Verdict.OPEN, e.what());
    }
    return context.plan().storeys().get(each.level().index()).levels().size() > 1
        ? finding.elements(each.level().names())
        : finding;
  }

  private static Finding.Builder compare(ConfinedLength each, Step aa) throws MissingDataException {
    OptionalDouble mo = MoTable.moFor(aa.value());
    if (mo.isEmpty() || each.block().storeys() > 2) {
      return LENGTH
          .finding(
              Verdict.OUT_OF_SCOPE,
              mo.isEmpty()
                  ? Texts.of("length.pastTable", aa.value())
                  : Texts.of("scope.storeys", each.block().storeys()))
          .steps(List.of(aa));
    }
    if (each.level().members().slabs().isEmpty() || each.thicknessMm().isEmpty()) {
      throw new MissingDataException(Texts.of("missing.wallsAndSlab", each.level().storey()));
    }
    double thicknessMm = each.thicknessMm().getAsDouble();
    double requiredM = mo.getAsDouble() * each.area().value() / thicknessMm;
    List<Step> steps = new ArrayList<>();
    each.credits()
        .forEach(
            credit ->
                steps.add(
                    Step.given(
                        "L",
                        Texts.of("step.credit", credit.pier().name()),
                        Unit.METRE.of(credit.lengthM()),
                        Clauses.of("E.3.6.5"))));
    steps.addAll(
        List.of(
            Clauses.step("ΣL", Formula.NONE, Unit.METRE.of(each.lengthM()), "E.3.6.5"),
            aa,
            Clauses.step("Mo", Formula.NONE, Unit.NONE.of(mo.getAsDouble()), "E.3.6.4"),
            each.area(),
            Clauses.drawn(
                "t",
                each.credits().isEmpty() ? "thinnest" : "meanThickness",
                Unit.MILLIMETRE.of(thicknessMm)),
            Clauses.step(
                "Lmin",
                Formula.of("{Mo}·{Ap}/{t}", mo.getAsDouble(), each.area().value(), thicknessMm),
                Unit.METRE.of(requiredM),
                "E.3.6-1")));
    Comparison comparison = Comparison.atLeast(each.lengthM(), requiredM, Unit.METRE);
    Finding.Builder finding =
        LENGTH
            .finding(
                Verdict.of(comparison.isMet()),
                Texts.of("length.figures", Unit.METRE.of(each.lengthM()), Unit.METRE.of(requiredM)))
            .comparison(comparison)
            .steps(steps);
    return comparison.isMet() ? finding : remedied(finding, each, requiredM, thicknessMm);
  }

  private static Finding.Builder remedied(
      Finding.Builder finding, ConfinedLength each, double requiredM, double thicknessMm) {
    Text longer =
        Texts.of(
            "remedy.length",
            Unit.METRE.of(Sizing.roundedUp(requiredM - each.lengthM(), 0.01)),
            each.direction().name());
    Map<StackedPier, Double> lengths = new LinkedHashMap<>();
    each.credits().forEach(credit -> lengths.put(credit.pier(), credit.lengthM()));
    OptionalDouble thicknessM = Thicknesses.forArea(lengths, requiredM * thicknessMm / 1000);
    if (thicknessM.isEmpty()) {
      return finding.remedies(List.of(longer));
    }
    Fix fix = Thicknesses.fix(lengths.keySet(), thicknessM.getAsDouble());
    return finding.remedies(List.of(longer, Thicknesses.remedy(fix))).fixes(List.of(fix));
  }

  private static Finding symmetry(ConfinedLength each) {
    Step asymmetry = each.asymmetry();
    Comparison comparison = Comparison.atMost(asymmetry.value(), Asymmetry.MOST, Unit.NONE);
    List<Step> steps = new ArrayList<>();
    each.credits()
        .forEach(
            credit ->
                steps.add(
                    new Step(
                        "L·b",
                        Texts.of("step.moment", credit.pier().name()),
                        Formula.of("{L}·{b}", credit.lengthM(), each.offsetM(credit)),
                        Unit.SQUARE_METRE.of(credit.lengthM() * each.offsetM(credit)),
                        Clauses.of("E.3.6.6"))));
    steps.add(asymmetry);
    Finding.Builder finding =
        placed(
                SYMMETRY.finding(
                    Verdict.of(comparison.isMet()),
                    Texts.of("symmetry.figures", asymmetry.value())),
                each)
            .comparison(comparison)
            .steps(steps);
    if (comparison.isMet()) {
      return finding.build();
    }
    List<StackedPier> surplus = each.surplus();
    ConfinedLength rest = each.without(surplus);
    if (rest.credits().isEmpty()) {
      return finding.remedies(List.of(Texts.of("remedy.balance"))).build();
    }
    return finding
        .elements(StackedPier.wallIds(surplus))
        .piers(
            surplus.stream()
                .map(pier -> new PierMark(pier.pier(), false, Texts.of("pier.surplus")))
                .toList())
        .remedies(
            List.of(
                Texts.of(
                    "remedy.leaveOut",
                    StackedPier.names(surplus),
                    Unit.METRE.of(rest.lengthM()),
                    rest.asymmetry().value()),
                Texts.of("remedy.balance")))
        .build();
  }

  private static Trial heaviestPlane(ConfinedLength each) {
    ToDoubleFunction<List<ConfinedLength.Credit>> lengthM =
        plane -> plane.stream().mapToDouble(ConfinedLength.Credit::lengthM).sum();
    List<ConfinedLength.Credit> plane =
        Collections.max(
            Clusters.of(
                each.credits(),
                credit -> each.direction().across(credit.pier().line().middle()),
                SAME_PLANE_M),
            Comparator.comparingDouble(lengthM));
    List<StackedPier> piers = plane.stream().map(ConfinedLength.Credit::pier).toList();
    return Trial.atMost(
        Texts.of("place.plane", each.direction().name(), StackedPier.names(piers)),
        StackedPier.wallIds(piers),
        Clauses.drawn("Lp", "Lp", Unit.METRE.of(lengthM.applyAsDouble(plane))),
        Clauses.step(
            "Lp,max",
            "limit",
            Formula.of("{ΣL}/2", each.lengthM()),
            Unit.METRE.of(each.lengthM() / 2),
            "E.3.6.3"));
  }
}
